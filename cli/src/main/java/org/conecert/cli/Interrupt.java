package org.conecert.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.conecert.io.output.OutputFile;

/** Turns Ctrl-C, or a termination signal, into a request to stop, for commands that have something to save. */
final class Interrupt {
    private static final int GRACE_SECONDS = 30;

    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile boolean deferred;
    private volatile boolean requested;
    private volatile int exitCode;

    /** From now on the command polls {@link #requested}. Before, a signal ends the process at once. */
    void defer() {
        deferred = true;
    }

    boolean requested() {
        return requested;
    }

    void request() {
        requested = true;
    }

    void finished(int code) {
        exitCode = code;
        finished.countDown();
    }

    /** The body of the shutdown hook: the process lives for as long as this runs. */
    void onShutdown(Console console) {
        if (finished.getCount() == 0) {
            return;
        }
        if (deferred) {
            awaitSaving(console);
        }
        OutputFile.abandonAll();
    }

    private void awaitSaving(Console console) {
        request();
        console.remark("conecert: stopping, and saving what is proved (at most " + GRACE_SECONDS + " s)");
        try {
            if (finished.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
                Runtime.getRuntime().halt(exitCode);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
