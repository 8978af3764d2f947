package org.conecert.check.propose;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.conecert.check.matrix.Hint;

/** The sparse Cholesky factorization in units of 2^-precision, as {@link FixedPointCholesky} is the dense one. */
final class SparseFixedPoint extends SparseCholesky {
    private final boolean lowered;
    private final BigInteger[][] factor;

    /** In units of 2^-(2·precision). */
    private final BigInteger[] work;

    SparseFixedPoint(Pattern pattern, Scaled scaled, int precision, boolean lowered) {
        super(pattern, scaled, precision);
        this.lowered = lowered;
        factor = new BigInteger[pattern.order()][];
        work = new BigInteger[pattern.order()];
        Arrays.fill(work, BigInteger.ZERO);
    }

    /** A direction if the factorization breaks down, and else a factor if the diagonal was lowered. */
    Optional<Hint> hint() {
        int last = run();
        if (last < pattern.order()) {
            return Optional.of(asDirection(last));
        }
        return lowered ? Optional.of(asFactor()) : Optional.empty();
    }

    @Override
    void load(int row, int column) {
        work[row] = scaled.toFixed(pattern.indices[column], pattern.indices[row], 2 * precision);
    }

    @Override
    void subtract(int column, int position) {
        scaled.checkpoint();
        int[] rows = pattern.columns[column];
        for (int t = position; t < rows.length; t++) {
            work[rows[t]] = work[rows[t]].subtract(factor[column][position].multiply(factor[column][t]));
        }
    }

    @Override
    boolean finish(int column) {
        long shift = (lowered ? 8L : -8L) * pattern.degree(column);
        BigInteger pivot = work[column].subtract(BigInteger.valueOf(shift).shiftLeft(precision));
        if (pivot.signum() <= 0) {
            return false;
        }
        int[] rows = pattern.columns[column];
        factor[column] = new BigInteger[rows.length];
        factor[column][0] = FixedPointCholesky.root(pivot);
        for (int t = 1; t < rows.length; t++) {
            factor[column][t] = work[rows[t]].divide(factor[column][0]);
            work[rows[t]] = BigInteger.ZERO;
        }
        return true;
    }

    @Override
    BigInteger entry(int column, int position) {
        return factor[column][position];
    }
}
