package org.conecert.audit.solvers;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.conecert.audit.results.ClaimedStatus;
import org.conecert.audit.results.SolverResult;
import org.conecert.io.Format;
import org.conecert.io.InputException;
import org.conecert.io.fault.Messages;
import org.conecert.model.Model;
import org.conecert.model.Sense;
import org.conecert.solver.Monitor;
import org.jspecify.annotations.Nullable;

/** Another solver, safe to run from several threads. Closing it ends the processes that it keeps between runs. */
public final class ExternalSolver implements AutoCloseable {
    private static final List<String> WITH_OPTIONS = List.of("scs", "clarabel", "ecos", "cvxopt", "highs");
    private static final int LAST_WORDS = 200;
    private static final Duration USUAL_LIMIT = Duration.ofHours(1);

    private final Driver driver;

    private ExternalSolver(Driver driver) {
        this.driver = driver;
    }

    public static List<String> names() {
        return Stream.concat(Arrays.stream(KnownSolver.values()).map(KnownSolver::label), WITH_OPTIONS.stream())
                .toList();
    }

    /** As {@link #of(String, Format)}, with a plain {@code {problem}} written as JSON. */
    public static ExternalSolver of(String nameOrTemplate) {
        return of(nameOrTemplate, Format.JSON);
    }

    /**
     * One of the {@link #names}, perhaps with options, or a command with {@code {problem}} and perhaps {@code {result}} in it.
     *
     * @param usual the format of a {@code {problem}} that has no extension
     * @throws IllegalArgumentException with a message for the user
     */
    public static ExternalSolver of(String nameOrTemplate, Format usual) {
        if (nameOrTemplate.contains("{")) {
            return new ExternalSolver(Template.parse(nameOrTemplate, usual));
        }
        List<String> words = ShellWords.split(nameOrTemplate);
        if (words.isEmpty() || !names().contains(words.get(0).toLowerCase(Locale.ROOT))) {
            throw new IllegalArgumentException("the solver " + Messages.quote(nameOrTemplate) + " is not one of "
                    + String.join(", ", names()) + ", nor a command with {problem} in it");
        }
        SolverOptions solver = SolverOptions.parse(words);
        if (WITH_OPTIONS.contains(solver.name())) {
            Driver program = new HighsProgram(solver);
            boolean alone = solver.name().equals(program.label())
                    && solver.python() == null
                    && program.missing().isEmpty();
            return new ExternalSolver(alone ? program : new PythonSolver(solver));
        }
        if (words.size() > 1) {
            throw new IllegalArgumentException(
                    solver.name() + " takes no options here; give its whole command, with {problem} in it");
        }
        return new ExternalSolver(KnownSolver.valueOf(solver.name().toUpperCase(Locale.ROOT)));
    }

    /** The same solver, in this Python if it runs in one and names none of its own. */
    public static String inPython(String solver, @Nullable String python) {
        List<String> words = solver.contains("{") ? List.of() : ShellWords.split(solver);
        boolean applies = python != null
                && !words.isEmpty()
                && WITH_OPTIONS.contains(words.get(0).toLowerCase(Locale.ROOT))
                && SolverOptions.parse(words).python() == null;
        // A relative path would not hold when a campaign is resumed from elsewhere.
        return !applies || python == null
                ? solver
                : solver + " python="
                        + ShellWords.quote(
                                new File(python).getParent() == null ? python : new File(python).getAbsolutePath());
    }

    public String name() {
        return driver.label();
    }

    public boolean available() {
        return driver.missing().isEmpty();
    }

    /** What to tell the user when it is not {@link #available}. */
    public String missing() {
        return driver.missing().orElse("");
    }

    /**
     * What the program says of a model, with one thread and by default an hour.
     *
     * @throws IllegalArgumentException with a message for the user, if it is missing or cannot take the model
     */
    public SolverResult claim(Model model, @Nullable Duration limit, Monitor monitor) {
        if (!available()) {
            throw new IllegalArgumentException(missing());
        }
        SolverRun run = run(model, limit == null ? USUAL_LIMIT : limit, monitor);
        if (run instanceof SolverRun.Unsupported unsupported) {
            throw new IllegalArgumentException(unsupported.reason());
        }
        return run.claim(name());
    }

