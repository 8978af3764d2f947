package org.conecert.numerics.lattice;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.conecert.model.Ratio;
import org.conecert.numerics.integer.Integers;
import org.jspecify.annotations.Nullable;

/**
 * The reduced echelon form of inexact vectors, by complete pivoting, in fixed point.
 *
 * @param pivots the column in which each row has its 1
 * @param others the remaining columns
 * @param rows the entries times 2^precision
 * @param accuracyBits how many binary places are thought to be right
 */
record ApproximateEchelon(int[] pivots, int[] others, BigInteger[][] rows, int precision, double accuracyBits) {
    private static final int GUARD_BITS = 40;

    /** Past this many long multiplications, doubles must do: large subspaces that matter have short entries. */
    private static final long MOST_LONG_PRODUCTS = 3_000_000;

    private static final double DOUBLE_ACCURACY_BITS = 44;

    /** Null if the vectors are dependent as far as the precision shows. */
    static @Nullable ApproximateEchelon of(Ratio[][] spanning, double accuracy, Runnable checkpoint) {
        int k = spanning.length;
        int n = spanning[0].length;
        boolean large = (long) k * k * n > MOST_LONG_PRODUCTS;
        double bits = Math.min(-Integers.log2(accuracy), large ? DOUBLE_ACCURACY_BITS : Double.MAX_VALUE);
        int precision = (int) bits + GUARD_BITS;
        BigInteger[][] rows = new BigInteger[k][];
        Arrays.setAll(rows, i -> fixed(spanning[i], precision));
        int[] pivots = new int[k];
        Arrays.fill(pivots, -1);
        if (!(large
                ? inDoubles(rows, pivots, precision, checkpoint)
                : inFixedPoint(rows, pivots, precision, checkpoint))) {
            return null;
        }
        boolean[] used = new boolean[n];
        Arrays.stream(pivots).forEach(j -> used[j] = true);
        int[] others = IntStream.range(0, n).filter(j -> !used[j]).toArray();
        return new ApproximateEchelon(pivots, others, rows, precision, bits);
    }

    int dimension() {
        return pivots.length + others.length;
    }

    /** By how much a vector misses the span in each of the other columns, times 2^precision. */
    BigInteger[] residual(BigInteger[] vector) {
        BigInteger[] inSpan = Integers.zeros(vector.length);
        for (int i = 0; i < pivots.length; i++) {
            Integers.addMultiple(inSpan, vector[pivots[i]], rows[i]);
        }
        BigInteger[] residual = new BigInteger[others.length];
        Arrays.setAll(residual, c -> inSpan[others[c]].subtract(vector[others[c]].shiftLeft(precision)));
        return residual;
    }

    /** To how many binary places all these vectors, made unit vectors, lie in the span. */
    double agreementBits(BigInteger[][] vectors) {
        double least = precision;
        for (BigInteger[] vector : vectors) {
            double length = Integers.log2(Integers.dot(vector, vector)) / 2;
            least = Math.min(least, length + precision - Integers.longest(residual(vector)));
        }
        return least;
    }

    /** Scaled so that the largest entry is near 1. */
    private static BigInteger[] fixed(Ratio[] vector, int precision) {
        int top = Arrays.stream(vector)
                .filter(entry -> entry.signum() != 0)
                .mapToInt(entry ->
                        entry.numerator().bitLength() - entry.denominator().bitLength())
                .max()
                .orElse(0);
        return Arrays.stream(vector)
                .map(entry -> entry.numerator().shiftLeft(precision - top).divide(entry.denominator()))
                .toArray(BigInteger[]::new);
    }

    private static boolean inFixedPoint(BigInteger[][] rows, int[] pivots, int precision, Runnable checkpoint) {
        double[][] sizes = new double[rows.length][];
        for (int step = 0; step < rows.length; step++) {
            checkpoint.run();
            Arrays.setAll(sizes, i -> pivots[i] < 0 ? doubles(rows[i], precision) : sizes[i]);
            int r = choosePivot(sizes, pivots);
            if (r < 0) {
                return false;
            }
            BigInteger[] row = rows[r];
            BigInteger pivot = row[pivots[r]];
            Arrays.setAll(row, j -> row[j].shiftLeft(precision).divide(pivot));
            for (BigInteger[] target : rows) {
                BigInteger factor = target[pivots[r]];
                for (int j = 0; target != row && j < row.length; j++) {
                    target[j] = target[j].subtract(row[j].multiply(factor).shiftRight(precision));
                }
            }
        }
        return true;
    }

    private static boolean inDoubles(BigInteger[][] fixed, int[] pivots, int precision, Runnable checkpoint) {
        double[][] rows = new double[fixed.length][];
        Arrays.setAll(rows, i -> doubles(fixed[i], precision));
        for (int step = 0; step < rows.length; step++) {
            checkpoint.run();
            int r = choosePivot(rows, pivots);
            if (r < 0) {
                return false;
            }
            double[] row = rows[r];
            double pivot = row[pivots[r]];
            Arrays.setAll(row, j -> row[j] / pivot);
            for (int i = 0; i < rows.length; i++) {
                double[] target = rows[i];
                double factor = i == r ? 0 : target[pivots[r]];
                for (int j = 0; j < row.length; j++) {
                    target[j] -= factor * row[j];
                }
            }
        }
        Arrays.setAll(
                fixed,
                i -> Arrays.stream(rows[i])
                        .mapToObj(entry ->
                                BigInteger.valueOf((long) Math.scalb(entry, 52)).shiftLeft(precision - 52))
                        .toArray(BigInteger[]::new));
        return true;
    }

    /** Records the largest entry of the rows without a pivot as one, and returns its row; -1 if they all vanish. */
    private static int choosePivot(double[][] rows, int[] pivots) {
        double largest = 0x1p-36;
        int row = -1;
        int column = -1;
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; pivots[i] < 0 && j < rows[i].length; j++) {
                if (Math.abs(rows[i][j]) > largest) {
                    largest = Math.abs(rows[i][j]);
                    row = i;
                    column = j;
                }
            }
        }
        if (row >= 0) {
            pivots[row] = column;
        }
        return row;
    }

    private static double[] doubles(BigInteger[] row, int precision) {
        return Arrays.stream(row)
                .mapToDouble(entry -> Integers.scaled(entry, -precision))
                .toArray();
    }
}
