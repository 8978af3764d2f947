package org.conecert.audit.firmness;

import java.util.function.BiConsumer;
import org.conecert.audit.algebra.AuditedCones;
import org.conecert.audit.algebra.ModelAlgebra;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;

/**
 * Conic problems whose optimum is the size of a least change of the data. Each has two uses. The vector of one side is
 * nearly feasible for the model, and shows a nearby problem. That of the other is exactly feasible and short, and shows
 * that there is none nearer. The model is taken as a minimization without its constant, and without Q.
 */
final class LeastChange {
    private LeastChange() {}

    /**
     * The least ‖u‖ with A x + b + u ∈ K and c·x ≤ value, times a weight. The dual is a y with Aᵀy = τc and ‖y‖ bounded.
     * The variables start with x, and the rows with the model's and then that of τ.
     */
    static Model ofB(Model model, Ratio value, Ratio weight) {
        Model.Builder next = rows(model);
        int limit = next.addBlock(Block.inequalities(1));
        next.b(limit, value);
        each(ModelAlgebra.c(model), (j, entry) -> next.a(limit, j, entry.negate()));
        each(model.b(), next::b);
        int size = next.addVariables(1);
        return next.a(relax(model, next), size, Ratio.ONE).c(size, weight).build();
    }

    /**
     * The dual is the least ‖Aᵀy − c‖ with y ∈ K* and −⟨b,y⟩ ≥ value, times a weight. The primal is a z with ‖z‖ ≤ 1 and
     * A z + τb ∈ K. The variables are z and τ, and the rows start with the model's.
     */
    static Model ofC(Model model, Ratio value, Ratio weight) {
        Model.Builder next = rows(model);
        int tau = next.addVariables(1);
        each(model.b(), (row, entry) -> next.a(row, tau, entry));
        each(ModelAlgebra.c(model), (j, entry) -> next.c(j, entry.times(weight)));
        next.c(tau, value.times(weight).negate()).a(next.addBlock(Block.inequalities(1)), tau, Ratio.ONE);
        return next.b(bound(model, next), Ratio.ONE).build();
    }

    /**
     * The shortest feasible point of a side. The other side's vector is the one that comes nearest to proving it
     * infeasible. The variables start with x, and the rows with the model's.
     */
    static Model shortestPoint(Model model, Side side) {
        Model.Builder next = rows(model);
        if (side == Side.DUAL) {
            each(ModelAlgebra.c(model), next::c);
            return next.b(relax(model, next), Ratio.ONE).build();
        }
        each(model.b(), next::b);
        int size = next.addVariables(1);
        return next.a(bound(model, next), size, Ratio.ONE).c(size, Ratio.ONE).build();
    }

    private static Model.Builder rows(Model model) {
        Model.Builder next = Model.builder();
        next.addVariables(model.variables());
        model.blocks().forEach(next::addBlock);
        for (int j = 0; j < model.variables(); j++) {
            int column = j;
            each(model.column(j), (row, entry) -> next.a(row, column, entry));
        }
        return next;
    }

    /** Adds a variable to each of the model's rows, and returns the row that bounds their norm. */
    private static int relax(Model model, Model.Builder next) {
        int first = next.addVariables(model.rows());
        int head = next.addBlock(AuditedCones.normBound(model.rows()));
        for (int row = 0; row < model.rows(); row++) {
            next.a(row, first + row, Ratio.ONE).a(head + 1 + row, first + row, Ratio.ONE);
        }
        return head;
    }

    /** Returns the row that bounds the norm of x. */
    private static int bound(Model model, Model.Builder next) {
        int head = next.addBlock(AuditedCones.normBound(model.variables()));
        for (int j = 0; j < model.variables(); j++) {
            next.a(head + 1 + j, j, Ratio.ONE);
        }
        return head;
    }

    private static void each(SparseVector vector, BiConsumer<Integer, Ratio> action) {
        for (int k = 0; k < vector.nonZeros(); k++) {
            action.accept(vector.index(k), vector.value(k));
        }
    }
}
