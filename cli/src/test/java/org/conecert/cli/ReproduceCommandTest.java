package org.conecert.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.conecert.experiments.Setup;
import org.conecert.fast.paper.Constants;
import org.conecert.fast.paper.Scheme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReproduceCommandTest {
    @TempDir
    Path folder;

    private static Run run(Setup setup, String... arguments) {
        return Run.capture(
                console -> Main.execute(Map.of("reproduce", () -> new ReproduceCommand(setup)), console, arguments));
    }

    @Test
    void misprintsFailWithoutFailingTheRun() throws Exception {
        run(
                        new Setup(false, Scheme::start, Constants::of),
                        "reproduce",
                        "--seed",
                        "-7",
                        "--out",
                        folder.toString(),
                        "--json")
                .exits(0)
                .has("/status", "confirmed")
                .has("/seed", "-7")
                .has("/report", folder.resolve("index.html").toString())
                .says("\"result\":\"failed\"")
                .complains("1/8 rates");
        assertTrue(Files.readString(folder.resolve("index.html"))
                .matches("(?s).*held, once corrected</span> 4 claims fail as printed \\([^<]*Proposition 6.*"));
    }

    @Test
    void aFailedClaimExitsWithOneAndIsReported() throws Exception {
        Setup timid = new Setup(
                false,
                Scheme::start,
                algebra -> new Constants(1.45, Constants.of(algebra).rule()));
        run(timid, "reproduce", "--out", folder.toString())
                .exits(1)
                .says("refuted: ")
                .says("claims fail as printed (");
        assertTrue(Files.readString(folder.resolve("index.html")).contains("claims failed"));
    }

    @Test
    void badArgumentsAreRefused() throws Exception {
        Run.of("reproduce", "--seed", "one").exits(2).complains("--seed");
        Run.of("reproduce", "--out", Files.createFile(folder.resolve("file")))
                .exits(2)
                .complains("name a folder");
    }
}
