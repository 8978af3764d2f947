package org.conecert.solver.paper;

import org.conecert.model.Block;
import org.conecert.model.Cone;

/** What the paper's searches need to know of each cone, in the model's own rows. */
final class JordanBlocks {
    private JordanBlocks() {}

    /** Whether the Jordan trace form on a block is twice the model's inner product, rather than equal to it. */
    static boolean tracesTwice(Block block) {
        return block.cone() == Cone.SOC && block.size() > 1;
    }

    /** How large one row of a block can be, given the diagonal of an interior point whose block starts at {@code first}. */
    static double largestEntry(Block block, double[] point, int first, int row) {
        return switch (block.cone()) {
            case ZERO, NONNEG -> Math.abs(point[first + row]);
            case SOC, RSOC -> Math.abs(point[first]);
            case PSD -> {
                int i = Block.entryRow(row);
                int j = Block.entryColumn(row);
                yield Math.sqrt(Math.abs(point[first + Block.entry(i, i)] * point[first + Block.entry(j, j)]));
            }
            case HERM -> {
                int j = Block.hermitianColumn(row);
                int i = (row - Block.hermitianEntry(0, j)) / 2;
                yield Math.sqrt(Math.abs(
                        point[first + Block.hermitianEntry(i, i)] * point[first + Block.hermitianEntry(j, j)]));
            }
            case EXP, EXP_DUAL, POW, POW_DUAL -> throw new IllegalArgumentException("the cone is not symmetric");
        };
    }
}
