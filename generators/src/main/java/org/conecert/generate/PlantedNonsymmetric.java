package org.conecert.generate;

import java.util.List;
import java.util.Random;
import org.conecert.model.Ratio;

/**
 * An exponential or a power cone, or its dual. It has no Jordan frame, and is not hidden by automorphisms.
 *
 * @param weights how many a power cone has; 0 for an exponential one
 */
record PlantedNonsymmetric(int size, int weights) implements PlantedCone {
    @Override
    public Ratio[] interior(Random random) {
        if (weights == 0) {
            return new Ratio[] {
                DenseVectors.between(3, 9, random),
                DenseVectors.between(1, 3, random),
                DenseVectors.between(-3, -1, random)
            };
        }
        Ratio[] point = DenseVectors.signs(size, weights, Math.min(1, size - weights), random);
        for (int i = 0; i < weights; i++) {
            point[i] = DenseVectors.between(2, 9, random);
        }
        return point;
    }

    @Override
    public void frame(FrameParts parts) {
        throw new IllegalStateException("only a symmetric cone has a Jordan frame");
    }

    @Override
    public List<Move> mixing(Random random) {
        return List.of();
    }

    @Override
    public int exponent(int row, int[] halves, int digits, Random random) {
        return 2 * halves[0];
    }
}
