package org.conecert.search;

import java.util.BitSet;
import org.conecert.certificate.Side;
import org.conecert.numerics.real.Reals;
import org.conecert.search.newton.Direction;
import org.conecert.search.problem.FloatProgram;
import org.conecert.search.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * One side of an iterate with its residual made up, where all constraints are linear.
 *
 * <p>The move is the shortest in the scaled space. Once the residual is small beside μ, it leaves every row nearly as it
 * was, but for those that are 0 at every feasible point. They owe all of their value to the residual, and lose it. So
 * the move shows the side's least face too.
 *
 * @param vanishing the inequalities whose s (primal) or y (dual) is taken to be 0
 */
public record Restoration(Estimate estimate, BitSet vanishing) {
    /** Null while some row neither stays nor vanishes. */
    public static @Nullable Restoration of(FactoredIterate at, Side side) {
        FloatProgram program = at.program;
        Reals rs = side == Side.PRIMAL ? at.primalResidual : program.zeros();
        Reals ry = side == Side.DUAL ? at.dualResidual : program.arithmetic.zeros(program.c.size());
        Direction.Refined move =
                at.newton.refine(at.newton.solve(program.zeros(), rs, ry), ry, Tuning.PROPOSAL_TOLERANCE);
        double[] kept = at.kept(side, move.direction());
        Reals y = at.iterate.y().copy().addScaled(1, move.dy());
        double[] freedom = at.space.freedom(side);
        BitSet vanishing = new BitSet();
        for (int row = 0; row < kept.length; row++) {
            int place = program.layout.place(row);
            if (Math.abs(kept[row]) < Tuning.VANISHING_SHARE) {
                vanishing.set(row);
                freedom[place] = side == Side.PRIMAL ? Double.POSITIVE_INFINITY : 0;
                y.set(place, 0);
            } else if (kept[row] > Tuning.STAYING_SHARE) {
                freedom[place] *= Math.min(1, kept[row]);
            } else {
                return null;
            }
        }
        Reals x = at.iterate.x().copy().addScaled(1, move.direction().dx());
        return new Restoration(at.estimate(side, x, y, freedom, 1), vanishing);
    }
}
