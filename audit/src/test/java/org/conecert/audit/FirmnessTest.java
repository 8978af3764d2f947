package org.conecert.audit;

import static org.conecert.audit.Fixtures.expect;
import static org.conecert.audit.Fixtures.model;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.conecert.audit.judge.Judge;
import org.conecert.audit.results.ClaimedStatus;
import org.conecert.audit.results.PrintedValue;
import org.conecert.audit.results.SolverResult;
import org.conecert.audit.results.SolverSetup;
import org.conecert.audit.tables.Published;
import org.conecert.certificate.Side;
import org.conecert.check.Checker;
import org.conecert.check.Conclusion;
import org.conecert.generate.ConeChoice;
import org.conecert.generate.Family;
import org.conecert.generate.Generator;
import org.conecert.generate.Recipe;
import org.conecert.io.InputException;
import org.conecert.model.Block;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.solver.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FirmnessTest {
    private static final Ratio D = Ratio.parse("1e-7");

    /** Minimize c·x over rows a·x + b ≥ 0, each given as its a and then its b. The first rows may be equations. */
    private static Model linear(String c, int equations, String... rows) {
        Model.Builder model = Model.builder();
        String[] costs = c.split(" ", -1);
        model.addVariables(costs.length);
        if (equations > 0) {
            model.addBlock(Block.equations(equations));
        }
        if (rows.length > equations) {
            model.addBlock(Block.inequalities(rows.length - equations));
        }
        for (int i = 0; i < rows.length; i++) {
            String[] row = rows[i].split(" ", -1);
            model.b(i, Ratio.parse(row[costs.length]));
            for (int j = 0; j < costs.length; j++) {
                model.a(i, j, Ratio.parse(row[j]));
            }
        }
        IntStream.range(0, costs.length).forEach(j -> model.c(j, Ratio.parse(costs[j])));
        return model.build();
    }

    private static Judgement published(Model model, String claim, Verdict verdict, Firmness firmness) {
        return published(model, claim, AuditSettings.DEFAULT, verdict, firmness);
    }

    private static Judgement published(
            Model model, String claim, AuditSettings settings, Verdict verdict, Firmness firmness) {
        Judgement judgement = new Judge(model, settings, Monitor.SILENT)
                .published(Published.parse(claim), null, List.of(Side.PRIMAL));
        assertEquals(firmness, expect(verdict, model, judgement).firmness(), judgement::toString);
        Ratio limit = settings.nearby().orElse(D);
        assertTrue(firmness != Firmness.FRAGILE || judgement.distance().compareTo(limit) <= 0);
        assertTrue(firmness != Firmness.FIRM || judgement.margin().compareTo(limit) > 0);
        return judgement;
    }

    private static Conclusion nearby(Model model, Judgement judgement) {
        return Checker.check(model, judgement.certificate()).nearby().conclusion(Side.PRIMAL);
    }

    /** A claimed value must be borne out by b and c alone. */
    private static void assertNearbyOptimum(Model model, Judgement judgement, double value, double within) {
        assertEquals(List.of(), judgement.certificate().nearby().a());
        assertEquals(value, nearby(model, judgement).lower().toDouble(), within);
        assertEquals(value, nearby(model, judgement).upper().toDouble(), within);
    }

    /** With x ≥ 1, a point of value 0.91 misses by 0.09, and 1 + ‖b‖∞ is 2. */
    @Test
    void theMarginIsTheLeastResidualOfAPointWithTheClaimedValue() {
        Judgement judgement = published(linear("1", 0, "1 -1"), "0.90", Verdict.REFUTED, Firmness.FIRM);
        assertEquals(0.045, judgement.margin().toDouble(), 0.001);
        assertTrue(judgement.margin().compareTo(Ratio.parse("0.045")) <= 0);
    }

    @ParameterizedTest
    @CsvSource({"0.90, 0.044, FIRM", "0.90, 0.046, FRAGILE", "1.10, 0.04, FIRM", "1.10, 0.046, FRAGILE"})
    void theDistanceAlonePartsFragileFromFirm(String value, String distance, Firmness firmness) {
        published(
                linear("1", 0, "1 -1"),
                value,
                AuditSettings.DEFAULT.withNearby(Ratio.parse(distance)),
                Verdict.REFUTED,
                firmness);
    }

    @ParameterizedTest
    @CsvSource({
        "root.dat-s, 2.857",
        "root.dat-s, 2.800",
        "mix-max.mps, 23.99",
        "mix-max.mps, 23.51",
        "mix.mps, infeasible",
        "mix.mps, unbounded",
        "infeasible.mps, 3",
        "unbounded.mps, 3"
    })
    void aWrongClaimOnAWellPosedProblemIsFirm(String problem, String claim) throws InputException {
        published(model(problem), claim, Verdict.REFUTED, Firmness.FIRM);
    }

    @Test
    void aTrueClaimOnAWellPosedProblemHasNoFirmness() throws InputException {
        published(model("root.dat-s"), "2.828427124746", Verdict.CONFIRMED, null);
        published(model("mix.mps"), "19/2", Verdict.CONFIRMED, null);
        published(model("infeasible.mps"), "infeasible", Verdict.CONFIRMED, null);
    }

    @Test
    void roundingThatLeavesAProblemInfeasibleMakesBothVerdictsFragile() {
        Model model = linear("1", 2, "3 -1", "1 -0.3333333333333333");
        Judgement value = published(model, "0.3333", Verdict.REFUTED, Firmness.FRAGILE);
        assertNearbyOptimum(model, value, 0.3333, 1e-4);
        assertTrue(value.firmnessInWords().startsWith("false for the digits in this file; true of a problem within "));
        assertTrue(nearby(model, published(model, "infeasible", Verdict.CONFIRMED, Firmness.FRAGILE))
                .feasible());
    }

    /** The two equations are one but for rounding, and taken exactly they pin y at 0. */
    @Test
    void aValueThatRoundingPinsIsFragile() {
        Model model = linear("0 -1", 2, "3 1 -3", "1 0.3333333333333333 -1", "0 -1 1", "0 1 1");
        assertNearbyOptimum(model, published(model, "0.0000", Verdict.CONFIRMED, Firmness.FRAGILE), -1, 1e-4);
        assertNearbyOptimum(model, published(model, "-1.0000", Verdict.REFUTED, Firmness.FRAGILE), -1, 1e-4);
    }

    /** The row 1e-9 x ≥ 0 has a multiplier of 1e9, so b moves the optimum either way. */
    @ParameterizedTest
    @ValueSource(strings = {"-5.00", "5.00"})
    void aLongMultiplierLetsBMoveTheOptimum(String value) {
        Model model = linear("1", 0, "1e-9 0");
        assertNearbyOptimum(
                model, published(model, value, Verdict.REFUTED, Firmness.FRAGILE), Double.parseDouble(value), 0.01);
    }

    /** The optimal x is 1e9, so c moves the optimum either way. */
    @ParameterizedTest
    @ValueSource(strings = {"0.50", "5.00"})
    void aLongPointLetsCMoveTheOptimum(String value) {
        Model model = linear("1e-9", 0, "1e-9 -1");
        assertNearbyOptimum(
                model, published(model, value, Verdict.REFUTED, Firmness.FRAGILE), Double.parseDouble(value), 0.01);
    }

    @Test
    void infeasibilityIsFragileWhereThereIsNoInteriorOrEveryPointIsFar() {
        for (Model model : List.of(linear("0", 0, "1 -1", "-1 1"), linear("0 0", 2, "1 1 -1", "2 2 -2"))) {
            Judgement judgement = published(model, "infeasible", Verdict.REFUTED, Firmness.FRAGILE);
            assertTrue(nearby(model, judgement).infeasible());
        }
        Model far = linear("0", 0, "1e-9 -1");
        Judgement judgement = published(far, "infeasible", Verdict.REFUTED, Firmness.FRAGILE);
        assertTrue(nearby(far, judgement).infeasible()
                && !judgement.certificate().nearby().a().isEmpty());
    }

    @Test
    void unboundednessIsFragileWhereADirectionIsFree() {
        Model model = linear("1 0", 0, "1 0 -1", "0 1 0");
        assertTrue(nearby(model, published(model, "unbounded", Verdict.REFUTED, Firmness.FRAGILE))
                .unbounded());
    }

    /** The value −1 needs x = −1, which misses the row by 1e-8. No D below that is fragile. */
    @ParameterizedTest
    @CsvSource({"1e-8, FRAGILE", "1e-11, FIRM"})
    void aSolversDistanceIsTenTimesItsTolerance(String tolerance, Firmness firmness) {
        Model model = linear("1", 0, "1e-8 0");
        SolverResult result = SolverResult.bare("mock", ClaimedStatus.OPTIMAL, "")
                .withValues(PrintedValue.exact(Ratio.of(-1)), PrintedValue.exact(Ratio.of(-1)))
                .withVectors(new SolverResult.Vectors(
                        SparseVector.of(Ratio.of(-1)), null, SparseVector.of(Ratio.parse("1e8"))))
                .withSetup(new SolverSetup("", Ratio.parse(tolerance)));
        Judgement judgement =
                new Judge(model, AuditSettings.DEFAULT, Monitor.SILENT).result(result, Judge.DEFAULT_TOLERANCE);
        assertEquals(firmness, expect(Verdict.REFUTED, model, judgement).firmness());
    }

    @Test
    void aSearchThatIsCancelledLeavesItUnclear() {
        Monitor duringFirmness = new Monitor() {
            private boolean heard;

            @Override
            public void progress(String message) {
                heard |= message.startsWith("firmness");
            }

            @Override
            public boolean cancelled() {
                return heard;
            }
        };
        Model model = Generator.generate(new Recipe(Family.NO_INTERIOR, ConeChoice.PSD, Side.PRIMAL, 4, 1, 0, 1))
                .model();
        Judgement judgement = new Judge(model, AuditSettings.DEFAULT, duringFirmness)
                .published(Published.parse("infeasible"), null, List.of(Side.PRIMAL));
        assertEquals(Firmness.UNCLEAR, expect(Verdict.REFUTED, model, judgement).firmness());
    }

    /** The point misses its row by only 1e-8, but its value is below the dual one, as no optimum's can be. */
    @Test
    void ofTwoValuesThatDisagreeTheWorseIsGraded() {
        Model model = linear("1", 0, "1e-8 0");
        SolverResult result = SolverResult.bare("mock", ClaimedStatus.OPTIMAL, "")
                .withValues(PrintedValue.exact(Ratio.of(-1)), PrintedValue.exact(Ratio.ZERO));
        Judgement judgement = expect(
                Verdict.REFUTED,
                model,
                new Judge(model, AuditSettings.DEFAULT, Monitor.SILENT).result(result, Judge.DEFAULT_TOLERANCE));
        assertNearbyOptimum(model, judgement, -1, 1e-5);
        Fixtures.assertNote("only the primal one", judgement);
    }

    /** With b = 0 the origin is optimal and gives the widest margin there is. But b can move the origin. */
    @Test
    void aValueWithinTheSolversToleranceIsFragileWhateverItsMargin() {
        Model model = linear("1", 0, "1 0", "-1 0");
        SolverResult result = SolverResult.bare("mock", ClaimedStatus.OPTIMAL, "")
                .withValues(PrintedValue.exact(Ratio.parse("5e-5")), PrintedValue.exact(Ratio.ZERO))
                .withVectors(new SolverResult.Vectors(null, null, SparseVector.of(Ratio.ONE, Ratio.ZERO)))
                .withSetup(new SolverSetup("", Ratio.parse("1e-4")));
        Judge judge = new Judge(model, AuditSettings.DEFAULT, Monitor.SILENT);
        judge.gradeWithoutSolves();
        assertNearbyOptimum(
                model, expect(Verdict.REFUTED, model, judge.result(result, Judge.DEFAULT_TOLERANCE)), 5e-5, 1e-5);
    }

    /** Weak infeasibility is at distance 0, though the nearby points are huge. */
    @Test
    void aValueClaimedForAWeaklyInfeasibleProblemIsFragile() {
        Model model = Generator.generate(
                        new Recipe(Family.WEAKLY_INFEASIBLE, ConeChoice.PRODUCT, Side.PRIMAL, 5, 2, 0, 124))
                .model();
        published(model, "0.000", Verdict.REFUTED, Firmness.FRAGILE);
    }
}
