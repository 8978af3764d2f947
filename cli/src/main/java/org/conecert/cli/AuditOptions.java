package org.conecert.cli;

import java.time.Duration;
import java.util.List;
import org.conecert.audit.AuditSettings;
import org.conecert.audit.judge.Judge;
import org.conecert.certificate.Side;
import org.conecert.model.Ratio;
import org.conecert.solver.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how strictly a claim is judged, and for how long. */
final class AuditOptions {
    @Option(
            names = "--tolerance",
            order = 10,
            paramLabel = "T",
            description = "A value v may be off by T * max(1, |v|). Default: 1e-5 for a solver, and one unit of the"
                    + " last digit for a published value.")
    @Nullable
    Ratio tolerance;

    @Option(
            names = "--nearby",
            order = 10,
            paramLabel = "D",
            description =
                    "A verdict is fragile if a problem within D gets the opposite one. Default: 1e-7 for a published"
                            + " value, and ten times a solver's own tolerance.")
    @Nullable
    Ratio nearby;

    @Option(
            names = "--side",
            order = 11,
            paramLabel = "SIDE",
            description = "Whose optimum a published value is: primal or dual. Default: either for an SDPA file, else"
                    + " primal.")
    @Nullable
    Side side;

    @Option(
            names = "--time-limit",
            order = 12,
            paramLabel = "SECONDS",
            description = "For the other solver (default: an hour), and again for each proof (default: none).")
    @Nullable
    Duration timeLimit;

    @Option(names = "--threads", order = 13, paramLabel = "N", description = "For the proof. Default: all processors.")
    int threads = Settings.DEFAULT.threads();

    void validate() {
        if (tolerance != null && tolerance.signum() < 0) {
            throw new UsageException("--tolerance cannot be negative");
        }
        if (nearby != null && nearby.signum() < 0) {
            throw new UsageException("--nearby cannot be negative");
        }
        if (threads < 1) {
            throw new UsageException("--threads must be at least 1");
        }
    }

    AuditSettings settings() {
        AuditSettings settings = AuditSettings.DEFAULT.withThreads(threads);
        settings = tolerance == null ? settings : settings.withTolerance(tolerance);
        settings = nearby == null ? settings : settings.withNearby(nearby);
        return timeLimit == null ? settings : settings.withTimeLimit(timeLimit);
    }

    List<Side> sides(Problem problem) {
        return side == null ? Judge.usualSides(problem.file().format()) : List.of(side);
    }

    Ratio solverTolerance() {
        return tolerance == null ? Judge.DEFAULT_TOLERANCE : tolerance;
    }
}
