package org.conecert.audit.judge;

import java.time.Duration;
import java.util.List;
import org.conecert.audit.firmness.Searches;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.solver.Monitor;
import org.conecert.solver.Settings;
import org.conecert.solver.Status;
import org.conecert.solver.evidence.Proofs;
import org.conecert.solver.ledger.Ledger;

/** What is proved about one model so far, and the two ways to add to it: the checker, and the solver. */
final class Evidence {

    /** With no time limit, the searches for a firmness get this long, and a few times what the verdict took. */
    private static final Duration FIRMNESS_TIME = Duration.ofMinutes(2);

    private static final int FIRMNESS_FACTOR = 5;

    private final Settings settings;
    private final Monitor monitor;
    private final Ledger proved;
    private long start = System.nanoTime();

    Evidence(Model model, Settings settings, Monitor monitor) {

        this.settings = settings;
        this.monitor = monitor;
        proved = new Ledger(model);
        // With no objective the solver seeks no bound, and the other side's origin is the one that is needed.
        if (model.c().nonZeros() == 0 && !model.isQuadratic()) {
            offer(Side.DUAL, Kind.FEASIBLE, SparseVector.zero(model.rows()));
        }
        if (model.b().nonZeros() == 0) {
            offer(Side.PRIMAL, Kind.FEASIBLE, SparseVector.zero(model.variables()));
        }
    }

    Ledger proved() {
        return proved;
    }

    boolean offer(Side side, Kind kind, SparseVector vector) {
        return offer(new Claim(side, kind, List.of(vector), null));
    }

    boolean offer(Claim claim) {
        return proved.offer(claim);
    }

    /** Starts the time limit anew. */
    void restart() {
        start = System.nanoTime();
    }

    Duration left() {
        return settings.timeLimit().orElse(Duration.ofDays(365_000)).minusNanos(System.nanoTime() - start);
    }

    boolean stopped() {
        return left().isNegative()
                || monitor.cancelled()
                || Thread.currentThread().isInterrupted();
    }

    Settings settings(Side side) {
        return settings.withSides(side);
    }

    /** Tries for an enclosure within this gap from a solver's own pair. */
    void improve(SparseVector x, SparseVector y, Ratio gap) {
        Settings question = timed(settings(Side.PRIMAL).withFeasibility(false).withGap(gap));
        Proofs.improve(proved, x, y, question, monitor);
    }

    private Settings timed(Settings question) {
        Duration left = left();
        return settings.timeLimit().isEmpty()
                ? question
                : question.withTimeLimit(left.compareTo(Duration.ZERO) > 0 ? left : Duration.ofNanos(1));
    }

    Status solve(Settings question) {
        return Proofs.solve(proved, timed(question), monitor);
    }

    /** With no solves, only what needs none is tried. */
    Searches searches(boolean solves) {
        if (!solves) {
            return new Searches(settings, Duration.ZERO, monitor);
        }
        Duration spent = Duration.ofNanos(System.nanoTime() - start);
        return new Searches(
                settings,
                settings.timeLimit().orElse(FIRMNESS_TIME.plus(spent.multipliedBy(FIRMNESS_FACTOR))),
                monitor);
    }
}
