package org.conecert.io.fault;

import java.util.Locale;

/** The largest input that is read. docs/formats.md states each figure. */
public final class Limits {
    /** Of variables, and of rows. */
    public static final int DIMENSION = 250_000_000;

    public static final int PSD_ORDER = 20_000;
    public static final int EXPONENT = 10_000;
    public static final int PROBLEM_DIGITS = 100_000;
    public static final int CERTIFICATE_DIGITS = 1_000_000;
    public static final int LINE_LENGTH = 32_000_000;
    public static final int LINES = 100_000_000;
    public static final int NESTING = 100;
    public static final int UNPACKED_BYTES = 1 << 30;

    private Limits() {}

    /** The cause to give when {@code what} is too large. */
    public static String past(String what, long limit) {
        return String.format(Locale.ROOT, "%s is past the limit of %,d", what, limit);
    }

    /** The cause to give when the heap is too small. */
    public static String memory() {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        String more = Math.max(4, megabytes / 512 + 1) + "g";
        return "too large for the " + megabytes
                + " MB of memory that Java may use; give it more, as in CONECERT_MEMORY=" + more + " (or java -Xmx"
                + more + ")";
    }
}
