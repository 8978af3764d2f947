package org.conecert.properties.fast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.conecert.fast.jordan.Vectors;
import org.conecert.fast.paper.BasicProcedure;
import org.conecert.fast.paper.Rescaling;
import org.conecert.fast.paper.Scheme;
import org.conecert.fast.paper.StoppingRule;
import org.conecert.fast.paper.Subspace;
import org.conecert.laws.Clause;
import org.conecert.model.Ratio;
import org.conecert.reference.Iterate;
import org.conecert.reference.Variant;
import org.conecert.reference.Vector;

/** Each step and each stop of a basic procedure agrees with the reference's, from the same state. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class StepProperties {
    /** A stopping test that is this close, relatively, may go either way. */
    private static final double MARGIN = 1e-8;

    @Clause("F7")
    @Property(tries = 3)
    void stepsAgree(@ForAll long seed) {
        for (Scheme scheme : Scheme.values()) {
            assertFalse(replay(scheme, new Random(seed)).isEmpty());
        }
    }

    @Clause("F7")
    @Example
    void everyKindOfStepIsComparedWithAndWithoutATie() {
        Set<Replay.Step> seen = replay(Scheme.AWAY_STEPS, new Random(1));
        seen.addAll(replay(Scheme.AWAY_STEPS, new Random(2)));
        for (BasicProcedure.Kind kind :
                List.of(BasicProcedure.Kind.REGULAR, BasicProcedure.Kind.AWAY, BasicProcedure.Kind.DROP)) {
            assertTrue(
                    seen.containsAll(List.of(new Replay.Step(kind, true), new Replay.Step(kind, false))),
                    seen::toString);
        }
    }

    /** States from a run, which are full of ties at first, and random states, which have few. */
    private static Set<Replay.Step> replay(Scheme scheme, Random random) {
        Set<Replay.Step> seen = new HashSet<>();
        for (Twin twin :
                Twin.all("nonneg 6", "psd 4", "herm 3", "soc 4", "rsoc 4", "soc 3, rsoc 3", "psd 2, soc 3, nonneg 2")) {
            Split split = Thin.of(twin, 1000, random).split().rounded(14);
            for (Subspace side : Subspace.values()) {
                Replay replay = Replay.of(split, side, scheme);
                replay.start();
                BasicProcedure run = scheme.start(twin.fast(), replay.fast());
                for (int t : new int[] {0, 1, 2 + random.nextInt(6), 8 + random.nextInt(150)}) {
                    run.run(new StoppingRule.Never(), t, iterate -> {});
                    replay.step(replay.state(run.t(), run.z(), run.u())).ifPresent(seen::add);
                }
                replay.step(replay.state(random.nextInt(50), point(twin, random), point(twin, random)))
                        .ifPresent(seen::add);
            }
        }
        return seen;
    }

    /** A point of the spectraplex, often on its boundary. */
    private static double[] point(Twin twin, Random random) {
        double[] weights =
                random.doubles(twin.rank()).map(w -> Math.max(0, w - 0.2)).toArray();
        weights[random.nextInt(weights.length)] += 0.1;
        Vectors.scale(1 / Arrays.stream(weights).sum(), weights);
        double[] z = new double[twin.dimension()];
        twin.fast().decompose(twin.gaussian(random)).compose(weights, z);
        return z;
    }

    @Clause("F8")
    @Property(tries = 2)
    void stopsAndCutsAgree(@ForAll long seed) {
        Random random = new Random(seed);
        for (Twin twin : Twin.small()) {
            for (Variant variant : Counterparts.variants(twin)) {
                for (Scheme scheme : Scheme.values()) {
                    Thin thin = Thin.of(twin, random.nextBoolean() ? 5 : 500, random);
                    stop(Replay.of(thin.split().rounded(12), thin.side(), scheme), variant);
                }
            }
        }
    }

    private static void stop(Replay replay, Variant variant) {
        Twin twin = replay.twin();
        StoppingRule rule = Counterparts.constants(variant, twin.rank()).rule();
        List<Iterate> iterates = new ArrayList<>();
        var end = Counterparts.procedure(replay.scheme()).run(replay.exact(), variant, iterates::add);
        for (Iterate iterate : iterates) {
            BasicProcedure fast = Counterparts.restored(twin, replay.scheme(), replay.fast(), iterate);
            if (Math.abs(twin.fast().leastEigenvalue(fast.candidate())) < MARGIN) {
                continue;
            }
            String where = replay.scheme() + ", " + variant + ", t = " + iterate.t() + " in " + twin.shape();
            if (iterate.t() < end.last().t()) {
                assertEquals(BasicProcedure.Status.RUNNING, fast.status(scaled(rule, 1 - MARGIN)), where);
            } else if (end.cut().isEmpty()) {
                assertEquals(BasicProcedure.Status.INTERIOR, fast.status(rule), where);
            } else {
                assertEquals(BasicProcedure.Status.CUT, fast.status(scaled(rule, 1 + MARGIN)), where);
                Vector c = twin.toExact(
                        Rescaling.PaperStep.from(twin.fast(), fast.z(), 2).idempotent());
                // λe − z is in the cone only if λ = ⟨c, z⟩ is the largest eigenvalue.
                Ratio top = Ratio.ofDouble(twin.inner(c, iterate.z()) + twin.gamma());
                assertTrue(
                        twin.exact()
                                .isInterior(twin.exact().identity().times(top).minus(iterate.z())),
                        where);
            }
        }
    }

    private static StoppingRule scaled(StoppingRule rule, double factor) {
        return rule instanceof StoppingRule.Sum sum
                ? new StoppingRule.Sum(factor * sum.epsilon())
                : new StoppingRule.Frobenius(factor * ((StoppingRule.Frobenius) rule).epsilon());
    }
}
