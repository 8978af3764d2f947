package org.conecert.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import org.conecert.certificate.Certificate;
import org.conecert.check.Enclosure;
import org.conecert.io.CertificateFiles;
import org.conecert.io.InputException;
import org.conecert.solver.Answer;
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
    @Parameters(paramLabel = "PROBLEM", description = Problem.HELP)
    Path problemPath = Path.of("");

    @Option(
            names = "--certificate",
            order = 1,
            paramLabel = "FILE",
            description = "Where to write it; a name in .gz is gzipped. Default: NAME.cert.json in the current folder.")
    @Nullable
    Path certificatePath;

    @Mixin
    SolveOptions options = new SolveOptions();

    @Mixin
    ReadingOptions readingOptions = new ReadingOptions();

    /** Times the reading and the writing. */
    LongSupplier clock = System::nanoTime;

    @Override
    Outcome run(Console console) throws InputException {
        Stopwatch watch = new Stopwatch();
        options.validate();
        Path target = certificatePath == null ? Targets.certificateFor(problemPath) : certificatePath;
        Targets.requireWritable(target, problemPath);
        Problem problem;
        try {
            problem = Problem.read(
                    problemPath, readingOptions.reading(), console, progress(console, "reading " + problemPath, watch));
        } catch (FileProgress.TimeIsUp late) {
            return unread(late.getMessage() + " Give a longer --time-limit.", watch);
        }
        watch.lap("reading");

        Settings settings = options.settings(problem.file().format(), watch.elapsed());
        Solution solution = Solver.solve(problem.model(), settings, new Progress(console, System::nanoTime));
        for (String stage : List.of("search", "rounding", "checking")) {
            watch.add(stage, solution.times().getOrDefault(stage, Duration.ZERO));
        }

        Certificate certificate = solution.certificate().orElse(null);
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
        List<String> lines = lines(problem, solution);
        lines.addAll(notes);
        if (certificate == null) {
            lines.add("Nothing was proved, so no certificate was written.");
        } else if (written != null) {
            lines.add("certificate: " + written);
        }
        return new Outcome(
                decided ? Exit.SUCCESS : Exit.UNDECIDED,
                lines,
                json(problem, solution, written)
                        .put("decided", decided)
                        .put("notes", notes)
                        .put("seconds", watch.json()));
    }

    private FileProgress progress(Console console, String activity, Stopwatch watch) {
        return new FileProgress(console, activity, clock).within(options.timeLimit, watch.elapsed());
    }

    private Outcome unread(String reason, Stopwatch watch) {
        watch.lap("reading");
        Json json = new Json()
                .put("status", Status.UNDECIDED.label())
                .put("decided", false)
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

    private List<String> lines(Problem problem, Solution solution) {
        List<String> lines = new ArrayList<>(problem.lines());
        boolean optimizing = !options.feasibility && problem.model().c().nonZeros() > 0;
        for (Answer answer : solution.answers()) {
            Status status = answer.status();
            lines.add(problem.name(answer.side()) + ": " + status.label() + " - " + meaning(status));
            boolean hasOptimum = status != Status.INFEASIBLE && status != Status.UNBOUNDED;
            if (status == Status.OPTIMAL || status == Status.BOUNDED || (optimizing && hasOptimum)) {
                enclosure(answer).sentence().ifPresent(sentence -> lines.add("  " + sentence));
            }
            answer.explanation().forEach(sentence -> lines.add("  " + sentence));
        }
        return lines;
    }

    private static String meaning(Status status) {
        return switch (status) {
            case STRICTLY_FEASIBLE -> "a point meets every constraint, and every inequality strictly";
            case FEASIBLE_NO_INTERIOR -> "a point meets every constraint, but none is in the cone's interior";
            case INFEASIBLE -> "no point meets the constraints";
            case OPTIMAL -> "a feasible point and a bound are within the gap";
            case UNBOUNDED -> "from a feasible point, the objective improves without end along a ray";
            case FEASIBLE -> "a point meets every constraint, but the question is not settled";
            case BOUNDED -> "the optimum is enclosed, but not within the gap";
            case UNDECIDED -> "neither a point nor infeasibility could be proved";
        };
    }

    private static Json json(Problem problem, Solution solution, @Nullable Path written) {
        Json sides = new Json();
        for (Answer answer : solution.answers()) {
            Json side = new Json().put("status", answer.status().label());
            sides.put(
                    answer.side().label(),
                    Findings.add(side, enclosure(answer)).put("explanation", answer.explanation()));
        }
        Json json = new Json().put("status", solution.status().label()).put("decided", solution.decided());
        return Findings.add(json, enclosure(solution.answers().get(0)))
                .put("sides", sides)
                .put("certificate", written)
                .put("problem", problem.json())
                .put("notes", solution.notes())
                .put("counts", solution.counts());
    }

    private static Enclosure enclosure(Answer answer) {
        return new Enclosure(answer.lower(), answer.upper());
    }
}
