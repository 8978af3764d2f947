package org.conecert.generate;

import java.util.List;
import java.util.Random;
import org.conecert.model.Ratio;

/** A second-order cone. */
record PlantedLorentz(int size) implements PlantedCone {
    @Override
    public void frame(FrameParts parts) {
        Ratio[] partner = DenseVectors.plus(parts.unit(0), parts.unit(1));
        parts.idempotent(partner);
        parts.coupled(DenseVectors.plus(parts.unit(0), Ratio.of(-1), parts.unit(1)), parts.unit(2), partner);
    }

    @Override
    public List<Move> mixing(Random random) {
        return List.of(reflection(size, random));
    }

    @Override
    public int exponent(int row, int[] halves, int digits, Random random) {
        return 2 * halves[0];
    }

    /** The Lorentz reflection in a vector (1, ±1, ±1) or (1, ±1, ±1, ±1), whose square is 1 or 2. */
    private static Move reflection(int size, Random random) {
        Ratio[] r = DenseVectors.signs(size, 1, Math.min(3, size - 1), random);
        Ratio factor = Ratio.of(size == 3 ? -2 : -1);
        return (dual, s) -> {
            Ratio head = Ratio.of(dual ? -1 : 1);
            Ratio t = factor.times(DenseVectors.dot(r, s.toArray(Ratio[]::new)).minus(head.times(s.get(0))));
            for (int i = 0; i < size; i++) {
                s.set(i, DenseVectors.plus(s.get(i), t, i == 0 ? head : r[i]));
            }
        };
    }

    @Override
    public Ratio[] interior(Random random) {
        Ratio[] point = DenseVectors.signs(size, 1, Math.min(3, size - 1), random);
        point[0] = DenseVectors.between(2, 6, random);
        return point;
    }
}
