package org.conecert.audit.solvers;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.conecert.audit.results.ClaimedStatus;
import org.conecert.audit.results.PrintedValue;
import org.conecert.audit.results.SolverResult;
import org.conecert.audit.results.SolverSetup;
import org.conecert.io.Format;
import org.conecert.io.InputException;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.jspecify.annotations.Nullable;

/** The programs that are known by name and take no options. They run with their own defaults, but for what is noted here. */
enum KnownSolver implements ProgramDriver {
    /** Its primal is the model's dual, and its status is its exit code. */
    CSDP("csdp", "coinor-csdp", Format.SDPA, "CSDP (\\d\\S*)", "1e-8") {
        private static final int LAST_STATUS = 10;

        @Override
        public List<String> arguments(Scratch scratch, String problem, int threads) {
            return List.of(problem, RESULT);
        }

        @Override
        SolverResult read(Scratch scratch, Handover handover, int exitCode) throws IOException, InputException {
            String words = line(scratch, "(Success|Partial Success|Failure): .*");
            if (words.isEmpty() || exitCode < 0 || exitCode > LAST_STATUS) {
                throw new IOException("it gave no status");
            }
            ClaimedStatus status = switch (exitCode) {
                case 0 -> ClaimedStatus.OPTIMAL;
                case 1 -> ClaimedStatus.DUAL_INFEASIBLE;
                case 2 -> ClaimedStatus.PRIMAL_INFEASIBLE;
                case 3 -> ClaimedStatus.NEAR_OPTIMAL;
                default -> ClaimedStatus.UNKNOWN;
            };
            SolverResult result =
                    handover.read(scratch.file(RESULT)).withSource("CSDP").withStatus(status, words);
            return exitCode == 1 || exitCode == 2 ? result.withNotes(swapped("CSDP")) : result;
        }
    },

    SDPA("sdpa", "sdpa", Format.SDPA, "Version (\\d[\\d.]*)", "1e-7") {
        /**
         * The defaults, but with all digits printed, and with the objective's cut-offs moved out from 1e5: SDPA
         * leaves those to its user, and calls a problem unbounded as soon as one is passed.
         */
        private static final String PARAMETERS = """
                100 maxIteration
                1.0E-7 epsilonStar
                1.0E2 lambdaStar
                2.0 omegaStar
                -1.0E20 lowerBound
                1.0E20 upperBound
                0.1 betaStar
                0.2 betaBar
                0.9 gammaStar
                1.0E-7 epsilonDash
                %+.16e xPrint
                %+.16e XPrint
                %+.16e YPrint
                %+.16e infPrint
                """;

        @Override
        public List<String> arguments(Scratch scratch, String problem, int threads) throws IOException {
            Files.writeString(scratch.file("param.sdpa"), PARAMETERS);
            return List.of("-ds", problem, "-o", RESULT, "-p", "param.sdpa", "-numThreads", Integer.toString(threads));
        }

        @Override
        SolverResult read(Scratch scratch, Handover handover, int exitCode) throws IOException, InputException {
            requireSuccess(exitCode);
            return handover.read(scratch.file(RESULT));
        }
    },

    /** Its primal is the model's dual, and its status is only in what it prints. */
    DSDP("dsdp5", "dsdp", Format.SDPA, "DSDP (\\d[\\d.]*)", null) {
        private static final int DIGITS = 9;

        @Override
        public List<String> arguments(Scratch scratch, String problem, int threads) {
            return List.of(problem, "-save", RESULT);
        }

        @Override
        SolverResult read(Scratch scratch, Handover handover, int exitCode) throws IOException, InputException {
            requireSuccess(exitCode);
            String ending = line(scratch, "DSDP (Converged|Terminated|Finished).*");
            if (ending.isEmpty()) {
                throw new IOException("it gave no status");
            }
            SolverResult saved = handover.read(scratch.file(RESULT));
            // The vectors that it saves may be from an earlier step than the values that it reports.
            PrintedValue primal = printed(scratch, "DSDP Solution");
            PrintedValue dual = printed(scratch, "P Objective");
            SolverResult result =
                    (primal == null || dual == null ? saved : saved.withValues(primal, dual)).withSource("DSDP");
            // It names an unbounded side too, but has only tested the other for infeasibility.
            String infeasible = line(scratch, "DSDP \\w+ Unbounded, \\w+ Infeasible");
            if (!infeasible.isEmpty()) {
                ClaimedStatus status = infeasible.endsWith("Dual Infeasible")
                        ? ClaimedStatus.PRIMAL_INFEASIBLE
                        : ClaimedStatus.DUAL_INFEASIBLE;
                return result.withStatus(status, infeasible).withNotes(swapped("DSDP"));
            }
            return result.withStatus(
                    ending.startsWith("DSDP Converged") ? ClaimedStatus.OPTIMAL : ClaimedStatus.UNKNOWN, ending);
        }

        /** It prints the values negated. Null for one that is not finite. */
        private @Nullable PrintedValue printed(Scratch scratch, String label) throws IOException {
            String line = line(scratch, label + " *: *-?\\d\\.\\d{8}e[+-]\\d{2,3}");
            String number = line.substring(line.indexOf(':') + 1).strip();
            return line.isEmpty()
                    ? null
                    : PrintedValue.rounded(Ratio.of(new BigDecimal(number)).negate(), DIGITS);
        }
    },

