package org.conecert.check.cone;

import java.util.List;
import java.util.function.IntFunction;
import org.conecert.check.matrix.FieldVector;
import org.conecert.model.SparseVector;

/** One block's whole cone C, which is its own largest face. The vectors that it tests belong in the dual cone C*. */
interface BlockCone extends BlockFace {
    /** A few points such that the box centre ± spread lies in C* if they do, and in its interior if they do. */
    List<FieldVector> corners(FieldVector centre, SparseVector spread);

    /** In words: how a point of C* lies on the boundary, if it leaves this face of C. */
    default String boundary(BlockFace left, IntFunction<String> rowNames) {
        return "its rank is " + (rank() - left.rank()) + " of " + rank();
    }

    /** In words: what is true of every point in a face of this rank, which is neither 0 nor the cone's. */
    String describe(int rank);
}
