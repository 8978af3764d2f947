package org.conecert.proved;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.conecert.certificate.Certificate;
import org.conecert.io.CertificateFiles;
import org.conecert.io.Format;
import org.conecert.io.InputException;
import org.conecert.io.ModelFile;
import org.conecert.io.ModelFiles;
import org.conecert.model.Ratio;
import org.jspecify.annotations.Nullable;

/** The program that is extracted from the proofs, run on a problem and its certificate. */
public final class ProvedChecker {
    public static final String VARIABLE = "CONECERT_PROVED";
    private static final String NAME = "conecert-proved";
    private static final int ACCEPTED = 0;
    private static final int REJECTED = 1;
    private static final int POLL_MILLISECONDS = 50;

    /**
     * What the program said.
     *
     * @param facts if it accepted, what it proved; if not, why not
     * @param readItself whether it read the problem's own file, rather than the model that Java made of it
     */
    public record Answer(boolean accepted, List<String> facts, boolean readItself) {}

    /** A problem and a certificate, each as a file and as Java has read it. */
    public record Job(
            Path problemPath,
            ModelFile problem,
            Path certificatePath,
            Certificate certificate,
            @Nullable Ratio nearby) {}

    private record Ending(int code, List<String> lines) {}

    private final Path program;

    public ProvedChecker(Path program) {
        this.program = program.toAbsolutePath();
    }

    /** The file that {@link #VARIABLE} names, if it is set; otherwise the program in {@code proofs}, or else on PATH. */
    public static Optional<ProvedChecker> find(@Nullable Path proofs) {
        String named = System.getenv(VARIABLE);
        Stream<Path> onPath = Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .filter(folder -> !folder.isEmpty())
                .map(Path::of);
        Stream<Path> places = named != null && !named.isEmpty()
                ? Stream.of(Path.of(named))
                : Stream.concat(Stream.ofNullable(proofs), onPath).map(folder -> folder.resolve(NAME));
        return places.filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst()
                .map(ProvedChecker::new);
    }

    /** The checkpoint is run often, and may throw to stop the program. */
    public Answer check(Job job, Runnable checkpoint) throws InputException {
        try (Scratch scratch = new Scratch()) {
            Path hints = scratch.file("hints.json");
            try (Writer out = Files.newBufferedWriter(hints)) {
                HintFile.write(job.problem().model(), job.certificate(), out, checkpoint);
            }
            List<String> options = new ArrayList<>(List.of("--hints", hints.toString()));
            if (job.nearby() != null) {
                options.addAll(List.of("--nearby", job.nearby().toString()));
            }
            Format format = job.problem().format();
            Path problem = job.problemPath();
            Path certificate = job.certificatePath();
            if ((format == Format.SDPA || format == Format.JSON)
                    && Files.isRegularFile(problem)
                    && Files.isRegularFile(certificate)) {
                Ending ending = run(options, problem, certificate, scratch, checkpoint);
                if (isVerdict(ending)) {
                    return answer(ending, true);
                }
            }
            // The model's numbers are already doubles if the certificate asks for that, and sums of them must stay
            // exact.
            options.add("--exact");
            problem = scratch.file("model.json");
            ModelFiles.write(job.problem().model(), problem, bytes -> checkpoint.run());
            Ending ending =
                    Files.isRegularFile(certificate) ? run(options, problem, certificate, scratch, checkpoint) : null;
            if (ending == null || !isVerdict(ending)) {
                certificate = scratch.file("certificate.json");
                CertificateFiles.write(job.certificate(), certificate, bytes -> checkpoint.run());
                ending = run(options, problem, certificate, scratch, checkpoint);
            }
            if (!isVerdict(ending)) {
                throw new InputException(
                        program,
                        "ended with code " + ending.code() + " and no verdict: " + String.join(" ", ending.lines()));
            }
            return answer(ending, false);
        } catch (IOException e) {
            throw new InputException(program, "cannot be run: " + e.getMessage());
        }
    }

    /** Both the exit code and the words must say so: a program that merely ends well has proved nothing. */
    private static boolean isVerdict(Ending ending) {
        String verdict = ending.lines().size() > 1 ? ending.lines().get(1) : "";
        return (ending.code() == ACCEPTED && verdict.startsWith("valid:"))
                || (ending.code() == REJECTED && verdict.startsWith("invalid:"));
    }

    private static Answer answer(Ending ending, boolean readItself) {
        List<String> facts = ending.lines().stream()
                .skip(2)
                .map(line -> line.replaceFirst("^  ", ""))
                .toList();
        return new Answer(ending.code() == ACCEPTED, facts, readItself);
    }

    private Ending run(List<String> options, Path problem, Path certificate, Scratch scratch, Runnable checkpoint)
            throws IOException {
        List<String> command = new ArrayList<>(List.of(program.toString()));
        command.addAll(options);
        command.addAll(List.of(
                problem.toRealPath().toString(), certificate.toRealPath().toString()));
        Path output = scratch.file("output");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        Thread stop = new Thread(process::destroyForcibly);
        Runtime.getRuntime().addShutdownHook(stop);
        try {
            while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                checkpoint.run();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("it was interrupted", e);
        } finally {
            process.destroyForcibly();
        }
        Runtime.getRuntime().removeShutdownHook(stop);
        return new Ending(
                process.exitValue(),
                new String(Files.readAllBytes(output), UTF_8).lines().toList());
    }

    /** A temporary folder, which goes when it is closed or when Java is stopped. */
    private static final class Scratch implements AutoCloseable {
        private final Path folder = Files.createTempDirectory("conecert-proved");
        private final List<Path> files = new ArrayList<>();

        Scratch() throws IOException {
            folder.toFile().deleteOnExit();
        }

        Path file(String name) {
            Path file = folder.resolve(name);
            file.toFile().deleteOnExit();
            files.add(file);
            return file;
        }

        @Override
        public void close() throws IOException {
            for (Path file : files) {
                Files.deleteIfExists(file);
            }
            Files.deleteIfExists(folder);
        }
    }
}
