package org.conecert.numerics.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.integer.Integers;

/**
 * Finds the short integer vectors that are orthogonal to some inexact ones, by lattice reduction.
 *
 * <p>The reduction sees only the leading bits. A vector that fits them by chance fails on the bits that were held back.
 */
public final class IntegerRelations {
    /** The shares of the accurate bits that the reduction sees, and that a relation must satisfy. */
    private static final double SEEN = 0.8;

    private static final double REQUIRED = 0.9;

    /** So many more bits are held back, however few there are. */
    private static final int HELD_BACK = 16;

    private IntegerRelations() {}

    /**
     * A reduced basis of the relations that the accuracy can show, shortest first.
     *
     * @param vectors of one length, each good to {@code bits} bits of its largest entry
     */
    public static List<SparseVector> among(Ratio[][] vectors, int bits, Runnable checkpoint) {
        int seen = (int) (SEEN * bits) - HELD_BACK;
        if (seen <= 0) {
            return List.of();
        }
        int n = vectors[0].length;
        BigInteger[][] fixed =
                Arrays.stream(vectors).map(v -> fixedPoint(v, bits)).toArray(BigInteger[][]::new);
        BigInteger[][] lattice = new BigInteger[n][];
        for (int i = 0; i < n; i++) {
            lattice[i] = Integers.zeros(n + fixed.length);
            lattice[i][i] = BigInteger.ONE;
            for (int k = 0; k < fixed.length; k++) {
                lattice[i][n + k] = fixed[k][i].shiftRight(bits - seen);
            }
        }
        List<SparseVector> relations = new ArrayList<>();
        for (BigInteger[] row : Lattice.reduce(lattice, checkpoint)) {
            BigInteger[] z = Arrays.copyOf(row, n);
            int allowed = Integers.longest(z) + bits - (int) (REQUIRED * bits);
            if (Arrays.stream(fixed).allMatch(v -> Integers.dot(z, v).abs().bitLength() <= allowed)) {
                relations.add(SparseVector.of(Arrays.stream(z).map(Ratio::of).toArray(Ratio[]::new)));
            }
        }
        return relations;
    }

    /** Integers in proportion to the entries, of which the largest is 2^bits. */
    private static BigInteger[] fixedPoint(Ratio[] v, int bits) {
        Ratio largest = Arrays.stream(v).map(Ratio::abs).max(Ratio::compareTo).orElseThrow();
        return Arrays.stream(v)
                .map(entry -> entry.timesPowerOfTwo(bits).over(largest))
                .map(scaled -> scaled.numerator().divide(scaled.denominator()))
                .toArray(BigInteger[]::new);
    }
}
