package org.conecert.audit.solvers;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.conecert.audit.algebra.ModelAlgebra;
import org.conecert.audit.results.ClaimedStatus;
import org.conecert.audit.results.SolverResult;
import org.conecert.model.Block;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.exact.SparseElimination;
import org.jspecify.annotations.Nullable;

/**
 * A model with its equations solved exactly, as x = origin + basis · z, and the way back for answers.
 *
 * <p>SDPA files have no equations. Two inequalities in place of each would leave no interior, and a solver would then
 * be blamed for a difficulty that the problem does not have.
 */
final class EquationElimination {
    /** The basis is dense while it is found. */
    private static final int MOST_VARIABLES = 3000;

    private final Model model;

    private final int[] pivots;
    private final Ratio[] origin;
    private final List<SparseVector> basis;
    private final int[] coneRows;
    private final Model reduced;

    private EquationElimination(Model model, SparseElimination equations, Ratio[] origin) {
        this.model = model;

        this.origin = origin;
        pivots = equations.pivotColumns();
        basis = equations.kernel().stream().map(EquationElimination::scaled).toList();
        coneRows = IntStream.range(0, model.rows())
                .filter(row -> !model.blocks().get(model.blockOf(row)).isEquations())
                .toArray();
        reduced = build();
    }

    /** Null if there are no equations, if they are too large or clash, or if no proper problem would be left. */
    static @Nullable EquationElimination of(Model model) {

        int[] rows = ModelAlgebra.equations(model);
        if (rows.length == 0 || model.variables() > MOST_VARIABLES) {
            return null;
        }
        double[] freedom = new double[model.variables()];
        Arrays.fill(freedom, 1);
        SparseElimination equations =
                SparseElimination.of(ModelAlgebra.rows(model, rows), model.variables(), freedom, () -> {});
        Ratio[] origin = equations.complete(
                SparseVector.zero(model.variables()).toArray(),
                Arrays.stream(rows).mapToObj(row -> model.b().get(row).negate()).toArray(Ratio[]::new));
        if (origin == null || equations.rank() == model.variables()) {
            return null;
        }
        EquationElimination substitution = new EquationElimination(model, equations, origin);
        Model left = substitution.reduced;
        return IntStream.range(0, left.variables()).allMatch(j -> left.column(j).nonZeros() > 0) ? substitution : null;
    }

    /** By a power of two, so that the largest entry is near 1. */
    private static SparseVector scaled(Ratio[] vector) {
        Ratio largest =
                Arrays.stream(vector).map(Ratio::abs).max(Ratio::compareTo).orElseThrow();
        int exponent = largest.numerator().bitLength() - largest.denominator().bitLength();
        return SparseVector.of(Arrays.stream(vector)
                .map(entry -> entry.timesPowerOfTwo(-exponent))
                .toArray(Ratio[]::new));
    }

    private Model build() {
        Model.Builder next = Model.builder().sense(model.sense());
        next.addVariables(basis.size());
        for (Block block : model.blocks()) {
            if (!block.isEquations()) {
                next.addBlock(block);
            }
        }
        for (int j = -1; j < basis.size(); j++) {
            Ratio[] x = j < 0 ? origin : basis.get(j).toArray();
            Ratio[] image = ModelAlgebra.image(model, x, j >= 0);
            for (int row = 0; row < coneRows.length; row++) {
                Ratio entry = image[coneRows[row]];
                if (entry.signum() != 0 && j < 0) {
                    next.b(row, entry);
                } else if (entry.signum() != 0) {
                    next.a(row, j, entry);
                }
            }
            if (j < 0) {
                next.c0(model.c0().plus(ModelAlgebra.dot(model.c(), x)));
            } else {
                next.c(j, ModelAlgebra.dot(model.c(), x));
            }
        }
        return next.build();
    }

    Model reduced() {
        return reduced;
    }

    /** The status says whether the vectors are points or rays. */
    SolverResult restore(SolverResult result) {
        boolean ray = !result.status().claimsOptimum() && result.status() != ClaimedStatus.UNKNOWN;
        SparseVector z = result.vectors().x();
        SparseVector y = result.vectors().y();
        return result.withVectors(new SolverResult.Vectors(
                        z == null ? null : primal(z, ray), null, y == null ? null : dual(y, ray)))
                .withNotes(List.of("The solver was given the problem with its equations solved exactly, and the"
                        + " numbers then rounded to doubles."));
    }

    private SparseVector primal(SparseVector z, boolean ray) {
        SparseVector.Builder x = SparseVector.builder();
        for (int j = 0; j < origin.length && !ray; j++) {
            x.add(j, origin[j]);
        }
        for (int k = 0; k < z.nonZeros(); k++) {
            SparseVector direction = basis.get(z.index(k));
            for (int i = 0; i < direction.nonZeros(); i++) {
                x.add(direction.index(i), direction.value(i).times(z.value(k)));
            }
        }
        return x.build(model.variables());
    }

    /** The equations' multipliers are those that leave no residual in the pivots' columns. */
    private @Nullable SparseVector dual(SparseVector inCone, boolean ray) {
        Ratio[] y = SparseVector.zero(model.rows()).toArray();
        double[] freedom = new double[model.rows()];
        Arrays.fill(freedom, 1);
        for (int row = 0; row < coneRows.length; row++) {
            y[coneRows[row]] = inCone.get(row);
            freedom[coneRows[row]] = 0;
        }
        List<SparseVector> columns = Arrays.stream(pivots)
                .mapToObj(j -> ModelAlgebra.weighted(model, model.column(j)))
                .toList();
        SparseVector cost = ModelAlgebra.c(model);
        Ratio[] costs = Arrays.stream(pivots)
                .mapToObj(j -> ray ? Ratio.ZERO : cost.get(j))
                .toArray(Ratio[]::new);
        Ratio[] whole =
                SparseElimination.of(columns, model.rows(), freedom, () -> {}).complete(y, costs);
        return whole == null ? null : SparseVector.of(whole);
    }
}
