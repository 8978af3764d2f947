package org.conecert.check.propose;

import java.math.BigInteger;

/** The sparse Cholesky factorization with each number the sum of two doubles, which holds about 100 bits. */
final class SparseDoubleDoubles extends SparseCholesky {
    private static final int WORD = 53;

    /** Times a row's number of non-zeros, in units of 2^-106. */
    private static final long SHIFT = 1 << 10;

    private final double[][] high;
    private final double[][] low;
    private final double[] workHigh;
    private final double[] workLow;

    SparseDoubleDoubles(Pattern pattern, Scaled scaled) {
        super(pattern, scaled, 2 * WORD);
        high = new double[pattern.order()][];
        low = new double[pattern.order()][];
        workHigh = new double[pattern.order()];
        workLow = new double[pattern.order()];
    }

    @Override
    void load(int row, int column) {
        split(scaled.toFixed(pattern.indices[column], pattern.indices[row], precision), workHigh, workLow, row);
    }

    /** Knuth's exact sum and an exact product, whose errors are gathered in the low word. */
    @Override
    void subtract(int column, int position) {
        int[] rows = pattern.columns[column];
        double[] highs = high[column];
        double[] lows = low[column];
        double a = -highs[position];
        double b = -lows[position];
        for (int t = position; t < rows.length; t++) {
            double product = a * highs[t];
            double error = Math.fma(a, highs[t], -product) + (a * lows[t] + b * highs[t]);
            double before = workHigh[rows[t]];
            double sum = before + product;
            double taken = sum - before;
            workLow[rows[t]] += ((before - (sum - taken)) + (product - taken)) + error;
            workHigh[rows[t]] = sum;
        }
    }

    /** There is one division for each entry, so plain integers are fast enough for it. */
    @Override
    boolean finish(int column) {
        int[] rows = pattern.columns[column];
        BigInteger pivot =
                join(workHigh[column], workLow[column]).subtract(BigInteger.valueOf(SHIFT * pattern.degree(column)));
        if (pivot.signum() <= 0) {
            return false;
        }
        BigInteger root = FixedPointCholesky.root(pivot.shiftLeft(precision));
        high[column] = new double[rows.length];
        low[column] = new double[rows.length];
        split(root, high[column], low[column], 0);
        for (int t = 1; t < rows.length; t++) {
            BigInteger entry = join(workHigh[rows[t]], workLow[rows[t]])
                    .shiftLeft(precision)
                    .divide(root);
            split(entry, high[column], low[column], t);
            workHigh[rows[t]] = 0;
            workLow[rows[t]] = 0;
        }
        return true;
    }

    @Override
    BigInteger entry(int column, int position) {
        return join(high[column][position], low[column][position]);
    }

    /** From units of 2^-106. A number of 2^9 or more is garbled, and belongs to no true factor. */
    private static void split(BigInteger value, double[] highs, double[] lows, int place) {
        long top = value.shiftRight(WORD).longValue();
        double rounded = (double) top;
        long rest = ((top - (long) rounded) << WORD) + (value.longValue() & ((1L << WORD) - 1));
        highs[place] = rounded * 0x1p-53;
        lows[place] = (double) rest * 0x1p-106;
    }

    private static BigInteger join(double high, double low) {
        double top = Math.rint(high * 0x1p53);
        double middle = Math.rint(low * 0x1p53);
        double rest = (high * 0x1p53 - top) + (low * 0x1p53 - middle);
        return BigInteger.valueOf((long) top + (long) middle)
                .shiftLeft(WORD)
                .add(BigInteger.valueOf(Math.round(rest * 0x1p53)));
    }
}
