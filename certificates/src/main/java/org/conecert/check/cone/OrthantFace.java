package org.conecert.check.cone;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.conecert.check.matrix.FieldVector;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;

/** The non-negative vectors that are 0 on the dead rows. */
final class OrthantFace implements BlockCone {
    private final int size;
    private final BitSet dead = new BitSet();

    OrthantFace(int size) {
        this.size = size;
    }

    @Override
    public BlockFace cut(FieldVector image, IntFunction<String> rowNames) throws Violation {
        OrthantFace left = new OrthantFace(size);
        left.dead.or(dead);
        for (int row : image.support()) {
            if (!dead.get(row)) {
                Heads.requireNonNegative(image, row, rowNames);
                left.dead.set(row);
            }
        }
        return left;
    }

    @Override
    public int rank() {
        return size - dead.cardinality();
    }

    @Override
    public List<Integer> deadRows() {
        return dead.stream().boxed().toList();
    }

    @Override
    public List<FieldVector> corners(FieldVector centre, SparseVector spread) {
        return List.of(centre.plus(spread.times(Ratio.of(-1))));
    }

    @Override
    public String boundary(BlockFace left, IntFunction<String> rowNames) {
        return rowNames.apply(((OrthantFace) left).dead.nextClearBit(0)) + " is 0";
    }

    @Override
    public String describe(int rank) {
        return "has at most " + rank + " rows that are not 0";
    }
}
