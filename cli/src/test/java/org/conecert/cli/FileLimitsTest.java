package org.conecert.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileLimitsTest {
    @TempDir
    Path folder;

    /** Solves with a clock that leaps an hour each time that it is read, once {@code late} holds. */
    private Run solve(Predicate<Path> late, String... more) {
        AtomicLong now = new AtomicLong();
        SolveCommand command = new SolveCommand();
        command.clock = () -> now.addAndGet(late.test(folder) ? TimeUnit.HOURS.toNanos(1) : 0);
        List<String> arguments = new ArrayList<>(List.of(
                "solve",
                Run.example("bakery.mps").toString(),
                "--certificate",
                folder.resolve("proof.json").toString()));
        arguments.addAll(List.of(more));
        return Run.capture(
                console -> Main.execute(Map.of("solve", () -> command), console, arguments.toArray(String[]::new)));
    }

    @Test
    void theLimitStopsTheReading() {
        solve(any -> true, "--time-limit=600", "--json")
                .exits(3)
                .has("/status", "undecided")
                .has("/lower", "null")
                .says("while reading")
                .says("--time-limit");
    }

    @Test
    void anAnswerWhoseCertificateRanOutOfTimeSaysSoAndLeavesTheOldFile() throws IOException {
        Path proof = Files.writeString(folder.resolve("proof.json"), "old");
        Predicate<Path> writing = place -> place.toFile().list().length > 1;
        solve(writing, "--time-limit=600").exits(3).says("primal: infeasible").says("no certificate was written");
        solve(writing, "--time-limit=600", "--json")
                .exits(3)
                .has("/decided", "false")
                .has("/certificate", "null")
                .says("while writing");
        assertEquals("old", Files.readString(proof));
        assertEquals(1, folder.toFile().list().length);
    }

    @Test
    void withoutALimitASlowFileShowsProgress() {
        solve(any -> true).exits(0).complains("bakery.mps: 0 MB").complains("proof.json: 0 MB");
    }

    @Test
    void aClassThatRanOutOfMemoryIsNoFaultOfOurs() {
        Subcommand starved = new Subcommand() {
            @Override
            Outcome run(Console console) {
                throw (Error) new NoClassDefFoundError("Could not initialize class Library")
                        .initCause(new ExceptionInInitializerError(
                                "Exception java.lang.OutOfMemoryError: Java heap space [in thread \"main\"]"));
            }
        };
        Run.capture(console -> Main.execute(Map.of("run", () -> starved), console, "run"))
                .exits(2)
                .complains("CONECERT_MEMORY");
    }
}
