package org.conecert.solver.control;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.conecert.solver.Monitor;
import org.conecert.solver.Settings;
import org.jspecify.annotations.Nullable;

/** One run's clock, progress, counts and notes. */
public final class Control {
    /** Thrown through the search when time is up or the caller has cancelled. */
    public static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Stopped(String why) {
            super(why, null, false, false);
        }
    }

    /** What time is spent on. */
    public enum Phase {
        SEARCH,
        ROUNDING,
        CHECKING
    }

    private static final long LONGEST_GRACE = Duration.ofSeconds(8).toNanos();
    private static final long LONGEST_SILENCE = Duration.ofSeconds(3).toNanos();
    public static final Duration FOR_EVER = Duration.ofDays(36_500);

    private final Monitor monitor;
    private final long start = System.nanoTime();
    private final long grace;
    private String lastMessage = "preparing the search";
    private long lastMessageAt;
    private long allowed;
    private boolean finishing;
    private final Map<String, Long> counts = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Map<Phase, Long> spent = new EnumMap<>(Phase.class);
    private Phase phase = Phase.SEARCH;
    private long phaseStart = start;

    /** The search stops a little early, so that its last point can be proved within the limit. */
    public Control(Settings settings, Monitor monitor) {
        this.monitor = monitor;
        long limit = Collections.min(List.of(settings.timeLimit().orElse(FOR_EVER), FOR_EVER))
                .toNanos();
        grace = Math.min(LONGEST_GRACE, limit / 10);
        allowed = limit - grace;
    }

    /** Stops the run if it is time to. After a long silence it also repeats the last message, as a sign of life. */
    public void check() {
        if (elapsed() - lastMessageAt > LONGEST_SILENCE) {
            say(lastMessage);
        }
        if (!finishing && (monitor.cancelled() || Thread.currentThread().isInterrupted())) {
            throw new Stopped("The run was cancelled.");
        }
        if (elapsed() > allowed) {
            throw new Stopped("The time limit was reached. Try a larger --time-limit, or a wider --gap.");
        }
    }

    public long elapsed() {
        return System.nanoTime() - start;
    }

    /** After a stop: proves what is at hand, within the time that was held back for it. */
    public void salvage(Runnable work) {
        if (!finishing) {
            finishing = true;
            allowed = Math.min(allowed, elapsed()) + grace;
        }
        try {
            work.run();
        } catch (Stopped again) {
            note("The last point found could not be proved in time.");
        }
    }

    /** Optional work, given at most this many nanoseconds. Returns whether it finished. */
    public boolean within(long nanos, Runnable work) {
        long before = allowed;
        allowed = Math.min(allowed, elapsed() + nanos);
        long given = allowed;
        try {
            work.run();
            return true;
        } catch (Stopped stopped) {
            if (given == before || monitor.cancelled()) {
                throw stopped;
            }
            return false;
        } finally {
            finishing = finishing && (given == before || monitor.cancelled());
            allowed = finishing ? allowed : before;
        }
    }

    public <T extends @Nullable Object> T during(Phase inner, Supplier<T> work) {
        Phase outer = enter(inner);
        try {
            return work.get();
        } finally {
            enter(outer);
        }
    }

    private Phase enter(Phase next) {
        long now = System.nanoTime();
        Phase left = phase;
        spent.put(left, spent.getOrDefault(left, 0L) + now - phaseStart);
        phase = next;
        phaseStart = now;
        return left;
    }

    public void progress(String message) {
        say(message);
        check();
    }

    private void say(String message) {
        lastMessage = message;
        lastMessageAt = elapsed();
        monitor.progress(message);
    }

    /** Two digits of a number, without the cost of starting {@link java.util.Formatter}. */
    public static String brief(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(2)).toString().replace('E', 'e')
                : Double.toString(value);
    }

    public void count(String name, long more) {
        counts.put(name, counts.getOrDefault(name, 0L) + more);
    }

    public void countLargest(String name, long value) {
        counts.put(name, Math.max(counts.getOrDefault(name, value), value));
    }

    public void note(String sentence) {
        notes.add(sentence);
    }

    public Map<String, Long> counts() {
        return counts;
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    public Map<String, Duration> times() {
        enter(phase);
        Map<String, Duration> times = new LinkedHashMap<>();
        for (Phase each : Phase.values()) {
            times.put(each.name().toLowerCase(Locale.ROOT), Duration.ofNanos(spent.getOrDefault(each, 0L)));
        }
        return times;
    }
}
