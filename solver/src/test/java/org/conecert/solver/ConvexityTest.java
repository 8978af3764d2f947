package org.conecert.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.conecert.certificate.Side;
import org.conecert.check.Checker;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;
import org.conecert.program.Quadratic;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A Q that is not convex, or was so before its numbers were rounded, and other nearby quadratic problems. */
class ConvexityTest {
    private static NotConvexException refusal(Model model, Settings settings) {
        NotConvexException refusal = assertThrows(NotConvexException.class, () -> Solver.solve(model, settings));
        assertTrue(Quadratic.of(model).value(refusal.direction().toArray()).signum() < 0);
        return refusal;
    }

    private static Solution solveWithin(Model model, Settings settings, Ratio distance) {
        Solution solution = Solver.solve(model, settings.withNearby(distance));
        assertTrue(solution.decided(), solution.notes()::toString);
        assertTrue(Checker.check(model, solution.certificate().orElseThrow()).validWithin(distance));
        return solution;
    }

    @Test
    @Tag("Q5")
    void aSaddleIsRefusedWithADirection() {
        Model saddle = Models.minimize("0 0")
                .q("1 2", "2 1")
                .block(Cone.NONNEG, "1 0 0")
                .build();
        for (Settings settings : new Settings[] {
            Settings.DEFAULT, Settings.DEFAULT.withFeasibility(true), Settings.DEFAULT.withNearby(Ratio.parse("1e-3"))
        }) {
            NotConvexException refusal = refusal(saddle, settings);
            assertTrue(refusal.nearby().isEmpty());
            assertFalse(refusal.getMessage().contains("--nearby"));
        }
        assertEquals(
                "the objective is not concave: it curves upward along the direction variable 1 = 1",
                refusal(Models.maximize("0 0").q("-1000000 0", "0 1").build(), Settings.DEFAULT)
                        .getMessage());
    }

    /** A portfolio whose covariance has rank 3, and was multiplied out in doubles. */
    private static Model portfolio(Sense sense) {
        Random random = new Random(1);
        int assets = 12;
        Ratio sign = Ratio.of(sense == Sense.MIN ? 1 : -1);
        double[][] loads = new double[assets][];
        Model.Builder model = Model.builder().sense(sense);
        model.addVariables(assets);
        int budget = model.addBlock(Block.equations(1));
        int first = model.addBlock(Block.inequalities(assets));
        model.b(budget, Ratio.of(-1));
        for (int j = 0; j < assets; j++) {
            loads[j] = random.doubles(3, -1, 1).toArray();
            model.a(budget, j, Ratio.ONE)
                    .a(first + j, j, Ratio.ONE)
                    .c(j, Ratio.of(-j, 100).times(sign));
            for (int i = 0; i <= j; i++) {
                double covariance = loads[i][0] * loads[j][0] + loads[i][1] * loads[j][1] + loads[i][2] * loads[j][2];
                model.q(i, j, Ratio.ofDouble(covariance).times(sign));
            }
        }
        return model.build();
    }

    @ParameterizedTest
    @EnumSource
    @Tag("Q5")
    void theDistanceThatARefusalNamesIsEnough(Sense sense) {
        NotConvexException refusal = refusal(portfolio(sense), Settings.DEFAULT);
        Ratio distance = refusal.nearby().orElseThrow();
        assertTrue(distance.toDouble() < 1e-12, distance::toString);
        assertTrue(refusal.getMessage().contains("--nearby"));
        assertEquals(
                Status.OPTIMAL,
                solveWithin(portfolio(sense), Settings.DEFAULT, distance).status());
        assertTrue(refusal(portfolio(sense), Settings.DEFAULT.withNearby(distance.over(Ratio.of(1000))))
                .nearby()
                .isPresent());
    }

    /** (x + y/3)²/2 − x − y/3, with 1/3 and 1/9 rounded so that the matrix is indefinite. */
    private static final Model NINTH = Models.minimize("-1 -0.33333334")
            .q("1 0.33333334", "0.33333334 0.11111111")
            .block(Cone.NONNEG, "1 0 0", "0 1 0")
            .build();

    @Test
    @Tag("Q5")
    void fewDigitsNeedALargerDistance() {
        Ratio distance = refusal(NINTH, Settings.DEFAULT).nearby().orElseThrow();
        assertTrue(distance.toDouble() > 1e-9 && distance.toDouble() < 1e-7, distance::toString);
        assertEquals(
                -0.5,
                solveWithin(NINTH, Settings.DEFAULT, distance)
                        .answers()
                        .get(0)
                        .upper()
                        .toDouble(),
                1e-6);
    }

    @Test
    void snappingPutsBackTheFractionsOfQ() {
        Model cutOff = Models.minimize("-1 -0.666666666667")
                .q("1 0.666666666667", "0.666666666667 0.444444444444")
                .block(Cone.NONNEG, "1 0 0", "0 1 0")
                .build();
        refusal(cutOff, Settings.DEFAULT);
        Solution snapped = Solver.solve(cutOff, Settings.DEFAULT.withSnap(true).withGap(Ratio.ZERO));
        assertEquals(Ratio.of(-1, 2), snapped.answers().get(0).lower());
        assertEquals(Ratio.of(4, 9), snapped.model().qColumn(1).get(1));
    }

    @Test
    void snappingLeavesAConvexQAloneWhereItWouldSpoilIt() {
        Model convex = Models.minimize("1 0")
                .q("1 0.333333333333", "0.333333333333 0.1111111111109")
                .block(Cone.NONNEG, "1 0 0", "0 1 0")
                .build();
        assertEquals(
                Status.OPTIMAL,
                Solver.solve(convex, Settings.DEFAULT.withSnap(true)).status());
    }

    @Test
    void bAndCAbsorbTheResidualsOfAQuadraticProgram() {
        Settings both = Settings.DEFAULT.withSides(Side.PRIMAL, Side.DUAL);
        Ratio distance = Ratio.parse("1e-9");
        // The equations contradict each other in their twelfth digit.
        Models clash = Models.minimize("0 0").q("2 0", "0 2").block(Cone.ZERO, "1 1 -2", "2 2 -4.000000000001");
        assertEquals(Status.INFEASIBLE, clash.solve(Settings.DEFAULT).status());
        assertEquals(
                2,
                solveWithin(clash.build(), both, distance)
                        .answers()
                        .get(0)
                        .upper()
                        .toDouble(),
                1e-6);
        Model maximized = Models.maximize("4 0")
                .q("-2 1", "1 -2")
                .block(Cone.NONNEG, "-1 0 1", "1 0 -1.000000000001")
                .build();
        assertEquals(
                3.25,
                solveWithin(maximized, both, distance).answers().get(0).lower().toDouble(),
                1e-6);
        assertEquals(
                Status.STRICTLY_FEASIBLE,
                solveWithin(maximized, both.withFeasibility(true), distance).status());
    }
}
