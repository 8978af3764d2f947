package org.conecert.numerics.threads;

import java.util.function.Supplier;

/** Lets a caller abandon a long kernel: its check is run now and then on the working thread, and may throw. */
public final class Cancellation {
    private static final long MANY_NUMBERS = 1 << 18;
    private static final ThreadLocal<Runnable> CHECK = new ThreadLocal<>();

    private Cancellation() {}

    public static void check() {
        Runnable check = CHECK.get();
        if (check != null) {
            check.run();
        }
    }

    /** Checks if a pass over so many numbers takes long enough to matter. */
    public static void checkBefore(long numbers) {
        if (numbers >= MANY_NUMBERS) {
            check();
        }
    }

    public static <T> T during(Runnable check, Supplier<T> work) {
        Runnable outer = CHECK.get();
        CHECK.set(check);
        try {
            return work.get();
        } finally {
            CHECK.set(outer);
        }
    }
}
