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
import static org.conecert.check.Fixtures.fails;
import static org.conecert.check.Fixtures.holds;
import static org.conecert.check.Fixtures.number;
import static org.conecert.check.Fixtures.vector;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.conecert.certificate.Claim;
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

class QuadraticTest {
    /** Minimizes x² + xy + y² − z + 1 over x + y ≥ 2 and z ≤ 1, or maximizes its negative. The optimum is ±3. */
    static Model bowl(Sense sense) {
        Ratio sign = Ratio.of(sense == Sense.MIN ? 1 : -1);
        Model.Builder builder = Model.builder().sense(sense).c0(sign);
        builder.addVariables(3);
        block(builder, Cone.NONNEG, 2, "1 1 0 -2", "0 0 -1 1");
        builder.q(0, 0, sign.plus(sign)).q(1, 0, sign).q(1, 1, sign.plus(sign));
        return builder.c(2, sign.negate()).build();
    }

    private static Model unconstrained(Sense sense, String... upper) {
        Model.Builder builder = Model.builder().sense(sense);
        builder.addVariables(upper.length);
        for (int j = 0; j < upper.length; j++) {
            for (int i = 0; i <= j; i++) {
                builder.q(i, j, vector(upper[j]).get(i));
            }
        }
        return builder.build();
    }

    @ParameterizedTest
    @EnumSource
    @Tag("K5")
    void bothObjectivesHaveTheirQuadraticTerm(Sense sense) {
        Model model = bowl(sense);
        Ratio sign = Ratio.of(sense == Sense.MIN ? 1 : -1);
        assertEquals(
                number("3").times(sign),
                holds(model, claim(PRIMAL, FEASIBLE, "1 1 1")).value());
        assertEquals(
                number("8").times(sign),
                holds(model, claim(PRIMAL, FEASIBLE, "2 1 0")).value());
        assertEquals(
                number("3").times(sign),
                holds(model, claim(DUAL, STRICTLY_FEASIBLE, "3 1 1 1 7")).value());
        assertEquals(
                number("0").times(sign),
                holds(model, claim(DUAL, FEASIBLE, "6 1 2 2 0")).value());
        String safe = number("3").times(sign).toString();
        holds(model, claim(PRIMAL, BOUND, "3 1 1 1 0", safe));
        holds(model, claim(DUAL, BOUND, "1 1 1", safe));
        fails(model, claim(PRIMAL, BOUND, "3 1 1 1 0", safe + (sense == Sense.MIN ? "+" : "-")), "unsafe");
        fails(
                model,
                claim(DUAL, FEASIBLE, "3 1 1 1+ 0"),
                "variable 0 is off by about -1E-40: <A_j, y> must be about 3");
        fails(model, claim(DUAL, FEASIBLE, "3 1"), "5 rows and variables, for y and then w");
        fails(model, claim(PRIMAL, INFEASIBLE, "0 0 0 0 0"), "2 rows");
    }

    @Test
    @Tag("K5")
    void aRayMustNotMeetTheCurvature() {
        Model.Builder builder = Model.builder();
        builder.addVariables(2);
        block(builder, Cone.NONNEG, 1, "1 0 0");
        Model model = builder.q(1, 1, Ratio.ONE).c(0, number("-1")).build();
        holds(model, claim(DUAL, INFEASIBLE, "1 0"));
        fails(model, claim(DUAL, INFEASIBLE, "1 0+"), "Q x must be 0, and is about 1E-40 at variable 1");
        Model flat = model.toBuilder().c(0, Ratio.ONE).build();
        holds(flat, claim(DUAL, NO_INTERIOR, "1 0"));
        holds(flat, claim(DUAL, BOUND, "1 0; -5 2", "2"));
        fails(flat, claim(DUAL, BOUND, "1 0+; 0 0", "2"), "chain[0]: Q x must be 0");
    }

    @ParameterizedTest
    @Tag("K5")
    @CsvSource(delimiter = '|', textBlock = """
            MIN | 1 ; 1 1-
            MIN | 0 ; 1 5
            MIN | 0 ; -1 0
            MIN | 1 ; 1 1 ; 1 1+ 7
            MIN | 1 ; 0 0 ; 0 0 -1
            MAX | 1
            MAX | -1 ; 1 -1+
            """)
    void nothingHoldsOfAnObjectiveThatIsNotConvex(Sense sense, String columns) {
        Model model = unconstrained(sense, columns.split(";"));
        for (Checker checker : List.of(Checker.of(model), Checker.of(model).withoutHints())) {
            SparseVector x = checker.nonConvexDirection().orElseThrow();
            Ratio form = Ratio.ZERO;
            for (int i = 0; i < x.size(); i++) {
                for (int j = 0; j < x.size(); j++) {
                    form = form.plus(
                            x.get(i).times(x.get(j)).times(model.qColumn(j).get(i)));
                }
            }
            assertEquals(sense == Sense.MIN ? -1 : 1, form.signum());
        }
        fails(model, claim(PRIMAL, FEASIBLE, "0 ".repeat(model.variables())), "not convex");
    }

    @Test
    void theReasonNamesTheDirection() {
        Claim origin = claim(PRIMAL, FEASIBLE, "0 0");
        assertEquals(
                new Verdict.Fails(
                        origin,
                        "the objective is not convex: Q curves the wrong way along variable 0 = -2, variable 1 = 1"),
                Checker.check(unconstrained(Sense.MIN, "1", "2 1"), origin));
        assertEquals(
                Optional.empty(),
                Checker.of(unconstrained(Sense.MIN, "1", "1 1")).nonConvexDirection());
        String[] path = {"1", "-1 2", "0 -1 2", "0 0 -1 2", "0 0 0 -1 2", "0 0 0 0 -1 2", "0 0 0 0 0 -1 0.9"};
        fails(unconstrained(Sense.MIN, path), claim(PRIMAL, FEASIBLE, "0 0 0 0 0 0 0"), " and 1 more");
    }
}
