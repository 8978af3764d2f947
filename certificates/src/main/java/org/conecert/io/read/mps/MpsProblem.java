package org.conecert.io.read.mps;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.conecert.io.fault.FileFault;
import org.conecert.io.fault.Messages;
import org.conecert.io.number.NumberPrinter;
import org.conecert.io.read.Source;
import org.conecert.model.Model;
import org.conecert.model.Numbers;
import org.conecert.model.Ratio;
import org.jspecify.annotations.Nullable;

/** The rows and columns of an MPS file, each as lo ≤ expression ≤ hi, and the model that they make. */
public final class MpsProblem {
    /** A bound of this magnitude or more is infinite. */
    static final Ratio INFINITY = Ratio.of(BigInteger.TEN.pow(30));

    private static final Ratio HUGE = Ratio.of(BigInteger.TEN.pow(20));

    /** A row's expression, or a column's variable, between two bounds. */
    static class Interval {
        final String name;
        Ratio lo = Ratio.ZERO;
        Ratio hi = INFINITY;
        /** The line that last set a bound. */
        long line;
        /** The model's rows for expression − lo and hi − expression, or -1. */
        private int loRow = -1;

        private int hiRow = -1;

        Interval(String name) {
            this.name = name;
        }
    }

    static final class Row extends Interval {
        final int index;
        final char type;

        @Nullable
        Ratio rhs;

        @Nullable
        Ratio range;

        Row(String name, int index, char type) {
            super(name);
            this.index = index;
            this.type = type;
        }
    }

    static final class Column extends Interval {
        final int index;
        boolean hasLo;
        boolean hasHi;
        boolean integer;

        Column(String name, int index) {
            super(name);
            this.index = index;
        }
    }

    record Entry(Row row, Column column, Ratio value) {}

    final Map<String, Row> rows = new LinkedHashMap<>();
    final Map<String, Column> columns = new LinkedHashMap<>();
    final List<Entry> entries = new ArrayList<>();

    @Nullable
    Row objective;

    private final NumberPrinter printer = new NumberPrinter();

    /** The column of this name, which is appended if it is new. */
    Column column(String name) {
        Column column = columns.get(name);
        if (column == null) {
            column = new Column(name, columns.size());
            columns.put(name, column);
        }
        return column;
    }

    /** Whether HiGHS, CPLEX and Gurobi would take this finite bound for an infinite one. */
    public static boolean isHuge(Ratio bound) {
        return bound.numerator().bitLength() > 66
                && isFinite(bound)
                && bound.abs().compareTo(HUGE) >= 0;
    }

    public static boolean isFinite(Ratio bound) {
        return bound.numerator().bitLength() < 99 || bound.abs().compareTo(INFINITY) < 0;
    }

    void fill(Source source, Model.Builder model) throws FileFault {
        List<Interval> intervals = new ArrayList<>();
        for (Row row : rows.values()) {
            if (row.type != 'N') {
                settle(row);
                intervals.add(row);
            }
        }
        source.addVariables(model, columns.size());
        for (Column column : columns.values()) {
            settle(source, column);
            intervals.add(column);
        }
        place(source, model, intervals);
        for (Column column : columns.values()) {
            model.variableName(column.index, column.name);
            add(model, column, column.index, Ratio.ONE);
        }
        for (Entry entry : entries) {
            source.step();
            if (entry.row().equals(objective)) {
                model.c(entry.column().index, entry.value());
            } else {
                add(model, entry.row(), entry.column().index, entry.value());
            }
        }
        if (objective != null && objective.rhs != null) {
            model.c0(objective.rhs.negate());
        }
    }

    private static void settle(Row row) {
        Ratio rhs = row.rhs == null ? Ratio.ZERO : row.rhs;
        Ratio range = row.range != null ? row.range : row.type == 'E' ? Ratio.ZERO : INFINITY;
        if (row.type == 'G' || (row.type == 'E' && range.signum() >= 0)) {
            row.lo = rhs;
            row.hi = isFinite(range) ? rhs.plus(range.abs()) : INFINITY;
        } else {
            row.lo = isFinite(range) ? rhs.minus(range.abs()) : INFINITY.negate();
            row.hi = rhs;
        }
    }

    private static void settle(Source source, Column column) {
        if (!column.hasLo && column.hi.signum() < 0) {
            column.lo = INFINITY.negate();
            source.warn(
                    column.line,
                    "column " + Messages.quote(column.name) + " has a negative upper bound and no lower one, which is"
                            + " taken as minus infinity; some solvers keep 0");
        }
        if (column.integer && !column.hasLo && !column.hasHi) {
            source.warn(
                    0,
                    "integer column " + Messages.quote(column.name)
                            + " has no bounds and is relaxed to [0, infinity); some solvers take [0, 1]");
        }
    }

    private void place(Source source, Model.Builder model, List<Interval> intervals) throws FileFault {
        int count = 0;
        boolean warned = false;
        for (Interval interval : intervals) {
            if ((!isFinite(interval.lo) && interval.lo.signum() > 0)
                    || (!isFinite(interval.hi) && interval.hi.signum() < 0)) {
                throw source.error(
                        interval.line,
                        Messages.quote(interval.name) + " has a lower bound of infinity or an upper bound of minus"
                                + " infinity (a magnitude of 1e30 or more is infinite)");
            }
            if (!warned && (isHuge(interval.lo) || isHuge(interval.hi))) {
                warned = true;
                source.warn(
                        interval.line,
                        Messages.quote(interval.name) + " has a bound of magnitude 1e20 or more, and each such bound is"
                                + " read as finite; HiGHS reads it as infinite, which here takes 1e30");
            }
            if (interval.lo.equals(interval.hi)) {
                interval.loRow = count++;
            }
        }
        int equations = count;
        for (Interval interval : intervals) {
            if (interval.loRow < 0) {
                interval.loRow = isFinite(interval.lo) ? count++ : -1;
                interval.hiRow = isFinite(interval.hi) ? count++ : -1;
            }
        }
        source.addLinear(model, equations, count - equations);
        for (Interval interval : intervals) {
            source.step();
            if (interval.loRow >= 0) {
                model.b(interval.loRow, interval.lo.negate());
                String relation = interval.loRow < equations ? " = " : " >= ";
                model.rowName(interval.loRow, name(source, interval, relation, interval.lo));
            }
            if (interval.hiRow >= 0) {
                model.b(interval.hiRow, interval.hi);
                model.rowName(interval.hiRow, name(source, interval, " <= ", interval.hi));
            }
        }
    }

    private String name(Source source, Interval interval, String relation, Ratio bound) {
        // A double's fifty exact digits would help nobody to find the line.
        boolean rounded = source.reading.numbers() == Numbers.BINARY64
                && !bound.denominator().equals(BigInteger.ONE);
        String number = rounded ? Double.toString(bound.toDouble()) : printer.decimalIfPossible(bound);
        return (interval instanceof Row ? "row " : "bound ") + interval.name + relation + number;
    }

    private static void add(Model.Builder model, Interval interval, int variable, Ratio value) {
        if (interval.loRow >= 0) {
            model.a(interval.loRow, variable, value);
        }
        if (interval.hiRow >= 0) {
            model.a(interval.hiRow, variable, value.negate());
        }
    }
}
