package org.conecert.check;

import static org.conecert.certificate.Kind.FEASIBLE;
import static org.conecert.certificate.Kind.NO_INTERIOR;
import static org.conecert.certificate.Side.DUAL;
import static org.conecert.certificate.Side.PRIMAL;
import static org.conecert.check.Fixtures.block;
import static org.conecert.check.Fixtures.claim;
import static org.conecert.check.Fixtures.fails;
import static org.conecert.check.Fixtures.holds;
import static org.conecert.check.Fixtures.number;
import static org.conecert.check.Fixtures.testing;
import static org.conecert.check.Fixtures.undecided;
import static org.conecert.check.Fixtures.vector;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.conecert.certificate.Algebraic;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Kind;
import org.conecert.certificate.NumberField;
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

/** Claims over the field of √2. In a vector, "a:b" is a + b√2. */
class IrrationalTest {
    private static final NumberField FIELD =
            NumberField.of(List.of(vector("-2 0 1").toArray()), number("1"), number("2"));

    private static Algebraic of(String text) {
        return FIELD.number(Arrays.stream(text.split(":")).map(Fixtures::number).toList());
    }

    private static Claim over(Side side, Kind kind, String vectors, String value) {
        List<List<Algebraic>> entries = Arrays.stream(vectors.split(";"))
                .map(vector -> Arrays.stream(vector.trim().split(" +"))
                        .map(IrrationalTest::of)
                        .toList())
                .toList();
        return Claim.over(FIELD, side, kind, entries, value == null ? null : of(value));
    }

    /** Optimizes ±t subject to t ≥ ‖(1, 1)‖. */
    private static Model diagonal(Sense sense) {
        Model.Builder builder = Model.builder().sense(sense);
        builder.addVariables(1);
        block(builder, Cone.SOC, 3, "1 0", "0 1", "0 1");
        return builder.c(0, Ratio.of(sense == Sense.MIN ? 1 : -1)).build();
    }

