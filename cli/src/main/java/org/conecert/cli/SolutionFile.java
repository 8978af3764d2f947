package org.conecert.cli;

import java.nio.file.Path;
import java.util.function.IntFunction;
import org.conecert.io.InputException;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.report.Csv;
import org.jspecify.annotations.Nullable;

/** Points, multipliers and rays as a table, by name. */
final class SolutionFile {
    /** A fraction takes two columns, since a spreadsheet reads 1/3 as a date. */
    private final Csv table = new Csv("problem", "kind", "index", "name", "value", "numerator", "denominator");

    private boolean empty = true;

    /** {@code problem} says whose vectors they are: the file's, or a nearby problem's. */
    void add(String problem, SolutionVectors vectors) {
        Model model = vectors.model();
        add(problem, "variable", vectors.x(), model::variableName);
        add(problem, "multiplier", vectors.y(), model::rowName);
        add(problem, "direction", vectors.direction(), model::variableName);
        add(problem, "farkas", vectors.farkas(), model::rowName);
    }

    private void add(String problem, String kind, SolutionVectors.@Nullable Vector vector, IntFunction<String> names) {
        if (vector == null) {
            return;
        }
        empty = false;
        for (int i = 0; i < vector.entries().size(); i++) {
            Ratio entry = vector.entries().get(i);
            Ratio exact = vector.exact() ? entry.reduced() : null;
            table.add(
                    problem,
                    kind,
                    i,
                    names.apply(i),
                    entry.toDouble(),
                    exact == null ? null : exact.numerator(),
                    exact == null ? null : exact.denominator());
        }
    }

    boolean isEmpty() {
        return empty;
    }

    void write(Path file) throws InputException {
        table.write(file);
    }
}
