package org.conecert.generate;

import java.util.List;
import java.util.Random;
import org.conecert.model.Ratio;

/** A rotated second-order cone. */
record PlantedRotatedLorentz(int size) implements PlantedCone {
    @Override
    public void frame(FrameParts parts) {
        Ratio[] partner = parts.unit(0);
        parts.idempotent(partner);
        parts.coupled(parts.unit(1), parts.unit(2), partner);
    }

    @Override
    public List<Move> mixing(Random random) {
        return List.of(shear(0, size, random), shear(1, size, random));
    }

    @Override
    public int exponent(int row, int[] halves, int digits, Random random) {
        return row < 2 ? 2 * halves[row] : halves[0] + halves[1];
    }

    /** (u, v, z) becomes (u, v + a·z + |a|² u / 2, z + u a), where u is row {@code fixed}. */
    private static Move shear(int fixed, int size, Random random) {
        Ratio[] a = size == 3
                ? DenseVectors.times(Ratio.of(2), DenseVectors.signs(3, 2, 1, random))
                : DenseVectors.signs(size, 2, 2, random);
        Ratio halfSquare = DenseVectors.dot(a, a).over(Ratio.of(2));
        return (dual, s) -> {
            int u = dual ? 1 - fixed : fixed;
            Ratio[] along = dual ? DenseVectors.times(Ratio.of(-1), a) : a;
            Ratio v = s.get(1 - u).plus(DenseVectors.dot(along, s.toArray(Ratio[]::new)));
            s.set(1 - u, DenseVectors.plus(v, halfSquare, s.get(u)));
            for (int i = 2; i < size; i++) {
                s.set(i, DenseVectors.plus(s.get(i), along[i], s.get(u)));
            }
        };
    }

    @Override
    public Ratio[] interior(Random random) {
        Ratio[] point = DenseVectors.signs(size, 2, 1, random);
        point[0] = DenseVectors.between(1, 6, random);
        point[1] = DenseVectors.between(1, 6, random);
        return point;
    }
}
