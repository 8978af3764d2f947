package org.conecert.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.real.Arithmetic;
import org.conecert.program.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CentralPathTest {
    private static int stepsTo(double gap, CentralPath path) {
        int steps = 0;
        for (; path.position().gap() > gap; steps++) {
            assertTrue(
                    steps < 100 && path.advance(0),
                    "stopped at " + path.position().gap());
        }
        return steps;
    }

    private static void exhaust(CentralPath path) {
        for (int steps = 0; path.advance(0); steps++) {
            assertTrue(steps < 100, "the arithmetic never ran out");
        }
    }

    static Stream<Arguments> budgets() {
        return Stream.of(
                Arguments.of(Samples.LINEAR, 5, 31),
                Arguments.of(Samples.NONSYMMETRIC, 7, 60),
                // One cone of high degree, in which one side alone often has a long predictor.
                Arguments.of(
                        List.of(Samples.power(
                                101, LongStream.rangeClosed(1, 100).toArray())),
                        8,
                        99),
                // The factor dominates, so steps are corrected twice.
                Arguments.of(List.of(Block.inequalities(200), new Block(Cone.SOC, 60)), 200, 88),
                Arguments.of(Samples.MIXED, 7, 60),
                Arguments.of(List.of(new Block(Cone.PSD, 6)), 10, 57));
    }

    /** The budget is for five programs together, and a tenth above what they take. */
    @ParameterizedTest
    @MethodSource("budgets")
    void reachesAnOptimumWithinItsBudget(List<Block> blocks, int variables, int budget) {
        int steps = 0;
        for (int seed = 0; seed < 5; seed++) {
            CentralPath path = CentralPath.toOptimum(Samples.program(blocks, variables, seed), 1);
            steps += stepsTo(1e-6, path);
            FactoredIterate at = path.position();
            assertEquals(at.gap(), at.objective(Side.PRIMAL) - at.objective(Side.DUAL), 1e-8);
            assertEquals(0, at.primalResidual.maxAbs() + at.dualResidual.maxAbs(), 1e-8);
        }
        assertTrue(steps <= budget, steps + " steps");
    }

    @Test
    void holdsAtTheLeastGapAndCentresThere() {
        CentralPath path = CentralPath.toOptimum(Samples.program(Samples.MIXED, 7, 1), 1);
        for (int k = 0; k < 25; k++) {
            assertTrue(path.advance(1e-4));
        }
        assertEquals(1e-4, path.position().gap(), 5e-5);
        assertEquals(1, path.position().centrality(), 1e-3);
    }

    static Stream<List<Block>> curved() {
        return Stream.of(Samples.MIXED, Samples.NONSYMMETRIC);
    }

    @ParameterizedTest
    @MethodSource("curved")
    void eachFinerArithmeticGoesFurtherFromWhereTheLastWasAccurate(List<Block> blocks) {
        CentralPath path = CentralPath.toOptimum(Samples.program(blocks, 7, 1), 1);
        exhaust(path);
        assertEquals(Arithmetic.DOUBLE, path.arithmetic());
        path.climb(Arithmetic.DOUBLE_DOUBLE);
        assertTrue(path.position().gap() < 1e-6);
        assertTrue(path.position().infeasibility(Side.PRIMAL) > 0
                && path.position().infeasibility(Side.DUAL) > 0);
        stepsTo(1e-17, path);
        exhaust(path);
        path.climb(Arithmetic.withBits(256));
        stepsTo(1e-40, path);
        assertEquals(
                0,
                path.position().primalResidual.maxAbs()
                        + path.position().dualResidual.maxAbs(),
                1e-28);
    }

    /** x₀ ≥ 0, −x₀ ≥ 0 and x₁ ≥ 0: neither side has an interior point. */
    private static final Program FLAT = Samples.linear(new long[][] {{1, -1, 0}, {0, 0, 1}}, new long[3], new long[2]);

    @Test
    void aHomogeneousPathTendsToAPointOfMaximalRankOnEachSide() {
        CentralPath path = CentralPath.toAlternative(FLAT);
        stepsTo(1e-9, path);
        FactoredIterate at = path.position();
        assertArrayEquals(new double[] {0, 0, 1}, at.image(Side.PRIMAL).toDoubles(), 0.6);
        assertEquals(0, at.image(Side.PRIMAL).getDouble(0) + at.image(Side.DUAL).getDouble(2), 1e-8);
        assertEquals(at.mu(), at.infeasibility(Side.DUAL), 0.9 * at.mu());
    }

    @Test
    void aHomogeneousPathStopsWhenRoundingErrorsOutweighItsResiduals() {
        Program program = Samples.homogeneous(Samples.program(Samples.MIXED, 7, 1));
        CentralPath path = CentralPath.toAlternative(program);
        exhaust(path);
        path.climb(Arithmetic.DOUBLE_DOUBLE);
        double inDoubles = path.position().mu();
        assertTrue(inDoubles < 1e-6 && inDoubles > 1e-16, "" + inDoubles);
    }

    @Test
    void numbersBeyondTheRangeOfDoublesAreRefused() {
        SparseVector huge = SparseVector.of(Ratio.ONE.timesPowerOfTwo(2000), Ratio.ONE);
        Program program = new Program(
                List.of(Block.inequalities(2)), List.of(Samples.vector(1, -1)), huge, Samples.vector(1), Ratio.ZERO);
        assertThrows(ArithmeticException.class, () -> CentralPath.toOptimum(program, 1));
    }
}
