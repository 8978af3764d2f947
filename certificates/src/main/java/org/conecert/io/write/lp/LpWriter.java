package org.conecert.io.write.lp;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.conecert.io.fault.FileFault;
import org.conecert.io.read.lp.LpSection;
import org.conecert.io.write.AtomicFile;
import org.conecert.io.write.BoundRows;
import org.conecert.io.write.Conversion;
import org.conecert.io.write.Names;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;
import org.conecert.model.SparseVector;

/** Writes the CPLEX LP format, in the part of it that CPLEX, Gurobi, HiGHS and GLPK share. */
public final class LpWriter implements AtomicFile.Content<Writer, IOException> {
    /** A line is broken before the term that would pass this width. CPLEX reads 560 characters. */
    private static final int WIDTH = 100;

    private static final Pattern UNSAFE = Pattern.compile("[^\\w(),.#$%&!?@{}|~]");

    /** Starts that some reader takes for a number, and the one keyword that opens no section. */
    private static final Pattern MISREAD = Pattern.compile("(?i)([^a-z_]|inf|nan).*|free|subject|such");

    private final Conversion conversion;
    private final Model model;
    private final BoundRows bounds;
    private final String[] rows;
    private final String[] columns;
    private final String objective;
    private int width;

    private LpWriter(Conversion conversion) {
        this.conversion = conversion;
        model = conversion.model();
        bounds = new BoundRows(model);
        Names rowNames = new Names(conversion, "the LP format", LpWriter::safe);
        rows = rowNames.rows(bounds, "r");
        objective = rowNames.take("", "obj");
        columns = new Names(conversion, "the LP format", LpWriter::safe).columns("x");
    }

    public static LpWriter of(Conversion conversion) throws FileFault {
        if (conversion.model().variables() == 0) {
            throw conversion.refusal("a model with no variables");
        }
        conversion.toBoundedRows();
        return new LpWriter(conversion);
    }

    private static String safe(String name) {
        String plain = UNSAFE.matcher(name.replace('[', '(').replace(']', ')')).replaceAll("_");
        return MISREAD.matcher(plain).matches() || LpSection.named(plain) != null ? "_" + plain : plain;
    }

    @Override
    public void writeTo(Writer out) throws IOException {
        out.write(model.sense() == Sense.MIN ? "Minimize\n" : "Maximize\n");
        objective(out);
        out.write("Subject To\n");
        constraints(out);
        out.write("Bounds\n");
        for (int j = 0; j < columns.length; j++) {
            bounds(out, j);
        }
        out.write("End\n");
    }

    private void objective(Writer out) throws IOException {
        put(out, " " + objective + ":");
        // A reader numbers the variables as they first appear, so all are listed.
        for (int j = 0; j < columns.length; j++) {
            term(out, model.c().get(j), " " + columns[j]);
        }
        if (model.isQuadratic()) {
            put(out, " + [");
            for (int j = 0; j < columns.length; j++) {
                SparseVector column = model.qColumn(j);
                for (int k = 0; k < column.nonZeros(); k++) {
                    if (column.index(k) == j) {
                        term(out, column.value(k), " " + columns[j] + " ^2");
                    } else if (column.index(k) > j) {
                        term(
                                out,
                                column.value(k).timesPowerOfTwo(1),
                                " " + columns[j] + " * " + columns[column.index(k)]);
                    }
                }
            }
            put(out, " ] / 2");
        }
        if (model.c0().signum() != 0) {
            term(out, model.c0(), "");
            conversion.note("the objective has a constant, which GLPK refuses");
        }
        endLine(out);
    }

    private void constraints(Writer out) throws IOException {
        SparseVector.Builder[] byRow = new SparseVector.Builder[rows.length];
        Arrays.setAll(byRow, i -> SparseVector.builder());
        for (int j = 0; j < columns.length; j++) {
            SparseVector column = model.column(j);
            for (int k = 0; k < column.nonZeros(); k++) {
                byRow[column.index(k)].add(j, column.value(k));
            }
        }
        for (int i = 0; i < rows.length; i++) {
            if (!bounds.isBound[i]) {
                constraint(out, i, byRow[i].build(columns.length));
            }
        }
    }

    private void constraint(Writer out, int i, SparseVector row) throws IOException {
        put(out, " " + rows[i] + ":");
        if (row.nonZeros() == 0) {
            term(out, Ratio.ZERO, " " + columns[0]);
        }
        for (int k = 0; k < row.nonZeros(); k++) {
            term(out, row.value(k), " " + columns[row.index(k)]);
        }
        put(
                out,
                (bounds.isEquation(i) ? " = " : " >= ")
                        + conversion.decimal(model.b().get(i).negate()));
        endLine(out);
    }

    private void bounds(Writer out, int j) throws IOException {
        Ratio lo = bounds.lo[j];
        Ratio hi = bounds.hi[j];
        String name = columns[j];
        if (hi != null) {
            String upper = conversion.decimal(hi);
            out.write(
                    hi.equals(lo)
                            ? " " + name + " = " + upper + "\n"
                            : " " + (lo == null ? "-inf" : conversion.decimal(lo)) + " <= " + name + " <= " + upper
                                    + "\n");
        } else if (lo == null) {
            out.write(" " + name + " free\n");
        } else if (lo.signum() != 0) {
            out.write(" " + name + " >= " + conversion.decimal(lo) + "\n");
        }
    }

    private void term(Writer out, Ratio value, String variables) throws IOException {
        put(out, (value.signum() < 0 ? " - " : " + ") + conversion.decimal(value.abs()) + variables);
    }

    private void put(Writer out, String text) throws IOException {
        if (width > 0 && width + text.length() > WIDTH) {
            endLine(out);
        }
        out.write(text);
        width += text.length();
    }

    private void endLine(Writer out) throws IOException {
        out.write('\n');
        width = 0;
    }
}
