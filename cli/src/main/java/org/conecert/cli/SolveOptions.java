package org.conecert.cli;

import java.time.Duration;
import org.conecert.certificate.Side;
import org.conecert.io.Format;
import org.conecert.model.Ratio;
import org.conecert.solver.Engine;
import org.conecert.solver.Procedure;
import org.conecert.solver.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that become the solver's {@link Settings}. */
final class SolveOptions {
    enum Sides {
        PRIMAL,
        DUAL,
        BOTH
    }

    @Option(
            names = "--feasibility",
            order = 10,
            description = "Ignore the objective: is there a point, and an interior one?")
    boolean feasibility;

    @Option(
            names = "--gap",
            order = 11,
            paramLabel = "GAP",
            description = "The largest (upper - lower) / max(1, (|upper| + |lower|)/2) that counts as optimal."
                    + " Default: 1e-7. 0 asks for the exact optimum.")
    Ratio gap = Settings.DEFAULT.gap();

    @Option(
            names = "--nearby",
            order = 11,
            paramLabel = "D",
            description = "Answer any problem within this distance of the file's, such as 1e-8, as a careful"
                    + " floating-point solver would. It is the fast route."
                    + " 0 answers the file's own problem and no other.")
    @Nullable
    Ratio nearby;

    @Option(
            names = "--snap",
            order = 11,
            description = "First replace each number that is a short fraction but for rounding by that fraction.")
    boolean snap;

    @Option(
            names = "--exact-points",
            order = 11,
            description = "Write every point exactly and in full, with no radius or Gram part, however long.")
    boolean exactPoints;

    @Option(
            names = "--side",
            order = 12,
            paramLabel = "SIDE",
            description = "primal, dual or both. Default: both for an SDPA file, else primal.")
    @Nullable
    Sides sides;

    @Option(
            names = "--time-limit",
            order = 13,
            paramLabel = "SECONDS",
            description = "Stop then, and keep what is proved.")
    @Nullable
    Duration timeLimit;

    @Option(names = "--threads", order = 14, paramLabel = "N", description = "Default: one for each processor.")
    int threads = Settings.DEFAULT.threads();

    @Option(
            names = "--engine",
            order = 15,
            paramLabel = "NAME",
            description =
                    "fast (default), paper (the paper's algorithm in floating point) or reference (in rationals).")
    Engine engine = Settings.DEFAULT.engine();

    @Option(
            names = "--procedure",
            order = 16,
            paramLabel = "NAME",
            description = "The basic procedure: smooth (default), perceptron, von-neumann or away-steps.")
    Procedure procedure = Settings.DEFAULT.procedure();

    /** Call it before reading the problem, so that a slip is not reported only after a long wait. */
    void validate() {
        if (gap.signum() < 0) {
            throw new UsageException("--gap cannot be negative");
        }
        if (nearby != null && nearby.signum() < 0) {
            throw new UsageException("--nearby cannot be negative");
        }
        if (threads < 1) {
            throw new UsageException("--threads must be at least 1");
        }
    }

    /** The time already spent, on reading, counts against the limit. */
    Settings settings(Format format, Duration spent) {
        Settings settings = Settings.DEFAULT
                .withFeasibility(feasibility)
                .withGap(gap)
                .withSnap(snap)
                .withExactPoints(exactPoints)
                .withThreads(threads)
                .withEngine(engine)
                .withProcedure(procedure);
        if (nearby != null) {
            settings = settings.withNearby(nearby);
        }
        if (timeLimit != null) {
            settings = settings.withTimeLimit(
                    timeLimit.compareTo(spent) > 0 ? timeLimit.minus(spent) : Duration.ofNanos(1));
        }
        Sides usual = format == Format.SDPA ? Sides.BOTH : Sides.PRIMAL;
        return switch (sides == null ? usual : sides) {
            case PRIMAL -> settings.withSides(Side.PRIMAL);
            case DUAL -> settings.withSides(Side.DUAL);
            case BOTH -> settings.withSides(Side.PRIMAL, Side.DUAL);
        };
    }
}
