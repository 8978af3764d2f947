package org.conecert.audit.solvers;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.conecert.audit.results.SolverResult;
import org.conecert.io.Format;
import org.conecert.io.InputException;
import org.conecert.io.fault.Messages;
import org.conecert.io.lower.ConeSet;
import org.conecert.model.Model;
import org.conecert.solver.Monitor;
import org.jspecify.annotations.Nullable;

/** Another solver's program. Immutable, and safe to run from several threads. */
public final class ExternalSolver {
    private static final int LAST_WORDS = 200;
    private static final Duration USUAL_LIMIT = Duration.ofHours(1);

    private final Driver driver;

    private ExternalSolver(Driver driver) {
        this.driver = driver;
    }

    public static List<String> names() {
        return Arrays.stream(KnownSolver.values()).map(KnownSolver::label).toList();
    }

    /** As {@link #of(String, Format)}, with a plain {@code {problem}} written as JSON. */
    public static ExternalSolver of(String nameOrTemplate) {
        return of(nameOrTemplate, Format.JSON);
    }

    /**
     * One of the {@link #names}, or a command with {@code {problem}} and perhaps {@code {result}} in it.
     *
     * @param usual the format of a {@code {problem}} that has no extension
     * @throws IllegalArgumentException with a message for the user
     */
    public static ExternalSolver of(String nameOrTemplate, Format usual) {
        for (KnownSolver known : KnownSolver.values()) {
            if (known.label().equalsIgnoreCase(nameOrTemplate)) {
                return new ExternalSolver(known);
            }
        }
        if (!nameOrTemplate.contains("{")) {
            throw new IllegalArgumentException("the solver " + Messages.quote(nameOrTemplate) + " is not one of "
                    + String.join(", ", names()) + ", nor a command with {problem} in it");
        }
        return new ExternalSolver(Template.parse(nameOrTemplate, usual));
    }

    public String name() {
        return driver.label();
    }

    public boolean available() {
        return executable().isPresent();
    }

    /** What to tell the user when it is not {@link #available}. */
    public String missing() {
        return "the program " + driver.program() + " was not found; " + driver.remedy();
    }

    private Optional<File> executable() {
        File named = new File(driver.program());
        Stream<File> places = named.getParent() != null
                ? Stream.of(named)
                : Arrays.stream(Objects.requireNonNullElse(System.getenv("PATH"), "")
                                .split(File.pathSeparator, -1))
                        .filter(folder -> !folder.isEmpty())
                        .flatMap(folder -> Stream.of(
                                new File(folder, driver.program()), new File(folder, driver.program() + ".exe")));
        return places.filter(file -> file.isFile() && file.canExecute()).findFirst();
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
     * @throws IllegalStateException if it is not {@link #available}
     * @throws UncheckedIOException if no scratch folder can be made
     */
    public SolverRun run(Model model, Duration limit, int threads, Monitor monitor) {
        File executable = executable().orElseThrow(() -> new IllegalStateException(missing()));
        Optional<String> refusal = refusal(model);
        if (refusal.isPresent()) {
            return new SolverRun.Unsupported(name() + " cannot be given " + refusal.get());
        }
        try (Scratch scratch = new Scratch()) {
            String problem = "problem" + Template.EXTENSIONS.get(driver.format());
            Handover handover;
            try {
                handover = new Handover(model, driver.format(), scratch.file(problem));
            } catch (InputException | ArithmeticException refused) {
                return new SolverRun.Unsupported(name() + " cannot be given this problem: " + plain(refused, scratch));
            }
            List<String> command = new ArrayList<>(List.of(executable.getAbsolutePath()));
            command.addAll(driver.arguments(scratch, problem, threads));
            OptionalInt exit;
            try {
                exit = scratch.run(command, threads, limit, monitor);
            } catch (IOException failure) {
                return new SolverRun.Crashed("it could not be started: " + plain(failure, scratch));
            }
            if (exit.isEmpty()) {
                boolean cancelled =
                        monitor.cancelled() || Thread.currentThread().isInterrupted();
                return new SolverRun.TimedOut(cancelled ? "cancelled" : "stopped at the time limit");
            }
            try {
                return new SolverRun.Answered(handover.restore(driver.result(scratch, handover, exit.getAsInt())));
            } catch (IOException | InputException failure) {
                return new SolverRun.Crashed(
                        "exit code " + exit.getAsInt() + "; " + plain(failure, scratch) + lastWords(scratch));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException("a scratch folder cannot be used: " + Messages.cause(failure), failure);
        }
    }

    private Optional<String> refusal(Model model) {
        // The solvers that are given MPS are given a linear program.
        Optional<String> obstacle = driver.format() == Format.MPS
                ? ConeSet.LINEAR.obstacle(model)
                : driver.format().obstacle(model);
        if (obstacle.isPresent()) {
            return obstacle;
        }
        boolean unused = IntStream.range(0, model.variables())
                .anyMatch(j -> model.column(j).nonZeros() == 0);
        return driver instanceof KnownSolver && driver.format() == Format.SDPA && unused
                ? Optional.of("a variable that is in no constraint")
                : Optional.empty();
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
