package org.conecert.cli;

import static org.conecert.cli.Campaigns.INFEASIBLE;
import static org.conecert.cli.Campaigns.command;
import static org.conecert.cli.Campaigns.contents;
import static org.conecert.cli.Campaigns.solver;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.conecert.audit.solvers.ExternalSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CampaignCommandTest {
    private static final Path BAKERY = Run.example("bakery.mps");

    @TempDir
    Path folder;

    @Test
    void aRealSolverPassesOnWellPosedProblems() {
        assumeTrue(ExternalSolver.of("csdp").available(), "CSDP is not installed");
        Run.of(command(folder, List.of("--generate=3", "--family=well-posed", "--solver=csdp", "--json")))
                .exits(0)
                .has("/status", "passed")
                .has("/solvers/csdp/confirmed", "3");
    }

    @Test
    void aRealFindingIsShownByItsCommandAndProvedByItsCertificate() {
        assumeTrue(ExternalSolver.of("csdp").available(), "CSDP is not installed");
        List<String> settings = List.of("--generate=2", "--family=weakly-infeasible", "--cone=psd", "--solver=csdp");
        Map<String, String> found =
                Run.of(command(folder, settings, "--json")).exits(1).json();
        String file = found.get("/findings/0/file");
        assertEquals("conecert audit " + file + " --solver csdp", found.get("/findings/0/command"));
        Run.of("audit", file, "--solver", "csdp", "--certificate", folder.resolve("again.json"))
                .exits(1);
        Run.of("verify", file, found.get("/findings/0/certificate")).exits(0);
    }

    @Test
    void crashesAndHangsAreFindingsAndGivingUpIsNot() throws IOException {
        Path out = folder.resolve("out");
        String crash = "--solver=" + solver(folder, "crash", "echo out of luck >&2; exit 9");
        Run.of(command(out, List.of(BAKERY, crash, "--skip-trial", "--json")))
                .exits(1)
                .has("/findings/0/outcome", "crashed")
                .has("/findings/0/certificate", "null")
                .says("out of luck");
        String hang = "--solver=" + solver(folder, "hang", "exec sleep 600");
        Run.of(command(folder.resolve("late"), List.of(BAKERY, hang, "--time-limit=0.2", "--json")))
                .exits(1)
                .has("/findings/0/outcome", "timed-out")
                .says("--time-limit 0.2");
        String shy = "--solver=" + solver(folder, "shy", INFEASIBLE.replace("primal-infeasible", "unknown"));
        Run.of(command(folder.resolve("shy"), List.of(BAKERY, shy, "--json")))
                .exits(3)
                .has("/status", "undecided")
                .has("/counts/no-claim", "1");
    }

    @Test
    void aBadFileDoesNotEndTheCampaign() throws IOException {
        Path problems = Files.createDirectory(folder.resolve("problems"));
        Files.writeString(problems.resolve("a.dat-s"), "1\n1\nnonsense\n");
        Run.of("generate", "barely-infeasible", problems, "--size=3").exits(0);
        String solver = "--solver=" + solver(folder, "mock", INFEASIBLE);
        Run.of(command(problems.resolve("out"), List.of(problems, solver, "--json")))
                .exits(3)
                .has("/runs", "2")
                .has("/counts/confirmed", "1")
                .has("/open/0/outcome", "unreadable")
                .says("a.dat-s:3");
        Run.of(command(problems.resolve("out"), List.of(problems, solver, "--json")))
                .has("/made", "0");
    }

    @Test
    void shardsGiveWhatOneRunGives() throws IOException {
        List<String> settings = List.of(
                "--generate=9", "--size=4", "--shrink=2", "--solver=" + solver(folder, "mock", INFEASIBLE), "--json");
        Path whole = folder.resolve("whole");
        Path parts = folder.resolve("parts");
        Run.of(command(whole, settings)).exits(1);
        Run.of(command(parts, settings, "--shard=3/3")).has("/report", "null");
        Run.of(command(parts, List.of("--report", "--json")))
                .exits(3)
                .has("/status", "incomplete")
                .has("/left", "6");
        Run.of(command(parts, settings, "--shard=1/3", "--jobs=1")).has("/made", "3");
        Run.of(command(parts, List.of("--shard=2/3"))).says("report.html");
        assertEquals(contents(whole), contents(parts));
        assertFalse(Files.readString(parts.resolve("results.csv")).contains("pending"));
    }

    /** The second solver stalls on its third problem, so that the signal falls between two results for one problem. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aKilledCampaignResumesWithNothingLostOrDoneTwice(boolean forcibly) throws Exception {
        Path first = folder.resolve("first.log");
        Path second = folder.resolve("second.log");
        Path stalled = folder.resolve("stalled");
        String stall = "[ $(wc -l < '%s') != 3 ] || { touch '%s'; exec sleep 600; }\n".formatted(second, stalled);
        List<String> settings = List.of(
                "--generate=5",
                "--size=4",
                "--shrink=0",
                "--jobs=1",
                "--skip-trial",
                "--solver=" + solver(folder, "first", "echo >> '" + first + "'\n" + INFEASIBLE),
                "--solver=" + solver(folder, "second", "echo >> '" + second + "'\n" + stall + INFEASIBLE));
        Path out = folder.resolve("out");
        List<String> words = new ArrayList<>(CampaignCommand.launcher());
        words.add(1, "-Djava.io.tmpdir=" + folder);
        Stream.of(command(out, settings)).forEach(word -> words.add(word.toString()));
        Process process = new ProcessBuilder(words)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        List<ProcessHandle> solvers = List.of();
        try {
            Campaigns.await(() -> Files.exists(stalled) || !process.isAlive());
            solvers = process.descendants().toList();
            if (forcibly) {
                process.destroyForcibly().waitFor();
                List<ProcessHandle> orphans = solvers;
                Campaigns.await(() -> orphans.stream()
                        .allMatch(orphan ->
                                !orphan.isAlive() || orphan.info().command().isEmpty()));
            } else {
                // As from a terminal or a scheduler, the signal reaches the solver too.
                process.destroy();
                solvers.forEach(ProcessHandle::destroy);
                assertEquals(3, process.waitFor());
            }
        } finally {
            process.destroyForcibly();
            solvers.forEach(ProcessHandle::destroyForcibly);
        }
        Run.of(command(out, settings, "--json")).exits(1).has("/made", "5").has("/left", "0");
        assertEquals(5, Files.readAllLines(first).size());
        assertEquals(5 + 1, Files.readAllLines(second).size());
        Run.of(command(folder.resolve("whole"), settings)).exits(1);
        assertEquals(contents(folder.resolve("whole")), contents(out));
    }

    @Test
    void otherSettingsAndChangedFilesAreRefused() throws IOException {
        Path out = folder.resolve("out");
        Path file = Files.copy(BAKERY, folder.resolve("bakery.mps"));
        List<Object> settings = List.of(file, "--solver=" + solver(folder, "mock", INFEASIBLE));
        Run.of(command(out, settings, "--slurm=2")).exits(0).says("sbatch");
        Run.of(command(out, settings, "--tolerance=1e-3"))
                .exits(2)
                .complains("--tolerance was 0.00001 and is now 0.001");
        Run.of(command(out, settings, "--generate=1")).exits(2).complains("problems was 1 and is now 2");
        Files.writeString(file, "* changed\n" + Files.readString(file));
        Run.of(command(out, settings)).exits(2).complains("bakery.mps has changed");
        Run.of(command(out, List.of())).exits(2).complains("has changed or gone");
        assertTrue(contents(out).isEmpty());
    }

    @Test
    void badUsageWritesNothing() throws IOException {
        Path out = folder.resolve("out");
        String mock = "--solver=" + solver(folder, "mock", INFEASIBLE);
        Map<List<?>, String> refusals = Map.of(
                List.of(), "no campaign here",
                List.of(BAKERY), "needs a --solver",
                List.of(mock), "needs problems",
                List.of(BAKERY, mock, mock), "NAME=COMMAND",
                List.of(BAKERY, mock, "--shard=0/2"), "from 1 to N",
                List.of(BAKERY, mock, "--seed=2"), "need --generate",
                List.of(BAKERY, "--solver=./absent {problem}"), "was not found",
                List.of(folder.resolve("absent"), mock), "no such file",
                List.of("--generate=1", "--family=duality-gap", "--cone=nonneg", mock), "no feasible linear problem");
        refusals.forEach(
                (settings, words) -> Run.of(command(out, settings)).exits(2).complains(words));
        assertFalse(Files.exists(out));
        Run.of(command(folder, List.of(BAKERY, mock))).exits(2).complains("neither an empty folder nor a campaign");
    }

    @Test
    void aReadersWarningReachesTheConsoleAndTheReport() throws IOException {
        Path file = Files.writeString(
                folder.resolve("gain.mps"),
                "*SENSE:Maximize\nNAME GAIN\nROWS\n N OBJ\n L CAP\nCOLUMNS\n X CAP 1 OBJ 3\nRHS\n RHS CAP 4\nENDATA\n");
        Path out = folder.resolve("out");
        Run run = Run.of(
                command(out, List.of(file, "--shrink=0", "--json", "--solver=" + solver(folder, "mock", INFEASIBLE))));
        String warning = run.json().get("/warnings/0");
        assertTrue(warning.startsWith("gain.mps"), warning);
        run.complains("warning: " + warning);
        assertTrue(Files.readString(out.resolve("report.html")).contains("<li>gain.mps"));
        assertTrue(Files.readString(out.resolve("results.csv")).contains("gain.mps:"));
    }
}
