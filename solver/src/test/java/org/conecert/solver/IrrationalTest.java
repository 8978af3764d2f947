package org.conecert.solver;

import static org.conecert.solver.Models.maximize;
import static org.conecert.solver.Models.minimize;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.LongStream;
import org.conecert.certificate.Algebraic;
import org.conecert.certificate.Certificate;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Side;
import org.conecert.check.Checker;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Optima and faces that are not rational. */
class IrrationalTest {
    private static final Settings PRIMAL = Settings.DEFAULT.withSides(Side.PRIMAL);
    private static final Settings EXACT = PRIMAL.withGap(Ratio.ZERO);

    private static Solution solve(Model model, Settings settings) {
        Solution solution = Solver.solve(model, settings);
        assertTrue(Checker.check(model, solution.certificate().orElseThrow()).valid());
        return solution;
    }

    private static List<Ratio> polynomial(long... coefficients) {
        return LongStream.of(coefficients).mapToObj(Ratio::of).toList();
    }

    /** The least t with t·I − J + Σ xₑ·Eₑ ⪰ 0, over the edges of a cycle. */
    private static Algebraic lovaszNumber(int n) {
        Model.Builder model = Model.builder();
        model.c(model.addVariables(n + 1), Ratio.ONE).addBlock(Cone.PSD, n);
        for (int i = 0; i < n; i++) {
            model.a(Block.entry(i, i), 0, Ratio.ONE).a(Block.entry(i, (i + 1) % n), i + 1, Ratio.ONE);
            for (int j = 0; j <= i; j++) {
                model.b(Block.entry(i, j), Ratio.of(-1));
            }
        }
        Solution solution = solve(model.build(), EXACT);
        assertEquals(Status.OPTIMAL, solution.status());
        return solution.answers().get(0).irrationalOptimum();
    }

    @Test
    void theLovaszNumbersOfOddCyclesAreExact() {
        assertEquals("√5", lovaszNumber(5).toString());
        Algebraic seven = lovaszNumber(7);
        assertEquals(polynomial(49, -49, 7, 1), seven.minimalPolynomial());
        double cosine = Math.cos(Math.PI / 7);
        assertEquals(7 * cosine / (1 + cosine), seven.lower(60).toDouble(), 1e-14);
    }

    @Test
    void aRayOfASecondOrderConeIsRecognized() {
        Answer answer = maximize("2 2")
                .plus("3")
                .block(Cone.SOC, "0 0 1", "1 0 0", "0 1 0")
                .solve(EXACT)
                .answers()
                .get(0);
        assertEquals("3 + 2√2", answer.irrationalOptimum().toString());
        assertEquals(Math.sqrt(0.5), answer.approximatePoint().get(0).toDouble(), 1e-15);
        Ratio[] rational = answer.point().toArray();
        assertTrue(rational[0]
                        .times(rational[0])
                        .plus(rational[1].times(rational[1]))
                        .compareTo(Ratio.ONE)
                <= 0);
        assertEquals(Math.sqrt(0.5), rational[0].toDouble(), 1e-3);
    }

    /** The optimum needs √2 and √3, and a variable that no objective holds down has to be brought into its cone. */
    @Test
    void twoBlocksShareOneField() {
        Solution solution = maximize("1 1 0")
                .block(Cone.PSD, "0 0 0 2", "1 0 0 0", "0 0 0 1")
                .block(Cone.PSD, "0 0 0 3", "0 1 0 0", "0 0 0 1")
                .block(Cone.PSD, "0 0 1 0", "1 0 0 0", "0 0 0 1")
                .solve(EXACT);
        assertEquals(
                polynomial(1, 0, -10, 0, 1),
                solution.answers().get(0).irrationalOptimum().minimalPolynomial());
    }

    /** x² ≤ 2 and x² ≥ 2 with x ≥ 0. */
    private static Models rootOfTwo() {
        return minimize("0").block(Cone.PSD, "0 2", "1 0", "0 1").block(Cone.PSD, "2 0", "0 2", "1 0");
    }

    @Test
    void anOnlyPointThatIsIrrationalIsFound() {
        Solution solution = rootOfTwo().solve(PRIMAL);
        assertEquals(Status.FEASIBLE_NO_INTERIOR, solution.status());
        assertEquals(
                polynomial(-2, 0, 1),
                solution.certificate().orElseThrow().field().orElseThrow().polynomial());
        assertNull(solution.answers().get(0).point());
    }

    /** The Gram matrices of (x³ − 2)² all vanish on (1, ∛2, ∛4, 2), and one of them is rational. */
    @Test
    void aRationalPointOfAnIrrationalFaceIsPreferred() {
        Solution solution = minimize("0 0 0")
                .block(
                        Cone.PSD,
                        "0 0 0 4",
                        "0 0 0 0",
                        "-2 0 0 0",
                        "1 0 0 0",
                        "0 1 0 0",
                        "0 0 -2 0",
                        "0 -1 0 -2",
                        "0 0 1 0",
                        "0 0 0 0",
                        "0 0 0 1")
                .solve(PRIMAL);
        assertEquals(Status.FEASIBLE_NO_INTERIOR, solution.status());
        for (Claim claim : solution.certificate().orElseThrow().claims()) {
            assertEquals(claim.kind().hasPoint(), claim.isPlain());
        }
    }

    @Test
    void aRationalOptimumKeepsItsRationalCertificate() {
        Certificate certificate = maximize("3 4")
                .block(Cone.SOC, "0 0 1", "1 0 0", "0 1 0")
                .solve(EXACT)
                .certificate()
                .orElseThrow();
        assertEquals(1, certificate.format());
    }

    @ParameterizedTest
    @CsvSource({"2, 6, PRIMAL", "3, 6, DUAL", "4, 7, PRIMAL"})
    void aPlantedFaceIsDecidedOverItsField(int degree, int order, Side side) {
        Solution solution = solve(PlantedField.of(1, degree, order, side), Settings.DEFAULT.withSides(side));
        assertEquals(Status.FEASIBLE_NO_INTERIOR, solution.status());
        assertEquals(
                degree,
                solution.certificate().orElseThrow().field().orElseThrow().degree());
    }

    /** The root of 2 + 10⁻²⁰⁰ has a polynomial of more digits than the path gives. */
    @Test
    void aFailedSearchSaysHowFarItWent() {
        Solution solution = maximize("1")
                .block(Cone.PSD, "0 2." + "0".repeat(199) + "1", "1 0", "0 1")
                .solve(EXACT.withNearby(Ratio.ZERO));
        assertFalse(solution.decided());
        assertTrue(
                solution.notes().get(0).matches(".*degree up to 12 were sought, in up to \\d+ digits.*"),
                solution.notes()::toString);
    }
}
