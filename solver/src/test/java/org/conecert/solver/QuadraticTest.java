package org.conecert.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.conecert.certificate.Side;
import org.conecert.check.Checker;
import org.conecert.generate.ConeChoice;
import org.conecert.generate.Family;
import org.conecert.generate.Generator;
import org.conecert.generate.Recipe;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Convex quadratic objectives in the default engine. */
class QuadraticTest {
    private static final Settings BOTH = Settings.DEFAULT.withSides(Side.PRIMAL, Side.DUAL);
    private static final Settings EXACT = BOTH.withGap(Ratio.ZERO);

    private static Solution solve(Model model, Settings settings) {
        Solution solution = Solver.solve(model, settings);
        assertTrue(Checker.check(model, solution.certificate().orElseThrow()).valid());
        return solution;
    }

    private static void assertEncloses(Ratio optimum, Solution solution) {
        for (Answer answer : solution.answers()) {
            assertEquals(Status.OPTIMAL, answer.status(), solution.notes()::toString);
            assertTrue(
                    answer.lower().compareTo(optimum) <= 0 && optimum.compareTo(answer.upper()) <= 0, answer::toString);
        }
    }

    private static void assertExactly(String optimum, Solution solution) {
        assertEncloses(Ratio.parse(optimum), solution);
        solution.answers().forEach(answer -> assertEquals(answer.lower(), answer.upper()));
    }

    private static List<Status> statuses(Solution solution) {
        return solution.answers().stream().map(Answer::status).toList();
    }

    @ParameterizedTest
    @EnumSource
    @Tag("Q4")
    void aPlantedOptimumIsEnclosedAndFoundExactly(PlantedQuadratic.Flaw flaw) {
        for (int seed = 0; seed < 4; seed++) {
            PlantedQuadratic planted = PlantedQuadratic.of(seed == 0 ? 15 : 60, flaw, seed);
            assertEncloses(planted.optimum(), solve(planted.model(), BOTH));
            assertExactly(planted.optimum().toString(), solve(planted.model(), EXACT));
        }
    }

    @Test
    void aNarrowGapClimbsTheLadder() {
        PlantedQuadratic planted = PlantedQuadratic.of(60, PlantedQuadratic.Flaw.NO_INTERIOR_AT_ALL, 1);
        assertEncloses(planted.optimum(), solve(planted.model(), BOTH.withGap(Ratio.parse("1e-40"))));
    }

    @Test
    @Tag("Q3")
    void aSmallProgramIsSolvedExactlyEvenWhereAMultiplierIsZeroOnATightRow() {
        Models corner = Models.minimize("-2 0")
                .q("2 0", "0 4")
                .block(Cone.ZERO, "1 1 -1")
                .block(Cone.NONNEG, "1 0 0", "0 1 0");
        assertExactly("-1", corner.solve(BOTH));
    }

    @Test
    void aConcaveObjectiveIsMaximized() {
        assertExactly(
                "37/3",
                Models.maximize("1 2")
                        .q("-2 -1", "-1 -2")
                        .plus("34/3")
                        .block(Cone.NONNEG, "1 1 5")
                        .solve(EXACT));
    }

    @Test
    void thereNeedBeNoLinearTermAndNoConstraint() {
        assertExactly(
                "3",
                Models.minimize("0 0")
                        .q("2 1", "1 2")
                        .block(Cone.NONNEG, "1 1 -2")
                        .solve(BOTH));
        assertExactly("-1/2", Models.minimize("1 1").q("1 1", "1 1").solve(BOTH));
        assertExactly("0", Models.minimize("0").q("1").solve(BOTH));
    }

    @Test
    void theObjectiveIsUnboundedOnlyAlongARayOnWhichQVanishes() {
        assertExactly(
                "-1/2",
                Models.minimize("-1 -1")
                        .q("1 1", "1 1")
                        .block(Cone.NONNEG, "1 0 0", "0 1 0")
                        .solve(BOTH));
        List<Status> unbounded = List.of(Status.UNBOUNDED, Status.INFEASIBLE);
        assertEquals(
                unbounded,
                statuses(Models.minimize("-1 0")
                        .q("1 -1", "-1 1")
                        .block(Cone.NONNEG, "1 0 0", "0 1 0")
                        .solve(BOTH)));
        assertEquals(
                unbounded, statuses(Models.minimize("-1 0").q("1 -1", "-1 1").solve(BOTH)));
        assertEquals(
                unbounded,
                statuses(Models.minimize("0 0 -1")
                        .q("1 0 0", "0 0 0", "0 0 0")
                        .block(Cone.SOC, "0 1 0 1", "1 0 0 0", "0 0 1 0")
                        .solve(BOTH)));
    }

    @Test
    void anInfeasiblePrimalLeavesTheDualUnbounded() {
        Models clash = Models.minimize("1 0").q("2 1", "1 2").block(Cone.NONNEG, "1 1 -3", "-1 0 1", "0 -1 1");
        assertEquals(List.of(Status.INFEASIBLE, Status.UNBOUNDED), statuses(clash.solve(BOTH)));
    }

    @Test
    void feasibilityOfTheDualCountsOnW() {
        Models pulled = Models.minimize("-1").q("1").block(Cone.NONNEG, "1 0");
        assertEquals(
                List.of(Status.STRICTLY_FEASIBLE, Status.STRICTLY_FEASIBLE),
                statuses(pulled.solve(BOTH.withFeasibility(true))));
    }

    @Test
    @Tag("Q3")
    void theNearestPointOfACurvedConeIsFoundExactlyWhereItIsRational() {
        Models ball = Models.minimize("-6 -8").q("1 0", "0 1").block(Cone.SOC, "0 0 5", "1 0 0", "0 1 0");
        assertExactly("-75/2", ball.solve(EXACT));
        // The nearest semidefinite matrix to [1 3; 3 1] is [2 2; 2 2].
        Models matrix = Models.minimize("-1 -6 -1")
                .q("1 0 0", "0 2 0", "0 0 1")
                .block(Cone.PSD, "1 0 0 0", "0 1 0 0", "0 0 1 0");
        assertExactly("-8", matrix.solve(EXACT));
    }

    @Test
    void unitsOfAnySizeDo() {
        Models wide = Models.minimize("-2e-200 -4e150").q("2e-400 0", "0 2e300").block(Cone.NONNEG, "-1e-200 -1e150 2");
        assertEncloses(Ratio.of(-9, 2), wide.solve(BOTH));
    }

    /** With ½‖x‖² added, the dual is strictly feasible, so the primal has an optimum exactly when it has a point. */
    @ParameterizedTest
    @EnumSource
    @Tag("Q4")
    void qMixesWithEveryCone(ConeChoice cones) {
        boolean symmetric = cones != ConeChoice.EXP && cones != ConeChoice.POW;
        for (Family family : symmetric
                ? List.of(Family.WELL_POSED, Family.NO_INTERIOR, Family.BARELY_INFEASIBLE)
                : List.of(Family.WELL_POSED)) {
            Model linear = Generator.generate(
                            new Recipe(family, cones, Side.PRIMAL, 9, family == Family.WELL_POSED ? 0 : 1, 2, 1))
                    .model();
            Model.Builder curved = linear.toBuilder();
            for (int j = 0; j < linear.variables(); j++) {
                curved.q(j, j, Ratio.ONE).c(j, Ratio.of(j % 3));
            }
            Solution solution = solve(curved.build(), Settings.DEFAULT);
            assertEquals(
                    family == Family.BARELY_INFEASIBLE ? Status.INFEASIBLE : Status.OPTIMAL,
                    solution.status(),
                    family::toString);
        }
    }
}
