package org.conecert.check;

import static org.conecert.certificate.Kind.FEASIBLE;
import static org.conecert.certificate.Kind.INFEASIBLE;
import static org.conecert.certificate.Kind.STRICTLY_FEASIBLE;
import static org.conecert.certificate.Side.DUAL;
import static org.conecert.certificate.Side.PRIMAL;
import static org.conecert.check.Fixtures.block;
import static org.conecert.check.Fixtures.claim;
import static org.conecert.check.Fixtures.fails;
import static org.conecert.check.Fixtures.holds;
import static org.conecert.check.Fixtures.number;
import static org.conecert.check.Fixtures.testing;
import static org.conecert.check.Fixtures.vector;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;
import org.conecert.model.SparseVector;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RadiusTest {
    private static Claim within(Side side, Kind kind, String point, String radius, Integer... tight) {
        return claim(side, kind, point).withRadius(vector(radius), List.of(tight));
    }

    /** 3x + 4y = 25, twice over; x ≥ 0, y ≥ 0 and x ≤ 3. It minimizes x − 2y. */
    private static Model line() {
        Model.Builder builder = Model.builder();
        builder.addVariables(2);
        block(builder, Cone.ZERO, 2, "3 4 -25", "6 8 -50");
        block(builder, Cone.NONNEG, 3, "1 0 0", "0 1 0", "-1 0 3");
        return builder.c(0, Ratio.ONE).c(1, number("-2")).build();
    }

    @Test
    @Tag("K6")
    void theEllipsoidMustReachTheEquations() {
        // The residual is 5, and ‖(3, 4)·r‖ is 5 at r = (1, 1).
        holds(line(), within(PRIMAL, FEASIBLE, "2 6", "1 1"));
        fails(line(), within(PRIMAL, FEASIBLE, "2 6", "1- 1"), "point: the radius is too small");
        fails(line(), within(PRIMAL, FEASIBLE, "2 6+", "1 1"), "too small");
        holds(line(), within(PRIMAL, STRICTLY_FEASIBLE, "2 6", "0 5/4"));
        holds(line(), within(PRIMAL, FEASIBLE, "3 4", "0 0"));
        fails(line(), within(PRIMAL, FEASIBLE, "3 4+", "0 0"), "row 0 is off by about 4E-40, and the radius lets none");
        fails(line(), within(PRIMAL, FEASIBLE, "2 6", "1 -1"), "entry 1 of the radius is negative");
        Model inconsistent = line().toBuilder().b(1, number("0+")).build();
        fails(inconsistent, within(PRIMAL, FEASIBLE, "2 4.75", "1 1"), "too small");
    }

    @Test
    @Tag("K6")
    void theValueAllowsForTheRadius() {
        Claim claim = within(PRIMAL, FEASIBLE, "2 6", "1 2");
        assertEquals(number("-5"), holds(line(), claim.withValue(number("-5"))).value());
        fails(line(), claim.withValue(number("-5-")), "unsafe");
        Model maximizing = line().toBuilder().sense(Sense.MAX).build();
        assertEquals(number("-15"), holds(maximizing, claim).value());
    }

    @Test
    void aTightRowIsAnEquation() {
        fails(line(), within(PRIMAL, FEASIBLE, "3.01 4", "0.1 0.1"), "moved by the radius: row 4 is negative");
        holds(line(), within(PRIMAL, FEASIBLE, "3.01 4", "0.1 0.1", 4));
        fails(line(), within(PRIMAL, FEASIBLE, "1 5.5", "0.1 0.1", 4), "too small");
        holds(line(), within(PRIMAL, FEASIBLE, "0.01 6.25", "0.1 0.1", 2));
        for (int row : new int[] {-1, 0, 5}) {
            fails(line(), within(PRIMAL, FEASIBLE, "3 4", "0 0", row), "is not in a nonneg block");
        }
        holds(QuadraticTest.bowl(Sense.MIN), within(PRIMAL, FEASIBLE, "1 0.99 0", "0 0.01 0", 0));
        holds(testing(DUAL, "nonneg 1"), within(PRIMAL, FEASIBLE, "0 0", "0 1", 1));
        assertThrows(IllegalArgumentException.class, () -> within(PRIMAL, STRICTLY_FEASIBLE, "3 4", "0 0", 4));
        assertThrows(IllegalArgumentException.class, () -> within(DUAL, FEASIBLE, "3 4", "0 0", 4));
        assertThrows(IllegalArgumentException.class, () -> within(PRIMAL, INFEASIBLE, "3 4", "0 0"));
        assertThrows(IllegalArgumentException.class, () -> within(PRIMAL, FEASIBLE, "3 4", "0"));
    }

    /** The box touches the boundary. Widened in any of the rows named last, it leaves the cone. */
    @ParameterizedTest
    @Tag("K6")
    @CsvSource(delimiter = '|', textBlock = """
            nonneg 2   | 1 2        | 1 2       | 0 1
            soc 3      | 6 2 -2     | 1 1 2     | 0 1 2
            soc 3      | 6 0 0      | 1 3 4     | 0 1 2
            rsoc 3     | 2 3 -1     | 1 1 1     | 0 1 2
            psd 2      | 4 -2 7     | 2 1 2     | 0 1 2
            herm 2     | 4 0 2 8    | 1 1 1 2   | 0 1 2 3
            exp 3      | 4 2 -1     | 1 1 1     | 0 1 2
            exp 3      | 2 1/4 -2   | 1 1/4 1   | 1
            exp* 3     | 4 -2 -3    | 1 1 0     | 0 1 2
            exp* 3     | 2 2 -1/4   | 1 1 1/4   | 2
            pow 3 1 2  | 9 2 -1     | 1 1 1     | 0 1 2
            pow* 3 1 2 | 1/6 2 1/2  | 1/12 2/3 1/2 | 0 1 2
            """)
    void theWholeBoxMustLieInTheCone(String block, String point, String radius, String binding) {
        for (Side side : Side.values()) {
            Model model = testing(side.other(), block);
            holds(model, within(side, FEASIBLE, "0 " + point, "0 " + radius));
            fails(model, within(side, STRICTLY_FEASIBLE, "0 " + point, "0 " + radius), "on the boundary");
            SparseVector narrower = vector("0 " + radius).times(number("1-"));
            holds(model, claim(side, STRICTLY_FEASIBLE, "0 " + point).withRadius(narrower, List.of()));
            for (String row : binding.split(" ", -1)) {
                String[] wider = radius.split(" ", -1);
                wider[Integer.parseInt(row)] += "+";
                fails(
                        model,
                        within(side, FEASIBLE, "0 " + point, "0 " + String.join(" ", wider)),
                        "moved by the radius");
            }
        }
    }

    @Test
    void theMiddleRowOfAnExponentialConeMayLeaveItEitherWay() {
        Model dual = testing(DUAL, "exp* 3");
        holds(dual, within(PRIMAL, FEASIBLE, "0 1 0 -2", "0 0 0 0.7182"));
        fails(dual, within(PRIMAL, FEASIBLE, "0 1 0 -2", "0 0 0 0.7183"), "outside");
        Model plain = testing(DUAL, "exp 3");
        holds(plain, within(PRIMAL, FEASIBLE, "0 2 1.5 0", "0 0 0.5 0"));
        fails(plain, within(PRIMAL, FEASIBLE, "0 2 1.5 0", "0 0 0.5+ 0"), "outside");
    }

    @Test
    void aDualRadiusCountsOffDiagonalRowsTwice() {
        Model.Builder builder = Model.builder();
        builder.addVariables(1);
        block(builder, Cone.ZERO, 1, "0 5");
        block(builder, Cone.PSD, 2, "0 1", "1 -3", "0 0");
        Model model = builder.c(0, Ratio.ONE).build();
        assertEquals(
                number("-16"),
                holds(model, within(DUAL, FEASIBLE, "0 3 0 3", "2 0 1/2 0")).value());
        fails(model, within(DUAL, FEASIBLE, "0 3 0 3", "2 0 1/2- 0"), "too small");
        fails(model, within(DUAL, FEASIBLE, "0 3 0 3", "2 1 0 0"), "the equation of variable 0 is off by -1");
    }

    @ParameterizedTest
    @EnumSource
    void aQuadraticObjectiveIsBoundedThroughoutTheBox(Sense sense) {
        Model model = QuadraticTest.bowl(sense).toBuilder()
                .q(0, 1, Ratio.of(sense == Sense.MIN ? -2 : 2))
                .build();
        Ratio sign = Ratio.of(sense == Sense.MIN ? 1 : -1);
        // Q is [2 −1; −1 2]. At (5, 1, 0) the objective is 22 and its gradient (9, −3, −1), and ½rᵀ|Q|r is 7.
        assertEquals(
                number("45").times(sign),
                holds(model, within(PRIMAL, FEASIBLE, "5 1 0", "1 2 1")).value());
        // At y = (1, 1) and w = (1, 1, 0) it is 1. The radius costs 2·1/2 through y, and 3 + 7 through w.
        assertEquals(
                number("-10").times(sign),
                holds(model, within(DUAL, FEASIBLE, "1 1 1 1 0", "1/2 0 1 2 0")).value());
        // Only w may move. It must move by (1/3, 1/3), whose length is √2/3.
        holds(model, within(DUAL, FEASIBLE, "4/3 1 1 1 0", "0 0 0.4715 0.4715 0"));
        fails(model, within(DUAL, FEASIBLE, "4/3 1 1 1 0", "0 0 0.4714 0.4714 0"), "too small");
    }
}
