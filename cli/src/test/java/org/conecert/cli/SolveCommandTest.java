package org.conecert.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
    @TempDir
    Path folder;

    private Path proof() {
        return folder.resolve("proof.json");
    }

    private Run solve(Path problem, String... flags) {
        return Run.of(Stream.concat(Stream.of("solve", problem, "--certificate", proof()), Stream.of(flags))
                .toArray());
    }

    @Test
    void theSpringIsStable() {
        Path problem = Run.example("lyapunov.dat-s");
        solve(problem, "--json")
                .exits(0)
                .has("/status", "strictly-feasible")
                .has("/sides/dual/status", "feasible-no-interior");
        Run.of("verify", problem, proof()).exits(0).says("the primal (the file's x) is strictly feasible");
        assertFalse(solve(problem, "--side", "primal")
                .exits(0)
                .says("certificate: " + proof())
                .out()
                .contains("dual"));
    }

    @Test
    void theBakeryCannotFillItsOrders() {
        solve(Run.example("bakery.mps")).exits(0).says("primal: infeasible");
        Run.of("verify", Run.example("bakery.mps"), proof()).exits(0).says("the primal is infeasible");
    }

    @Test
    void theDepotsOptimumIsEnclosed() {
        Map<String, String> json = solve(Run.example("depot.cbf"), "--json")
                .exits(0)
                .has("/status", "optimal")
                .json();
        MathContext digits = new MathContext(60);
        BigDecimal optimum =
                BigDecimal.valueOf(432).sqrt(digits).add(BigDecimal.valueOf(25)).sqrt(digits);
        assertTrue(new BigDecimal(json.get("/lower")).compareTo(optimum) < 0);
        assertTrue(new BigDecimal(json.get("/upper")).compareTo(optimum) > 0);
        for (String stage : List.of("reading", "search", "rounding", "checking", "writing")) {
            assertTrue(json.containsKey("/seconds/" + stage), stage);
        }
        Run.of("verify", Run.example("depot.cbf"), proof()).exits(0);
    }

    @Test
    void anObjectiveThatIsConvexButForRoundingNeedsTheDistanceThatItsRefusalNames() throws Exception {
        Path problem = Files.writeString(
                folder.resolve("ninth.lp"),
                "Minimize\n - x + [ x ^ 2 + 0.66666668 x * y + 0.11111111 y ^ 2 ] / 2\nSubject To\n x + y <= 4\nEnd\n");
        String refusal = solve(problem).exits(2).err();
        assertTrue(
                refusal.contains("ninth.lp: the objective is not convex: it curves downward along the direction x = "),
                refusal);
        String distance = refusal.replaceAll("(?s).*--nearby (\\S+) will do.*", "$1");
        solve(problem, "--nearby", distance).exits(0).says("primal: optimal");
        Run.of("verify", problem, proof(), "--nearby", distance).exits(0);
    }

    @Test
    void theCertificateRecordsTheReading() {
        solve(Run.example("bakery.mps"), "--numbers", "binary64", "--relax").exits(0);
        Run.of("verify", Run.example("bakery.mps"), proof())
                .exits(0)
                .says("nearest doubles")
                .says("relaxation");
    }

    @Test
    void aRunOutOfTimeIsUndecided() {
        solve(Run.example("depot.cbf"), "--time-limit", "1e-9", "--json")
                .exits(3)
                .has("/decided", "false");
    }

    @ParameterizedTest
    @CsvSource({
        "--gap, -1, cannot be negative",
        "--gap, tiny, not a number",
        "--gap, 1/0, divides by zero",
        "--gap, 1e-999999999, exponent",
        "--threads, 0, at least 1",
        "--time-limit, 0, positive",
        "--time-limit, NaN, not a number",
        "--side, left, 'primal, dual, both'",
        "--procedure, newton, von-neumann"
    })
    void badFlagsAreRefused(String flag, String value, String words) {
        solve(Run.example("depot.cbf"), flag, value).exits(2).complains(flag).complains(words);
    }

    @Test
    void badInputLosesNothing() throws IOException {
        Files.writeString(proof(), "older");
        solve(Files.writeString(folder.resolve("bad.dat-s"), "1\n1\n2\n1\n1 1 3 3 1\n"))
                .exits(2)
                .complains("bad.dat-s:5:");
        solve(folder.resolve("absent.cbf")).exits(2).complains("absent.cbf");
        solve(proof()).exits(2).complains("will not be overwritten");
        assertEquals("older", Files.readString(proof()));
        Run.of("solve", Run.example("depot.cbf"), "--certificate", folder.resolve("no/proof.json"))
                .exits(2)
                .complains("folder does not exist");
        Run.of("solve", Run.example("depot.cbf"), "--certificate", folder)
                .exits(2)
                .complains("this is a folder");
    }

    @Test
    void theDefaultCertificateIsInTheCurrentFolder() {
        assertEquals(Path.of("truss.1.cert.json"), Targets.certificateFor(Path.of("data/truss.1.dat-s.gz")));
        assertEquals(Path.of("afiro.cert.json"), Targets.certificateFor(Path.of("afiro")));
    }
}
