package org.conecert.audit.solvers;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.conecert.audit.results.SolverResult;
import org.conecert.io.Format;
import org.conecert.io.InputException;
import org.conecert.solver.Monitor;

/** A solver that is a Python package. Its workers are kept for the next problem, one for each run at a time. */
final class PythonSolver implements Driver {
    /** The label of each, and its name for a person. HiGHS is one where its program is not used. */
    static final Map<String, String> TITLES =
            Map.of("scs", "SCS", "clarabel", "Clarabel", "ecos", "ECOS", "cvxopt", "CVXOPT", "highs", "HiGHS");

    private final SolverOptions solver;
    private final Deque<PythonWorker> idle = new ConcurrentLinkedDeque<>();
    private volatile boolean started;

    PythonSolver(SolverOptions solver) {
        this.solver = solver;
    }

    private boolean isHighs() {
        return label().equals("highs");
    }

    @Override
    public String label() {
        return solver.name();
    }

    @Override
    public Format format() {
        return isHighs() ? Format.MPS : Format.JSON;
    }

    @Override
    public Optional<String> missing() {
        try {
            if (!started) {
                idle.push(take(1));
            }
            return Optional.empty();
        } catch (IOException failure) {
            String cause = String.valueOf(failure.getMessage());
            boolean absent = cause.startsWith("ModuleNotFound") || cause.endsWith("was not found");
            return Optional.of(label() + " cannot be run in " + python() + ": " + cause
                    + (absent
                            ? "; install it with pip install " + (isHighs() ? "highspy" : label() + " numpy scipy")
                                    + ", or name another Python with --python"
                            : ""));
        }
    }

    private String python() {
        return Objects.requireNonNullElse(solver.python(), "python3");
    }

    private PythonWorker take(int threads) throws IOException {
        for (PythonWorker worker = idle.poll(); worker != null; worker = idle.poll()) {
            if (worker.isAlive()) {
                return worker;
            }
            worker.close();
        }
        File python = Processes.find(python()).orElseThrow(() -> new IOException("the program was not found"));
        List<String> arguments = new ArrayList<>(List.of(label()));
        arguments.addAll(solver.options());
        PythonWorker worker = PythonWorker.start(python, arguments, threads);
        started = true;
        return worker;
    }

    @Override
    public OptionalInt execute(Scratch scratch, String problem, int threads, Duration limit, Monitor monitor)
            throws IOException {
        return run(job(scratch, problem, RESULT), threads, limit, monitor);
    }

    private static Map<String, String> job(Scratch scratch, String problem, String target) throws IOException {
        return new HashMap<>(Map.of(
                "problem", scratch.file(problem).toString(),
                "target", scratch.file(target).toString(),
                "output", Files.writeString(scratch.file(Scratch.OUTPUT), "").toString(),
                "errors", Files.writeString(scratch.file(Scratch.ERRORS), "").toString()));
    }

    /** A worker is kept only after an orderly end, so that one problem's failure cannot spoil the next. */
    private OptionalInt run(Map<String, String> job, int threads, Duration limit, Monitor monitor) throws IOException {
        PythonWorker worker = take(threads);
        OptionalInt exit = OptionalInt.empty();
        try {
            exit = worker.run(job, limit, monitor);
            return exit;
        } finally {
            if (exit.orElse(1) == 0) {
                idle.push(worker);
            } else {
                worker.close();
            }
        }
    }

    @Override
    public SolverResult result(Scratch scratch, Handover handover, int exitCode) throws IOException, InputException {
        if (exitCode != 0) {
            throw new IOException("it failed");
        }
        return isHighs()
                ? new HighsProgram(solver).result(scratch, handover, exitCode)
                : handover.read(scratch.file(RESULT)).withSource(TITLES.getOrDefault(label(), label()));
    }

    @Override
    public String script(Scratch scratch, String problem, String heading) throws IOException {
        Map<String, String> job = job(scratch, problem, "run.py");
        job.put("heading", heading);
        if (run(job, 1, Duration.ofHours(1), Monitor.SILENT).orElse(1) != 0) {
            throw new IOException("Python could not write the script");
        }
        Files.delete(scratch.file(Scratch.OUTPUT));
        Files.delete(scratch.file(Scratch.ERRORS));
        return "run.py";
    }

    @Override
    public void close() {
        for (PythonWorker worker = idle.poll(); worker != null; worker = idle.poll()) {
            worker.close();
        }
    }
}
