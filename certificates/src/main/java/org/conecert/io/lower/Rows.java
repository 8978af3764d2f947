package org.conecert.io.lower;

import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;

/** Copies a model with other rows, and the same variables and objective. */
public final class Rows {
    /** Takes the entries of one new column. */
    public interface Entries {
        void add(int row, Ratio value);
    }

    /** Says what an entry in an old row becomes. */
    public interface Rule {
        void send(int row, Ratio value, Entries entries);
    }

    private Rows() {}

    /** All of the model but its blocks and their rows. */
    public static Model.Builder without(Model model) {
        Model.Builder next = Model.builder().sense(model.sense()).c0(model.c0());
        next.addVariables(model.variables());
        for (int j = 0; j < model.variables(); j++) {
            SparseVector column = model.qColumn(j);
            for (int k = 0; k < column.nonZeros() && column.index(k) <= j; k++) {
                next.q(column.index(k), j, column.value(k));
            }
            if (!model.variableName(j).isEmpty()) {
                next.variableName(j, model.variableName(j));
            }
        }
        for (int k = 0; k < model.c().nonZeros(); k++) {
            next.c(model.c().index(k), model.c().value(k));
        }
        return next;
    }

    /** Sends each entry of A and b into {@code next}, whose blocks are declared. */
    public static Model map(Model model, Model.Builder next, Rule rule) {
        for (int j = -1; j < model.variables(); j++) {
            int variable = j;
            SparseVector column = j < 0 ? model.b() : model.column(j);
            Entries entries = j < 0 ? next::b : (row, value) -> next.a(row, variable, value);
            for (int k = 0; k < column.nonZeros(); k++) {
                rule.send(column.index(k), column.value(k), entries);
            }
        }
        return next.build();
    }
}
