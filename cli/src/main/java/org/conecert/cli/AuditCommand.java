package org.conecert.cli;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.conecert.audit.Judgement;
import org.conecert.audit.judge.Judge;
import org.conecert.audit.results.ResultFiles;
import org.conecert.audit.results.SolverResult;
import org.conecert.audit.solvers.ExternalSolver;
import org.conecert.audit.tables.Published;
import org.conecert.audit.tables.Table;
import org.conecert.audit.tables.TableAudit;
import org.conecert.certificate.Certificate;
import org.conecert.io.CertificateFiles;
import org.conecert.io.InputException;
import org.conecert.solver.Monitor;
import org.conecert.solver.NotConvexException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "audit",
        customSynopsis = {
            "conecert audit PROBLEM (RESULT | --value V | --solver NAME) [OPTIONS]",
            "       conecert audit --table FILE [OPTIONS]"
        },
        description = {
            "Confirm or refute another solver's answer, or a published value.",
            "Either verdict comes with a certificate. How nearly a solver's vectors meet the constraints is reported"
                    + " apart, as their quality.%n"
        },
        footer = {
            "%nExamples:",
            "  conecert audit examples/depot.cbf --value 6.7664",
            "  conecert audit examples/bakery.mps --solver glpk",
            "  conecert audit --table examples/published.csv",
            "%nExit codes: 0 confirmed; 1 refuted; 2 bad input or usage; 3 undecided or no claim."
        })
final class AuditCommand extends Subcommand {
    static final String ENDING = ".audit.cert.json";
    static final String PYTHON = "The Python in which scs, clarabel, ecos and cvxopt run (default: python3).";

