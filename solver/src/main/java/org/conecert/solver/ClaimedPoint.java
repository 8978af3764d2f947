package org.conecert.solver;

import java.util.Objects;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Side;
import org.conecert.check.Conclusion;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;
import org.conecert.model.SparseVector;
import org.conecert.solver.ledger.Points;
import org.conecert.solver.run.Run;
import org.jspecify.annotations.Nullable;

/** An answer's point, which the certificate may give in short. It is written out when it is first asked for. */
final class ClaimedPoint {
    /** A second solve must do at least as well as the first, so it aims this much closer, again and again. */
    private static final Ratio CLOSER = Ratio.of(1, 100);

    private final Model model;
    private final Settings settings;
    private final Side side;
    private final Claim claim;

    /** The objective that the point must reach, if the question had one. */
    private final @Nullable Ratio value;

    private @Nullable SparseVector written;
    private @Nullable SparseVector exact;

    private ClaimedPoint(Run run, Side side, Claim claim) {
        this.side = side;
        this.claim = claim;
        model = run.model();
        settings = Settings.DEFAULT
                .withSides(side)
                .withFeasibility(run.feasibilityOnly(side))
                .withGap(run.settings().gap())
                .withThreads(run.settings().threads())
                .withExactPoints(true)
                .withNearby(Ratio.ZERO);
        Conclusion proved = run.ledger().about(side);
        value = run.status(side) != Status.OPTIMAL
                ? null
                : run.ledger().minimizes(side) ? proved.upper() : proved.lower();
    }

    static @Nullable ClaimedPoint of(Run run, Side side) {
        Claim claim = run.ledger().bestPoint(side, run.status(side) == Status.STRICTLY_FEASIBLE);
        return claim == null ? null : new ClaimedPoint(run, side, claim);
    }

    synchronized SparseVector written() {
        if (written == null) {
            written = Points.written(claim);
        }
        return written;
    }

    /** Null if the point is irrational, and no rational one is found. */
    synchronized @Nullable SparseVector exact() {
        if (exact == null && claim.irrational() != null) {
            return rationalNearby();
        }
        if (exact == null) {
            exact = claim.radius() == null ? written() : solvedAgain();
        }
        return exact;
    }

    /** An irrational optimum has no rational point, so the one that the default gap gives stands in for it. */
    private @Nullable SparseVector rationalNearby() {
        if (settings.gap().signum() == 0 && !settings.feasibility()) {
            exact = Solver.solve(model, settings.withGap(Settings.DEFAULT.gap()))
                    .answer(side)
                    .point();
        }
        return exact;
    }

    private SparseVector solvedAgain() {
        for (Ratio gap = settings.gap().times(CLOSER); ; gap = gap.times(CLOSER)) {
            Answer answer = Solver.solve(model, settings.withGap(gap).withFeasibility(value == null))
                    .answer(side);
            SparseVector point = answer.approximatePoint();
            if (point == null) {
                throw new IllegalStateException(
                        "a feasible point is proved to exist, but the search could not write one out");
            }
            if (value == null || answer.status() != Status.OPTIMAL || reaches(answer, value)) {
                return point;
            }
        }
    }

    private boolean reaches(Answer answer, Ratio target) {
        boolean minimizes = (side == Side.PRIMAL) == (model.sense() == Sense.MIN);
        int order = Objects.requireNonNull(minimizes ? answer.upper() : answer.lower())
                .compareTo(target);
        return minimizes ? order <= 0 : order >= 0;
    }
}
