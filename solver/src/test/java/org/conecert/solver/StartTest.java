package org.conecert.solver;

import static org.conecert.solver.Models.maximize;
import static org.conecert.solver.Models.minimize;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import org.conecert.certificate.Side;
import org.conecert.model.Cone;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.junit.jupiter.api.Test;

/** Another solver's vectors, which are doubles and miss their constraints by a little. */
class StartTest {
    private static SparseVector doubles(double... entries) {
        return SparseVector.of(Arrays.stream(entries).mapToObj(Ratio::ofDouble).toArray(Ratio[]::new));
    }

    private static Settings from(SparseVector x, SparseVector y) {
        return Settings.DEFAULT.withStart(Side.PRIMAL, x).withStart(Side.DUAL, y);
    }

    private static Models triangle() {
        return maximize("2 3").block(Cone.NONNEG, "-3 -1 2", "-1 -7 3", "1 0 0", "0 1 0");
    }

    @Test
    void aVertexBecomesExactWithNoIteration() {
        Solution solution = triangle()
                .solve(from(doubles(0.55, 0.35), doubles(0.55, 0.35, 0, 1e-17)).withGap(Ratio.ZERO));
        assertEquals("[primal: optimal [43/20, 43/20]]", solution.answers().toString());
        assertFalse(solution.counts().containsKey("iterations"));
    }

    @Test
    void aRayBecomesAProofOfInfeasibilityWithNoSearch() {
        Models model = minimize("1 1").block(Cone.NONNEG, "-3 -3 1", "7 0 -1", "0 7 -2", "1 1 5");
        Solution solution = model.solve(Settings.DEFAULT.withStart(Side.DUAL, doubles(1.0 / 3, 1.0 / 7, 1.0 / 7, 0)));
        assertEquals(Status.INFEASIBLE, solution.status());
        assertEquals(Map.of("refusedClaims", 0L), solution.counts());
    }

    /** The least t with 2·t·u ≥ v², u = 1 and v = 3, in the standard form that the presolve dualizes and rotates. */
    @Test
    void aPairIsCarriedThroughThePresolveAndSparesMostIterations() {
        Models model = minimize("1 0 0")
                .block(Cone.ZERO, "0 1 0 -1", "0 0 1 -3")
                .block(Cone.RSOC, "1 0 0 0", "0 1 0 0", "0 0 1 0");
        Solution warm = model.solve(from(doubles(4.5 - 1e-9, 1, 3), doubles(-4.5, 3, 1, 4.5, -3 - 1e-9)));
        assertEquals(Status.OPTIMAL, warm.status());
        assertTrue(warm.counts().get("iterations") <= 3, warm.counts()::toString);
        assertTrue(model.solve(Settings.DEFAULT).counts().get("iterations") >= 6);
    }

    @Test
    void aWrongStartCostsNothingButTime() {
        Solution solution = triangle().solve(from(doubles(-40, 9), doubles(-1, 0, -7, 2)));
        assertEquals("[primal: optimal [43/20, 43/20]]", solution.answers().toString());
        assertThrows(IllegalArgumentException.class, () -> triangle().solve(from(doubles(1), doubles(1))));
    }
}
