package org.conecert.proved;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.conecert.certificate.Algebraic;
import org.conecert.model.Ratio;

/** Finds the hint for one symmetric matrix. Its factor is as short as will do, since Coq pays dearly for each digit. */
final class Factoring {
    private static final int FEWEST_BITS = 24;

    /** A matrix that has no factor by here is likely singular. */
    private static final int BITS_BEFORE_ELIMINATION = 384;

    private static final int MOST_BITS = 1 << 18;

    /** Added to the precision at which an irrational entry is taken. */
    private static final int GUARD_BITS = 256;

    private final Algebraic[][] matrix;
    private final Runnable checkpoint;

    private Factoring(Algebraic[][] matrix, Runnable checkpoint) {
        this.matrix = matrix;
        this.checkpoint = checkpoint;
    }

    /** Empty if the matrix is not semidefinite. */
    static Optional<MatrixHint> hint(Algebraic[][] matrix, Runnable checkpoint) {
        Factoring factoring = new Factoring(matrix, checkpoint);
        int order = matrix.length;
        int[] live = IntStream.range(0, order).filter(i -> !isZero(matrix[i])).toArray();
        Algebraic[][] units =
                Matrices.of(order, (i, j) -> i.equals(j) && isZero(matrix[i]) ? Matrices.ONE : Matrices.ZERO);
        if (Arrays.stream(live).anyMatch(i -> matrix[i][i].signum() <= 0)) {
            return Optional.empty();
        }
        return factoring.factor(live, units, BITS_BEFORE_ELIMINATION).or(factoring::eliminate);
    }

    private static boolean isZero(Algebraic[] row) {
        return Arrays.stream(row).allMatch(Matrices::isZero);
    }

    /** Gauss-Jordan elimination on the diagonal, which leaves the kernel in the columns without a pivot. */
    private Optional<MatrixHint> eliminate() {
        int order = matrix.length;
        Algebraic[][] rows = Matrices.of(order, (i, j) -> matrix[i][j]);
        boolean[] kept = new boolean[order];
        for (int k = 0; k < order; k++) {
            kept[k] = rows[k][k].signum() > 0;
            if (kept[k]) {
                pivot(rows, k);
            } else if (!isZero(rows[k])) {
                return Optional.empty();
            }
        }
        Algebraic[][] kernel =
                Matrices.of(order, (i, j) -> (i.equals(j) ? Matrices.ONE : Matrices.ZERO).minus(rows[i][j]));
        return factor(IntStream.range(0, order).filter(i -> kept[i]).toArray(), kernel, MOST_BITS);
    }

    private void pivot(Algebraic[][] rows, int k) {
        Algebraic inverse = rows[k][k].inverse();
        Arrays.setAll(rows[k], j -> Matrices.reduced(rows[k][j].times(inverse)));
        for (Algebraic[] row : rows) {
            checkpoint.run();
            Algebraic times = row[k];
            if (row != rows[k] && !Matrices.isZero(times)) {
                Arrays.setAll(row, j -> Matrices.reduced(row[j].minus(times.times(rows[k][j]))));
            }
        }
    }

    private Optional<MatrixHint> factor(int[] kept, Algebraic[][] kernel, int limit) {
        for (int bits = FEWEST_BITS; bits <= limit; bits *= 2) {
            int[] exponents = new int[kept.length];
            for (int i = 0; i < kept.length; i++) {
                Ratio diagonal = near(kept[i], kept[i], bits);
                int log = diagonal.numerator().bitLength()
                        - diagonal.denominator().bitLength();
                exponents[i] = bits - Math.floorDiv(log + 1, 2);
            }
            Optional<MatrixHint> hint =
                    cholesky(kept, exponents, bits).map(l -> new MatrixHint(kept, exponents, l, kernel));
            if (hint.isPresent()) {
                return hint;
            }
        }
        return Optional.empty();
    }

    /** An entry of L is below 2^(bits+1), and so is what rounding leaves in one of the rest. The shift outweighs a row of these. */
    private Optional<BigInteger[][]> cholesky(int[] kept, int[] exponents, int bits) {
        BigInteger shift = BigInteger.valueOf(4L * kept.length).shiftLeft(bits);
        BigInteger[][] l = new BigInteger[kept.length][];
        for (int i = 0; i < kept.length; i++) {
            checkpoint.run();
            l[i] = new BigInteger[i + 1];
            for (int j = 0; j <= i; j++) {
                Ratio entry = near(kept[i], kept[j], bits).timesPowerOfTwo(exponents[i] + exponents[j]);
                BigInteger rest = entry.numerator().divide(entry.denominator());
                for (int k = 0; k < j; k++) {
                    rest = rest.subtract(l[i][k].multiply(l[j][k]));
                }
                if (j == i && rest.compareTo(shift) <= 0) {
                    return Optional.empty();
                }
                l[i][j] = j < i ? rest.divide(l[j][j]) : rest.subtract(shift).sqrt();
            }
        }
        return Optional.of(l);
    }

    private Ratio near(int i, int j, int bits) {
        Algebraic entry = matrix[i][j];
        return entry.isRational() ? entry.coefficient(0) : entry.lower(2 * bits + GUARD_BITS);
    }
}
