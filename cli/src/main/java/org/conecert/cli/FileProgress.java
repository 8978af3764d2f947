package org.conecert.cli;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Shows how far the reading or writing of a large file has come, and stops it when its time is up. */
final class FileProgress implements LongConsumer {
    private static final long INTERVAL = TimeUnit.SECONDS.toNanos(2);

    /** How long a file may take past the limit, so that a search that ends on time still gets its certificate. */
    private static final Duration GRACE = Duration.ofSeconds(4);

    private static final int GRACE_PERCENT = 9;

    /** Even after a search that overran, a short certificate is written. */
    private static final Duration LEAST = Duration.ofSeconds(1);

    /** The time was up. The message is a sentence for the user. */
    static final class TimeIsUp extends RuntimeException {
        private static final long serialVersionUID = 1;

        TimeIsUp(String message) {
            super(message);
        }
    }

    private final Console console;
    private final String activity;
    private final LongSupplier nanoseconds;
    private final long start;
    private @Nullable Duration allowed;
    private long shown;

    /** {@code activity} is such as "reading a.mps". */
    FileProgress(Console console, String activity, LongSupplier nanoseconds) {
        this.console = console;
        this.activity = activity;
        this.nanoseconds = nanoseconds;
        start = nanoseconds.getAsLong();
        shown = start;
    }

    /** Holds it to what is left of a run's limit, if there is one. */
    FileProgress within(@Nullable Duration limit, Duration spent) {
        if (limit != null) {
            Duration grace = Collections.max(List.of(GRACE, limit.dividedBy(100).multipliedBy(GRACE_PERCENT)));
            allowed = Collections.max(List.of(LEAST, limit.minus(spent).plus(grace)));
        }
        return this;
    }

    @Override
    public void accept(long bytes) {
        long now = nanoseconds.getAsLong();
        if (allowed != null && Duration.ofNanos(now - start).compareTo(allowed) > 0) {
            throw new TimeIsUp("The time limit was reached while " + activity + ", after " + megabytes(bytes) + ".");
        }
        if (now - shown >= INTERVAL) {
            shown = now;
            console.remark(activity + ": " + megabytes(bytes));
        }
    }

    private static String megabytes(long bytes) {
        return bytes / 1_000_000 + " MB";
    }
}
