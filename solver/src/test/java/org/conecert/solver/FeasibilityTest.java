package org.conecert.solver;

import static org.conecert.solver.Models.minimize;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import org.conecert.certificate.Side;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FeasibilityTest {
    private static final Settings PRIMAL = Settings.DEFAULT.withFeasibility(true);
    private static final Settings DUAL = PRIMAL.withSides(Side.DUAL);

    private static String explanation(Solution solution) {
        return String.join(" ", solution.answers().get(0).explanation());
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void dependentEquationsFreeVariablesAndEmptyRowsAreOrdinary(Engine engine) {
        Models model = minimize("0 0 0 0")
                .block(Cone.ZERO, "1 1 1 0 -1", "2 2 2 0 -2", "0 0 0 0 0")
                .block(Cone.NONNEG, "1 0 0 0 0", "0 0 0 0 3")
                .block(Cone.RSOC, "1 0 0 0 0", "0 1 0 0 0", "0 0 0 0 1");
        assertEquals(
                Status.STRICTLY_FEASIBLE, model.solve(PRIMAL.withEngine(engine)).status());
    }

    @Test
    void aProofOfInfeasibilityStandsAlone() {
        Solution solution = minimize("1 1")
                .block(Cone.NONNEG, "-1 -2 3", "1 0 -2", "0 1 -1")
                .solve(Settings.DEFAULT);
        assertEquals(Status.INFEASIBLE, solution.status());
        assertEquals(1, solution.certificate().orElseThrow().claims().size());
    }

    @Test
    void aSideThatSignsSettleDoesNotWaitForTheOther() {
        Monitor noSearch = new Monitor() {
            private boolean searching;

            @Override
            public void progress(String message) {
                searching |= message.startsWith("checking a primal") || message.startsWith("looking");
            }

            @Override
            public boolean cancelled() {
                return searching;
            }
        };
        Model model =
                minimize("-1 0").block(Cone.PSD, "1 0 0", "0 1 0", "0 0 1").build();
        Solution solution = Solver.solve(model, PRIMAL.withSides(Side.PRIMAL, Side.DUAL), noSearch);
        assertEquals(Status.UNDECIDED, solution.status());
        assertEquals(Status.INFEASIBLE, solution.answer(Side.DUAL).status());
    }

    @Test
    void equationsAloneAreDecided() {
        assertEquals(
                Status.STRICTLY_FEASIBLE,
                minimize("0 0").block(Cone.ZERO, "3 1 -1").solve(PRIMAL).status());
        assertEquals(
                Status.INFEASIBLE,
                minimize("0").block(Cone.ZERO, "3 -1", "6 -1").solve(PRIMAL).status());
        assertEquals(
                Status.INFEASIBLE,
                minimize("1 2").block(Cone.NONNEG, "1 1 0").solve(DUAL).status());
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e-3", "1e-12", "1e-25", "1e-60"})
    void aMarginFarBelowAnyToleranceDecides(String margin) {
        // The unit disc against the line 3x + 4y = 5 ∓ margin.
        for (int sign : new int[] {-1, 1}) {
            BigDecimal level =
                    new BigDecimal(margin).multiply(BigDecimal.valueOf(sign)).add(BigDecimal.valueOf(5));
            Models model =
                    minimize("0 0").block(Cone.SOC, "0 0 1", "1 0 0", "0 1 0").block(Cone.NONNEG, "3 4 -" + level);
            assertEquals(
                    sign < 0 ? Status.STRICTLY_FEASIBLE : Status.INFEASIBLE,
                    model.solve(PRIMAL).status());
        }
    }

    @Test
    void aTangentLeavesOneRay() {
        Solution solution = minimize("0 0")
                .block(Cone.SOC, "0 0 1", "1 0 0", "0 1 0")
                .block(Cone.NONNEG, "3 4 -5 tangent")
                .solve(PRIMAL);
        assertEquals(Status.FEASIBLE_NO_INTERIOR, solution.status());
        assertTrue(explanation(solution).contains("always tight (1): tangent"), explanation(solution));
        assertTrue(explanation(solution).contains("block 0 (soc) lies on one ray"), explanation(solution));
    }

    @Test
    void equalitiesHiddenAmongInequalitiesAreNamed() {
        Solution solution = minimize("0 0 0")
                .block(Cone.NONNEG, "1 -1 0 0 ab", "0 1 -1 0 bc", "-1 0 1 0 ca", "1 1 1 -1 floor", "-3 0 0 7 cap")
                .solve(PRIMAL);
        assertEquals(Status.FEASIBLE_NO_INTERIOR, solution.status());
        assertTrue(explanation(solution).contains("(3): ab; bc; ca."), explanation(solution));
    }

    @Test
    void theClashIsAsSmallAsItCanBe() {
        Solution solution = minimize("0 0 0")
                .block(
                        Cone.NONNEG,
                        "1 0 0 -1 a",
                        "0 1 0 -1 b",
                        "-1 -1 0 1 ab",
                        "0 0 1 -1 c",
                        "-1 0 -1 1 ac",
                        "0 -1 -1 1 bc")
                .solve(PRIMAL);
        assertEquals(Status.INFEASIBLE, solution.status());
        assertTrue(explanation(solution).startsWith("These constraints clash (3): "), explanation(solution));
    }

    @Test
    void infeasibilityWithNoFarkasVectorTakesAChain() {
        // [[0, 1], [1, x]] under the congruence by [[1, 2], [1, 3]], so that no diagonal entry gives it away.
        Solution solution = minimize("0").block(Cone.PSD, "1 2", "3 5", "9 12").solve(PRIMAL);
        assertEquals(Status.INFEASIBLE, solution.status());
        assertEquals(
                2,
                solution.certificate().orElseThrow().claims().get(0).vectors().size());
        assertFalse(explanation(solution).contains("weak"));
    }

    @Test
    void theDualIsConfinedByASemidefiniteConstraint() {
        Solution solution =
                minimize("0 1").block(Cone.PSD, "1 1 0", "1 0 0", "1 0 0").solve(DUAL);
        assertEquals(Status.FEASIBLE_NO_INTERIOR, solution.status());
        assertTrue(explanation(solution).contains("rank at most 1 of 2"), explanation(solution));
    }

    @Test
    void aCancelledRunSaysSoAndClaimsNothing() {
        Monitor cancelled = new Monitor() {
            @Override
            public boolean cancelled() {
                return true;
            }
        };
        Solution solution = Solver.solve(minimize("0").block(Cone.NONNEG, "1 1").build(), PRIMAL, cancelled);
        assertEquals(Status.UNDECIDED, solution.status());
        assertEquals(List.of("The run was cancelled."), solution.notes());
    }
}
