package org.conecert.numerics.threads;

import java.util.function.Supplier;

/** Lets a caller abandon a long kernel: its check is run now and then on the working thread, and may throw. */
public final class Cancellation {
    private static final ThreadLocal<Runnable> CHECK = new ThreadLocal<>();

    private Cancellation() {}

    public static void check() {
        Runnable check = CHECK.get();
        if (check != null) {
            check.run();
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
