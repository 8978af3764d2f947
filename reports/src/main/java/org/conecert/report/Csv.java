package org.conecert.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.conecert.io.InputException;
import org.conecert.io.output.OutputFile;
import org.jspecify.annotations.Nullable;

/** A table of comma-separated values, under one line of column names. */
public final class Csv {
    private static final Pattern FORMULA = Pattern.compile("\\s*[-+=@]");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",\r\n]");

    private final int width;
    private final List<String> lines = new ArrayList<>();

    public Csv(String... columns) {
        width = columns.length;
        add((Object[]) columns);
    }

    /** Adds a row. A null is an empty cell. Text that a spreadsheet would run as a formula gets a ' before it. */
    public void add(@Nullable Object... cells) {
        if (cells.length != width) {
            throw new IllegalArgumentException("a row of " + cells.length + " cells under " + width + " columns");
        }
        lines.add(Arrays.stream(cells).map(Csv::cell).collect(Collectors.joining(",")));
    }

    private static String cell(@Nullable Object value) {
        String text = value == null ? "" : value.toString();
        boolean number = value instanceof Number || NUMBER.matcher(text).matches();
        if (!number && FORMULA.matcher(text).lookingAt()) {
            text = "'" + text;
        }
        return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    public void write(Path file) throws InputException {
        OutputFile.writeText(file, out -> out.write(toString()));
    }

    @Override
    public String toString() {
        return String.join("\n", lines) + "\n";
    }
}
