package org.conecert.audit.tables;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.conecert.io.InputException;
import org.conecert.io.fault.Messages;
import org.jspecify.annotations.Nullable;

/**
 * Where a table keeps what. An optional column that is absent is -1.
 *
 * @param firstRow the index of the first record under the titles and the header
 * @param width the most cells that a row may have
 * @param heading that of the values; empty if the table has no header
 * @param textAfterValue whether the column after the values is headed as one of words
 */
record Columns(
        int firstRow,
        int width,
        int problem,
        int value,
        int tolerance,
        int side,
        String heading,
        boolean textAfterValue) {
    /** In each list, the first pattern that matches a heading wins. */
    private static final List<String> PROBLEM =
            List.of("file( ?name)?|path", "(problem|instance|model)( (name|file))?", "name");

    private static final List<String> VALUE = List.of(
            "value",
            ".*\\b(value|optimum|optimal|objective|obj|opt)\\b.*",
            ".*\\b(best known|bks|published|reference|solution)\\b.*");

    /** Headings that speak of the optimum, and hold something else. */
    private static final Pattern NOT_A_VALUE = Pattern.compile(
            "(?i)%|(?<![a-z])(gaps?|err(ors?)?|diff(erences?)?|dev(iations?)?|tol(erances?)?|accuracy|residuals?|ratio|percent|time|sec(onds|s)?|cpu|iter(ation)?s?|nodes|status|rank|digits|sense|bounds?)(?![a-z])");

    /** {@code chosen} is the heading or the number of the values' column, if the user has named it. */
    static Columns find(Path file, List<Line> lines, @Nullable String chosen, Predicate<String> isProblem)
            throws InputException {
        for (int k = 0; k < lines.size(); k++) {
            Line line = lines.get(k);
            List<Integer> problems = named(line, PROBLEM);
            if (!problems.isEmpty() && line.filled().size() > 1 && !line.holdsClaim()) {
                return under(file, line, k + 1, problems.get(0), chosen);
            }
        }
        int first = IntStream.range(0, lines.size())
                .filter(k -> lines.get(k).holdsClaim())
                .findFirst()
                .orElseThrow(() -> new InputException(file, "no row holds a problem and a value, as in theta1,23.0"));
        Line row = lines.get(first);
        if (row.filled().size() > 2 && chosen == null) {
            throw new InputException(
                    file,
                    row.number(),
                    "with more than two columns, a header must name the columns 'problem' and 'value'; a value with"
                            + " a decimal comma needs quotes");
        }
        int problem = row.cells().indexOf(row.filled().get(0));
        // A first row with a slip in its value must not pass for a title.
        int start = IntStream.range(0, first)
                .filter(k -> isProblem.test(lines.get(k).cell(problem)))
                .findFirst()
                .orElse(first);
        int value = chosen == null ? row.cells().size() - 1 : choose(file, row, chosen, problem);
        return new Columns(start, row.cells().size(), problem, value, -1, -1, "", false);
    }

    private static Columns under(Path file, Line header, int firstRow, int problem, @Nullable String chosen)
            throws InputException {
        int value = chosen == null ? guess(file, header, problem) : choose(file, header, chosen, problem);
        return new Columns(
                firstRow,
                header.cells().size(),
                problem,
                value,
                optional(header, "tolerance"),
                optional(header, "side"),
                header.cell(value),
                header.cell(value + 1).matches("(?i)(note|comment|remark|source)s?"));
    }

    private static int guess(Path file, Line header, int problem) throws InputException {
        Line plausible = new Line(
                header.number(),
                header.cells().stream()
                        .map(cell -> NOT_A_VALUE.matcher(cell).find() ? "" : cell)
                        .toList(),
                true);
        List<Integer> values = named(plausible, VALUE);
        if (values.isEmpty() && header.filled().size() == 2) {
            values = IntStream.range(0, header.cells().size())
                    .filter(k -> k != problem && !plausible.cell(k).isEmpty())
                    .boxed()
                    .toList();
        }
        if (values.size() != 1) {
            throw new InputException(
                    file,
                    header.number(),
                    "it is not clear which column to audit; name just one of them 'value', or choose one with --column");
        }
        return values.get(0);
    }

    private static int choose(Path file, Line header, String chosen, int problem) throws InputException {
        List<Integer> found = IntStream.range(0, header.cells().size())
                .filter(k -> k != problem && header.cell(k).equalsIgnoreCase(chosen.strip()))
                .boxed()
                .toList();
        if (found.size() == 1) {
            return found.get(0);
        }
        int number = chosen.matches("\\d{1,9}") ? Integer.parseInt(chosen) : 0;
        if (number < 1 || number > header.cells().size() || number - 1 == problem) {
            throw new InputException(
                    file,
                    header.number(),
                    "--column " + Messages.quote(chosen)
                            + " is not the heading of one column of values, nor its number from 1 to "
                            + header.cells().size());
        }
        return number - 1;
    }

    /** The column of values, for a person. */
    String valueInWords() {
        return "column " + (value + 1) + (heading.isEmpty() ? "" : ", " + Messages.quote(heading));
    }

    private static int optional(Line header, String name) {
        return named(header, List.of(name)).stream().findFirst().orElse(-1);
    }

    private static List<Integer> named(Line header, List<String> patterns) {
        for (String pattern : patterns) {
            List<Integer> found = IntStream.range(0, header.cells().size())
                    .filter(k -> Pattern.matches(
                            pattern, header.cell(k).toLowerCase(Locale.ROOT).replaceAll("[\\s_-]+", " ")))
                    .boxed()
                    .toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }
}
