package org.conecert.generate;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.conecert.model.Ratio;

/** Rows that are each a constraint of their own. */
record PlantedOrthant(int size) implements PlantedCone {
    @Override
    public void frame(FrameParts parts) {
        for (int i = 0; i < size; i++) {
            parts.idempotent(parts.unit(i));
        }
    }

    @Override
    public List<Move> mixing(Random random) {
        return List.of();
    }

    @Override
    public int exponent(int row, int[] halves, int digits, Random random) {
        return random.nextInt(digits + 1);
    }

    @Override
    public Ratio[] interior(Random random) {
        return Stream.generate(() -> DenseVectors.between(1, 9, random))
                .limit(size)
                .toArray(Ratio[]::new);
    }
}
