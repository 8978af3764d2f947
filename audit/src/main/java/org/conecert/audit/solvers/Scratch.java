package org.conecert.audit.solvers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.conecert.solver.Monitor;

/** A folder in which one program runs, with no shell. Closing it removes it. */
final class Scratch implements AutoCloseable {
    static final String OUTPUT = "stdout.txt";
    static final String ERRORS = "stderr.txt";

    static final int POLL_MILLISECONDS = 100;
    private static final int TAIL_BYTES = 1 << 16;

    private final Path folder;

    Scratch() throws IOException {
        this(Files.createTempDirectory("conecert-"));
    }

    Scratch(Path folder) {
        this.folder = folder.toAbsolutePath();
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    /** The exit code, or nothing if the program was stopped. Either way, the processes that it started are ended. */
    OptionalInt run(List<String> command, int threads, Duration limit, Monitor monitor) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(file(OUTPUT).toFile())
                .redirectError(file(ERRORS).toFile());

        long start = System.nanoTime();
        Process process = Processes.start(builder, threads);
        // A child whose parent has ended is nobody's descendant, so they are noted while it runs.
        Set<ProcessHandle> children = new HashSet<>();
        try {
            process.getOutputStream().close();
            while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                process.descendants().forEach(children::add);
                Processes.guard(children);
                Duration spent = Duration.ofNanos(System.nanoTime() - start);
                if (spent.compareTo(limit) >= 0 || monitor.cancelled()) {
                    return OptionalInt.empty();
                }
                monitor.progress("waiting for " + Path.of(command.get(0)).getFileName());
            }
            return OptionalInt.of(process.exitValue());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return OptionalInt.empty();
        } finally {
            Processes.end(process, children);
        }
    }

    /** The first group of the first match in the start of what the program printed, or nothing. */
    String printed(String pattern) throws IOException {
        try (InputStream in = Files.newInputStream(file(OUTPUT))) {
            Matcher found = Pattern.compile(pattern).matcher(new String(in.readNBytes(TAIL_BYTES), UTF_8));
            return found.find() ? found.group(1) : "";
        }
    }

    /** The end of one of the folder's files. */
    String tail(String name) throws IOException {
        try (RandomAccessFile in = new RandomAccessFile(file(name).toFile(), "r")) {
            byte[] bytes = new byte[(int) Math.min(TAIL_BYTES, in.length())];
            in.seek(in.length() - bytes.length);
            in.readFully(bytes);
            return new String(bytes, UTF_8);
        }
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
    }
}
