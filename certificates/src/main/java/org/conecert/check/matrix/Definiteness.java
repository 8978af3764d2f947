package org.conecert.check.matrix;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.conecert.model.SparseVector;

/**
 * Decides whether a rational symmetric matrix is positive semidefinite.
 *
 * <p>{@link Elimination} alone would do, slowly. Hints are tried first, and each counts only after an exact test here.
 */
final class Definiteness {
    private Definiteness() {}

    static Signature<SparseVector> decide(Symmetric matrix, Proposer proposer, Runnable checkpoint) {
        for (Hint hint : proposer.hints(matrix, checkpoint)) {
            if (hint instanceof Hint.Factor factor && Dominance.provesDefinite(matrix, factor, checkpoint)) {
                return Signature.withKernel(List.of());
            }
            if (hint instanceof Hint.Direction direction
                    && fits(matrix, direction.vector())
                    && matrix.form(direction.vector()).signum() < 0) {
                return Signature.refutedBy(direction.vector());
            }
            if (hint instanceof Hint.Kernel kernel && isInKernel(matrix, kernel.vectors(), checkpoint)) {
                BitSet own = ownIndices(kernel.vectors(), matrix.order());
                if (own.isEmpty() || own.cardinality() != kernel.vectors().size()) {
                    continue;
                }
                // These vectors and the other indices' unit vectors are a basis, in which the matrix is 0 ⊕ rest.
                int[] others = IntStream.range(0, matrix.order())
                        .filter(i -> !own.get(i))
                        .toArray();
                Signature<SparseVector> rest = decide(matrix.principal(others), proposer, checkpoint);
                if (!rest.semidefinite()) {
                    return rest.map(witness -> Vectors.embed(witness, others, matrix.order()));
                }
                if (rest.vectors().isEmpty()) {
                    return Signature.withKernel(kernel.vectors());
                }
            }
        }
        return Elimination.overRationals(matrix, checkpoint);
    }

    private static boolean fits(Symmetric matrix, SparseVector vector) {
        return vector.size() == matrix.order();
    }

    private static boolean isInKernel(Symmetric matrix, List<SparseVector> vectors, Runnable checkpoint) {
        for (SparseVector vector : vectors) {
            checkpoint.run();
            if (!fits(matrix, vector) || matrix.times(vector).nonZeros() > 0) {
                return false;
            }
        }
        return true;
    }

    /** For each vector that has one, the last index at which it alone is not 0. */
    private static BitSet ownIndices(List<SparseVector> vectors, int order) {
        int[] users = new int[order];
        for (SparseVector vector : vectors) {
            for (int k = 0; k < vector.nonZeros(); k++) {
                users[vector.index(k)]++;
            }
        }
        BitSet own = new BitSet();
        for (SparseVector vector : vectors) {
            IntStream.range(0, vector.nonZeros())
                    .map(vector::index)
                    .filter(index -> users[index] == 1)
                    .max()
                    .ifPresent(own::set);
        }
        return own;
    }
}
