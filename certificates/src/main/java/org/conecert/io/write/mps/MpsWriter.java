package org.conecert.io.write.mps;

import java.io.IOException;
import java.io.Writer;
import java.util.regex.Pattern;
import org.conecert.io.fault.FileFault;
import org.conecert.io.write.AtomicFile;
import org.conecert.io.write.BoundRows;
import org.conecert.io.write.Conversion;
import org.conecert.io.write.Names;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;
import org.conecert.model.SparseVector;

/** Writes free MPS files, laid out in the fixed columns wherever the names and numbers fit. */
public final class MpsWriter implements AtomicFile.Content<Writer, IOException> {
    private static final int[] FIELD_STARTS = {1, 4, 14, 24};
    /** Clp stops reading a number after this many decimals. */
    private static final int LONGEST_PORTABLE = 23;

    private static final Pattern UNSAFE = Pattern.compile("[^!-&(-~]|^[$*]|^[+-]$");

    private final Conversion conversion;
    private final Model model;
    private final BoundRows bounds;
    private final String[] rows;
    private final String[] columns;
    private final String objective;

    private MpsWriter(Conversion conversion) {
        this.conversion = conversion;
        model = conversion.model();
        bounds = new BoundRows(model);
        Names rowNames = names();
        rows = rowNames.rows(bounds, "R");
        objective = rowNames.take("", "OBJ");
        columns = names().columns("X");
    }

    private Names names() {
        return new Names(conversion, "free MPS", name -> UNSAFE.matcher(name).replaceAll("_"));
    }

    public static MpsWriter of(Conversion conversion) throws FileFault {
        conversion.toBoundedRows();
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
        if (model.isQuadratic()) {
            quadratic(out);
        }
        out.write("ENDATA\n");
    }

    private void quadratic(Writer out) throws IOException {
        out.write("QUADOBJ\n");
        for (int j = 0; j < columns.length; j++) {
            SparseVector column = model.qColumn(j);
            for (int k = 0; k < column.nonZeros(); k++) {
                if (column.index(k) >= j) {
                    line(out, "", columns[j], columns[column.index(k)], number(column.value(k)));
                }
            }
        }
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