    /** With one thread. */
    public SolverRun run(Model model, Duration limit, Monitor monitor) {
        return run(model, limit, 1, monitor);
    }

    /**
     * Runs the program in a scratch folder, and kills it with its children at the limit or on cancellation.
     *
     *
     * @throws UncheckedIOException if no scratch folder can be made
     */
    public SolverRun run(Model model, Duration limit, int threads, Monitor monitor) {

        Optional<String> refusal = driver.format().obstacle(model).or(() -> driver.obstacle(model));
        if (refusal.isPresent()) {
            return new SolverRun.Unsupported(name() + " cannot be given " + refusal.get());
        }
        try (Scratch scratch = new Scratch()) {
            String problem = "problem" + extension(driver.format());
            Handover handover;
            try {
                handover = new Handover(model, driver.format(), scratch.file(problem));
            } catch (InputException | ArithmeticException refused) {
                return new SolverRun.Unsupported(name() + " cannot be given this problem: " + plain(refused, scratch));
            }

            OptionalInt exit;
            try {
                exit = driver.execute(scratch, problem, threads, limit, monitor);
            } catch (IOException failure) {
                return new SolverRun.Crashed("it could not be started: " + plain(failure, scratch));
            }
            if (exit.isEmpty()) {
                boolean cancelled =
                        monitor.cancelled() || Thread.currentThread().isInterrupted();
                return new SolverRun.TimedOut(cancelled ? "cancelled" : "stopped at the time limit");
            }
            try {
                SolverResult result = handover.restore(driver.result(scratch, handover, exit.getAsInt()));
                return result.status() == ClaimedStatus.UNSUPPORTED
                        ? new SolverRun.Unsupported(name() + " cannot be given "
                                + (result.words().isEmpty() ? "this problem" : result.words()))
                        : new SolverRun.Answered(result);
            } catch (IOException | InputException failure) {
                return new SolverRun.Crashed(
                        "exit code " + exit.getAsInt() + "; " + plain(failure, scratch) + lastWords(scratch));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException("a scratch folder cannot be used: " + Messages.cause(failure), failure);
        }
    }

    /**
     * Writes into a folder the solver's own input and a script that runs it with nothing of Conecert, and returns the
     * script's name.
     *
     * @param remarks sentences for the script's head
     */
    public String writeScript(Model model, Path folder, List<String> remarks) throws InputException {
        Scratch place = new Scratch(folder);
        String problem = "problem" + extension(driver.format());
        Handover handover = new Handover(model, driver.format(), place.file(problem));
        List<String> lines = new ArrayList<>(remarks);
        if (handover.constant().signum() != 0) {
            lines.add("Those values include a constant of "
                    + handover.constant().toDouble() + ", which the solver is not given.");
        }
        if (model.sense() == Sense.MAX && driver.format() != Format.CBF) {
            lines.add("They are those of a maximization, which the solver may be given negated.");
        }
        String heading = lines.stream()
                .map(line -> "# " + line.replaceAll("[\\p{Cc}\\u2028\\u2029]", " ") + "\n")
                .collect(Collectors.joining());
        try {
            return driver.script(place, problem, heading);
        } catch (IOException failure) {
            throw new InputException(folder, Messages.cause(failure));
        }
    }

    @Override
    public void close() {
        driver.close();
    }

    /** The folder's name differs from run to run, and means nothing once it is gone. */
    private static String plain(Exception failure, Scratch scratch) {
        Path folder = scratch.file("");
        return String.valueOf(failure.getMessage())
                .replace(folder + File.separator, "")
                .replace(folder.toString(), ".");
    }

    private static String lastWords(Scratch scratch) throws IOException {
        String errors = scratch.tail(Scratch.ERRORS).strip();
        String text = errors.isEmpty() ? scratch.tail(Scratch.OUTPUT).strip() : errors;
        String line = text.substring(Math.max(text.lastIndexOf('\n') + 1, text.length() - LAST_WORDS));
        return line.isEmpty() ? "" : "; its last line: " + Messages.printable(line);
    }

    /** Of the file in which a solver is given a problem that was read in this format. */
    public static String extension(Format format) {
        return (format == Format.MAT ? Format.CBF : format).extensions().get(0);
    }
}
