package org.conecert.check;

import static org.conecert.certificate.Kind.BOUND;
import static org.conecert.certificate.Kind.FEASIBLE;
import static org.conecert.certificate.Kind.INFEASIBLE;
import static org.conecert.certificate.Kind.NO_INTERIOR;
import static org.conecert.certificate.Kind.STRICTLY_FEASIBLE;
import static org.conecert.certificate.Side.DUAL;
import static org.conecert.certificate.Side.PRIMAL;
import static org.conecert.check.Fixtures.block;
import static org.conecert.check.Fixtures.claim;
import static org.conecert.check.Fixtures.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Side;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ConclusionTest {
    private static Conclusion of(Model model, Side side, Claim... claims) {
        return Conclusion.of(
                model,
                side,
                Arrays.stream(claims).map(c -> Fixtures.holds(model, c)).toList());
    }

    @Test
    void theBestPointsOfBothSidesEncloseBothOptima() {
        Claim[] claims = {
            claim(PRIMAL, FEASIBLE, "1 1"),
            claim(PRIMAL, STRICTLY_FEASIBLE, "1/2 3"),
            claim(PRIMAL, FEASIBLE, "2 1"),
            claim(DUAL, FEASIBLE, "1 0 1 1"),
            claim(DUAL, FEASIBLE, "1 -1/4 1/16 1/16"),
            claim(DUAL, FEASIBLE, "1 0 0 0")
        };
        for (Side side : Side.values()) {
            boolean strict = side == PRIMAL;
            assertEquals(
                    new Conclusion(true, strict, false, false, false, number("41/4"), number("21/2")),
                    of(CheckerTest.hyperbola(Sense.MIN), side, claims));
            assertEquals(
                    new Conclusion(true, strict, false, false, false, number("-21/2"), number("-41/4")),
                    of(CheckerTest.hyperbola(Sense.MAX), side, claims));
        }
    }

    @Test
    void aBoundOfOneVectorIsAPointOfTheOtherSide() {
        Model model = CheckerTest.hyperbola(Sense.MIN);
        Claim bound = claim(PRIMAL, BOUND, "1 0 0 0", "0");
        assertEquals(new Conclusion(false, false, false, false, false, number("10"), null), of(model, PRIMAL, bound));
        assertEquals(new Conclusion(true, false, false, false, false, number("10"), null), of(model, DUAL, bound));
    }

    @Test
    void aLongerBoundSaysNothingAcrossADualityGap() {
        Claim[] claims = {
            claim(PRIMAL, BOUND, "1 0 0 0 0 0; 0 1/2 0 0 0 0", "0"),
            claim(DUAL, BOUND, "0 1; -1 0", "-1"),
            claim(DUAL, NO_INTERIOR, "0 1")
        };
        assertEquals(
                new Conclusion(false, false, false, false, false, Ratio.ZERO, null),
                of(CheckerTest.dualityGap(), PRIMAL, claims));
        assertEquals(
                new Conclusion(false, false, true, false, false, null, Ratio.of(-1)),
                of(CheckerTest.dualityGap(), DUAL, claims));
    }

    @Test
    void unboundedNeedsAPointAndARayOfOneVector() {
        Model.Builder builder = Model.builder();
        builder.addVariables(2);
        block(builder, Cone.NONNEG, 2, "1 0 0", "0 1 0");
        Model model = builder.c(0, Ratio.of(-1)).build();
        Claim point = claim(PRIMAL, FEASIBLE, "0 0");
        Claim ray = claim(DUAL, INFEASIBLE, "1 0");
        assertEquals(new Conclusion(true, false, false, false, true, null, Ratio.ZERO), of(model, PRIMAL, point, ray));
        assertFalse(of(model, PRIMAL, ray).unbounded());
        assertFalse(of(model, PRIMAL, point).unbounded());
        Claim weak = claim(DUAL, INFEASIBLE, "0 1; 1 -1");
        assertFalse(of(model, PRIMAL, point, weak).unbounded());
        assertTrue(of(model, DUAL, weak).infeasible());
    }

    /** It minimizes y over x ≥ y², which falls without end along no ray. */
    @Test
    @Tag("K4")
    void aStrictlyFeasibleSideIsUnboundedByAChainOfAnyLength() {
        Model.Builder builder = Model.builder();
        builder.addVariables(2);
        block(builder, Cone.PSD, 2, "1 0 0", "0 1 0", "0 0 1");
        Model model = builder.c(1, Ratio.ONE).build();
        Claim weak = claim(DUAL, INFEASIBLE, "1 0; 0 -1");
        Claim inside = claim(PRIMAL, STRICTLY_FEASIBLE, "1 0");
        assertTrue(of(model, PRIMAL, inside, weak).unbounded());
        assertFalse(of(model, PRIMAL, claim(PRIMAL, FEASIBLE, "1 0"), weak).unbounded());
        assertFalse(of(model, PRIMAL, inside, claim(DUAL, NO_INTERIOR, "1 0")).unbounded());
        assertFalse(of(model, DUAL, inside, weak).unbounded());
    }
}
