package org.conecert.check.matrix;

import java.util.List;
import java.util.function.Function;

/**
 * Whether a symmetric matrix M is positive semidefinite.
 *
 * @param vectors if it is, a basis of its kernel. If not, one vector v with vᵀMv ≤ 0 and Mv ≠ 0, which no semidefinite
 *     matrix has
 */
public record Signature<V>(boolean semidefinite, List<V> vectors) {
    static <V> Signature<V> withKernel(List<V> basis) {
        return new Signature<>(true, basis);
    }

    static <V> Signature<V> refutedBy(V witness) {
        return new Signature<>(false, List.of(witness));
    }

    <W> Signature<W> map(Function<V, W> change) {
        return new Signature<>(semidefinite, vectors.stream().map(change).toList());
    }
}
