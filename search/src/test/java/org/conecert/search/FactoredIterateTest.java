package org.conecert.search;

import static org.conecert.search.Samples.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Random;
import org.conecert.certificate.Side;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.real.Arithmetic;
import org.conecert.numerics.real.Reals;
import org.conecert.search.problem.FloatProgram;
import org.junit.jupiter.api.Test;

/** The points that an iterate proposes. */
class FactoredIterateTest {
    /** Minimize 6 x over 3 ≤ x ≤ 5. */
    private static final FloatProgram INTERVAL =
            new FloatProgram(Samples.linear(new long[][] {{1, -1}}, new long[] {-3, 5}, new long[] {6}), false);

    private static FactoredIterate at(double x, double[] y, double[] s) {
        return FactoredIterate.at(
                INTERVAL, new Iterate(Reals.over(new double[] {x}), Reals.over(y), Reals.over(s), 1, 1));
    }

    private static void assertEstimate(Side side, double[] vector, double[] freedom, Estimate estimate) {
        assertEquals(side, estimate.side());
        assertArrayEquals(vector, estimate.vector().toDoubles(), 1e-12);
        assertArrayEquals(freedom, estimate.freedom(), 1e-12);
    }

    @Test
    void anEntrysFreedomIsSetByItsTightestRow() {
        FactoredIterate at = at(3.5, new double[] {8, 2}, new double[] {0.5, 1.5});
        assertEstimate(Side.PRIMAL, new double[] {3.5}, new double[] {0.5}, at.current(Side.PRIMAL));
        assertEstimate(Side.DUAL, new double[] {8, 2}, new double[] {8, 2}, at.current(Side.DUAL));
        assertEquals(21, at.objective(Side.PRIMAL));
        assertEquals(14, at.objective(Side.DUAL));
        assertEquals(7, at.gap());
        assertEquals(3 / 3.5, at.centrality(), 1e-15);
    }

    @Test
    void aNearlyFeasiblePairIsRestoredAndAFarOneIsNot() {
        Map<Side, Estimate> pair =
                at(4.25, new double[] {10, 10}, new double[] {1, 1}).restored();
        assertEstimate(Side.PRIMAL, new double[] {3.7}, new double[] {0.7}, pair.get(Side.PRIMAL));
        assertEstimate(Side.DUAL, new double[] {13, 7}, new double[] {7, 7}, pair.get(Side.DUAL));
        assertTrue(at(4, new double[] {5, 5}, new double[] {1, 1}).restored().isEmpty());
    }

    @Test
    void thePredictorsEndIsFeasibleAndKeepsWhatIsLeftOfTheFreedom() {
        FloatProgram program = new FloatProgram(Samples.linear(new long[][] {{1, 1}}, new long[2], new long[1]), true);
        Reals s = Reals.over(new double[] {1, 2});
        FactoredIterate at = FactoredIterate.at(program, new Iterate(program.c, s.copy(), s, 1, 1));
        assertEquals(4, at.maxPredictorStep(Side.PRIMAL), 1e-12);
        assertEstimate(Side.PRIMAL, new double[] {1.5}, new double[] {0.75}, at.projected(Side.PRIMAL));
        assertArrayEquals(
                new double[] {-0.5, 0.5}, at.projected(Side.DUAL).vector().toDoubles(), 1e-12);
    }

    @Test
    void nearAVertexThePredictorShowsWhichRowsAreTight() {
        assertNull(at(4, new double[] {8, 2}, new double[] {1, 1}).dualSupport(0.2));
        FactoredIterate at = at(3.001, new double[] {6.003, 0.003}, new double[] {0.001, 1.999});
        BitSet support = at.dualSupport(0.2);
        assertEquals(BitSet.valueOf(new long[] {1}), support);
        Estimate x = at.limit(Side.PRIMAL, support);
        assertEquals(3, x.vector().getDouble(0), 1e-5);
        assertEquals(1.999, x.freedom()[0], 1e-12);
        Estimate y = at.limit(Side.DUAL, support);
        assertEquals(6, y.vector().getDouble(0), 1e-5);
        assertEquals(0, y.vector().getDouble(1));
        assertArrayEquals(new double[] {6.003, 0}, y.freedom(), 1e-12);
    }

    @Test
    void aCorrectionMakesUpItsResidual() {
        FactoredIterate at =
                CentralPath.toOptimum(Samples.program(Samples.MIXED, 5, 1), 1).position();
        FloatProgram program = at.program;
        SparseVector missing = Samples.entries(5, new Random(1));
        FactoredIterate.Correction dual = at.correction(Side.DUAL, new int[0], missing.toArray());
        Ratio[] dy = new Ratio[program.exact.rows()];
        Arrays.setAll(dy, row -> dual.move().get(row).toRatio());
        assertClose(
                program.rounded(missing),
                program.a.transposeTimes(program.layout.unpack(SparseVector.of(dy), Arithmetic.DOUBLE)));
        assertEquals(
                2 * dual.size(),
                at.correction(Side.DUAL, new int[0], missing.times(Ratio.of(2)).toArray())
                        .size());
        assertTrue(dual.size() > 0);

        FactoredIterate.Correction primal = at.correction(
                Side.PRIMAL, new int[] {4, 5}, Samples.vector(2, -3).toArray());
        assertClose(Reals.over(new double[] {-2, 3}), program.layout.onEquations(program.a.times(primal.move())));
    }
}
