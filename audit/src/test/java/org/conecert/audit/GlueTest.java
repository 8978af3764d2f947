package org.conecert.audit;

import static org.conecert.audit.Fixtures.assertNote;
import static org.conecert.audit.Fixtures.expect;
import static org.conecert.audit.Fixtures.file;
import static org.conecert.audit.Fixtures.model;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.conecert.io.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a maintainer's glue may write, and what the audit then says. */
class GlueTest {
    @TempDir
    Path folder;

    private Judgement audit(Path problem, String members) throws IOException, InputException {
        return Auditor.result(
                problem,
                Files.writeString(folder.resolve("result.json"), "{\"format\": \"conic-result/1\", " + members + "}"),
                AuditSettings.DEFAULT);
    }

    /** Minimize t with t I ⪰ v vᵀ, for v = (1, 2, 3). The optimum is 14, and y is v vᵀ / 14. */
    private Path eigenvalue() throws IOException {
        return Files.writeString(
                folder.resolve("top.dat-s"),
                "1\n1\n3\n1\n0 1 1 1 1\n0 1 1 2 2\n0 1 1 3 3\n0 1 2 2 4\n0 1 2 3 6\n0 1 3 3 9\n1 1 1 1 1\n1 1 2 2 1\n1 1 3 3 1\n");
    }

    private static String pair(double x, double scale, double... y) {
        return "\"x\": [" + x + "], \"y\": "
                + Arrays.toString(Arrays.stream(y).map(entry -> entry / scale).toArray());
    }

    @Test
    void theOtherTriangleAFactorAndASignAreNamed() throws IOException, InputException {
        double r = Math.sqrt(2);
        assertEquals(
                List.of(),
                audit(eigenvalue(), "\"status\": \"optimal\", " + pair(14, 14, 1, 2, 4, 3, 6, 9))
                        .notes());
        assertNote(
                "y were read with each matrix in the other triangle order.",
                audit(eigenvalue(), pair(14, 14, 1, 2, 3, 4, 6, 9)));
        assertNote("entries divided by √2", audit(eigenvalue(), pair(14, 14, 1, 2 * r, 4, 3 * r, 6 * r, 9)));
        assertNote(
                "triangle order and the off-diagonal entries halved",
                audit(eigenvalue(), pair(14, 14, 1, 4, 6, 4, 12, 9)));
        assertNote("y were read with the opposite sign", audit(eigenvalue(), pair(14, -14, 1, 2, 4, 3, 6, 9)));
        assertNote("x had the opposite sign", audit(eigenvalue(), pair(-14, 14, 1, 2, 4, 3, 6, 9)));
        assertNote("opposite sign", audit(eigenvalue(), "\"objective\": -14"));
    }

    /** A solver that takes scaled triangles, given plain ones, sees [t −1/√2; −1/√2 t]. */
    @Test
    void aSlipOnTheWayInIsNamed() throws IOException, InputException {
        Path problem = Files.writeString(folder.resolve("two.dat-s"), "1\n1\n2\n1\n0 1 1 2 1\n1 1 1 1 1\n1 1 2 2 1\n");
        assertNote(
                "for the problem with the off-diagonal entries divided by √2",
                audit(problem, pair(Math.sqrt(0.5), 2, 1, Math.sqrt(2), 1)));
    }

    @Test
    void zeroVectorsMissTheSolversToleranceAndNoSlipExplainsThem() throws IOException, InputException {
        Judgement judgement = audit(
                eigenvalue(),
                "\"status\": \"optimal\", \"objective\": 14, \"dualObjective\": 14, " + pair(0, 1, 0, 0, 0, 0, 0, 0));
        assertEquals(Verdict.CONFIRMED, judgement.verdict());
        assertTrue(judgement.quality().missesOwnTolerance());
        assertEquals(List.of(), judgement.notes());
    }

    @Test
    void vectorsAreHeldToTheSolversOwnTolerance() throws IOException, InputException {
        String rough = pair(13.999, 14, 1, 2, 4, 3, 6, 9);
        assertFalse(
                audit(eigenvalue(), "\"tolerance\": 1e-4, " + rough).quality().missesOwnTolerance());
        assertTrue(
                audit(eigenvalue(), "\"tolerance\": 1e-8, " + rough).quality().missesOwnTolerance());
        assertFalse(audit(eigenvalue(), "\"tolerance\": 1e-8, \"status\": \"near-optimal\", " + rough)
                .quality()
                .missesOwnTolerance());
        assertTrue(
                audit(eigenvalue(), "\"objective\": 14, \"x\": [20]").quality().missesOwnTolerance());
    }

    @Test
    void theSlackAndTheRawStatusAreRead() throws IOException, InputException {
        Judgement judgement = audit(
                eigenvalue(),
                "\"x\": [14], \"slack\": [13, -2, 10, -3, -6, 15], \"rawStatus\": 7, \"solver\": \"mine\", \"version\": \"1.2\"");
        assertEquals(1, judgement.quality().errors().get("primalResidual"), 1e-12);
        assertTrue(judgement.claim().endsWith("(mine 1.2: 7)"), judgement.claim());
    }

    @ParameterizedTest
    @ValueSource(strings = {"[NaN, NaN]", "[null, 1]", "[\"inf\", -Infinity]", "null"})
    void aVectorThatTheStatusDoesNotUseMayHoldAnything(String x) throws IOException, InputException {
        expect(
                Verdict.CONFIRMED,
                model("infeasible.mps"),
                audit(
                        file("infeasible.mps"),
                        "\"x\": " + x + ", \"objective\": Infinity, \"status\": \"primal-infeasible\""));
    }

    @Test
    void oneThatItUsesMayNot() {
        String message = assertThrows(
                        InputException.class,
                        () -> audit(file("unbounded.mps"), "\"status\": \"dual-infeasible\", \"x\": [NaN, 1]"))
                .getMessage();
        assertTrue(message.contains("result.json:1") && message.contains("\"x\" holds a NaN"), message);
    }

    @ParameterizedTest
    @CsvSource({
        "infeasible.mps, near-primal-infeasible, CONFIRMED",
        "unbounded.mps, near-dual-infeasible, CONFIRMED",
        "mix.mps, near-infeasible, NO_CLAIM",
        "mix.mps, unsupported, NO_CLAIM"
    })
    void aHedgedStatusIsNeverRefuted(String problem, String status, Verdict verdict)
            throws IOException, InputException {
        expect(verdict, model(problem), audit(file(problem), "\"status\": \"" + status + "\""));
    }

    @ParameterizedTest
    @CsvSource({
        "mix, highs, 6",
        "mix-max, highs, 6",
        "mix-max, highs-sparse, 2",
        "mix, highs-table, 0",
        "infeasible, highs, 0",
        "unbounded, highs, 0"
    })
    void theFilesOfHighsAreRead(String name, String extension, int measures) throws InputException {
        Quality quality = expect(
                        Verdict.CONFIRMED,
                        model(name + ".mps"),
                        Auditor.result(file(name + ".mps"), file(name + "." + extension), AuditSettings.DEFAULT))
                .quality();
        assertEquals(measures, quality == null ? 0 : quality.errors().size());
        assertTrue(quality == null || quality.worst() < 1e-12);
    }

    @Test
    void aFileOfHighsForAnotherProblemIsRefused() {
        assertTrue(assertThrows(
                        InputException.class,
                        () -> Auditor.result(file("unbounded.mps"), file("mix.highs"), AuditSettings.DEFAULT))
                .getMessage()
                .contains("another problem"));
    }
}
