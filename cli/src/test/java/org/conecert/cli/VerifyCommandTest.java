package org.conecert.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

class VerifyCommandTest {
    private static final String TENTH = """
            {"side": "primal", "kind": "feasible", "point": ["1/10"]}""";

    @TempDir
    Path folder;

    /** The model is x ≥ 0.1, in a row whose name would start a new line. */
    private Run verify(String numbers, String claims, String... flags) throws IOException {
        Path model = Files.writeString(folder.resolve("model.json"), """
                {"format": "conic-model/1", "sense": "min", "variables": 1, "cones": [{"cone": "nonneg", "size": 1}],
                 "c": ["1"], "A": [[0, 0, "1"]], "b": ["-0.1"], "names": {"rows": ["floor\\nvalid"]}}""");
        Path certificate = Files.writeString(folder.resolve("proof.json"), """
                {"format": "conic-certificate/1", "numbers": "%s", "relaxed": false, "claims": [%s]}""".formatted(numbers, claims));
        return Run.of(Stream.concat(Stream.of("verify", model, certificate), Stream.of(flags))
                .toArray());
    }

    @Test
    void aValidCertificateSaysWhatItProves() throws IOException {
        verify("decimal", TENTH).exits(0).says("the primal is feasible; the optimum is at most 0.1");
        verify("decimal", TENTH, "--json")
                .has("/status", "valid")
                .has("/claims/0/holds", "true")
                .has("/sides/primal/upper", "0.1")
                .has("/sides/primal/lower", "null")
                .has("/sides/primal/strictlyFeasible", "false");
    }

    @Test
    void theProblemIsReadAsTheCertificateSays() throws IOException {
        verify("binary64", TENTH).exits(1).says("nearest doubles").says("row 0 \"floor?valid\" is negative");
    }

    @Test
    void oneFalseClaimMakesItInvalidAndNothingIsConcluded() throws IOException {
        String claims = TENTH + "," + TENTH.replace("feasible", "strictly-feasible");
        verify("decimal", claims).exits(1).says("fails in 1 of 2 claims");
        Run run = verify("decimal", claims, "--json")
                .exits(1)
                .has("/status", "invalid")
                .has("/claims/1/holds", "false");
        assertFalse(run.json().containsKey("/sides/primal/feasible"));
        verify("decimal", "").exits(1).says("makes no claim");
    }

    @Test
    void anExpectationSetsTheExitCode() throws IOException {
        verify("decimal", TENTH, "--expect", "feasible", "--no-hints")
                .exits(0)
                .says("expected feasible (primal): proved");
        verify("decimal", TENTH, "--expect", "feasible", "--side", "dual").exits(1);
        verify("decimal", TENTH, "--expect", "feasible", "--side", "both").exits(1);
        verify("decimal", TENTH, "--numbers", "binary64").exits(1).says("not as you read it");
        Run run = verify("decimal", TENTH, "--expect", "infeasible", "--json")
                .exits(1)
                .has("/status", "valid")
                .has("/expected/proved", "false");
        assertTrue(run.json().get("/problem/sha256").matches("[0-9a-f]{64}"));
        String enclosed =
                TENTH.replace("1/10", "0.2") + ", {\"side\": \"dual\", \"kind\": \"feasible\", \"point\": [1]}";
        verify("decimal", enclosed, "--expect", "optimal").exits(1);
        verify("decimal", enclosed, "--expect", "optimal", "--gap", "0.1", "--time-limit", "1e6")
                .exits(0);
        verify("decimal", TENTH, "--gap", "0").exits(2).complains("need --expect");
        verify("decimal", TENTH, "--nearby", "-1").exits(2).complains("negative");
    }

    @Test
    void nearbyClaimsStandApartInJson() throws IOException {
        verify("decimal", TENTH);
        Path model = folder.resolve("model.json");
        Path certificate = Files.writeString(folder.resolve("proof.json"), """
                {"format": "conic-certificate/2", "nearby": {"b": ["0.01"],
                 "claims": [{"side": "primal", "kind": "feasible", "point": [0]}]}}""");
        Run.of("verify", model, certificate, "--json")
                .exits(1)
                .has("/status", "invalid")
                .has("/nearby/accepted", "false");
        Run.of("verify", model, certificate, "--json", "--nearby", "0.1")
                .exits(0)
                .has("/sides/primal/feasible", "false")
                .has("/sides/primal/upper", "null")
                .has("/nearby/distance", "0.1")
                .has("/nearby/accepted", "true")
                .has("/nearby/claims/0/holds", "true")
                .has("/nearby/sides/primal/upper", "0");
    }

    @Test
    void aCertificateOfTheWrongShapeIsBadInput() throws IOException {
        Run run = verify("decimal", TENTH.replace("\"1/10\"", "1, 2")).exits(2).complains("proof.json:1:");
        assertEquals("", run.out());
    }

    @Test
    @EnabledIfSystemProperty(named = "conecert.corpus", matches = ".+", disabledReason = "needs -Dconecert.corpus=DIR")
    void theCorpusCertificatesAreValid() throws IOException {
        List<Path> files;
        try (Stream<Path> walk = Files.walk(Path.of(System.getProperty("conecert.corpus")))) {
            files = walk.toList();
        }
        List<Path> certificates = files.stream()
                .filter(file -> file.toString().endsWith(".cert.json"))
                // This one is past a limit of the checker's.
                .filter(file -> !file.endsWith("slow-powers12.cert.json"))
                .toList();
        assertFalse(certificates.isEmpty());
        for (Path certificate : certificates) {
            String stem = certificate.toString().replace("cert.json", "");
            Path problem = files.stream()
                    .filter(file -> file.toString().startsWith(stem) && !file.equals(certificate))
                    .findFirst()
                    .orElseThrow();
            Run.of("verify", problem, certificate).exits(0);
        }
    }
}
