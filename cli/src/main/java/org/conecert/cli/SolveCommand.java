package org.conecert.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.conecert.audit.results.ResultFiles;
import org.conecert.audit.results.SolverResult;
import org.conecert.certificate.Certificate;
import org.conecert.certificate.Side;
import org.conecert.io.CertificateFiles;
import org.conecert.io.InputException;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.solver.NotConvexException;
import org.conecert.solver.Settings;
import org.conecert.solver.Solution;
import org.conecert.solver.Solver;
import org.conecert.solver.Status;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "solve",
        description = {
            "Enclose the optimum, or prove a problem infeasible or unbounded.",
            "With no objective, or with --feasibility, decide between strictly feasible, feasible with no interior,"
                    + " and infeasible. Every answer comes with a certificate. Ctrl-C keeps what is proved so far.%n"
        },
        footer = "%nExample:%n  conecert solve examples/depot.cbf --gap 1e-9 --certificate depot.cert.json")
final class SolveCommand extends Subcommand {
    private static final Ratio USUAL_NEARBY = Ratio.of(1, 1_000_000_000);
    private static final Ratio FARTHEST_CONVEX = Ratio.of(1, 1_000_000);

    @Parameters(paramLabel = "PROBLEM", description = Problem.HELP)
    Path problemPath = Path.of("");

    @Option(
            names = "--certificate",
            order = 1,
            paramLabel = "FILE",
            description = "Where to write it; a name in .gz is gzipped. Default: NAME.cert.json in the current folder.")
    @Nullable
    Path certificatePath;

    @Option(
            names = "--start",
            order = 2,
            paramLabel = "RESULT",
            description = "Begin from another solver's result, in any form that audit reads.")
    @Nullable
    Path startPath;

    @Option(
            names = "--solution",
            order = 2,
            paramLabel = "FILE",
            description = "Write the point and the multipliers there, by name, as CSV.")
    @Nullable
    Path solutionPath;

    @Mixin
    SolveOptions options = new SolveOptions();

    @Mixin
    ReadingOptions readingOptions = new ReadingOptions();

    /** Times the reading and the writing. */
    LongSupplier clock = System::nanoTime;

    private boolean forWorker;

    /**
     * For the {@link Worker}. Its JSON also has the vectors, and it answers a nearby problem in place of refusing a Q that
     * only rounding keeps from being convex.
     */
    static SolveCommand forWorker() {
        SolveCommand command = new SolveCommand();
        command.forWorker = true;
        return command;
    }

    @Override
    Outcome run(Console console) throws InputException {
        Stopwatch watch = new Stopwatch();
        options.validate();
        Path target = certificatePath == null ? Targets.certificateFor(problemPath) : certificatePath;
        Targets.requireWritable(target, problemPath);
        if (solutionPath != null) {
            Targets.requireWritable(solutionPath, problemPath);
            Targets.requireDistinct(solutionPath, target);
            if (startPath != null) {
                Targets.requireWritable(solutionPath, startPath);
            }
        }
        Problem problem;
        try {
            problem = Problem.read(
                    problemPath, readingOptions.reading(), console, progress(console, "reading " + problemPath, watch));
        } catch (FileProgress.TimeIsUp late) {
            return unread(late.getMessage() + " Give a longer --time-limit.", watch);
        }
        SolverResult start = startPath == null ? null : ResultFiles.read(startPath, problemPath, problem.file());
        watch.lap("reading");

        Settings settings = started(options.settings(problem.file().format(), watch.elapsed()), start, console);
        Optional<String> obstacle = settings.engine().obstacle(problem.model());
        if (obstacle.isPresent()) {
            throw new InputException(problemPath, "only --engine fast can take " + obstacle.get());
        }
        Solution solution = solve(problem.model(), settings, new Progress(console, System::nanoTime));
        for (String stage : List.of("search", "rounding", "checking")) {
            watch.add(stage, solution.times().getOrDefault(stage, Duration.ZERO));
        }

        SolveReport report = new SolveReport(problem, solution, options.feasibility);
        Certificate certificate = report.certificate();
        Path written = null;
        List<String> notes = new ArrayList<>(solution.notes());
        try {
            if (certificate != null) {
                CertificateFiles.write(certificate, target, progress(console, "writing " + target, watch));
                written = target;
            }
        } catch (FileProgress.TimeIsUp late) {
            notes.add(late.getMessage() + " The checker accepted this answer, but no certificate was written,"
                    + " so it does not count as decided. Give a longer --time-limit.");
        }
        watch.lap("writing");
        boolean decided = solution.decided() && written != null;
        List<String> lines = report.lines();
        lines.addAll(notes);
        if (certificate == null) {
            lines.add("Nothing was proved, so no certificate was written.");
        } else if (written != null) {
            lines.add("certificate: " + written);
        }
        Json json = report.json(written).put("decided", decided).put("notes", notes);
        if (solutionPath != null || forWorker) {
            addVectors(solution, options.settings(problem.file().format(), watch.elapsed()), console, lines, json);
        }
        return new Outcome(decided ? Exit.SUCCESS : Exit.UNDECIDED, lines, json.put("seconds", watch.json()));
    }

