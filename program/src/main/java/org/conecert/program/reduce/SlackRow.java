package org.conecert.program.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Ratio;
import org.conecert.program.ExactVectors;
import org.conecert.program.Program;

/**
 * The program with one more row, 1 ≥ 0, which gives a central path to one that has only equations. The row's multiplier
 * is in no equation, and a dual vector is only better without it.
 */
public final class SlackRow implements Reduction {
    private final Program outer;
    private final Program inner;

    public SlackRow(Program outer) {
        this.outer = outer;
        List<Block> blocks = new ArrayList<>(outer.blocks());
        blocks.add(Block.inequalities(1));
        inner = new Program(
                        blocks,
                        outer.columns().stream()
                                .map(column -> ExactVectors.append(column, Ratio.ZERO))
                                .toList(),
                        ExactVectors.append(outer.b(), Ratio.ONE),
                        outer.c(),
                        outer.offset())
                .with(outer.q());
    }

    @Override
    public Program program() {
        return inner;
    }

    @Override
    public Ratio[] lift(Side side, Ratio[] vector, boolean direction) {
        return side == Side.PRIMAL ? vector : ExactVectors.join(Arrays.copyOf(vector, outer.rows()), inner.w(vector));
    }
}
