package org.conecert.io.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.conecert.io.fault.FileFault;
import org.conecert.io.fault.Limits;
import org.conecert.io.fault.Messages;
import org.conecert.io.number.NumberParser;
import org.conecert.io.number.NumberPrinter;
import org.conecert.model.Model;
import org.conecert.model.Numbers;
import org.conecert.model.Ratio;
import org.jspecify.annotations.Nullable;

/** A problem as MPS and LP files state it: named rows and columns, each as lo ≤ expression ≤ hi. */
public final class BoundedProblem {
    /** A bound of this magnitude or more is infinite. */
    public static final Ratio INFINITY = Ratio.of(BigInteger.TEN.pow(30));

    private static final Ratio HUGE = Ratio.of(BigInteger.TEN.pow(20));

    /** A row's expression, or a column's variable, between two bounds. */
    public static class Interval {
        public final String name;
        public Ratio lo = INFINITY.negate();
        public Ratio hi = INFINITY;

        /** The line that last set a bound. */
        public long line;

        /** The model's rows for expression − lo and hi − expression, or -1. */
        private int loRow = -1;

        private int hiRow = -1;

        public Interval(String name) {
            this.name = name;
        }
    }

    /** It is not negative unless a bound says so. */
    public static final class Column extends Interval {
        public final int index;
        public boolean hasLo;
        public boolean hasHi;
        public boolean integer;

        private Column(String name, int index) {
            super(name);
            this.index = index;
            lo = Ratio.ZERO;
        }
    }

    private record Entry(Interval row, Column column, Ratio value) {}

    private final Source source;
    private final Model.Builder model;
    private final List<Interval> rows = new ArrayList<>();
    private final Map<String, Column> columns = new LinkedHashMap<>();
    private final List<Entry> entries = new ArrayList<>();
    private final NumberParser numbers = new NumberParser(Limits.PROBLEM_DIGITS);
    private final NumberPrinter printer = new NumberPrinter();

    /** Each column is a variable of {@code model} at once, so the reader gives that the objective itself. */
    public BoundedProblem(Source source, Model.Builder model) {
        this.source = source;
        this.model = model;
    }

    public static boolean isFinite(Ratio bound) {
        return bound.numerator().bitLength() < 99 || bound.abs().compareTo(INFINITY) < 0;
    }

    /** Whether HiGHS would take this finite bound for an infinite one. */
    public static boolean isHuge(Ratio bound) {
        return bound.numerator().bitLength() > 66
                && isFinite(bound)
                && bound.abs().compareTo(HUGE) >= 0;
    }

    /** Whether the word, without its sign, is a name of infinity. */
    public static boolean namesInfinity(String word) {
        return word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity");
    }

    /** A coefficient, or with {@code isBound} a number that may be infinite. */
    public Ratio number(String text, boolean isBound) throws FileFault {
        return number(text, isBound, source.line());
    }

    public Ratio number(String text, boolean isBound, long line) throws FileFault {
        if (isBound && !text.isEmpty() && Character.isLetter(text.charAt(text.length() - 1))) {
            boolean negative = text.startsWith("-");
            if (namesInfinity(negative || text.startsWith("+") ? text.substring(1) : text)) {
                return negative ? INFINITY.negate() : INFINITY;
            }
        }
        try {
            Ratio exact = numbers.decimal(text.toCharArray(), 0, text.length());
            return isBound && !isFinite(exact) ? exact : NumberParser.interpret(exact, source.reading.numbers());
        } catch (NumberFormatException failure) {
            throw source.error(line, String.valueOf(failure.getMessage()));
        }
    }

    public void addRow(Interval row) {
        rows.add(row);
    }

    /** The column of this name, which is appended if it is new. */
    public Column column(String name) throws FileFault {
        Column column = columns.get(name);
        if (column == null) {
            if (name.isEmpty()) {
                throw source.error("the column has no name");
            }
            column = new Column(name, source.addVariables(model, 1));
            columns.put(name, column);
        }
        return column;
    }

    public boolean hasColumn(String name) {
        return columns.containsKey(name);
    }

    public Iterable<Column> columns() {
        return columns.values();
    }

    /** Entries given twice add up. */
    public void add(Interval row, Column column, Ratio value) {
        entries.add(new Entry(row, column, value));
    }

    /** Sets the bounds that are not null. */
    public void bound(Column column, @Nullable Ratio lo, @Nullable Ratio hi, long line) {
        if ((lo != null && column.hasLo && !lo.equals(column.lo))
                || (hi != null && column.hasHi && !hi.equals(column.hi))) {
            source.warn(
                    line,
                    "this bound of column " + Messages.quote(column.name)
                            + " replaces an earlier one; some solvers keep the first");
        }
        column.line = line;
        if (lo != null) {
            column.lo = lo;
            column.hasLo = true;
        }
        if (hi != null) {
            column.hi = hi;
            column.hasHi = true;
        }
    }

    /** Gives the model its rows: all equations, and then all inequalities. Call it once, when the bounds are final. */
    public void fill() throws FileFault {
        List<Interval> intervals = new ArrayList<>(rows);
        intervals.addAll(columns.values());
        checkBounds(intervals);
        place(intervals);
        for (Column column : columns.values()) {
            model.variableName(column.index, column.name);
            put(column, column.index, Ratio.ONE);
        }
        for (Entry entry : entries) {
            put(entry.row(), entry.column().index, entry.value());
        }
    }

    private void checkBounds(List<Interval> intervals) throws FileFault {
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
        }
    }

    private void place(List<Interval> intervals) throws FileFault {
        int count = 0;
        for (Interval interval : intervals) {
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
                model.rowName(interval.loRow, name(interval, interval.loRow < equations ? " = " : " >= ", interval.lo));
            }
            if (interval.hiRow >= 0) {
                model.b(interval.hiRow, interval.hi);
                model.rowName(interval.hiRow, name(interval, " <= ", interval.hi));
            }
        }
    }

    private String name(Interval interval, String relation, Ratio bound) {
        // A double's fifty exact digits would help nobody to find the line.
        boolean rounded = source.reading.numbers() == Numbers.BINARY64
                && !bound.denominator().equals(BigInteger.ONE);
        String number = rounded ? Double.toString(bound.toDouble()) : printer.decimalIfPossible(bound);
        return (interval instanceof Column ? "bound " : "row ") + interval.name + relation + number;
    }

    private void put(Interval interval, int variable, Ratio value) {
        source.step();
        if (interval.loRow >= 0) {
            model.a(interval.loRow, variable, value);
        }
        if (interval.hiRow >= 0) {
            model.a(interval.hiRow, variable, value.negate());
        }
    }
}