    /** The block is the images' cone. A rank of -1 means that the last vector is not in F*. */
    @ParameterizedTest
    @Tag("K8")
    @CsvSource(delimiter = '|', textBlock = """
            nonneg 2 | 0 3:-2 0                                         | 1
            nonneg 2 | 0 -3:2 0                                         | -1
            nonneg 2 | 0 0 0:1 ; 0 -1:1 0:-1                            | 0
            soc 3    | 0 0:1 1 1                                        | 1
            soc 3    | 0 0+:1 1 1                                       | 0
            soc 3    | 0 0-:1 1 1                                       | -1
            soc 3    | 0 0:1 1 1 ; 0 1 0:1 0                            | 1
            soc 3    | 0 0:1 1 1 ; 0 1 0:1+ 0                           | -1
            soc 3    | 0 5 3 4 ; 0 0 0:4 0:-3                           | 1
            rsoc 3   | 0 1 1 0:1                                        | 1
            psd 2    | 0 1 0:1 2                                        | 1
            psd 2    | 0 1 0:1 2+                                       | 0
            psd 2    | 0 1 0:1+ 2                                       | -1
            psd 2    | 0 0 0:1 2                                        | -1
            psd 2    | 0 1 0:1 2 ; 0 1 0 -2                             | 1
            psd 2    | 0 1 0:1 2 ; 0 1 0 -2-                            | -1
            psd 2    | 0 1 0:1 2 ; 0 0:1 1 0+                           | 0
            psd 2    | 0 1 1 1 ; 0 0:1 0 0:-1                           | 1
            psd 3    | 0 1 0:1 2 1:1 2:1 3:2                            | 2
            psd 3    | 0 1 0:1 3 1:1 2:2 5:2                            | 1
            psd 3    | 0 1 0:1 3 1:1 2:2 5-:2                           | -1
            psd 3    | 0 1 0:1 2 1:1 2:1 3:2 ; 0 0 0 0 0 0 1 ; 0 1 0 -2 0 0 0 | 1
            psd 3    | 0 1 0:1 2 1:1 2:1 3:2 ; 0 0 0 0 0 0 1 ; 0 1 0 -2- 0 0 0 | -1
            herm 2   | 0 1 1 0:1 3                                      | 1
            herm 2   | 0 1 1 0:1 3-                                     | -1
            """)
    void chainsWalkIrrationalFaces(String block, String chain, int rank) {
        for (Side side : Side.values()) {
            Claim steps = over(side, NO_INTERIOR, chain, null);
            if (rank < 0) {
                fails(testing(side, block), steps, "chain[" + (steps.vectors().size() - 1) + "]: block 1");
            } else {
                assertEquals(
                        rank, holds(testing(side, block), steps).face().get(0).rank());
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    @Tag("K8")
    void anIrrationalOptimumIsExactAndItsRationalBoundsAreSafe(Sense sense) {
        Model model = diagonal(sense);
        String optimum = sense == Sense.MIN ? "0:1" : "0:-1";
        Verdict.Holds primal = holds(model, over(PRIMAL, FEASIBLE, "0:1", optimum));
        Verdict.Holds dual = holds(model, over(DUAL, FEASIBLE, "1 0:-1/2 0:-1/2", optimum));
        assertEquals(of(optimum), primal.irrational());
        Conclusion proved = Conclusion.of(model, PRIMAL, List.of(primal, dual));
        assertEquals(of(optimum), proved.irrationalOptimum());
        assertTrue(Algebraic.of(proved.lower()).compareTo(of(optimum)) < 0);
        assertTrue(Algebraic.of(proved.upper()).compareTo(of(optimum)) > 0);
        assertTrue(proved.upper().minus(proved.lower()).compareTo(number("1e-70")) < 0);
        assertTrue(proved.enclosure().isWithin(Ratio.ZERO));
        assertEquals(
                sense == Sense.MIN
                        ? "the optimum is exactly √2, which is in [1.41421356237, 1.41421356238]"
                        : "the optimum is exactly −√2, which is in [-1.41421356238, -1.41421356237]",
                proved.enclosure().sentence().orElseThrow());

        Verdict.Holds farther = holds(model, over(PRIMAL, FEASIBLE, "1e-99:1", null));
        assertNull(Conclusion.of(model, PRIMAL, List.of(farther, dual)).irrationalOptimum());
        assertNull(Conclusion.of(model, PRIMAL, List.of(primal, primal)).irrationalOptimum());
        assertNull(holds(model, claim(PRIMAL, FEASIBLE, "2")).irrational());
    }

    @Test
    void equationsAndValuesHoldOverTheReals() {
        Model model = diagonal(Sense.MIN);
        fails(
                model,
                over(PRIMAL, FEASIBLE, "0:1", "0-:1"),
                "unsafe way, by about 1E-40; the exact figure is about 1.41421");
        holds(model, over(PRIMAL, FEASIBLE, "0:1", "1.4142135623730950489"));
        fails(model, over(PRIMAL, FEASIBLE, "0:1", "1.4142135623730950488"), "unsafe");
        fails(model, over(PRIMAL, FEASIBLE, "3/2", "0:1"), "unsafe");
        fails(model, over(DUAL, FEASIBLE, "1:0+ 0 0", null), "variable 0 is off by about 1.41421E-40");
        // θ⁴ − θ³/2 − 2θ² + θ + 1 is 1.
        List<SparseVector> higher =
                Stream.of("1", "-2", "-1/2", "1").map(a -> vector(a + " 0 0")).toList();
        Claim.Irrational powers = new Claim.Irrational(FIELD, List.of(higher), List.of());
        holds(model, new Claim(DUAL, FEASIBLE, List.of(vector("1 0 0")), null, null, List.of(), powers));
    }

    @Test
    void anIrrationalPointMayHaveARadius() {
        Model model = testing(DUAL, "nonneg 1");
        Claim point = over(PRIMAL, FEASIBLE, "0:1 0:1", null);
        holds(model, point.withRadius(vector("1.4143 1.4142"), List.of()));
        fails(model, point.withRadius(vector("1.4142 1.4142"), List.of()), "too small");
        fails(model, point.withRadius(vector("1.4143 1.4143"), List.of()), "negative");
    }

    @Test
    void logarithmsOfIrrationalNumbersAreNotTaken() {
        undecided(testing(DUAL, "exp 3"), over(PRIMAL, FEASIBLE, "0 0:9 1 1", null), "not supported");
        undecided(testing(DUAL, "pow 3 1 1"), over(PRIMAL, FEASIBLE, "0 2 1 0:1", null), "not supported");
    }
}
