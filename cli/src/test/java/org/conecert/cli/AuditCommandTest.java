package org.conecert.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuditCommandTest {
    private static final Path DEPOT = Run.example("depot.cbf");

    @TempDir
    Path folder;

    private Path proof() {
        return folder.resolve("proof");
    }

    private Run audit(Object... arguments) {
        return Run.of(Stream.concat(Stream.of("audit", "--certificate", proof()), Stream.of(arguments))
                .toArray());
    }

    private Path result(String members) throws IOException {
        return Files.writeString(folder.resolve("result.json"), "{\"format\": \"conic-result/1\", " + members + "}");
    }

    @Test
    void eitherVerdictOnAValueLeavesAValidCertificate() throws IOException {
        audit(DEPOT, "--value", "6,7664").exits(0).says("verdict: confirmed");
        Run.of("verify", DEPOT, proof()).exits(0);
        Files.delete(proof());
        audit(DEPOT, "--value", "-6.7664", "--json")
                .exits(1)
                .has("/verdict", "refuted")
                .has("/certificate", proof().toString())
                .says("opposite sign");
        Run.of("verify", DEPOT, proof()).exits(0);
        audit(DEPOT, "--value", "6.7700", "--tolerance", "1e-3").exits(0);
        audit(Run.example("bakery.mps"), "--value", "infeasible").exits(0);
    }

    @Test
    void aResultGetsAVerdictAndAQuality() throws IOException {
        audit(DEPOT, result("\"objective\": 6.76643, \"x\": [0, 0, 0, 0, 0]"), "--json")
                .exits(0)
                .has("/verdict", "confirmed")
                .has("/solverStatus", "optimal")
                .has("/quality/withinTolerance", "false")
                .has("/quality/errors/primalCone", "0.8");
    }

    @Test
    void noClaimAndNoTimeExitWithThree() throws IOException {
        audit(DEPOT, result("\"status\": \"unknown\""), "--json").exits(3).has("/verdict", "no-claim");
        audit(DEPOT, "--value", "6.7664", "--time-limit", "1e-9", "--json")
                .exits(3)
                .has("/verdict", "undecided");
        assertFalse(Files.exists(proof()));
    }

    @Test
    void badUsageExitsWithTwo() throws IOException {
        audit(DEPOT).exits(2).complains("give one thing");
        audit(DEPOT, "--value", "1", "--solver", "csdp").exits(2).complains("give one thing");
        audit("--value", "1").exits(2).complains("name the PROBLEM");
        audit(DEPOT, "--value", "6,766").exits(2).complains("6.766e0");
        audit(DEPOT, "--value", "1", "--tolerance", "-1").exits(2).complains("negative");
        audit(DEPOT, "--solver", "other", "--json").exits(2).has("/status", "error");
        Path result = result("\"objective\": 1");
        Run.of("audit", DEPOT, result, "--certificate", result).exits(2).complains("will not be overwritten");
    }

    @Test
    void aTableKeepsNamesAsTextAndGoesOnPastABadProblem() throws IOException {
        Files.copy(DEPOT, folder.resolve("=1+1.cbf"));
        Files.copy(Run.example("bakery.mps"), folder.resolve("=1+1.mps"));
        Files.writeString(folder.resolve("bad.mps"), "NAME\nROWS\n");
        Path table = Files.writeString(
                folder.resolve("table.csv"),
                "problem;value\n=1+1.cbf;6,766432568\nbad;1\n=1+1.mps;infeasible\n=1+1.cbf;7,0\n=1+1.cbf;\n");
        Path csv = folder.resolve("verdicts.csv");
        audit("--table", table, "--csv", csv, "--json")
                .exits(1)
                .has("/verdict", "refuted")
                .has("/rows/0/verdict", "confirmed")
                .has("/rows/1/verdict", "error")
                .has("/rows/2/verdict", "confirmed")
                .has("/rows/3/verdict", "refuted")
                .has("/rows/4/verdict", "no-claim")
                .complains("bad.mps");
        List<String> lines = Files.readAllLines(csv);
        assertEquals(6, lines.size());
        assertTrue(lines.get(1).startsWith("'=1+1.cbf,\"6,766432568\",confirmed,6.7664"), lines.get(1));
        Run.of("verify", DEPOT, proof().resolve("=1+1.audit.cert.json")).exits(0);
        Run.of("verify", Run.example("bakery.mps"), proof().resolve("=1+1-2.audit.cert.json"))
                .exits(0);
    }

    @Test
    void aTablesExitCodeIsItsGravestRows() throws IOException {
        Files.copy(DEPOT, folder.resolve("depot.cbf"));
        Files.writeString(folder.resolve("bad.mps"), "NAME\nROWS\n");
        Path table = folder.resolve("table.csv");
        audit("--table", Files.writeString(table, "depot,6.77\ndepot,-\n"))
                .exits(0)
                .says("1 confirmed, 1 no-claim");
        audit("--table", table, "--time-limit", "1e-9").exits(3);
        audit("--table", Files.writeString(table, "depot,6.77\nbad,1\n")).exits(2);
        audit("--table", table, "--csv", table).exits(2).complains("will not be overwritten");
    }

    @Test
    void aTableNamesTheColumnThatItJudges() throws IOException {
        Files.copy(DEPOT, folder.resolve("depot.cbf"));
        Path table = Files.writeString(
                folder.resolve("table.csv"), "problem,best known,opt gap (%)\ndepot.cbf,6.7664,0.00\n");
        audit("--table", table).exits(0).says("values: column 2, 'best known'");
        audit("--table", table, "--column", "3", "--json").exits(1).has("/column", "column 3, 'opt gap (%)'");
    }

    @Test
    void aFractionIsAnExactClaim() throws IOException {
        Path third = Files.writeString(folder.resolve("third.dat-s"), "1\n1\n-1\n1\n0 1 1 1 1\n1 1 1 1 3\n");
        audit(third, "--value", "1/3").exits(0).says("optimum is 1/3, exactly");
        audit(third, "--value", "33333333333333333333/100000000000000000000").exits(1);
        audit(third, "--value", "333/1000", "--tolerance", "1e-3").exits(0);
    }

    @Test
    void eachRowOfATableHasItsFirmnessAndACertificateThatShowsIt() throws IOException {
        Path problem = Files.writeString(folder.resolve("flat.dat-s"), "1\n1\n-1\n1\n1 1 1 1 1e-9\n");
        Path table = Files.writeString(folder.resolve("table.csv"), "flat,-5.00\nflat,-7.00\nflat,-5000.0\n");
        Path csv = folder.resolve("verdicts.csv");
        Map<String, String> json = audit("--table", table, "--csv", csv, "--json")
                .exits(1)
                .has("/rows/1/firmness", "fragile")
                .has("/rows/2/firmness", "firm")
                .json();
        for (int row = 0; row < 2; row++) {
            Run.of("verify", problem, json.get("/rows/" + row + "/certificate"))
                    .exits(0)
                    .says(json.get("/rows/" + row + "/distance"));
        }
        assertTrue(Files.readAllLines(csv).get(3).endsWith(",firm,," + json.get("/rows/2/margin")));
        audit("--table", table, "--nearby", "1e-10").says("  firm: any point");
    }

    @Test
    void aQuadraticObjectiveIsAuditedIfItIsConvex() throws IOException {
        String model =
                "{\"format\": \"conic-model/2\", \"sense\": \"min\", \"variables\": 1, \"cones\": [{\"cone\": \"nonneg\", \"size\": 1}],"
                        + " \"c\": [0], \"A\": [[0, 0, 1]], \"b\": [-1], \"Q\": [[0, 0, %d]]}";
        Path convex = Files.writeString(folder.resolve("convex.json"), model.formatted(2));
        audit(convex, result("\"x\": [1], \"y\": [2]")).exits(0).says("meet the tolerance");
        audit(convex, "--value", "1.10").exits(1).says("firmness: firm");
        audit(convex, "--value", "1.000000002", "--json").exits(1).has("/firmness", "fragile");
        Path concave = Files.writeString(folder.resolve("concave.json"), model.formatted(-2));
        audit(concave, "--value", "1").exits(2).complains("concave.json").complains("convex");
        Run.of(
                        "audit",
                        "--table",
                        Files.writeString(folder.resolve("table.csv"), "concave,1\n"),
                        "--certificate",
                        folder.resolve("all"))
                .exits(2)
                .says("error");
        Run.of("campaign", concave, "--out", folder.resolve("out"), "--skip-trial", "--solver", "sh {problem}")
                .exits(3)
                .says("1 unreadable");
    }
}
