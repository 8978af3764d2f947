package org.conecert.verify;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.conecert.io.InputException;
import org.jspecify.annotations.Nullable;

/** Runs a verification on a thread of its own, so that the limit holds even in one long product or on a silent pipe. */
public final class TimeLimit {
    private TimeLimit() {}

    /** Empty if the time was up. */
    public static Optional<Verification> run(Request request, @Nullable Duration limit, Consumer<String> warnings)
            throws InputException {
        if (limit == null) {
            return Optional.of(Verification.run(request, warnings, () -> {}));
        }
        FutureTask<Verification> task = new FutureTask<>(() -> Verification.run(request, warnings, () -> {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
        }));
        Thread worker = new Thread(task, "verify");
        worker.setDaemon(true);
        worker.start();
        try {
            return Optional.of(task.get(limit.toNanos(), TimeUnit.NANOSECONDS));
        } catch (TimeoutException late) {
            return Optional.empty();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof InputException bad) {
                throw bad;
            }
            throw new IllegalStateException(failure.getCause());
        } finally {
            task.cancel(true);
        }
    }

    /** What to say when the time was up. */
    public static String sentence(Request request) {
        return "undecided: the time limit was reached before " + request.certificate()
                + " was checked to its end. Give a longer --time-limit.";
    }
}
