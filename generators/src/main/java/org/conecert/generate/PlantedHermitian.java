package org.conecert.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.conecert.model.Ratio;

/** A Hermitian matrix. Its idempotents are the diagonal entries, each coupled to the last by a real part. */
record PlantedHermitian(int order) implements PlantedCone {
    /** The row of an entry's real part, for i ≤ j. The imaginary part of one off the diagonal is next. */
    private static int real(int i, int j) {
        return j * j + 2 * i;
    }

    @Override
    public Ratio[] interior(Random random) {
        Ratio[] point = DenseVectors.zero(order * order);
        for (int i = 0; i < order; i++) {
            point[real(i, i)] = DenseVectors.between(1, 9, random);
        }
        return point;
    }

    @Override
    public void frame(FrameParts parts) {
        int last = order - 1;
        Ratio[] partner = parts.unit(real(last, last));
        parts.idempotent(partner);
        for (int i = 0; i < last; i++) {
            parts.coupled(parts.unit(real(i, i)), parts.unit(real(i, last)), partner);
        }
    }

    /** Real congruences, with a line turned by the imaginary unit after each. A turn is unitary, so it acts alike on both sides. */
    @Override
    public List<Move> mixing(Random random) {
        List<Move> moves = new ArrayList<>();
        for (int step = 0; step < order + order / 2; step++) {
            int i = step % order;
            int j = (i + 1 + random.nextInt(order - 1)) % order;
            Ratio t = DenseVectors.sign(random);
            moves.add((dual, s) -> addLine(s, dual ? j : i, dual ? t.negate() : t, dual ? i : j));
            moves.add((dual, s) -> turn(s, i));
        }
        return moves;
    }

    @Override
    public int exponent(int row, int[] halves, int digits, Random random) {
        int j = (int) Math.sqrt(row);
        return halves[(row - j * j) / 2] + halves[j];
    }

    /** Adds t times row and column j to row and column i. */
    private void addLine(List<Ratio> s, int i, Ratio t, int j) {
        Ratio before = re(s, i, j);
        for (int k = 0; k < order; k++) {
            if (k != i) {
                set(
                        s,
                        i,
                        k,
                        DenseVectors.plus(re(s, i, k), t, re(s, j, k)),
                        DenseVectors.plus(im(s, i, k), t, im(s, j, k)));
            }
        }
        s.set(real(i, i), DenseVectors.plus(re(s, i, i), t, before.plus(re(s, i, j))));
    }

    private void turn(List<Ratio> s, int i) {
        for (int k = 0; k < order; k++) {
            if (k != i) {
                set(s, i, k, im(s, i, k).negate(), re(s, i, k));
            }
        }
    }

    private static Ratio re(List<Ratio> s, int i, int j) {
        return s.get(real(Math.min(i, j), Math.max(i, j)));
    }

    private static Ratio im(List<Ratio> s, int i, int j) {
        return i == j
                ? Ratio.ZERO
                : i < j ? s.get(real(i, j) + 1) : s.get(real(j, i) + 1).negate();
    }

    private static void set(List<Ratio> s, int i, int j, Ratio re, Ratio im) {
        int row = real(Math.min(i, j), Math.max(i, j));
        s.set(row, re);
        s.set(row + 1, i < j ? im : im.negate());
    }
}
