package org.conecert.search;

import static org.conecert.search.Samples.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.conecert.certificate.Side;
import org.conecert.numerics.real.Reals;
import org.conecert.program.Program;
import org.conecert.search.problem.FloatProgram;
import org.junit.jupiter.api.Test;

class StartTest {
    /** The least-squares points are s = (−1, −1) and y = (3, −3), at x = −1. */
    @Test
    void theStartIsMehrotras() {
        FloatProgram program =
                new FloatProgram(Samples.linear(new long[][] {{1, -1}}, new long[] {0, -2}, new long[] {6}), false);
        // The first shifts give s = (0.5, 0.5) and y = (7.5, 1.5), whose product is 4.5.
        Iterate start = Start.leastSquares(program, 1);
        assertArrayEquals(new double[] {-1}, start.x().toDoubles(), 1e-12);
        assertArrayEquals(new double[] {0.75, 0.75}, start.s().toDoubles(), 1e-12);
        assertArrayEquals(new double[] {9.75, 3.75}, start.y().toDoubles(), 1e-12);
        assertArrayEquals(
                new double[] {16.5, 16.5}, Start.leastSquares(program, 10).s().toDoubles(), 1e-12);
    }

    @Test
    void aSideThatIsZeroStillStartsInside() {
        FloatProgram program =
                new FloatProgram(Samples.linear(new long[][] {{1, -1}}, new long[] {4, 4}, new long[] {0}), false);
        Iterate start = Start.leastSquares(program, 1);
        assertArrayEquals(new double[] {6, 6}, start.s().toDoubles(), 1e-12);
        assertArrayEquals(new double[] {0.01, 0.01}, start.y().toDoubles(), 1e-12);
    }

    @Test
    void theResidualsOfAStartAreMultiplesOfTheCentre() {
        FloatProgram program = new FloatProgram(Samples.program(Samples.MIXED, 5, 1), false);
        FactoredIterate at = FactoredIterate.at(program, Start.leastSquares(program, 1));
        Reals centre = program.centre(Side.PRIMAL);
        assertClose(centre.copy().scale(at.primalResidual.dot(centre).over(centre.dot(centre))), at.primalResidual);
        Reals image = program.a.transposeTimes(program.centre(Side.DUAL));
        assertClose(image.copy().scale(at.dualResidual.dot(image).over(image.dot(image))), at.dualResidual);
        assertTrue(at.centrality() > 0.7);
    }

    /** Minimize 6 x over 3 ≤ x ≤ 5. */
    private static final Program INTERVAL = Samples.linear(new long[][] {{1, -1}}, new long[] {-3, 5}, new long[] {6});

    @Test
    void aWarmStartAddsAFewTimesTheGap() {
        FactoredIterate at = CentralPath.toOptimum(INTERVAL, Samples.vector(3), Samples.vector(6, 0), 1e-8)
                .position();
        assertEquals(18, at.objective(Side.PRIMAL));
        assertEquals(2 * 10 * 18e-8, at.gap(), 1e-10);
    }

    @Test
    void aWarmStartFarOutsideTheConeIsRefused() {
        assertThrows(
                ArithmeticException.class,
                () -> CentralPath.toOptimum(INTERVAL, Samples.vector(3), Samples.vector(-6, 0), 1e-8));
    }
}
