package org.conecert.search;

import static org.conecert.search.Samples.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.numerics.real.Reals;
import org.conecert.program.Program;
import org.conecert.search.newton.Direction;
import org.conecert.search.newton.StepLimits;
import org.conecert.search.problem.FloatProgram;
import org.junit.jupiter.api.Test;

/** Pins the step. A wrong one would cost only iterations, and no test of answers would notice. */
class StepTest {
    private static final List<Block> ORTHANT = List.of(Block.inequalities(9));

    private static FactoredIterate start(List<Block> blocks, boolean homogeneous, long seed) {
        Program exact = Samples.program(blocks, 4, seed);
        FloatProgram program = new FloatProgram(homogeneous ? Samples.homogeneous(exact) : exact, homogeneous);
        Random random = new Random(seed + 100);
        Reals y = Samples.interior(program, Side.DUAL, random);
        Reals s = Samples.interior(program, Side.PRIMAL, random);
        return FactoredIterate.at(program, new Iterate(program.rounded(Samples.entries(4, random)), y, s, 0.5, 0.25));
    }

    private static double ratioTest(Reals v, Reals move) {
        return IntStream.range(0, v.size())
                .filter(i -> move.getDouble(i) < 0)
                .mapToDouble(i -> -v.getDouble(i) / move.getDouble(i))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** s dy + y ds + s y, which is 0 for the predictor. */
    private static Reals linearized(Iterate at, Reals dy, Reals ds) {
        return dy.copy()
                .addScaled(1, at.y())
                .multiply(at.s())
                .addScaled(1, ds.copy().multiply(at.y()));
    }

    @Test
    void aLinearStepIsMehrotras() {
        for (int seed = 0; seed < 10; seed++) {
            FactoredIterate at = start(ORTHANT, false, seed);
            Reals s = at.iterate.s();
            Reals y = at.iterate.y();
            Reals ds = at.predictor().ds();
            Reals dy = at.space.unscaleDual(at.predictor().dual());
            assertClose(at.program.zeros(), linearized(at.iterate, dy, ds));
            double primal = Math.min(1, ratioTest(s, ds));
            double dual = Math.min(1, ratioTest(y, dy));
            double fall = s.copy()
                    .addScaled(primal, ds)
                    .dot(y.copy().addScaled(dual, dy))
                    .over(s.dot(y))
                    .toDouble();

            Step step = Step.from(at, 0);
            assertEquals(Math.pow(Math.min(1, fall), 3), step.sigma(), 1e-12);
            Direction corrector = step.corrector().direction();
            assertClose(
                    at.program
                            .zeros()
                            .fill(step.sigma() * at.mu())
                            .addScaled(-1, ds.copy().multiply(dy)),
                    linearized(at.iterate, step.corrector().dy(), corrector.ds()));
            double fraction = 0.9 + 0.0995 * Math.min(primal, dual);
            assertEquals(Math.min(1, fraction * ratioTest(s, corrector.ds())), step.primalLength(), 1e-12);
            assertEquals(Math.min(1, fraction * ratioTest(y, step.corrector().dy())), step.dualLength(), 1e-12);
        }
    }

    @Test
    void aFloorUnderMuRaisesTheAimAndFadesTheSecondOrderTerm() {
        FactoredIterate at = start(ORTHANT, false, 1);
        Reals secondOrder = at.space
                .unscaleDual(at.predictor().dual())
                .multiply(at.predictor().ds());
        for (double floor : new double[] {0.96875, 3}) {
            Step step = Step.from(at, floor * at.mu());
            double sigma = Math.min(1, floor);
            assertEquals(sigma, step.sigma(), 1e-15);
            assertClose(
                    at.program.zeros().fill(sigma * at.mu()).addScaled(-Math.pow(1 - sigma, 2), secondOrder),
                    linearized(
                            at.iterate,
                            step.corrector().dy(),
                            step.corrector().direction().ds()));
        }
    }

    @Test
    void curvedConesCentreMoreAfterAShortPredictorAndKeepFurtherFromTheBoundary() {
        FactoredIterate at = start(Samples.MIXED, false, 2);
        for (int k = 0; k < 6; k++) {
            double primal = Math.min(1, at.maxPredictorStep(Side.PRIMAL));
            double dual = Math.min(1, at.maxPredictorStep(Side.DUAL));
            double shorter = Math.min(primal, dual);
            Reals s = at.iterate.s().copy().addScaled(primal, at.predictor().ds());
            Reals y = at.iterate
                    .y()
                    .copy()
                    .addScaled(dual, at.space.unscaleDual(at.predictor().dual()));
            double fall = Math.min(1, s.dot(y).toDouble() / at.gap());
            Step step = Step.from(at, 0);
            double sigma = Math.max(Math.pow(fall, Math.max(1, 3 * shorter * shorter)), Math.pow(1 - shorter, 3));
            assertEquals(sigma, step.sigma(), 1e-8);
            StepLimits limits = at.space.limits(step.corrector().direction());
            assertEquals(Math.min(1, (0.9 + 0.09 * shorter) * limits.primal()), step.primalLength(), 1e-12);
            assertEquals(Math.min(1, (0.9 + 0.09 * shorter) * limits.dual()), step.dualLength(), 1e-12);
            at = FactoredIterate.at(at.program, step.end(at, 1));
        }
    }

    @Test
    void eachResidualFallsByItsShareOfTheStep() {
        for (boolean homogeneous : new boolean[] {false, true}) {
            FactoredIterate at = start(Samples.MIXED, homogeneous, 3);
            Step step = Step.from(at, 0);
            assertEquals(homogeneous ? 1 - step.sigma() : 1, step.share());
            assertEquals(homogeneous, step.primalLength() == step.dualLength());
            FactoredIterate next = FactoredIterate.at(at.program, step.end(at, 0.5));
            double primal = 1 - step.share() * step.primalLength() / 2;
            double dual = 1 - step.share() * step.dualLength() / 2;
            assertClose(at.primalResidual.copy().scale(primal), next.primalResidual);
            assertClose(at.dualResidual.copy().scale(dual), next.dualResidual);
            assertEquals(0.5 * primal, next.infeasibility(Side.PRIMAL), 1e-15);
            assertEquals(0.25 * dual, next.infeasibility(Side.DUAL), 1e-15);
        }
    }

    @Test
    void aFeasibleIterateHasNoResidualAtAllOnCurvedBlocks() {
        CentralPath path = CentralPath.toOptimum(Samples.program(Samples.MIXED, 5, 1), 1);
        while (path.position().infeasibility(Side.PRIMAL) > 0) {
            assertTrue(path.advance(0));
        }
        FactoredIterate at = path.position();
        assertTrue(at.program.parts.stream()
                .skip(2)
                .allMatch(part -> part.of(at.primalResidual).isZero()));
    }
}