    /** When its presolver is on, a status other than optimal is only in what it prints. */
    GLPK("glpsol", "glpk-utils", Format.MPS, "Solver,? v?(\\d\\S*)", "1e-7") {
        @Override
        public List<String> arguments(Scratch scratch, String problem, int threads) {
            return List.of("--freemps", problem, "-w", RESULT);
        }

        @Override
        SolverResult read(Scratch scratch, Handover handover, int exitCode) throws IOException, InputException {
            requireSuccess(exitCode);
            SolverResult result = handover.read(scratch.file(RESULT));
            String words = line(scratch, "(LP|PROBLEM) HAS (NO|UNBOUNDED) .*SOLUTION");
            if (result.status() != ClaimedStatus.UNKNOWN || words.isEmpty()) {
                return result;
            }
            if (words.contains("UNBOUNDED")) {
                return SolverResult.bare("GLPK", ClaimedStatus.PRIMAL_UNBOUNDED, words);
            }
            return SolverResult.bare(
                    "GLPK",
                    words.contains("DUAL") ? ClaimedStatus.DUAL_INFEASIBLE : ClaimedStatus.PRIMAL_INFEASIBLE,
                    words);
        }
    },

    /** Its text file has the status, and its binary file all the digits. */
    CLP("clp", "coinor-clp", Format.MPS, "version (\\d[\\d.]*)", "1e-7") {
        private static final String DOUBLES = "result.bin";

        @Override
        public List<String> arguments(Scratch scratch, String problem, int threads) {
            return List.of(problem, "-solve", "-solution", RESULT, "-saveSolution", DOUBLES);
        }

        @Override
        SolverResult read(Scratch scratch, Handover handover, int exitCode) throws IOException, InputException {
            requireSuccess(exitCode);
            SolverResult text = handover.read(scratch.file(RESULT));
            return text.status() == ClaimedStatus.OPTIMAL
                    ? handover.read(scratch.file(DOUBLES)).withStatus(text.status(), text.words())
                    : text;
        }
    };

    private final String program;
    private final String debianPackage;
    private final Format format;

    private final String version;
    private final @Nullable String tolerance;

    /** {@code version} finds the version in what the program prints. The tolerance is its default one for feasibility. */
    KnownSolver(String program, String debianPackage, Format format, String version, @Nullable String tolerance) {
        this.version = version;
        this.tolerance = tolerance;
        this.program = program;
        this.debianPackage = debianPackage;
        this.format = format;
    }

    @Override
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Format format() {
        return format;
    }

    @Override
    public String program() {
        return program;
    }

    @Override
    public String remedy() {
        return "on Debian or Ubuntu, install the package " + debianPackage;
    }

    abstract SolverResult read(Scratch scratch, Handover handover, int exitCode) throws IOException, InputException;

    @Override
    public SolverResult result(Scratch scratch, Handover handover, int exitCode) throws IOException, InputException {
        return read(scratch, handover, exitCode)
                .withSetup(
                        new SolverSetup(scratch.printed(version), tolerance == null ? null : Ratio.parse(tolerance)));
    }

    @Override
    public Optional<String> obstacle(Model model) {
        if (model.isQuadratic()) {
            return Optional.of("a quadratic objective");
        }
        boolean unused = IntStream.range(0, model.variables())
                .anyMatch(j -> model.column(j).nonZeros() == 0);
        return format == Format.SDPA && unused ? Optional.of("a variable that is in no constraint") : Optional.empty();
    }

    /** The first line of the output's end that is of this form, or nothing. */
    private static String line(Scratch scratch, String form) throws IOException {
        Matcher found = Pattern.compile("(?m)^" + form).matcher(scratch.tail(Scratch.OUTPUT));
        return found.find() ? found.group().strip() : "";
    }

    private static void requireSuccess(int exitCode) throws IOException {
        if (exitCode != 0) {
            throw new IOException("it failed");
        }
    }

    private static List<String> swapped(String solver) {
        return List.of("What " + solver + " calls the primal is the dual here, and the other way round.");
    }
}
