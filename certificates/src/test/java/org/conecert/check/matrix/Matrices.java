package org.conecert.check.matrix;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.conecert.check.Fixtures;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;

/** Symmetric matrices whose inertia is known from the way they are made. */
final class Matrices {
    private Matrices() {}

    static Symmetric of(String... rows) {
        Ratio[][] lower = new Ratio[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            lower[i] = Fixtures.vector(rows[i]).toArray();
        }
        return Matrices.of(lower);
    }

    static Symmetric of(Ratio[][] lower) {
        SparseVector[] columns = new SparseVector[lower.length];
        Arrays.setAll(
                columns,
                j -> SparseVector.of(IntStream.range(0, lower.length)
                        .mapToObj(i -> lower[Math.max(i, j)][Math.min(i, j)])
                        .toArray(Ratio[]::new)));
        return new Symmetric(columns);
    }

    static boolean proves(Symmetric matrix, Hint.Factor factor) {
        return Dominance.provesDefinite(matrix, factor, () -> {});
    }

    /** A basis of the kernel if the matrix is semidefinite. */
    static Optional<List<SparseVector>> kernel(Symmetric matrix, Proposer proposer) {
        return kernel(matrix, Definiteness.decide(matrix, proposer, () -> {}));
    }

    /** Also requires a refusal to have a true witness. */
    static Optional<List<SparseVector>> kernel(Symmetric matrix, Signature<SparseVector> signature) {
        if (signature.semidefinite()) {
            return Optional.of(signature.vectors());
        }
        SparseVector witness = signature.vectors().get(0);
        assertTrue(matrix.form(witness).signum() <= 0 && matrix.times(witness).nonZeros() > 0);
        return Optional.empty();
    }

    /** S B D Bᵀ S, with B of determinant ±1 and S a positive diagonal, so it has the signs of D. */
    static Symmetric congruent(Ratio[] diagonal, int scaleBits, Random random) {
        int order = diagonal.length;
        long[][] b = new long[order][order];
        for (int i = 0; i < order; i++) {
            b[i][i] = 1;
        }
        for (int step = 0; step < 4 * order; step++) {
            int i = random.nextInt(order);
            int j = random.nextInt(order);
            int sign = random.nextBoolean() ? 1 : -1;
            for (int k = 0; i != j && k < order; k++) {
                b[i][k] += sign * b[j][k];
            }
        }
        Ratio[] scales = new Ratio[order];
        Ratio[][] lower = new Ratio[order][];
        for (int i = 0; i < order; i++) {
            scales[i] = Ratio.of(
                    new BigInteger(scaleBits, random).add(BigInteger.ONE),
                    new BigInteger(Math.min(scaleBits, 4), random).add(BigInteger.ONE));
            lower[i] = new Ratio[i + 1];
            for (int j = 0; j <= i; j++) {
                Ratio sum = Ratio.ZERO;
                for (int k = 0; k < order; k++) {
                    sum = sum.plus(diagonal[k].times(Ratio.of(b[i][k] * b[j][k])));
                }
                lower[i][j] = sum.times(scales[i]).times(scales[j]);
            }
        }
        return Matrices.of(lower);
    }
}
