package org.conecert.check.propose;

import java.math.BigInteger;
import java.util.Optional;
import org.conecert.check.matrix.Hint;

/**
 * A Cholesky factor to about 80 bits, at a few times the cost of doubles. A point that was pushed off a face is too
 * ill-conditioned for doubles, and often too large for {@link FixedPointCholesky}.
 */
final class TwoWordCholesky {
    private static final int WORD = 53;
    private static final int PRECISION = 2 * WORD;

    /** Each entry is high · 2^53 + low, in units of 2^-106. */
    private final long[][] high;

    private final long[][] low;

    private TwoWordCholesky(int order) {
        high = new long[order][];
        low = new long[order][];
    }

    static Optional<Hint> factor(Scaled scaled) {
        return new TwoWordCholesky(scaled.order()).run(scaled);
    }

    private Optional<Hint> run(Scaled scaled) {
        int order = scaled.order();
        BigInteger shift = BigInteger.valueOf(8L * order * order).shiftLeft(PRECISION);
        BigInteger[] pivots = new BigInteger[order];
        for (int i = 0; i < order; i++) {
            scaled.checkpoint();
            high[i] = new long[i + 1];
            low[i] = new long[i + 1];
            for (int j = 0; j <= i; j++) {
                BigInteger rest = scaled.toFixed(i, j, 2 * PRECISION).subtract(dot(i, j));
                if (i == j) {
                    pivots[i] = FixedPointCholesky.root(rest.subtract(shift).max(BigInteger.ZERO));
                }
                BigInteger entry = i == j ? pivots[i] : rest.divide(pivots[j]);
                // No entry of a true factor reaches 2, since the diagonal is below 2.
                if (pivots[j].signum() == 0 || entry.bitLength() > PRECISION + 1) {
                    return Optional.empty();
                }
                high[i][j] = entry.shiftRight(WORD).longValue();
                low[i][j] = entry.longValue() & ((1L << WORD) - 1);
            }
        }
        return Optional.of(scaled.factor(PRECISION, this::row));
    }

    /** Of the first j entries of two rows. The high words' product is exact, and the shift pays for the rest. */
    private BigInteger dot(int i, int j) {
        long[] a = high[i];
        long[] b = high[j];
        long[] c = low[i];
        long[] d = low[j];
        long upper = 0;
        long lower = 0;
        long cross = 0;
        for (int k = 0; k < j; k++) {
            // With these shifts, the high half of a product counts units of 2^53.
            upper += Math.multiplyHigh(a[k] << 5, b[k] << 6);
            lower += (a[k] * b[k]) & ((1L << WORD) - 1);
            cross += Math.multiplyHigh(a[k] << 5, d[k] << 6) + Math.multiplyHigh(c[k] << 5, b[k] << 6);
            upper += lower >> WORD;
            lower &= (1L << WORD) - 1;
        }
        return BigInteger.valueOf(upper)
                .shiftLeft(WORD)
                .add(BigInteger.valueOf(lower + cross))
                .shiftLeft(PRECISION);
    }

    private BigInteger[] row(int i) {
        BigInteger[] row = new BigInteger[i + 1];
        for (int j = 0; j <= i; j++) {
            row[j] = BigInteger.valueOf(high[i][j]).shiftLeft(WORD).add(BigInteger.valueOf(low[i][j]));
        }
        return row;
    }
}
