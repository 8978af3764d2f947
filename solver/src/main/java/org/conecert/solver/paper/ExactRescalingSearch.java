package org.conecert.solver.paper;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.exact.SparseElimination;
import org.conecert.program.Program;
import org.conecert.program.reduce.EquationsSolved;
import org.conecert.program.reduce.Homogenization;
import org.conecert.program.reduce.Reduction;
import org.conecert.reference.Algebra;
import org.conecert.reference.AwaySteps;
import org.conecert.reference.BasicProcedure;
import org.conecert.reference.Condition;
import org.conecert.reference.Cut;
import org.conecert.reference.Iterate;
import org.conecert.reference.Observer;
import org.conecert.reference.Orthant;
import org.conecert.reference.Perceptron;
import org.conecert.reference.Projection;
import org.conecert.reference.ProjectionRescaling;
import org.conecert.reference.SmoothPerceptron;
import org.conecert.reference.Variant;
import org.conecert.reference.Vector;
import org.conecert.reference.VonNeumann;
import org.conecert.solver.Procedure;
import org.conecert.solver.control.Control;
import org.conecert.solver.face.InteriorSearch;
import org.jspecify.annotations.Nullable;

/** The alternative by the paper's extended algorithm in exact arithmetic. It finds interior points alone. */
public final class ExactRescalingSearch implements InteriorSearch {
    /** A projection is a dense matrix of long integers. */
    private static final int LARGEST_DIMENSION = 200;

    /** δ² is enclosed within this factor, which puts the reported bound at most one above the true one. */
    private static final BigFraction ENCLOSURE = BigFraction.TWO;

    private static final long NANOS_TO_ENCLOSE = Duration.ofSeconds(10).toNanos();

    private final BasicProcedure procedure;
    private final Control control;

    public ExactRescalingSearch(Procedure procedure, Control control) {
        this.procedure = switch (procedure) {
            case SMOOTH -> new SmoothPerceptron();
            case PERCEPTRON -> new Perceptron();
            case VON_NEUMANN -> new VonNeumann();
            case AWAY_STEPS -> new AwaySteps();
        };
        this.control = control;
    }

    @Override
    public @Nullable Finding find(Homogenization problem) {
        Reduction solved = new EquationsSolved(problem.program());
        Program subspace = solved.program();
        if (subspace.rows() > LARGEST_DIMENSION) {
            control.note("The reference engine takes cones of dimension up to " + LARGEST_DIMENSION
                    + ", and this one has " + subspace.rows() + ".");
            return null;
        }
        Algebra algebra = Algebra.of(subspace.blocks());
        Variant variant = algebra instanceof Orthant ? Variant.ORTHANT : Variant.SYMMETRIC;
        Tally tally = new Tally(algebra, procedure.stepBound(variant, algebra.rank()));
        List<Vector> columns = subspace.columns().stream()
                .map(column -> Vector.of(column.toArray()))
                .toList();
        Projection projection = Projection.onto(algebra, columns, tally);
        ProjectionRescaling.Solution found = new ProjectionRescaling(variant, procedure, tally).decide(projection);
        boolean inSpan = found.side() == ProjectionRescaling.Side.SUBSPACE;
        Projection own = inSpan ? projection : projection.complement(tally);
        Vector point = own.shorten(found.point());
        Side side = inSpan ? Side.PRIMAL : Side.DUAL;
        Ratio[] vector = inSpan ? primal(subspace, algebra, point) : dual(subspace, algebra, point);
        report(own, point, found.rescalings(), tally);
        return new Finding(side, solved.lift(side, vector, true));
    }

    /** Short coefficients of an interior point near this one. */
    private Ratio[] primal(Program subspace, Algebra algebra, Vector point) {
        int n = subspace.variables();
        List<SparseVector> rows =
                subspace.transposed(IntStream.range(0, subspace.rows()).toArray());
        Vector exact = complete(eliminate(rows, n), Vector.zero(n), point);
        for (int bits = 0; ; bits += 1 + bits / 8) {
            Ratio[] x = whole(exact, bits).toRatios();
            if (algebra.isInterior(Vector.of(subspace.image(Side.PRIMAL, x, true)))) {
                return x;
            }
        }
    }

    /** A short interior dual point near this one, which is orthogonal to L for the trace and not for the model. */
    private Ratio[] dual(Program subspace, Algebra algebra, Vector point) {
        Ratio[] y = point.toRatios();
        for (int row = 0; row < y.length; row++) {
            Block block = subspace.blocks().get(subspace.blockOf(row));
            y[row] = JordanBlocks.tracesTwice(block) ? y[row].timesPowerOfTwo(1) : y[row];
        }
        SparseElimination equations =
                eliminate(subspace.columns().stream().map(subspace::weighted).toList(), y.length);
        for (int bits = 0; ; bits += 1 + bits / 8) {
            Vector near = complete(equations, whole(Vector.of(y), bits), Vector.zero(subspace.variables()));
            if (algebra.isInterior(near)) {
                return near.toRatios();
            }
        }
    }

    private static Vector whole(Vector x, int bits) {
        return x.direction(bits).times(Ratio.ONE.timesPowerOfTwo(bits));
    }

    private SparseElimination eliminate(List<SparseVector> rows, int columns) {
        double[] freedom = new double[columns];
        Arrays.fill(freedom, 1);
        return SparseElimination.of(rows, columns, freedom, control::check);
    }

    private static Vector complete(SparseElimination equations, Vector guess, Vector rhs) {
        return Vector.of(Objects.requireNonNull(equations.complete(guess.toRatios(), rhs.toRatios())))
                .reduced();
    }

    /** Any interior point bounds δ from below, so the bound on rescalings holds even if there is no time to enclose δ. */
    private void report(Projection own, Vector point, int rescalings, Tally tally) {
        BigFraction[] lower = {Condition.lowerSquared(own.algebra(), point)};
        control.within(
                NANOS_TO_ENCLOSE,
                () -> lower[0] =
                        Condition.encloseSquared(own, point, ENCLOSURE, tally).lower());
        int bound = Condition.rescalingBound(lower[0]);
        control.count("decidingRescalings", rescalings);
        control.count("rescalingBound", bound);
        control.note("Rescalings on the side with an interior point: " + rescalings + ", and the paper's bound is "
                + bound + ". Steps in the longest basic procedure: " + tally.longest + ", and the paper's bound is "
                + tally.stepBound + ".");
    }

    /** Counts as the run goes, so that a run that is stopped has its counts too. */
    private final class Tally implements Observer {
        private final String doing;
        private final long stepBound;
        private long longest;

        Tally(Algebra algebra, long stepBound) {
            this.doing = "projecting and rescaling exactly in dimension " + algebra.dimension();
            this.stepBound = stepBound;
            control.count("steps", 0);
            control.countLargest("longestProcedure", 0);
            control.countLargest("stepBound", stepBound);
            control.count("rescalings", 0);
        }

        @Override
        public void working() {
            control.progress(doing);
        }

        @Override
        public void iterate(ProjectionRescaling.Side side, Iterate iterate) {
            longest = Math.max(longest, iterate.t());
            control.count("steps", Long.signum(iterate.t()));
            control.countLargest("longestProcedure", longest);
            working();
        }

        @Override
        public void rescaled(ProjectionRescaling.Side side, Projection before, Cut cut, Projection after) {
            control.count("rescalings", 1);
        }
    }
}
