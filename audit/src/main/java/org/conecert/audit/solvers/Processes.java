package org.conecert.audit.solvers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Starts other programs, and sees to it that they end with this one.
 *
 * <p>A killed process runs no code of its own. So a small shell outlives it: that reads the latest list of running
 * solvers from a pipe, and kills them when the pipe closes. Where there is no {@code sh}, they are left behind.
 */
final class Processes {
    private static final String GUARD = """
            trap '' HUP INT TERM
            while read -r line; do running=$line; done
            end() { kill -STOP "$1"; for child in $(pgrep -P "$1"); do end "$child"; done; kill -KILL "$1"; }
            for pid in $running; do end "$pid"; done""";

    private static final Set<ProcessHandle> RUNNING = new HashSet<>();
    private static @Nullable Process guard;
    private static boolean noShell;

    private Processes() {}

    /** The executable of this path, or of this name on the PATH. */
    static Optional<File> find(String program) {
        File named = new File(program);
        Stream<File> places = named.getParent() != null
                ? Stream.of(named)
                : Arrays.stream(Objects.requireNonNullElse(System.getenv("PATH"), "")
                                .split(File.pathSeparator, -1))
                        .filter(folder -> !folder.isEmpty())
                        .flatMap(folder -> Stream.of(new File(folder, program), new File(folder, program + ".exe")));
        return places.filter(file -> file.isFile() && file.canExecute()).findFirst();
    }

    static Process start(ProcessBuilder builder, int threads) throws IOException {
        for (String variable : List.of("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS")) {
            builder.environment().putIfAbsent(variable, Integer.toString(threads));
        }
        guard(List.of());
        Process process = builder.start();
        guard(List.of(process.toHandle()));
        return process;
    }

    /** Kills the process, its descendants, and those that were seen earlier and may have lost their parent since. */
    static void end(Process process, Set<ProcessHandle> seen) {
        Set<ProcessHandle> children = new HashSet<>(seen);
        if (process.isAlive()) {
            process.descendants().forEach(children::add);
            process.destroyForcibly().onExit().join();
        }
        children.forEach(ProcessHandle::destroyForcibly);
        guard(List.of());
    }

    /** Adds these to the guard's list, and drops those that have ended, whose numbers may be given out again. */
    static synchronized void guard(Collection<ProcessHandle> more) {
        boolean changed = RUNNING.addAll(more);
        changed |= RUNNING.removeIf(handle -> !handle.isAlive());
        try {
            if (!noShell && (guard == null || !guard.isAlive())) {
                guard = new ProcessBuilder("sh", "-c", GUARD)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start();
                changed = true;
            }
            if (changed && guard != null) {
                String line = RUNNING.stream()
                        .map(handle -> Long.toString(handle.pid()))
                        .collect(Collectors.joining(" "));
                guard.getOutputStream().write((line + "\n").getBytes(UTF_8));
                guard.getOutputStream().flush();
            }
        } catch (IOException unguarded) {
            noShell = guard == null;
        }
    }
}
