package org.conecert.generate;

import java.util.List;
import java.util.Random;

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
}
