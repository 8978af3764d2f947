package org.conecert.check.cone;

import java.util.List;
import java.util.function.IntFunction;
import org.conecert.check.matrix.FieldVector;
import org.conecert.model.SparseVector;

/** A zero block: the origin on the primal side, the whole space on the dual side. Neither can shrink. */
record LinearFace(boolean wholeSpace) implements BlockCone {
    @Override
    public BlockFace cut(FieldVector image, IntFunction<String> rowNames) throws Violation {
        if (wholeSpace) {
            int row = image.support()[0];
            throw new Violation(rowNames.apply(row) + " is " + Words.number(image.get(row)) + ", and must be 0");
        }
        return this;
    }

    @Override
    public int rank() {
        return 0;
    }

    @Override
    public List<FieldVector> corners(FieldVector centre, SparseVector spread) {
        return List.of(centre, centre.plus(spread));
    }

    @Override
    public String describe(int rank) {
        throw new IllegalArgumentException("a zero block has no smaller face");
    }
}
