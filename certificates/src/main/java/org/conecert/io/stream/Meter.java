package org.conecert.io.stream;

import java.util.function.LongConsumer;

/** Tells a caller how far the reading of one file has come, often enough that the caller can stop it by throwing. */
public final class Meter {
    private static final int STEPS_PER_REPORT = 4096;

    private final LongConsumer progress;
    private long bytes;
    private int steps;

    public Meter(LongConsumer progress) {
        this.progress = progress;
    }

    public static Meter silent() {
        return new Meter(bytes -> {});
    }

    /** Reports, after {@code count} more bytes of the file as it is stored. */
    void advance(int count) {
        bytes += count;
        progress.accept(bytes);
    }

    /** Counts a small piece of work that reads no bytes, and reports now and then. */
    public void step() {
        if (++steps == STEPS_PER_REPORT) {
            steps = 0;
            advance(0);
        }
    }
}
