package org.conecert.check.matrix;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import org.conecert.model.SparseVector;

/** A guess about a symmetric matrix M. It counts only after an exact test. */
public sealed interface Hint {
    /**
     * That D M D − R Rᵀ is diagonally dominant, where D is diagonal with entries 2^exponent and R is an integer matrix.
     *
     * @param rows those of R's dense part, each without its trailing zeros
     * @param columns the other columns of R, which are sparse
     */
    record Factor(int[] exponents, IntFunction<BigInteger[]> rows, Iterable<SparseVector> columns) implements Hint {}

    /** That vᵀ M v is negative. */
    record Direction(SparseVector vector) implements Hint {}

    /** That these are a basis of the kernel, and that each has an index at which it alone is not 0. */
    record Kernel(List<SparseVector> vectors) implements Hint {
        public Kernel {
            // The copy keeps the proposer from changing the list after it has been tested.
            vectors = List.copyOf(vectors);
        }
    }
}
