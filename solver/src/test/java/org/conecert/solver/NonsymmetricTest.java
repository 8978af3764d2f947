package org.conecert.solver;

import static org.conecert.solver.Models.maximize;
import static org.conecert.solver.Models.minimize;
import static org.conecert.solver.Models.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.conecert.certificate.Side;
import org.conecert.model.Affine;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Formulation;
import org.conecert.model.Ratio;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Exponential and power cones, end to end. */
class NonsymmetricTest {
    private static final Settings PRIMAL = Settings.DEFAULT.withSides(Side.PRIMAL);

    private static Block power(Cone cone, int size, long... weights) {
        return new Block(cone, size, Arrays.stream(weights).mapToObj(Ratio::of).toList());
    }

    private static void assertEncloses(double optimum, Solution solution) {
        assertEncloses(Ratio.ofDouble(optimum), solution);
    }

    private static void assertEncloses(Ratio optimum, Solution solution) {
        Answer answer = solution.answer(Side.PRIMAL);
        assertEquals(Status.OPTIMAL, answer.status(), solution.notes()::toString);
        assertTrue(answer.lower().compareTo(optimum) <= 0 && optimum.compareTo(answer.upper()) <= 0, answer::toString);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e-7", "1e-20", "1e-45"})
    void aLogarithmIsEnclosedInEachArithmetic(String gap) {
        assertEncloses(
                number("0.693147180559945309417232121458176568075500134360255254120680"),
                maximize("1").block(Cone.EXP, "0 2", "0 1", "1 0").solve(PRIMAL.withGap(number(gap))));
    }

    @Test
    void aCubeRootIsEnclosedBeyondDoubleDoubles() {
        assertEncloses(
                number("1.259921049894873164767210607278228350570251464701507980081975"),
                maximize("1")
                        .block(power(Cone.POW, 3, 1, 2), "0 2", "0 1", "1 0")
                        .solve(PRIMAL.withGap(number("1e-40"))));
    }

    /** The path gains a factor of about e in each step, and μ grows all the while. */
    @ParameterizedTest
    @ValueSource(ints = {-20, 20, 60})
    void anOptimumFarFromTheStartIsReached(int exponent) {
        assertEncloses(
                Math.exp(exponent),
                minimize("1").block(Cone.EXP, "1 0", "0 1", "0 " + exponent).solve(PRIMAL));
    }

    /** t ≥ ‖(a, b)‖ and t ≥ |a|, for a ≥ 1/e and b ≥ (1/2)²·4. */
    @Test
    void theDualConesMixWithTheSymmetricOnes() {
        assertEncloses(
                Math.hypot(Math.exp(-1), 1),
                minimize("1 0 0")
                        .block(Cone.EXP_DUAL, "0 1 0 0", "0 0 0 0", "0 0 0 -1")
                        .block(power(Cone.POW_DUAL, 3, 1, 1), "0 0 1 0", "0 0 0 1", "0 0 0 2")
                        .block(Cone.SOC, "1 0 0 0", "0 1 0 0", "0 0 1 0")
                        .block(Cone.PSD, "1 0 0 0", "0 1 0 0", "1 0 0 0")
                        .solve(PRIMAL));
    }

    /** On the simplex, a weighted geometric mean is largest at the weights themselves. */
    @Test
    void aPowerConeTakesManyWeights() {
        int count = 120;
        List<Ratio> weights = LongStream.rangeClosed(1, count)
                .mapToObj(i -> Ratio.of(2 * i, count * (count + 1L)))
                .toList();
        Formulation problem = new Formulation();
        List<Affine> x = weights.stream().map(w -> problem.variable("x" + w)).toList();
        Affine mean = problem.variable("mean");
        problem.power("mean", weights, x, mean)
                .atMost("budget", Affine.sum(x), Affine.of(1))
                .maximize(mean);
        double entropy = weights.stream()
                .mapToDouble(w -> -w.toDouble() * Math.log(w.toDouble()))
                .sum();
        assertEncloses(Math.exp(-entropy), Solver.solve(problem.model(), PRIMAL));
    }

    /** exp x + exp −x is at least 2. */
    @Test
    void aFarkasVectorInsideTheDualConeIsFound() {
        Solution solution = minimize("0 0 0")
                .block(Cone.EXP, "0 1 0 0", "0 0 0 1", "1 0 0 0")
                .block(Cone.EXP, "0 0 1 0", "0 0 0 1", "-1 0 0 0")
                .block(Cone.NONNEG, "0 -1 -1 1.999")
                .solve(PRIMAL);
        assertEquals(Status.INFEASIBLE, solution.status());
    }

    /** log x grows without bound, but along no ray. */
    @Test
    void aLogarithmIsUnbounded() {
        assertEquals(
                Status.UNBOUNDED,
                maximize("0 1")
                        .block(Cone.EXP, "1 0 0", "0 0 1", "0 1 0")
                        .solve(PRIMAL)
                        .status());
    }

    /** The two rows force the cone's scale to 0, where its last entry must not be positive. */
    @Test
    void anOptimumOnAFaceIsFound() {
        assertEncloses(
                0,
                maximize("0 0 1")
                        .block(Cone.EXP, "0 0 0 1", "1 -1 0 0", "0 0 1 0")
                        .block(Cone.SOC, "0 1 0 0", "1 0 0 0")
                        .solve(PRIMAL));
    }
}
