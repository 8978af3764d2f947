package org.conecert.program.reduce;

import java.util.ArrayList;
import java.util.List;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.program.ExactVectors;
import org.conecert.program.Program;

/** Questions about one side's cost, put as feasibility problems whose points are vectors of that same side. */
public final class LevelSet {
    private LevelSet() {}

    /** The side's feasible points whose {@link Program#cost} is this. The objective must be linear. */
    public static Program at(Program program, Side side, Ratio cost) {
        return withCost(program, side, program.b(), program.c(), cost);
    }

    /** The side's directions of cost −1. Each is a Farkas vector for the other side. */
    public static Program improvingRays(Program program, Side side) {
        Program linear = program.constraints(side.other());
        SparseVector noB = SparseVector.zero(linear.rows());
        return withCost(linear, side, noB, SparseVector.zero(program.variables()), Ratio.of(-1));
    }

    private static Program withCost(Program program, Side side, SparseVector b, SparseVector c, Ratio cost) {
        List<Block> blocks = new ArrayList<>(program.blocks());
        List<SparseVector> columns = new ArrayList<>(program.columns());
        if (side == Side.DUAL) {
            columns.add(program.b());
            return new Program(
                    blocks, columns, SparseVector.zero(program.rows()), ExactVectors.append(c, cost), Ratio.ZERO);
        }
        blocks.add(Block.equations(1));
        for (int j = 0; j < columns.size(); j++) {
            columns.set(j, ExactVectors.append(columns.get(j), program.c().get(j)));
        }
        return new Program(
                blocks, columns, ExactVectors.append(b, cost.negate()), SparseVector.zero(columns.size()), Ratio.ZERO);
    }
}
