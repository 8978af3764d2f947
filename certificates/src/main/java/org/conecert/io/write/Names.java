package org.conecert.io.write;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Hands out distinct names that every reader of a format takes, as close as can be to those that are asked for. */
public final class Names {
    /** Clp's limit is 159. */
    private static final int LONGEST = 100;

    private static final Pattern READ_ROW = Pattern.compile("row (.+) [<>]?= \\S+");

    private final Conversion conversion;
    private final String format;
    private final UnaryOperator<String> safe;
    private final Set<String> taken = new HashSet<>();

    /** {@code safe} changes a name into one that the format holds. */
    public Names(Conversion conversion, String format, UnaryOperator<String> safe) {
        this.conversion = conversion;
        this.format = format;
        this.safe = safe;
    }

    /** A name for each variable. */
    public String[] columns(String prefix) {
        String[] names = new String[conversion.model().variables()];
        Arrays.setAll(names, j -> take(conversion.model().variableName(j), prefix + j));
        return names;
    }

    /** A name for each row that is no bound: {@code LIM1} for the {@code row LIM1 <= 4} that reading a file gives. */
    public String[] rows(BoundRows bounds, String prefix) {
        String[] names = new String[conversion.model().rows()];
        for (int i = 0; i < names.length; i++) {
            String name = conversion.model().rowName(i);
            Matcher read = READ_ROW.matcher(name);
            names[i] = bounds.isBound[i] ? "" : take(read.matches() ? read.group(1) : name, prefix + i);
        }
        return names;
    }

    public String take(String wanted, String fallback) {
        String base = wanted.isEmpty() ? fallback : safe.apply(wanted.substring(0, Math.min(wanted.length(), LONGEST)));
        String name = base;
        for (int suffix = taken.size(); !taken.add(name); suffix++) {
            name = base + "_" + suffix;
        }
        if (!wanted.isEmpty() && !name.equals(wanted)) {
            conversion.note("names that repeat, or that " + format + " cannot hold, are changed");
        }
        return name;
    }
}
