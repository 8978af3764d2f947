package org.conecert.io.write.mps;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.conecert.io.write.Conversion;

/** Hands out distinct names that every MPS reader takes, as close as can be to those that are asked for. */
final class MpsNames {
    /** Clp's limit is 159. */
    private static final int LONGEST = 100;

    private static final Pattern READ_ROW = Pattern.compile("row (.+) [<>]?= \\S+");
    private static final Pattern UNSAFE = Pattern.compile("[^!-&(-~]|^[$*]|^[+-]$");

    private final Conversion conversion;
    private final Set<String> taken = new HashSet<>();

    MpsNames(Conversion conversion) {
        this.conversion = conversion;
    }

    /** {@code LIM1} for the {@code row LIM1 <= 4} that reading an MPS file gives; any other name as it is. */
    static String plain(String rowName) {
        Matcher matcher = READ_ROW.matcher(rowName);
        return matcher.matches() ? matcher.group(1) : rowName;
    }

    String take(String wanted, String fallback) {
        String base = wanted.isEmpty()
                ? fallback
                : UNSAFE.matcher(wanted.substring(0, Math.min(wanted.length(), LONGEST)))
                        .replaceAll("_");
        String name = base;
        for (int suffix = taken.size(); !taken.add(name); suffix++) {
            name = base + "_" + suffix;
        }
        if (!wanted.isEmpty() && !name.equals(wanted)) {
            conversion.note("names that repeat, or that free MPS cannot hold, are changed");
        }
        return name;
    }
}
