package org.conecert.program.cone;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.conecert.certificate.Side;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;

/** The non-negative combinations of a few rays, no two of which share a non-zero row. With no rays, the origin. */
record RayFace(int size, List<SparseVector> rays) implements ConeFace {
    @Override
    public BlockMap confine(Side side) {
        // The rays are orthogonal, so each one's product with s is a positive multiple of its coordinate.
        List<SparseVector> rows = new ArrayList<>(rays);
        BitSet leading = new BitSet();
        rays.forEach(ray -> leading.set(ray.index(0)));
        for (int i = leading.nextClearBit(0); side == Side.PRIMAL && i < size; i = leading.nextClearBit(i + 1)) {
            SparseVector.Builder row = SparseVector.builder().add(i, Ratio.ONE);
            for (SparseVector ray : rays) {
                row.add(ray.index(0), ray.get(i).over(ray.value(0)).negate());
            }
            rows.add(row.build(size));
        }
        return new BlockMap.Combination(size, BlockMap.linear(rays.size(), rows.size() - rays.size()), rows);
    }
}
