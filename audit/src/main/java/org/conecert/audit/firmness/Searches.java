package org.conecert.audit.firmness;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.solver.Monitor;
import org.conecert.solver.Settings;
import org.conecert.solver.Solution;
import org.conecert.solver.Solver;
import org.conecert.solver.evidence.Proofs;
import org.conecert.solver.ledger.Ledger;

/** The solves behind a firmness. They share one time limit, and each is given up after so many steps. */
public final class Searches {
    /** A solve reports a step for each iteration, and on a small problem for each of up to a few hundred rescalings. */
    private static final int MOST_STEPS = 1500;

    /** Unknowns that a matrix block ties together make a dense system of that order. */
    private static final int MOST_TIED_ROWS = 3000;

    private final Settings settings;
    private final Monitor monitor;
    private final Duration limit;
    private final long start = System.nanoTime();
    private boolean asked;

    /** Of the settings only the threads are used. */
    public Searches(Settings settings, Duration limit, Monitor monitor) {
        this.settings = Settings.DEFAULT.withThreads(settings.threads()).withExactPoints(true);
        this.limit = limit;
        this.monitor = monitor;
    }

    /** Whether a solve may have been lost to the time limit or to cancellation. */
    boolean cutShort() {
        return asked && stopped();
    }

    private boolean stopped() {
        return left().compareTo(Duration.ZERO) <= 0
                || monitor.cancelled()
                || Thread.currentThread().isInterrupted();
    }

    private Duration left() {
        return limit.minusNanos(System.nanoTime() - start);
    }

    /** Whether a problem with one more variable for each of the model's rows is within reach. */
    static boolean canRelax(Model model) {
        return model.blocks().stream().filter(Block::isMatrix).allMatch(block -> block.rows() <= MOST_TIED_ROWS);
    }

    /** Exact points of both sides, within this relative gap if they can be had. */
    Ledger optimum(Model model, Ratio gap) {
        return exact(model, settings.withSides(Side.PRIMAL, Side.DUAL).withGap(gap));
    }

    Ledger feasibility(Model model, Side side) {
        return exact(model, settings.withSides(side).withFeasibility(true));
    }

    private Ledger exact(Model model, Settings question) {
        asked = true;
        Ledger ledger = new Ledger(model);
        if (!stopped()) {
            Proofs.solve(ledger, timed(question), counting());
        }
        return ledger;
    }

    /** What a careful floating-point solver would find: the optimum of some problem within the distance. */
    Ledger nearbyOptimum(Model model, Ratio distance, Ratio gap) {
        boolean homogeneous = model.b().nonZeros() == 0;
        if (model.isQuadratic() || homogeneous == (model.c().nonZeros() == 0)) {
            return nearby(
                    model,
                    settings.withSides(Side.PRIMAL, Side.DUAL).withGap(gap).withNearby(distance));
        }
        // One side's origin is optimal as soon as the other side has a point.
        Side origin = homogeneous ? Side.PRIMAL : Side.DUAL;
        Ledger ledger = nearbyPoint(model, origin.other(), distance);
        ledger.offer(Grounds.claim(origin, SparseVector.zero(homogeneous ? model.variables() : model.rows()), false));
        return ledger;
    }

    /** The points of a problem that is only just feasible can be too long for floating point, so an exact solve follows. */
    Ledger nearbyPoint(Model model, Side side, Ratio distance) {
        Ledger found =
                nearby(model, settings.withSides(side).withFeasibility(true).withNearby(distance));
        return found.about(side).feasible()
                ? found
                : feasibility(Absorption.tightened(model, side, distance.negate()), side);
    }

    private Ledger nearby(Model model, Settings question) {
        asked = true;
        if (stopped()) {
            return new Ledger(model);
        }
        Solution solution = Solver.solve(model, timed(question), counting());
        Ledger ledger = new Ledger(solution.model());
        solution.certificate()
                .map(found ->
                        found.nearby() == null ? found.claims() : found.nearby().claims())
                .ifPresent(claims -> claims.forEach(ledger::offer));
        return ledger;
    }

    private Settings timed(Settings question) {
        return question.withTimeLimit(Collections.max(List.of(left(), Duration.ofNanos(1))));
    }

    private Monitor counting() {
        AtomicInteger steps = new AtomicInteger();
        return new Monitor() {
            @Override
            public void progress(String message) {
                steps.incrementAndGet();
                monitor.progress("firmness: " + message);
            }

            @Override
            public boolean cancelled() {
                return steps.get() > MOST_STEPS || monitor.cancelled();
            }
        };
    }
}
