package org.conecert.solver;

import static org.conecert.solver.Models.minimize;
import static org.conecert.solver.Models.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.conecert.certificate.Certificate;
import org.conecert.certificate.Side;
import org.conecert.check.Checker;
import org.conecert.check.Report;
import org.conecert.model.Affine;
import org.conecert.model.Cone;
import org.conecert.model.Formulation;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.junit.jupiter.api.Test;

class NearbyTest {
    private static final Settings NEARBY = Settings.DEFAULT.withNearby(number("1e-8"));

    /** Moves the first margins to the second at a cost of |i − j|. In fractions the least cost is 1/2. */
    private static Model transport(Function<String, Ratio> read, String... margins) {
        Formulation problem = new Formulation();
        Affine[][] x = new Affine[3][3];
        Affine cost = Affine.of(0);
        for (int k = 0; k < 9; k++) {
            x[k / 3][k % 3] = problem.variable("x" + k);
            problem.atLeast("sign" + k, x[k / 3][k % 3], Affine.of(0));
            cost = cost.plus(x[k / 3][k % 3].times(Math.abs(k / 3 - k % 3)));
        }
        for (int i = 0; i < 3; i++) {
            problem.equal("from" + i, Affine.sum(List.of(x[i])), Affine.of(read.apply(margins[i])));
            problem.equal("to" + i, x[0][i].plus(x[1][i]).plus(x[2][i]), Affine.of(read.apply(margins[3 + i])));
        }
        return problem.minimize(cost).model();
    }

    private static Model transportInDoubles() {
        return transport(text -> Ratio.ofDouble(Double.parseDouble(text)), ".1", ".2", ".7", ".3", ".3", ".4");
    }

    /** The certificate must prove the answer of a problem this near, and nothing of the model itself. */
    private static void assertNearby(Model model, Solution solution, String within) {
        Report report = Checker.check(model, solution.certificate().orElseThrow());
        assertEquals(List.of(), report.verdicts());
        assertTrue(report.nearby().report().valid());
        assertTrue(report.nearby().distance().isWithin(solution.distance()));
        assertTrue(solution.distance().compareTo(number(within)) <= 0, solution.distance()::toString);
    }

    private static void assertOptimum(double expected, Solution solution, double error) {
        assertEquals(Status.OPTIMAL, solution.status());
        assertEquals(expected, solution.answers().get(0).upper().toDouble(), error);
    }

    @Test
    void aPlainSolveKeepsTheExactAnswerAndProvesTheNearbyOneBesideIt() {
        Model model = transportInDoubles();
        Solution solution = Solver.solve(model);
        assertEquals(Status.INFEASIBLE, solution.status());
        assertEquals(Ratio.ZERO, solution.distance());
        Solution nearby = solution.nearby().orElseThrow();
        assertOptimum(0.5, nearby, 1e-7);
        assertNearby(model, nearby, "1e-12");
        Certificate both = solution.certificate().orElseThrow();
        assertTrue(Checker.check(model, both).valid());
        assertEquals(nearby.certificate().orElseThrow().nearby(), both.nearby());
    }

    @Test
    void exactDataAndFirmAnswersGetNoSecondAnswerAndNoSecondSearch() {
        List<Model> models = List.of(
                transport(Ratio::parse, ".1", ".2", ".7", ".3", ".3", ".40000000000000000001"),
                transport(Ratio::parse, ".1", ".2", ".7", ".3", ".3", ".5123456789012345"),
                minimize("0.7071067811865476")
                        .block(Cone.PSD, "1 0", "0 0.30000000000000004", "2 0")
                        .build());
        for (Model model : models) {
            List<String> messages = new ArrayList<>();
            Solution solution = Solver.solve(model, Settings.DEFAULT, new Monitor() {
                @Override
                public void progress(String message) {
                    messages.add(message);
                }
            });
            assertTrue(solution.decided() && solution.nearby().isEmpty());
            assertTrue(messages.stream().noneMatch(message -> message.startsWith("nearby")), messages::toString);
        }
        assertTrue(Solver.solve(transportInDoubles(), Settings.DEFAULT.withNearby(Ratio.ZERO))
                .nearby()
                .isEmpty());
    }

