package org.conecert.audit.solvers;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.conecert.io.fault.Messages;
import org.conecert.solver.Monitor;

/** A Python process that has loaded one solver, and takes one job at a time. See {@code worker.py}. */
final class PythonWorker implements AutoCloseable {
    private static final List<String> SOURCES = List.of("worker.py", "forms.py", "calls.py");
    private static final Duration LONGEST_START = Duration.ofMinutes(5);

    /** No answer is empty, so this stands for the end of the answers. */
    private static final String END = "";

    private final Process process;
    private final Scratch home;
    private final BlockingQueue<String> answers = new LinkedBlockingQueue<>();

    private PythonWorker(Process process, Scratch home) {
        this.process = process;
        this.home = home;
        Thread listener = new Thread(this::listen, "python-worker");
        listener.setDaemon(true);
        listener.start();
    }

    /** Throws with Python's own words if the solver cannot be loaded, or refuses its options. */
    static PythonWorker start(File python, List<String> arguments, int threads) throws IOException {
        Scratch home = new Scratch();
        PythonWorker worker;
        try {
            for (String name : SOURCES) {
                try (InputStream source = Objects.requireNonNull(PythonWorker.class.getResourceAsStream(name))) {
                    Files.copy(source, home.file(name));
                }
            }
            List<String> command = new ArrayList<>(List.of(
                    python.getAbsolutePath(), "-B", home.file(SOURCES.get(0)).toString()));
            command.addAll(arguments);
            ProcessBuilder builder = new ProcessBuilder(command)
                    .redirectError(home.file(Scratch.ERRORS).toFile());
            worker = new PythonWorker(Processes.start(builder, threads), home);
        } catch (IOException failure) {
            home.close();
            throw failure;
        }
        String first = worker.await(LONGEST_START, Monitor.SILENT).orElse("it did not start");
        if (first.equals("ready")) {
            return worker;
        }
        try (worker) {
            String errors = home.tail(Scratch.ERRORS).strip();
            throw new IOException(
                    Messages.printable(first.equals(END) ? errors.substring(errors.lastIndexOf('\n') + 1) : first));
        }
    }

    private void listen() {
        try (BufferedReader in = new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8))) {
            in.lines().filter(line -> !line.isEmpty()).forEach(answers::add);
        } catch (IOException | UncheckedIOException killed) {
            // The end is reported below, as for any other.
        }
        answers.add(END);
    }

    /** The job's exit code, or the process's if it died, or nothing if it was stopped. */
    OptionalInt run(Map<String, String> job, Duration limit, Monitor monitor) throws IOException {
        StringWriter line = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(line)) {
            json.writeStartObject();
            for (Map.Entry<String, String> member : job.entrySet()) {
                json.writeStringField(member.getKey(), member.getValue());
            }
            json.writeEndObject();
        }
        process.getOutputStream().write((line + "\n").getBytes(UTF_8));
        process.getOutputStream().flush();
        Optional<String> answer = await(limit, monitor);
        if (answer.isEmpty()) {
            return OptionalInt.empty();
        }
        return OptionalInt.of(
                answer.get().equals(END) ? process.onExit().join().exitValue() : Integer.parseInt(answer.get()));
    }

    private Optional<String> await(Duration limit, Monitor monitor) {
        long start = System.nanoTime();
        try {
            while (true) {
                String answer = answers.poll(Scratch.POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
                if (answer != null
                        || Duration.ofNanos(System.nanoTime() - start).compareTo(limit) >= 0
                        || monitor.cancelled()) {
                    return Optional.ofNullable(answer);
                }
                monitor.progress("waiting for the solver");
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }

    boolean isAlive() {
        return process.isAlive();
    }

    @Override
    public void close() {
        Processes.end(process, Set.of());
        try {
            home.close();
        } catch (IOException leftBehind) {
            // It is a small folder among the system's temporary files.
        }
    }
}
