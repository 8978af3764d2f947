package org.conecert.cli;

import static org.conecert.cli.Campaigns.command;
import static org.conecert.cli.Campaigns.solver;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Stand-ins answer "minimize x subject to x ≥ 1 and x ≥ 2", whose optimum is 2, each with one planted fault. */
class CampaignPolicyTest {
    private static final String RIGHT = "\"x\": [2], \"y\": [0, 1]";
    private static final String ZEROS = "\"objective\": 2, \"dualObjective\": 2, \"x\": [0], \"y\": [0, 0]";
    private static final String OFF = "\"objective\": 2.002";
    private static final String DROPPED_ROW = "\"x\": [1], \"y\": [1, 0]";
    private static final String GIVES_UP = "\"status\": \"unknown\"";
    private static final String ROUGH = "\"objective\": 2.0001, \"tolerance\": 1e-4";

    @TempDir
    Path folder;

    private Path problem(String name) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(
                folder.resolve(name), "* " + name + "\n1\n1\n-2\n1\n0 1 1 1 1\n0 1 2 2 2\n1 1 1 1 1\n1 1 2 2 1\n");
    }

    private String mock(String name, String members) throws IOException {
        return "--solver=" + solver(folder, name, "echo '{\"format\": \"conic-result/1\", " + members + "}'");
    }

    private Run campaign(String out, String members, Object... more) throws IOException {
        return Run.of(command(
                folder.resolve(out),
                List.of(problem("two.dat-s"), mock("mock", members), "--skip-trial", "--shrink=0", "--json"),
                more));
    }

    private String read(String file) throws IOException {
        return Files.readString(folder.resolve(file));
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of(ZEROS, "bad-vectors", 0),
                Arguments.of(OFF, "firm", 1),
                Arguments.of(DROPPED_ROW, "firm", 1),
                Arguments.of(GIVES_UP, "no-claim", 3),
                Arguments.of(ROUGH, "fragile", 1));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aPlantedFaultFailsItsPolicyAndPassesItsOwnBaseline(String members, String kind, int byDefault)
            throws IOException {
        campaign("a", members).exits(byDefault).has("/kinds/" + kind, "1");
        campaign("a", members, "--fail-on", kind).exits(1).has("/made", "0").has("/failing/0", "00001-mock");
        assertTrue(read("a/junit.xml").contains("<failure"));
        Run.of(command(folder.resolve("a"), List.of("--report"))).exits(1);
        campaign("a", members, "--fail-on", "crashed,timed-out").exits(members.equals(GIVES_UP) ? 3 : 0);
        assertFalse(read("a/junit.xml").contains("<failure"));
        campaign("b", members, "--fail-on", kind, "--baseline", folder.resolve("a"))
                .exits(0)
                .has("/baseline/known/0", "00001-mock");
    }

    @Test
    void badVectorsShowInEveryReportWhateverThePolicy() throws IOException {
        campaign("a", ZEROS).exits(0).has("/badVectors/0/outcome", "confirmed");
        Run.of(command(folder.resolve("a"), List.of())).says("1 with bad vectors");
        assertTrue(read("a/report.html").contains("miss its own tolerance")
                && read("a/junit.xml").contains("bad vectors"));
        assertTrue(read("a/results.csv").contains(",,,,true,false,"), read("a/results.csv"));
    }

    @Test
    void aFragileFindingHasItsDistanceAndItsCertificate() throws IOException {
        Map<String, String> found =
                campaign("a", ROUGH).has("/findings/0/firmness", "fragile").json();
        String distance = found.get("/findings/0/distance");
        assertTrue(read("a/results.csv").contains(",fragile," + distance + ",")
                && read("a/junit.xml").contains("name=\"distance\" value=\"" + distance));
        assertTrue(read("a/report.html").contains("true of a problem within"));
        Run.of("verify", folder.resolve("two.dat-s"), folder.resolve("a/proofs/00001-mock.cert.json.gz"))
                .exits(0)
                .says("nearby");
        campaign("b", ROUGH, "--nearby", "1e-9")
                .has("/findings/0/firmness", "firm")
                .says("--nearby ");
    }

    @Test
    void theBaselineTellsRegressedFromNewAndFixed() throws IOException {
        campaign("right", RIGHT).exits(0);
        campaign("wrong", OFF, problem("more.dat-s"), "--baseline", folder.resolve("right"))
                .exits(1)
                .has("/baseline/regressed/0", "00001-mock")
                .has("/baseline/new/0", "00002-mock");
        campaign("mended", RIGHT, "--baseline", folder.resolve("wrong"))
                .exits(0)
                .has("/baseline/fixed/0", "00001-mock");
        assertTrue(read("mended/report.html").contains("1 run fixed"));
        campaign("rough", ROUGH, "--baseline", folder.resolve("wrong")).exits(0);
        campaign("worse", OFF, "--baseline", folder.resolve("rough")).exits(1);
        campaign("none", RIGHT, "--baseline", folder).exits(2).complains("no campaign here");
        campaign("right", RIGHT, "--baseline", folder.resolve("right")).exits(2).complains("another folder");
        campaign("none", RIGHT, "--fail-on", "bugs").exits(2).complains("firm, unclear");
    }

    @Test
    void aSolverJoinsAFinishedCampaignAndTheOrderChangesNothing() throws IOException {
        List<Object> common = List.of(problem("two.dat-s"), "--shrink=0", "--skip-trial");
        Run.of(command(folder.resolve("a"), common, mock("off", OFF))).exits(1);
        Run.of(command(folder.resolve("a"), List.of(mock("right", RIGHT), "--skip-trial", "--json")))
                .has("/made", "1")
                .has("/runs", "2");
        Run.of(command(folder.resolve("b"), common, mock("right", RIGHT), mock("off", OFF)))
                .exits(1);
        assertEquals(Campaigns.contents(folder.resolve("a")), Campaigns.contents(folder.resolve("b")));
    }

    @Test
    void testNamesAreUnique() throws IOException {
        campaign("a", RIGHT, problem("x/set/same.dat-s"), problem("y/set/same.dat-s"))
                .exits(0);
        assertTrue(read("a/junit.xml").contains("name=\"same.dat-s\"")
                && read("a/junit.xml").contains("name=\"same.dat-s (2)\""));
    }

    @Test
    void brokenGlueStopsTheCampaignBeforeItBegins() throws IOException {
        Path out = folder.resolve("out");
        Run.of(command(
                        out,
                        List.of(
                                "--generate=2",
                                "--solver=" + solver(folder, "crash", "echo no module named mine >&2; exit 1"))))
                .exits(2)
                .complains("no module named mine")
                .complains("--skip-trial");
        String optimum = Run.of("generate", "well-posed", folder, "--size=4", "--seed=2", "--json")
                .json()
                .get("/problems/0/optimum");
        Run.of(command(
                        out,
                        List.of("--generate=2", mock("negated", "\"objective\": " + new BigDecimal(optimum).negate()))))
                .exits(2)
                .complains("opposite sign");
        assertFalse(Files.exists(out));
    }

    @Test
    void anArrayPastSlurmsUsualLimitGetsAWarning() throws IOException {
        campaign("a", RIGHT, "--slurm=1001").exits(0).complains("MaxArraySize");
        assertEquals("", campaign("a", RIGHT, "--slurm=1000").exits(0).err());
    }
}
