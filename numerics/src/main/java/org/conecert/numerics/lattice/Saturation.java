package org.conecert.numerics.lattice;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.exact.SparseElimination;
import org.conecert.numerics.integer.Euclid;
import org.conecert.numerics.integer.Integers;

/** All the integer points of a rational subspace. Clearing denominators gives only a sublattice, with far longer vectors. */
final class Saturation {
    private Saturation() {}

    /** A basis of the integer vectors in the span of the rows. */
    static BigInteger[][] of(List<SparseVector> rows, int n, Runnable checkpoint) {
        double[] freedom = new double[n];
        rows.forEach(row -> {
            for (int k = 0; k < row.nonZeros(); k++) {
                freedom[row.index(k)] = 1;
            }
        });
        SparseElimination elimination = SparseElimination.of(rows, n, freedom, checkpoint);
        int[] pivots = elimination.pivotColumns();
        int rank = pivots.length;
        // The reduced echelon form, whose other columns are the kernel's vectors, negated.
        Ratio[][] columns = elimination.kernel().stream()
                .map(vector ->
                        Arrays.stream(pivots).mapToObj(p -> vector[p].negate()).toArray(Ratio[]::new))
                .toArray(Ratio[][]::new);
        BigInteger common =
                Arrays.stream(columns).map(Integers::commonDenominator).reduce(BigInteger.ONE, Euclid::lcm);
        BigInteger[][] numerators = new BigInteger[columns.length][];
        BigInteger[][] weights = new BigInteger[rank][];
        for (int i = 0; i < rank; i++) {
            weights[i] = Integers.zeros(rank);
            weights[i][i] = BigInteger.ONE;
            freedom[pivots[i]] = 0;
        }
        for (int c = 0; c < columns.length; c++) {
            checkpoint.run();
            numerators[c] = Integers.numerators(columns[c], common);
            restrict(weights, numerators[c], common);
        }
        BigInteger[][] basis = new BigInteger[rank][];
        for (int i = 0; i < rank; i++) {
            basis[i] = Integers.zeros(n);
            for (int p = 0; p < rank; p++) {
                basis[i][pivots[p]] = weights[i][p];
            }
            int c = 0;
            for (int j = 0; j < n; j++) {
                if (freedom[j] > 0) {
                    basis[i][j] = Integers.dot(weights[i], numerators[c++]).divide(common);
                }
            }
        }
        return basis;
    }

    /** Narrows an upper triangular lattice basis to the vectors whose product with the column the modulus divides. */
    private static void restrict(BigInteger[][] weights, BigInteger[] column, BigInteger modulus) {
        int rank = weights.length;
        // A combination of the later rows whose product is the least positive one that they can reach.
        BigInteger[] carrier = Integers.zeros(rank);
        BigInteger least = modulus;
        for (int i = rank - 1; i >= 0; i--) {
            BigInteger product = Integers.dot(weights[i], column).mod(modulus);
            if (product.signum() == 0) {
                continue;
            }
            BigInteger gcd = Euclid.gcd(least, product);
            BigInteger index = least.divide(gcd);
            BigInteger share = product.divide(gcd);
            BigInteger ofRow = share.modInverse(index);
            BigInteger ofCarrier = gcd.subtract(ofRow.multiply(product)).divide(least);
            for (int j = i; j < rank; j++) {
                BigInteger narrowed = weights[i][j].multiply(index).subtract(carrier[j].multiply(share));
                carrier[j] = carrier[j]
                        .multiply(ofCarrier)
                        .add(weights[i][j].multiply(ofRow))
                        .mod(modulus);
                weights[i][j] = j == i ? narrowed : narrowed.mod(modulus);
            }
            least = gcd;
        }
    }
}
