package org.conecert.audit.solvers;

import java.math.BigDecimal;
import org.conecert.audit.results.PrintedValue;
import org.conecert.audit.results.SolverResult;
import org.conecert.io.lower.ConeSet;
import org.conecert.io.lower.Lowered;
import org.conecert.io.lower.Lowering;
import org.conecert.io.lower.Rows;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;
import org.conecert.model.SparseVector;
import org.jspecify.annotations.Nullable;

/**
 * A model as the SDPA and MPS solvers take it, and the way back for their answers.
 *
 * <p>It is a minimization with no constant and no names, in which each new row is a multiple of an old one. Neither
 * side's feasibility or optimum changes. Each number is written so that the solver reads its nearest double.
 */
final class Restatement {
    private final Model model;
    private final Lowered lowered;

    /** The blocks are grouped: DSDP saves a wrong answer unless the one nonneg block is last, and MPS is read so. */
    Restatement(Model model, ConeSet cones) {
        this.model = model;
        lowered = Lowered.grouped(model, cones);
    }

    /** Throws {@link ArithmeticException} if a number is past the doubles. */
    Model build() {
        Model.Builder next = Model.builder();
        next.addVariables(model.variables());
        lowered.model().blocks().forEach(next::addBlock);
        for (int k = 0; k < model.c().nonZeros(); k++) {
            next.c(model.c().index(k), shortDecimal(signed(model.c().value(k))));
        }
        for (int j = 0; j < model.variables(); j++) {
            SparseVector column = model.qColumn(j);
            for (int k = 0; k < column.nonZeros() && column.index(k) <= j; k++) {
                next.q(column.index(k), j, shortDecimal(signed(column.value(k))));
            }
        }
        return Rows.map(lowered.model(), next, (row, value, entries) -> entries.add(row, shortDecimal(value)));
    }

    private static Ratio shortDecimal(Ratio value) {
        double nearest = value.toDouble();
        if (Double.isInfinite(nearest)) {
            throw new ArithmeticException("a number is too large for a double");
        }
        return Ratio.of(BigDecimal.valueOf(nearest).stripTrailingZeros());
    }

    /** Turns a result for the restated model into one for the model. */
    SolverResult restore(SolverResult result) {
        SolverResult.Vectors vectors = result.vectors();
        SparseVector y = vectors.y();
        return new SolverResult(
                        result.source(),
                        result.stated(),
                        result.words(),
                        restore(result.primalValue()),
                        restore(result.dualValue()),
                        new SolverResult.Vectors(
                                vectors.x(),
                                lowered.keepsRows() ? vectors.slack() : null,
                                y == null ? null : lowered.dual(y)),
                        result.notes(),
                        result.setup())
                .withNotes(lowered.changes().stream()
                        .map(Restatement::note)
                        .distinct()
                        .toList());
    }

    private static String note(Lowering change) {
        return "The solver was given " + change.subject() + " as " + change.result() + ". The optima are the same"
                + (change.losesInterior()
                        ? ", but the primal has no interior then, which is hard on an interior-point method."
                        : ".");
    }

    private @Nullable PrintedValue restore(@Nullable PrintedValue figure) {
        return figure == null ? null : new PrintedValue(signed(figure.value()).plus(model.c0()), figure.rounding());
    }

    private Ratio signed(Ratio value) {
        return model.sense() == Sense.MIN ? value : value.negate();
    }
}
