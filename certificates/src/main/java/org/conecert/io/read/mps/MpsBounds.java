package org.conecert.io.read.mps;

import java.util.List;
import java.util.Locale;
import org.conecert.io.fault.FileFault;
import org.conecert.io.fault.Messages;
import org.conecert.io.read.BoundedProblem;
import org.conecert.io.read.BoundedProblem.Column;
import org.conecert.io.read.Lines;
import org.conecert.model.Ratio;
import org.jspecify.annotations.Nullable;

/** What the BOUNDS section of an MPS file says of the columns. */
final class MpsBounds {
    private final Lines lines;
    private final BoundedProblem problem;

    MpsBounds(Lines lines, BoundedProblem problem) {
        this.lines = lines;
        this.problem = problem;
    }

    /** Takes a type, a set, a column and perhaps a value. */
    void add(List<String> line) throws FileFault {
        // Some writers leave a column that has no entries out of COLUMNS.
        Column column = problem.column(line.get(2));
        String type = line.get(0).toUpperCase(Locale.ROOT);
        if (type.equals("BV") || type.equals("LI") || type.equals("UI")) {
            lines.integrality(lines.line(), "a bound of type " + type);
        }
        Ratio value = MpsFields.needsValue(type) ? problem.number(line.get(3), true) : Ratio.ZERO;
        switch (type) {
            case "LO", "LI" -> bound(column, value, null);
            case "UP", "UI" -> bound(column, null, value);
            case "FX" -> bound(column, value, value);
            case "FR" -> bound(column, BoundedProblem.INFINITY.negate(), BoundedProblem.INFINITY);
            case "MI" -> bound(column, BoundedProblem.INFINITY.negate(), null);
            case "PL" -> bound(column, null, BoundedProblem.INFINITY);
            case "BV" -> bound(column, Ratio.ZERO, Ratio.ONE);
            case "SC", "SI" -> throw lines.error("a semi-continuous variable (" + type + ") is not supported");
            default -> throw lines.error("unknown bound type " + Messages.quote(line.get(0)));
        }
    }

    private void bound(Column column, @Nullable Ratio lo, @Nullable Ratio hi) {
        problem.bound(column, lo, hi, lines.line());
    }

    /** Applies the rules for bounds that were not given. */
    void settle() {
        for (Column column : problem.columns()) {
            if (!column.hasLo && column.hi.signum() < 0) {
                column.lo = BoundedProblem.INFINITY.negate();
                lines.warn(
                        column.line,
                        "column " + Messages.quote(column.name)
                                + " has a negative upper bound and no lower one, which is"
                                + " taken as minus infinity; some solvers keep 0");
            }
            if (column.integer && !column.hasLo && !column.hasHi) {
                lines.warn(
                        0,
                        "integer column " + Messages.quote(column.name)
                                + " has no bounds and is relaxed to [0, infinity); some solvers take [0, 1]");
            }
        }
    }
}