    @Test
    void snappingGivesTheExactOptimumThatWasMeant() {
        Model model = transportInDoubles();
        Solution solution = Solver.solve(model, Settings.DEFAULT.withSnap(true).withGap(Ratio.ZERO));
        assertEquals("[primal: optimal [1/2, 1/2]]", solution.answers().toString());
        assertEquals(6, solution.counts().get("snapped"));
        assertNearby(model, solution, "1e-16");

        Solution refused = Solver.solve(model, Settings.DEFAULT.withSnap(true).withNearby(number("1e-30")));
        assertEquals(Status.INFEASIBLE, refused.status());
        assertEquals(Ratio.ZERO, refused.distance());
    }

    @Test
    void aProblemThatIsInfeasibleByMoreThanTheDistanceIsAnsweredItself() {
        Model model = transport(Ratio::parse, ".1", ".2", ".7", ".3", ".3", ".400001");
        Solution solution = Solver.solve(model, NEARBY);
        assertEquals(Status.INFEASIBLE, solution.status());
        assertEquals(Ratio.ZERO, solution.distance());
        assertTrue(Checker.check(model, solution.certificate().orElseThrow()).valid());
        assertOptimum(0.5, Solver.solve(model, NEARBY.withNearby(number("1e-5"))), 1e-4);
    }

    /** The unit disc misses the half-plane 3x + 4y ≥ 5 + 10⁻¹⁵, where it should touch it at (3/5, 4/5). */
    @Test
    void aConeIsWidenedWhereItMissesByAHair() {
        Model model = minimize("1 0")
                .block(Cone.SOC, "0 0 1", "1 0 0", "0 1 0")
                .block(Cone.NONNEG, "3 4 -5.000000000000001")
                .build();
        Solution solution = Solver.solve(model, NEARBY.withSides(Side.PRIMAL, Side.DUAL));
        assertOptimum(0.6, solution, 1e-3);
        assertNearby(model, solution, "1e-8");

        Solution feasible = Solver.solve(model, NEARBY.withFeasibility(true).withSides(Side.PRIMAL, Side.DUAL));
        feasible.answers().forEach(answer -> assertEquals(Status.STRICTLY_FEASIBLE, answer.status()));
        assertNearby(model, feasible, "1e-8");
    }

    @Test
    void anUnattainedOptimumIsAnsweredWithNumbersOfModerateSize() {
        Model model =
                minimize("1 0").block(Cone.RSOC, "1 0 0", "0 1 0", "0 0 1").build();
        Solution solution =
                Solver.solve(model, NEARBY.withNearby(number("1e-6")).withGap(number("1e-12")));
        assertOptimum(0, solution, 1e-2);
        assertTrue(solution.answers().get(0).point().get(1).toDouble() < 1e7);
    }

    /** Every homogeneous system is near one that the origin solves strictly, which would say nothing. */
    @Test
    void aHomogeneousSystemIsAnsweredItself() {
        Solution solution =
                Solver.solve(minimize("0").block(Cone.NONNEG, "1 0", "-1 0").build(), NEARBY);
        assertEquals(Status.FEASIBLE_NO_INTERIOR, solution.status());
        assertEquals(Ratio.ZERO, solution.distance());
    }

    @Test
    void equationsAloneAbsorbTheirContradiction() {
        Model model =
                minimize("1").block(Cone.ZERO, "3 -1", "1 -0.3333333333333333").build();
        Solution solution = Solver.solve(model, NEARBY);
        assertOptimum(1.0 / 3, solution, 1e-7);
        assertNearby(model, solution, "1e-8");
    }

    @Test
    void aGapOfZeroGivesTheExactOptimumOfANearbyProblem() {
        Model model = transportInDoubles();
        Solution solution = Solver.solve(model, NEARBY.withGap(Ratio.ZERO));
        assertOptimum(0.5, solution, 1e-7);
        assertEquals(
                solution.answers().get(0).lower(), solution.answers().get(0).upper());
        assertNearby(model, solution, "1e-8");
    }
}
