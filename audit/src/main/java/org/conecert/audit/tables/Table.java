package org.conecert.audit.tables;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.conecert.audit.tables.Numerals.Mark;
import org.conecert.certificate.Side;
import org.conecert.io.Format;
import org.conecert.io.InputException;
import org.conecert.io.fault.Limits;
import org.conecert.io.fault.Messages;
import org.conecert.io.stream.Input;
import org.conecert.model.Ratio;
import org.jspecify.annotations.Nullable;

/**
 * A table of problems and their published values. Every row is checked before any is audited.
 *
 * @param column in words, the one that the values were taken from
 */
public record Table(String column, List<Row> rows) {
    /**
     * One claim about one problem.
     *
     * @param name the problem as the table names it
     * @param text the value as the table spells it
     */
    public record Row(
            int line,
            String name,
            Path problem,
            String text,
            Published claim,
            @Nullable Ratio tolerance,
            @Nullable Side side) {}

    private static final int LONGEST = 16_000_000;
    private static final List<String> EXTENSIONS = Stream.of(Format.values())
            .flatMap(format -> format.extensions().stream())
            .toList();

    /** {@code chosen} is the heading or the number of the values' column; null lets the headings decide. */
    public static Table read(Path file, @Nullable String chosen) throws InputException {
        String text = text(file);
        char delimiter = delimiter(text);
        List<Line> lines = Line.split(text, delimiter);
        for (Line line : lines) {
            if (!line.closed()) {
                throw new InputException(file, line.number(), "a quote is not closed");
            }
        }
        Columns columns = Columns.find(
                file, lines, chosen, name -> !candidates(file, name).isEmpty());
        List<Line> body = lines.subList(columns.firstRow(), lines.size());
        List<String> values =
                body.stream().map(line -> line.cell(columns.value())).toList();
        // Spreadsheets write semicolons where the comma is the decimal mark.
        boolean commas = delimiter == ';' && values.stream().anyMatch(value -> value.contains(","));
        Mark mark = Numerals.mark(values, commas ? Mark.COMMA : Mark.UNKNOWN);
        List<Row> rows = new ArrayList<>();
        for (Line line : body) {
            try {
                if (delimiter == ',' && mark != Mark.POINT) {
                    requireWhole(line, columns);
                }
                rows.add(row(file, line, columns, mark));
            } catch (IllegalArgumentException wrong) {
                throw new InputException(file, line.number(), String.valueOf(wrong.getMessage()));
            }
        }
        if (rows.isEmpty()) {
            throw new InputException(file, "there are no rows under the header");
        }
        return new Table(columns.valueInWords(), List.copyOf(rows));
    }

    /** The one under which most rows hold a value. On a tie the rarer wins, since a comma may be a decimal mark. */
    private static char delimiter(String text) {
        ToLongFunction<Character> rows =
                each -> Line.split(text, each).stream().filter(Line::holdsClaim).count();
        char best = Stream.of('\t', ';', '|', ',')
                .max(Comparator.comparingLong(rows))
                .orElseThrow();
        return rows.applyAsLong(best) > 0 ? best : text.contains(";") ? ';' : text.contains("\t") ? '\t' : ',';
    }

    private static String text(Path file) throws InputException {
        StringBuilder text = new StringBuilder();
        try (Reader in = Input.text(file)) {
            for (CharBuffer part = CharBuffer.allocate(1 << 14); in.read(part) >= 0; part.clear()) {
                if (text.append(part.flip()).length() > LONGEST) {
                    throw new InputException(file, Limits.past("a table's length", LONGEST));
                }
            }
        } catch (IOException failure) {
            throw new InputException(file, Messages.cause(failure));
        }
        return text.toString();
    }

    /** A decimal comma with no quotes spills into the next column. */
    private static void requireWhole(Line line, Columns columns) {
        String joined = line.cell(columns.value()) + "," + line.cell(columns.value() + 1);
        if (joined.matches("[^.,]*\\d,\\d+([eE][+-]?\\d+)?") && columns.textAfterValue()) {
            throw new IllegalArgumentException(
                    Messages.quote(joined) + " may be one number; if so, it needs quotes or a decimal point");
        }
    }

    private static Row row(Path file, Line line, Columns columns, Mark mark) {
        if (line.cells().size() > columns.width()) {
            throw new IllegalArgumentException("this row has " + line.cells().size() + " cells, and the table has "
                    + columns.width() + " columns; a cell that holds the delimiter needs quotes");
        }
        String name = line.cell(columns.problem());
        String value = line.cell(columns.value());
        Published claim = Published.parse(value, mark);
        return new Row(
                line.number(),
                name,
                locate(file, name),
                value,
                claim,
                tolerance(line.cell(columns.tolerance()), mark),
                side(line.cell(columns.side())));
    }

    private static @Nullable Ratio tolerance(String text, Mark mark) {
        Ratio tolerance = text.isEmpty() ? null : Ratio.of(Numerals.parse(text, mark));
        if (tolerance != null && tolerance.signum() < 0) {
            throw new IllegalArgumentException("a tolerance cannot be negative");
        }
        return tolerance;
    }

    private static @Nullable Side side(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "" -> null;
            case "primal" -> Side.PRIMAL;
            case "dual" -> Side.DUAL;
            default ->
                throw new IllegalArgumentException("the side " + Messages.quote(text) + " is not primal or dual");
        };
    }

    private static Path locate(Path table, String name) {
        List<Path> found = candidates(table, name);
        if (found.isEmpty()) {
            throw new IllegalArgumentException(
                    "there is no problem file " + Messages.quote(name) + " beside the table or in the current folder");
        }
        if (found.size() > 1) {
            throw new IllegalArgumentException(
                    Messages.quote(name) + " may be " + found.get(0) + " or " + found.get(1) + "; add the extension");
        }
        return found.get(0);
    }

    /** Beside the table, or else in the current folder. The extension may be left out. */
    private static List<Path> candidates(Path table, String name) {
        if (name.isEmpty()) {
            return List.of();
        }
        try {
            return Stream.of(table.resolveSibling(name), Path.of(name))
                    .flatMap(path -> Stream.of(existing(path, List.of("")), existing(path, EXTENSIONS)))
                    .filter(found -> !found.isEmpty())
                    .findFirst()
                    .orElse(List.of());
        } catch (InvalidPathException invalid) {
            return List.of();
        }
    }

    private static List<Path> existing(Path path, List<String> extensions) {
        return extensions.stream()
                .flatMap(extension -> Stream.of(
                                Path.of(path + extension),
                                Path.of(path + extension + ".gz"),
                                Path.of(path + extension + ".bz2"))
                        .filter(Files::isRegularFile)
                        .limit(1))
                .toList();
    }
}
