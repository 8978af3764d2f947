package org.conecert.check.cone;

import java.util.List;
import java.util.function.IntFunction;
import org.conecert.check.matrix.FieldVector;

/** An immutable face F of one block's cone. */
interface BlockFace {
    /**
     * Requires the image, which is not 0, to be in the dual cone F*.
     *
     * @param rowNames from a row of the block to its name in a reason
     * @return the part of F that is orthogonal to the image
     */
    BlockFace cut(FieldVector image, IntFunction<String> rowNames) throws Violation;

    /** A size that falls whenever F shrinks, and is 0 for {0}: see {@code Verdict.Reduction}. */
    int rank();

    /** The rows of a nonneg block that are 0 throughout F. */
    default List<Integer> deadRows() {
        return List.of();
    }
}
