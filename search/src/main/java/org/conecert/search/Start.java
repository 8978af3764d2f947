package org.conecert.search;

import java.util.List;
import java.util.stream.IntStream;
import org.conecert.certificate.Side;
import org.conecert.model.SparseVector;
import org.conecert.numerics.real.Reals;
import org.conecert.search.newton.Direction;
import org.conecert.search.newton.NewtonSystem;
import org.conecert.search.newton.ScaledSpace;
import org.conecert.search.problem.FloatProgram;
import org.conecert.search.tuning.Tuning;

/** Where a search begins. */
final class Start {
    private Start() {}

    /** The centre of the cone, on both sides. */
    static Iterate centre(FloatProgram program) {
        Reals x = program.arithmetic.zeros(program.c.size());
        return new Iterate(x, program.centre(Side.DUAL), program.centre(Side.PRIMAL), 1, 1);
    }

    /** Mehrotra's start: the least-squares solution of each side's equations, pushed well into the cone. */
    static Iterate leastSquares(FloatProgram program, double depth) {
        Iterate centre = centre(program);
        if (program.exact.isQuadratic()) {
            // The rows must weigh as much as Q does, or it would hold x at 0, however far that is from feasible.
            centre.y().scale(Math.max(1, typicalCurvature(program)));
        }
        ScaledSpace space = ScaledSpace.at(program, centre.y(), centre.s());
        if (space == null) {
            return centre;
        }
        NewtonSystem newton = new NewtonSystem(space);
        Direction primal = newton.solve(program.zeros(), program.b, centre.x());
        Reals dual = newton.solve(program.zeros(), program.zeros(), program.addQ(program.c.copy(), primal.dx()))
                .dual();
        Reals y = space.unscaleDual(dual);
        program.layout.onEquations(dual).fill(0);
        program.layout.onEquations(primal.ds()).fill(0);
        Reals sCentre = space.lambda(Side.PRIMAL);
        Reals yCentre = space.lambda(Side.DUAL);
        double sShift = Math.max(0, -Tuning.START_SHIFT * space.leastRelative(Side.PRIMAL, primal.slack()));
        double yShift = Math.max(0, -Tuning.START_SHIFT * space.leastRelative(Side.DUAL, dual));
        Reals sScaled = primal.slack().copy().addScaled(sShift, sCentre);
        Reals yScaled = dual.copy().addScaled(yShift, yCentre);
        double product = sScaled.dot(yScaled).toDouble();
        double sSum = sScaled.dot(yCentre).toDouble();
        double ySum = yScaled.dot(sCentre).toDouble();
        double scale = depth * (program.layout.polyhedral() ? 1 : Tuning.CURVED_START_DEPTH);
        sShift = scale * Math.max(sShift + (ySum > 0 ? product / ySum / 2 : 0), least(sSum, program));
        yShift = scale * Math.max(yShift + (sSum > 0 ? product / sSum / 2 : 0), least(ySum, program));
        return new Iterate(
                primal.dx(), y.addScaled(yShift, centre.y()), primal.ds().addScaled(sShift, centre.s()), 1, 1);
    }

    /** A given pair, by the program's rows, moved so far into the cone that ⟨s,y⟩ is a few times the relative gap. */
    static Iterate near(FloatProgram program, SparseVector givenX, SparseVector givenY, double gap) {
        Reals x = program.rounded(givenX);
        Reals y = program.layout.unpack(givenY, program.arithmetic);
        Reals s = program.a.times(x).addScaled(1, program.b);
        program.layout.onEquations(s).fill(0);
        Iterate centre = centre(program);
        double cost = program.c.dot(x).toDouble() + program.exact.offset().toDouble();
        double addedGap =
                Math.max(gap * Math.max(1, Math.abs(cost)), Math.abs(s.dot(y).toDouble()));
        for (int tries = 0; tries < Tuning.WARM_START_TRIES; tries++) {
            addedGap *= Tuning.WARM_START_GROWTH;
            Reals sInside = s.copy().addScaled(addedGap / centre.s().dot(y).toDouble(), centre.s());
            Reals yInside = y.copy().addScaled(addedGap / centre.y().dot(s).toDouble(), centre.y());
            if (ScaledSpace.at(program, yInside, sInside) != null) {
                return new Iterate(x, yInside, sInside, 1, 1);
            }
        }
        throw new ArithmeticException("the pair is far outside the cone");
    }

    /** The geometric mean of the entries on Q's diagonal that are not 0. */
    private static double typicalCurvature(FloatProgram program) {
        List<SparseVector> q = program.exact.q().columns();
        return Math.exp(IntStream.range(0, q.size())
                .mapToDouble(j -> q.get(j).get(j).toDouble())
                .filter(entry -> entry > 0)
                .map(Math::log)
                .average()
                .orElse(0));
    }

    /** A shift for a side whose least-squares solution is zero or already complementary. */
    private static double least(double sum, FloatProgram program) {
        return Math.max(sum / program.degree / 2, Tuning.LEAST_START_SHIFT);
    }
}
