package org.conecert.io.write.mps;

import java.io.IOException;
import java.io.Writer;
import org.conecert.io.fault.FileFault;
import org.conecert.io.read.mps.MpsProblem;
import org.conecert.io.write.AtomicFile;
import org.conecert.io.write.Conversion;
import org.conecert.model.Block;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;
import org.conecert.model.SparseVector;

/** Writes free MPS files, laid out in the fixed columns wherever the names and numbers fit. */
public final class MpsWriter implements AtomicFile.Content<Writer, IOException> {
    private static final int[] FIELD_STARTS = {1, 4, 14, 24};
    /** Clp stops reading a number after this many decimals. */
    private static final int LONGEST_PORTABLE = 23;

    private final Conversion conversion;
    private final Model model;
    private final MpsBounds bounds;
    private final String[] rows;
    private final String[] columns;
    private final String objective;

    private MpsWriter(Conversion conversion) {
        this.conversion = conversion;
        model = conversion.model();
        bounds = new MpsBounds(model);
        rows = new String[model.rows()];
        columns = new String[model.variables()];
        MpsNames rowNames = new MpsNames(conversion);
        for (int i = 0; i < rows.length; i++) {
            rows[i] = bounds.isBound[i] ? "" : rowNames.take(MpsNames.plain(model.rowName(i)), "R" + i);
        }
        objective = rowNames.take("", "OBJ");
        MpsNames columnNames = new MpsNames(conversion);
        for (int j = 0; j < columns.length; j++) {
            columns[j] = columnNames.take(model.variableName(j), "X" + j);
        }
    }

    public static MpsWriter of(Conversion conversion) throws FileFault {
        boolean inequalities = false;
        for (Block block : conversion.model().blocks()) {
            if (!block.isEquations()) {
                inequalities = true;
            } else if (inequalities) {
                conversion.noteRows("the equations will be read before the inequalities");
            }
        }
        conversion.toDecimals();
        conversion.lower();
        SparseVector b = conversion.model().b();
        for (int k = 0; k < b.nonZeros(); k++) {
            if (!MpsProblem.isFinite(b.value(k))) {
                throw conversion.refusal("the constant of row " + b.index(k) + ", since 1e30 or more means infinity");
            }
            if (MpsProblem.isHuge(b.value(k))) {
                conversion.note("some constants are 1e20 or more, which HiGHS reads as infinite");
            }
        }
        return new MpsWriter(conversion);
    }

    @Override
    public void writeTo(Writer out) throws IOException {
        // Without the last word Clp guesses the layout line by line, and can guess wrong.
        out.write("NAME          PROBLEM  FREE\n");
        if (model.sense() == Sense.MAX) {
            out.write("OBJSENSE\n    MAX\n");
            conversion.note("the maximization is written as OBJSENSE, which GLPK refuses and Clp ignores;"
                    + " for them, delete those two lines and ask for a maximum on the command line");
        }
        out.write("ROWS\n");
        line(out, "N", objective);
        for (int i = 0; i < rows.length; i++) {
            if (!bounds.isBound[i]) {
                line(out, bounds.isEquation(i) ? "E" : "G", rows[i]);
            }
        }
        out.write("COLUMNS\n");
        for (int j = 0; j < columns.length; j++) {
            column(out, j);
        }
        out.write("RHS\n");
        if (model.c0().signum() != 0) {
            line(out, "", "RHS", objective, number(model.c0().negate()));
            conversion.note("the objective's constant is minus its row's right-hand side; GLPK takes the other sign");
        }
        entries(out, "RHS", model.b().times(Ratio.ONE.negate()));
        out.write("BOUNDS\n");
        for (int j = 0; j < columns.length; j++) {
            bounds(out, j);
        }
        out.write("ENDATA\n");
    }

    private void column(Writer out, int j) throws IOException {
        Ratio cost = model.c().get(j);
        // A column exists only if it has a line.
        if (entries(out, columns[j], model.column(j)) == 0 || cost.signum() != 0) {
            line(out, "", columns[j], objective, number(cost));
        }
    }

    private int entries(Writer out, String name, SparseVector vector) throws IOException {
        int count = 0;
        for (int k = 0; k < vector.nonZeros(); k++) {
            if (!bounds.isBound[vector.index(k)]) {
                line(out, "", name, rows[vector.index(k)], number(vector.value(k)));
                count++;
            }
        }
        return count;
    }

    private void bounds(Writer out, int j) throws IOException {
        Ratio lo = bounds.lo[j];
        Ratio hi = bounds.hi[j];
        if (lo != null && lo.equals(hi)) {
            line(out, "FX", "BND", columns[j], number(lo));
            return;
        }
        if (lo == null) {
            line(out, hi == null ? "FR" : "MI", "BND", columns[j]);
        } else if (lo.signum() != 0) {
            line(out, "LO", "BND", columns[j], number(lo));
        }
        if (hi != null) {
            line(out, "UP", "BND", columns[j], number(hi));
        }
    }

    private String number(Ratio value) throws FileFault {
        String text = conversion.decimal(value);
        int end = text.contains("e") ? text.indexOf('e') : text.length();
        if (end - text.indexOf('.') - 1 > LONGEST_PORTABLE) {
            conversion.note("some numbers need more than " + LONGEST_PORTABLE
                    + " digits to be exact, which Clp may refuse, as GLPK does past 255");
        }
        return text;
    }

    private static void line(Writer out, String... fields) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int k = 0; k < fields.length; k++) {
            line.append(" ".repeat(Math.max(1, FIELD_STARTS[k] - line.length())))
                    .append(fields[k]);
        }
        out.append(line.append('\n'));
    }
}
