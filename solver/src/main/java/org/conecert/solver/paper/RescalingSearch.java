package org.conecert.solver.paper;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.conecert.certificate.Side;
import org.conecert.fast.paper.ConicSystem;
import org.conecert.fast.paper.Method;
import org.conecert.fast.paper.Outcome;
import org.conecert.fast.paper.ProjectionRescaling;
import org.conecert.fast.paper.Scheme;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.real.Arithmetic;
import org.conecert.program.Membership;
import org.conecert.program.Program;
import org.conecert.program.reduce.EquationsSolved;
import org.conecert.program.reduce.Homogenization;
import org.conecert.program.reduce.Reduction;
import org.conecert.search.Estimate;
import org.conecert.solver.Procedure;
import org.conecert.solver.control.Control;
import org.conecert.solver.face.InteriorSearch;
import org.conecert.solver.round.Rounding;
import org.jspecify.annotations.Nullable;

/** The alternative by projection and rescaling in doubles, on an explicit basis. It finds interior points alone. */
public final class RescalingSearch implements InteriorSearch {
    /** The margins to round for, relative to the entries: the run does not say how thin its point is. */
    private static final double[] MARGINS = {1e-1, 1e-10};

    private final Method method;
    private final Control control;

    private RescalingSearch(Method method, Control control) {
        this.method = method;
        this.control = control;
    }

    /** The paper's algorithm, unaltered. */
    public static InteriorSearch unaltered(Procedure procedure, Control control) {
        return new RescalingSearch(Method.paper(Scheme.valueOf(procedure.name())), control);
    }

    /** At most this many long steps, each of which rescales every direction at once. */
    public static InteriorSearch longSteps(int most, Control control) {
        return new RescalingSearch(Method.longStep(most), control);
    }

    @Override
    public @Nullable Finding find(Homogenization problem) {
        Program program = problem.program();
        Reduction solved = new EquationsSolved(program);
        Program subspace = solved.program();
        List<double[]> equations = subspace.columns().stream()
                .map(column -> Arrays.stream(column.toArray())
                        .mapToDouble(Ratio::toDouble)
                        .toArray())
                .toList();
        if (!equations.stream().flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
            return null;
        }
        Outcome outcome = search(new ConicSystem(subspace.blocks(), equations), subspace.rows());
        Side side;
        double[] vector;
        double[] sizes;
        if (outcome instanceof Outcome.InKernel kernel) {
            side = Side.DUAL;
            vector = kernel.point();
            sizes = sizes(subspace, vector);
        } else if (outcome instanceof Outcome.InSpan span) {
            side = Side.PRIMAL;
            vector = span.coefficients();
            sizes = coefficientSizes(equations, sizes(subspace, span.point()));
        } else {
            return null;
        }
        for (double margin : MARGINS) {
            double[] freedom = Arrays.stream(sizes).map(size -> size * margin).toArray();
            Estimate estimate = new Estimate(side, Arithmetic.DOUBLE.copyOf(vector), freedom);
            int tau = side == problem.side() && program.equationRows().length == 0 ? problem.tau() : -1;
            Predicate<Ratio[]> interior =
                    v -> Membership.holds(subspace, side, SparseVector.of(subspace.image(side, v, true)), true);
            Ratio[] exact = new Rounding(subspace, control).withUnit(tau).of(estimate, interior);
            if (exact != null) {
                return new Finding(side, solved.lift(side, exact, true));
            }
        }
        return null;
    }

    private Outcome search(ConicSystem system, int dimension) {
        String doing = "projecting and rescaling in dimension " + dimension;
        Runnable checkpoint = () -> control.progress(doing);
        if (method instanceof Method.Paper paper) {
            return PaperTally.run(system, paper, checkpoint, control);
        }
        Outcome outcome = ProjectionRescaling.run(system, method, checkpoint);
        control.count("steps", outcome.steps());
        control.count("rescalings", outcome.rescalings());
        return outcome;
    }

    /** For each row of an interior point, the size that its block allows there. */
    private static double[] sizes(Program program, double[] point) {
        double[] sizes = new double[point.length];
        for (int row = 0; row < sizes.length; row++) {
            int first = program.firstRow(program.blockOf(row));
            sizes[row] = JordanBlocks.largestEntry(program.blockAt(row), point, first, row - first);
        }
        return sizes;
    }

    private static double[] coefficientSizes(List<double[]> equations, double[] rowSizes) {
        return equations.stream()
                .mapToDouble(equation -> IntStream.range(0, equation.length)
                        .mapToDouble(row -> rowSizes[row] / Math.abs(equation[row]))
                        .min()
                        .orElse(Double.POSITIVE_INFINITY))
                .toArray();
    }
}