    private Solution solve(Model model, Settings settings, Progress progress) throws InputException {
        try {
            return Solver.solve(model, settings, progress);
        } catch (NotConvexException refused) {
            Ratio needed = refused.nearby().orElse(null);
            if (forWorker && settings.nearby().isEmpty() && needed != null && needed.compareTo(FARTHEST_CONVEX) <= 0) {
                return solve(model, settings.withNearby(Collections.max(List.of(needed, USUAL_NEARBY))), progress);
            }
            throw new InputException(problemPath, String.valueOf(refused.getMessage()));
        }
    }

    private void addVectors(Solution solution, Settings left, Console console, List<String> lines, Json json)
            throws InputException {
        Progress progress = new Progress(console, System::nanoTime);
        SolutionVectors own = SolutionVectors.of(solution, left, progress);
        SolutionVectors nearby = solution.nearby()
                .map(other -> SolutionVectors.of(other, left, progress))
                .orElse(null);
        if (forWorker) {
            json.put("vectors", WorkerVectors.json(own))
                    .put("nearbyVectors", nearby == null ? null : WorkerVectors.json(nearby));
        }
        if (solutionPath == null) {
            return;
        }
        SolutionFile file = new SolutionFile();
        file.add(solution.distance().signum() > 0 ? "nearby" : "file", own);
        if (nearby != null) {
            file.add("nearby", nearby);
        }
        if (file.isEmpty()) {
            lines.add("There is no point or ray, so no solution was written.");
        } else {
            file.write(solutionPath);
            lines.add("solution: " + solutionPath);
        }
        json.put("solution", file.isEmpty() ? null : solutionPath);
    }

    /** A result that claims infeasibility gives only its ray. */
    private Settings started(Settings plain, @Nullable SolverResult result, Console console) {
        if (result == null) {
            return plain;
        }
        Side ray = result.status().raySide();
        Settings settings = plain;
        for (Side side : ray == null ? List.of(Side.values()) : List.of(ray)) {
            SparseVector vector = result.vectors().of(side);
            settings = vector == null ? settings : settings.withStart(side, vector);
        }
        if (settings == plain) {
            console.remark("warning: " + startPath + " holds no vector to start from");
        }
        return settings;
    }

    private FileProgress progress(Console console, String activity, Stopwatch watch) {
        return new FileProgress(console, activity, clock).within(options.timeLimit, watch.elapsed());
    }

    private Outcome unread(String reason, Stopwatch watch) {
        watch.lap("reading");
        Json json = new Json()
                .put("status", Status.UNDECIDED.label())
                .put("decided", false)
                .put("lower", null)
                .put("upper", null)
                .put("optimum", null)
                .put("counts", new Json())
                .put("sides", new Json())
                .put("certificate", null)
                .put("problem", new Json().put("path", problemPath))
                .put("notes", List.of(reason))
                .put("seconds", watch.json());
        return new Outcome(
                Exit.UNDECIDED,
                List.of(Status.UNDECIDED.label() + " - the problem was not read to its end", reason),
                json);
    }
}
