package org.conecert.check.propose;

import java.math.BigInteger;
import java.util.Optional;
import org.conecert.check.matrix.Hint;

/** Hints from a Cholesky factorization in units of 2^-precision, for matrices too ill-conditioned for doubles. */
final class FixedPointCholesky {
    private FixedPointCholesky() {}

    /**
     * A direction if the factorization breaks down, and else a factor.
     *
     * @param lowered whether the diagonal is lowered, to prove, or raised, to refute
     */
    static Optional<Hint> hint(Scaled scaled, int precision, boolean lowered) {
        int order = scaled.order();
        // Each division leaves a remainder below a diagonal entry of the factor, which is below 2.
        BigInteger shift =
                BigInteger.valueOf(lowered ? 4L * order : -4L * order).shiftLeft(precision);
        BigInteger[][] factor = new BigInteger[order][];
        for (int i = 0; i < order; i++) {
            BigInteger[] row = new BigInteger[i + 1];
            factor[i] = row;
            for (int j = 0; j < i; j++) {
                scaled.checkpoint();
                row[j] = less(scaled.toFixed(i, j, 2 * precision), row, factor[j], j)
                        .divide(factor[j][j]);
            }
            BigInteger pivot =
                    less(scaled.toFixed(i, i, 2 * precision), row, row, i).subtract(shift);
            if (pivot.signum() <= 0) {
                return Optional.of(scaled.direction(direction(factor, i, precision)));
            }
            row[i] = root(pivot);
        }
        return lowered ? Optional.of(scaled.factor(precision, i -> factor[i])) : Optional.empty();
    }

    private static BigInteger less(BigInteger start, BigInteger[] a, BigInteger[] b, int length) {
        BigInteger rest = start;
        for (int k = 0; k < length; k++) {
            rest = rest.subtract(a[k].multiply(b[k]));
        }
        return rest;
    }

    /** The square root to within a unit. On Java 17, BigInteger's own takes full-length steps throughout. */
    static BigInteger root(BigInteger value) {
        if (value.bitLength() <= 62) {
            return value.sqrt();
        }
        int dropped = value.bitLength() / 4 - 2;
        BigInteger guess = root(value.shiftRight(2 * dropped)).shiftLeft(dropped);
        return guess.add(value.divide(guess)).shiftRight(1);
    }

    private static BigInteger[] direction(BigInteger[][] factor, int last, int precision) {
        BigInteger[] v = new BigInteger[last + 1];
        v[last] = BigInteger.ONE.shiftLeft(precision);
        for (int j = last - 1; j >= 0; j--) {
            BigInteger sum = BigInteger.ZERO;
            for (int i = j + 1; i <= last; i++) {
                sum = sum.subtract(factor[i][j].multiply(v[i]));
            }
            v[j] = sum.divide(factor[j][j]);
        }
        return v;
    }
}
