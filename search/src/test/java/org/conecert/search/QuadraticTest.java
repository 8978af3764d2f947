package org.conecert.search;

import static org.conecert.search.Samples.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.real.Reals;
import org.conecert.program.Program;
import org.conecert.program.Quadratic;
import org.conecert.search.problem.FloatProgram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The search with a quadratic objective. */
class QuadraticTest {
    /** Minimize 2 x₀² − 8 x₀ + x₁ over x₀ ≥ 0 and x₁ ≥ 0. */
    private static final Program BOWL = Samples.linear(new long[][] {{1, 0}, {0, 1}}, new long[2], new long[] {-8, 1})
            .with(new Quadratic(List.of(Samples.vector(4, 0), Samples.vector(0, 0))));

    private static FactoredIterate at(Program program, double[] x, double[] y, double[] s) {
        return FactoredIterate.at(
                new FloatProgram(program, false), new Iterate(Reals.over(x), Reals.over(y), Reals.over(s), 1, 1));
    }

    private static FactoredIterate follow(Program program, double gap) {
        CentralPath path = CentralPath.toOptimum(program, 1);
        for (int steps = 0; path.position().gap() > gap; steps++) {
            assertTrue(
                    steps < 16 && path.advance(0),
                    "stopped at " + path.position().gap());
        }
        return path.position();
    }

    static Stream<List<Block>> cones() {
        return Stream.of(Samples.LINEAR, Samples.MIXED);
    }

    @ParameterizedTest
    @MethodSource("cones")
    void thePathEndsAtAFeasiblePairWithNoGap(List<Block> blocks) {
        for (int seed = 0; seed < 5; seed++) {
            FactoredIterate at = follow(Samples.quadratic(Samples.program(blocks, 6, seed)), 1e-6);
            assertEquals(at.gap(), at.objective(Side.PRIMAL) - at.objective(Side.DUAL), 1e-7);
            assertEquals(0, at.primalResidual.maxAbs() + at.dualResidual.maxAbs(), 1e-7);
        }
    }

    @Test
    void aDualEstimateIsYAndThenWAndCurvatureLimitsFreedom() {
        FactoredIterate at = at(BOWL, new double[] {3, 20}, new double[] {4, 1}, new double[] {3, 20});
        assertEquals(14, at.objective(Side.PRIMAL));
        assertEquals(-18, at.objective(Side.DUAL));
        assertEquals(0, at.dualResidual.maxAbs());
        assertArrayEquals(
                new double[] {4, 1, 3, 20}, at.current(Side.DUAL).vector().toDoubles());
        // A move of 2 costs ½·4·2² = 8, which is half of one variable's share of the gap of 32.
        assertArrayEquals(new double[] {4, 1, 2, 0}, at.current(Side.DUAL).freedom(), 1e-12);
        assertArrayEquals(new double[] {2, 20}, at.current(Side.PRIMAL).freedom(), 1e-12);
    }

    @Test
    void aDualCorrectionMovesYAndW() {
        FactoredIterate at = CentralPath.toOptimum(Samples.quadratic(Samples.program(Samples.LINEAR, 5, 1)), 1)
                .position();
        FloatProgram program = at.program;
        SparseVector missing = Samples.entries(5, new Random(1));
        Reals move = at.correction(Side.DUAL, new int[0], missing.toArray()).move();
        Ratio[] exact = new Ratio[move.size()];
        Arrays.setAll(exact, i -> move.get(i).toRatio());
        Ratio[] made = program.exact.constraints(Side.DUAL).columns().stream()
                .map(column -> Program.dot(column, exact))
                .toArray(Ratio[]::new);
        assertClose(program.rounded(missing), program.rounded(SparseVector.of(made)));
    }

    @Test
    void thePredictorHalvesARowWhoseSlackAndMultiplierBothVanish() {
        Program corner = Samples.linear(
                        new long[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}, new long[3], new long[] {-1, 0, 1})
                .with(new Quadratic(
                        List.of(Samples.vector(1, 0, 0), Samples.vector(0, 1, 0), Samples.vector(0, 0, 1))));
        FactoredIterate at = follow(corner, 1e-8);
        assertArrayEquals(new double[] {1, 0.5, 0}, at.keptByPredictor(Side.PRIMAL), 1e-3);
        assertArrayEquals(new double[] {0, 0.5, 1}, at.keptByPredictor(Side.DUAL), 1e-3);
    }

    @Test
    void makingUpAResidualShowsTheRowsThatAreAlwaysZero() {
        // x₀ ≥ 0, −x₀ ≥ 0 and x₁ ≥ 0, with cost x₀: the first two slacks are always 0, and so is the last multiplier.
        Program flat = Samples.linear(new long[][] {{1, -1, 0}, {0, 0, 1}}, new long[3], new long[] {1, 0});
        FactoredIterate at = at(flat, new double[] {0, 5}, new double[] {101, 100, 0.2}, new double[] {0.01, 0.01, 5});
        Restoration primal = Restoration.of(at, Side.PRIMAL);
        assertEquals(BitSet.valueOf(new long[] {0b011}), primal.vanishing());
        assertArrayEquals(
                new double[] {Double.POSITIVE_INFINITY, 5}, primal.estimate().freedom(), 1e-9);
        Restoration dual = Restoration.of(at, Side.DUAL);
        assertEquals(BitSet.valueOf(new long[] {0b100}), dual.vanishing());
        assertArrayEquals(new double[] {101, 100, 0}, dual.estimate().vector().toDoubles(), 1e-9);
        assertArrayEquals(new double[] {101, 100, 0}, dual.estimate().freedom(), 1e-9);
        assertNull(Restoration.of(
                at(flat, new double[] {0, 5}, new double[] {13, 7, 1}, new double[] {1, 1, 5}), Side.PRIMAL));
    }
}