    @Parameters(index = "0", arity = "0..1", paramLabel = "PROBLEM", description = Problem.HELP)
    @Nullable
    Path problemPath;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "RESULT",
            description = "A solution file of CSDP, SDPA, DSDP, GLPK, Clp or HiGHS, or a result in JSON.")
    @Nullable
    Path resultPath;

    @Option(
            names = "--value",
            order = 1,
            paramLabel = "V",
            description =
                    "A published optimum, with the digits that were printed; a fraction; 2*sqrt(2); infeasible; or unbounded.")
    @Nullable
    String value;

    @Option(
            names = "--solver",
            order = 2,
            paramLabel = "NAME",
            description =
                    "Run csdp, sdpa, dsdp, glpk or clp; scs, clarabel, ecos, cvxopt or highs, with any options as in"
                            + " 'scs eps_abs=1e-8'; or a command such as 'mysolver {problem.cbf} {result}'.")
    @Nullable
    String solver;

    @Option(names = "--table", order = 3, paramLabel = "FILE", description = "A CSV file of problems and values.")
    @Nullable
    Path table;

    @Option(
            names = "--certificate",
            order = 4,
            paramLabel = "FILE",
            description = "Where to write it. Default: NAME.audit.cert.json in the current folder. For a table it is"
                    + " a folder, by default TABLE-certificates.")
    @Nullable
    Path certificatePath;

    @Option(names = "--csv", order = 5, paramLabel = "FILE", description = "Write a table's verdicts there too.")
    @Nullable
    Path csv;

    @Option(
            names = "--column",
            order = 6,
            paramLabel = "NAME",
            description = "The heading or the number of a table's column of values.")
    @Nullable
    String column;

    @Option(names = "--python", order = 7, paramLabel = "PROGRAM", description = PYTHON)
    @Nullable
    String python;

    @Mixin
    AuditOptions options = new AuditOptions();

    @Mixin
    ReadingOptions readingOptions = new ReadingOptions();

    @Override
    Outcome run(Console console) throws InputException {
        options.validate();
        if (Stream.of(resultPath, value, solver, table).filter(Objects::nonNull).count() != 1) {
            throw new UsageException(
                    "give one thing to audit: a RESULT file, --value, --solver or --table (see conecert audit --help)");
        }
        if (table != null) {
            if (problemPath != null) {
                throw new UsageException("a table names its own problems, so --table takes no PROBLEM");
            }
            return table(table, console);
        }
        if (problemPath == null) {
            throw new UsageException("name the PROBLEM file (see conecert audit --help)");
        }
        if (csv != null || column != null) {
            throw new UsageException((csv != null ? "--csv" : "--column") + " goes with --table");
        }
        if (options.side != null && value == null) {
            throw new UsageException("--side goes with --value or --table; a solver's result names its own sides");
        }
        try {
            return single(problemPath, console);
        } catch (NotConvexException refused) {
            throw new InputException(problemPath, String.valueOf(refused.getMessage()));
        }
    }

    private Outcome table(Path file, Console console) throws InputException {
        Stopwatch watch = new Stopwatch();
        Table read = Table.read(file, column);
        List<Table.Row> rows = read.rows();
        if (csv != null) {
            Targets.requireWritable(csv, file);
            for (Table.Row row : rows) {
                Targets.requireWritable(csv, row.problem());
            }
        }
        Path folder = certificatePath == null ? Path.of(Targets.stem(file) + "-certificates") : certificatePath;
        TableFindings all = new TableFindings(TableAudit.run(
                rows,
                options.settings().withReading(readingOptions.reading()),
                options.side,
                new TableFiles(folder, console),
                new Progress(console, System::nanoTime)));
        if (csv != null) {
            all.csv().write(csv);
        }
        List<String> lines = all.lines();
        lines.add(0, "values: " + read.column());
        lines.add("certificates: " + folder);
        return new Outcome(
                all.exit(),
                lines,
                all.json().put("table", file).put("column", read.column()).put("seconds", watch.json()));
    }

    private Outcome single(Path path, Console console) throws InputException {
        Stopwatch watch = new Stopwatch();
        String text = value;
        Published published = text == null ? null : asUsage(() -> Published.parse(text));
        if (published instanceof Published.Nothing) {
            throw new UsageException("--value needs a number, or one of the words infeasible and unbounded");
        }
        Path target = certificatePath == null ? Path.of(Targets.stem(path) + ENDING) : certificatePath;
        Targets.requireWritable(target, path);
        if (resultPath != null) {
            Targets.requireWritable(target, resultPath);
        }
        Problem problem = Problem.read(path, readingOptions.reading(), console);
        SolverResult result = resultPath == null ? null : ResultFiles.read(resultPath, path, problem.file());
        watch.lap("reading");

        Monitor monitor = new Progress(console, System::nanoTime);
        if (solver != null) {
            result = run(solver, problem, monitor);
        }
        watch.lap("solver");
        Judge judge = new Judge(problem.model(), options.settings(), monitor);
        Judgement judgement = result == null
                ? judge.published(Objects.requireNonNull(published), options.tolerance, options.sides(problem))
                : judge.result(result, options.solverTolerance());
        watch.lap("judging");

        Certificate certificate = judgement.certificate();
        List<String> lines = Judgements.lines(problem, judgement);
        if (certificate != null) {
            CertificateFiles.write(certificate, target);
            lines.add("certificate: " + target);
        }
        watch.lap("writing");
        Json json = Judgements.json(judgement)
                .put("solver", result == null ? null : result.source())
                .put("solverStatus", result == null ? null : result.status().label())
                .put("rawStatus", result == null || result.words().isEmpty() ? null : result.words())
                .put(
                        "solverVersion",
                        result == null || result.setup().version().isEmpty()
                                ? null
                                : result.setup().version())
                .put(
                        "solverTolerance",
                        result == null || result.setup().tolerance() == null
                                ? null
                                : result.setup().tolerance().toDouble())
                .put("certificate", certificate == null ? null : target)
                .put("problem", problem.json())
                .put("seconds", watch.json());
        return new Outcome(Judgements.exit(judgement.verdict()), lines, json);
    }

    private SolverResult run(String name, Problem problem, Monitor monitor) {
        return asUsage(() -> {
            try (ExternalSolver other = ExternalSolver.of(
                    ExternalSolver.inPython(name, python), problem.file().format())) {
                return other.claim(problem.model(), options.timeLimit, monitor);
            }
        });
    }

    private static <T> T asUsage(Supplier<T> step) {
        try {
            return step.get();
        } catch (IllegalArgumentException | UncheckedIOException refused) {
            throw new UsageException(String.valueOf(refused.getMessage()));
        }
    }
}
