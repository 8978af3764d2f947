package org.conecert.experiments;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.conecert.fast.jordan.Algebra;
import org.conecert.fast.jordan.Vectors;
import org.conecert.fast.paper.Constants;
import org.conecert.fast.paper.Projection;
import org.conecert.fast.paper.Scheme;
import org.conecert.fast.paper.SmoothPerceptron;
import org.conecert.fast.paper.StoppingRule;
import org.conecert.report.Plot;
import org.junit.jupiter.api.Test;

/** The claims can fail, and what they are measured against is right. */
class ClaimsTest {
    private static List<String> refuted(Setup setup, Function<Experiment, Section> experiment) {
        return experiment.apply(new Experiment(setup, new Random(1), line -> {})).claims().stream()
                .filter(TestedBound::refutes)
                .map(TestedBound::source)
                .toList();
    }

    @Test
    void aSlowerProcedureFailsItsRateAndItsBoundOnSteps() {
        Setup slow = new Setup(
                false, (scheme, algebra, projection) -> Scheme.VON_NEUMANN.start(algebra, projection), Constants::of);
        assertEquals(List.of("Proposition 6"), refuted(slow, Rates::run));
        assertTrue(refuted(slow, StepCounts::run).contains("Corollary 3"));
    }

    @Test
    void theMisprintFailsTheLemmaAndTheRate() {
        Setup printed = new Setup(
                false, (scheme, algebra, projection) -> SmoothPerceptron.asPrinted(algebra, projection), Constants::of);
        assertEquals(List.of("Lemma 1(b)", "Proposition 6"), refuted(printed, Misprints::run));
    }

    @Test
    void aTimidRescalingFailsTheGainsAndTheTheorems() {
        Setup timid = new Setup(
                false,
                Scheme::start,
                algebra -> new Constants(1.45, Constants.of(algebra).rule()));
        assertEquals(List.of("Proposition 1", "Proposition 2", "Proposition 3"), refuted(timid, Gains::run));
        Setup hasty = new Setup(false, Scheme::start, algebra -> new Constants(1.01, new StoppingRule.Frobenius(10)));
        assertEquals(List.of("Theorem 1", "Theorem 2", "Theorem 3", "Algorithm 2"), refuted(hasty, Rescalings::run));
    }

    @Test
    void aClaimNeverTriedOrNotANumberHasFailed() {
        TestedBound claim = TestedBound.ofPaper("", "");
        assertTrue(claim.refutes());
        assertTrue(claim.atMost(1, 2));
        assertEquals(0.5, claim.tightness());
        assertFalse(claim.refutes());
        assertFalse(claim.atMost(Double.NaN, 1));
        assertFalse(claim.atMost(1, -1));
        assertFalse(claim.atMost(1.000001, 1));
        assertTrue(claim.refutes());
    }

    @Test
    void theEnclosureFindsThePlantedDeltaFromAnotherPoint() {
        Random random = new Random(2);
        for (SampleCone family : SampleCone.values()) {
            Algebra algebra = family.algebra();
            Instance instance = Instance.random(family.blocks(), 1000, random);
            Projection projection = instance.projection();
            double[] start = projection.apply(Instance.gaussian(algebra.dimension(), random));
            Vectors.blend(
                    0.9 * algebra.leastEigenvalue(instance.point()) / Vectors.norm(start), start, 1, instance.point());
            Delta delta = Delta.enclose(algebra, projection, start);
            assertEquals(-instance.logCondition(), delta.lower(), 1e-9);
            assertEquals(-instance.logCondition(), delta.upper(), 1e-9);
        }
    }

    @Test
    void theExponentOfAPowerIsFitted() {
        Plot.Series cubes =
                new Plot.Series("", Plot.Style.LINE, 0).add(2, 40).add(3, 135).add(10, 5000);
        assertEquals(3, cubes.exponent(), 1e-12);
    }
}
