package org.conecert.solver;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.conecert.certificate.Side;
import org.conecert.generate.ConeChoice;
import org.conecert.generate.Family;
import org.conecert.generate.Generator;
import org.conecert.generate.Recipe;
import org.conecert.io.CertificateFiles;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The work that fixed problems may take. A fault in the search or the rounding cannot make a wrong verdict, and a finer
 * arithmetic usually makes up for it, so it shows only here. Each budget is about a fifth above what is needed.
 */
class BudgetTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        // family, cone, side, size, difficulty, equations, gap; then iterations, bits, refused claims, bytes
        "WELL_POSED, NONNEG, PRIMAL, 60, 0, 5, 0, 5, 53, 0, 1050",
        "WELL_POSED, SOC, PRIMAL, 30, 0, 3, 1e-7, 7, 53, 0, 2000",
        "WELL_POSED, PSD, DUAL, 12, 0, 0, 1e-7, 11, 53, 0, 2600",
        "WELL_POSED, PRODUCT, PRIMAL, 15, 0, 2, 1e-7, 14, 53, 0, 3700",
        "WELL_POSED, PSD, PRIMAL, 6, 0, 0, 1e-25, 48, 256, 0, 1550",
        "BADLY_SCALED, PRODUCT, DUAL, 12, 8, 0, 1e-7, 50, 53, 0, 2800",
        "UNATTAINED, PSD, PRIMAL, 9, 0, 0, 1e-7, 68, 106, 0, 1150",
        "DUALITY_GAP, PSD, DUAL, 9, 1, 0, 1e-7, 72, 53, 0, 3200",
        "THIN, PSD, DUAL, 10, 12, 0, 1e-7, 24, 106, 0, 2200",
        "BARELY_INFEASIBLE, SOC, PRIMAL, 45, 12, 2, 1e-7, 37, 106, 0, 360",
        "NO_INTERIOR, NONNEG, PRIMAL, 50, 1, 2, 1e-7, 7, 53, 0, 1900",
        "WEAKLY_INFEASIBLE, PSD, DUAL, 10, 3, 0, 1e-7, 19, 53, 0, 500",
    })
    void aPlantedProblemKeepsToItsBudget(
            Family family,
            ConeChoice shape,
            Side side,
            int size,
            int difficulty,
            int equations,
            String gap,
            long iterations,
            long bits,
            long refused,
            long bytes)
            throws Exception {
        Model model = Generator.generate(new Recipe(family, shape, side, size, difficulty, equations, 1))
                .model();
        Settings settings =
                Settings.DEFAULT.withSides(side).withGap(Ratio.parse(gap)).withFeasibility(!family.hasObjective());
        assertWithin(Solver.solve(model, settings), iterations, bits, refused, bytes);
    }

    /** A block this large and sparse takes the HKM direction. */
    @Test
    void aLargeBlockKeepsToItsBudget() throws Exception {
        assertWithin(Solver.solve(LargeBlockTest.cycle(65, 1, false)), 10, 53, 0, 48_000);
    }

    @ParameterizedTest
    @CsvSource({
        // size, flaw, gap; then iterations, bits, refused claims, bytes
        "200, NONE, 1e-7, 18, 53, 0, 63000",
        "200, NO_INTERIOR_AT_ALL, 1e-7, 34, 106, 0, 63000",
        "60, NO_PRIMAL_INTERIOR, 0, 18, 53, 0, 1900",
    })
    void aQuadraticProgramKeepsToItsBudget(
            int size, PlantedQuadratic.Flaw flaw, String gap, long iterations, long bits, long refused, long bytes)
            throws Exception {
        Model model = PlantedQuadratic.of(size, flaw, 1).model();
        assertWithin(Solver.solve(model, Settings.DEFAULT.withGap(Ratio.parse(gap))), iterations, bits, refused, bytes);
    }

    private void assertWithin(Solution solution, long iterations, long bits, long refused, long bytes)
            throws Exception {
        assertTrue(solution.decided());
        Path file = folder.resolve("proof.cert.json");
        CertificateFiles.write(solution.certificate().orElseThrow(), file);
        Map<String, Long> counts = solution.counts();
        String used = counts + ", " + Files.size(file) + " bytes";
        assertTrue(counts.get("iterations") <= iterations, used);
        assertTrue(counts.getOrDefault("bits", 53L) <= bits, used);
        assertTrue(counts.get("refusedClaims") <= refused, used);
        assertTrue(Files.size(file) <= bytes, used);
        assertFalse(counts.containsKey("breakdowns"), used);
    }
}
