package org.conecert.audit.judge;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.conecert.audit.statement.Statement;
import org.conecert.audit.statement.Statement.Truth;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Ratio;
import org.conecert.solver.Status;
import org.conecert.solver.ledger.Ledger;

/** Asks the solver for no more than settles a statement, and never for the same thing twice. */
final class Inquiry {
    private static final Ratio LOOSEST = Ratio.of(1, 100);

    /** A claim that is plainly wrong should not wait for higher precision. */
    private static final Ratio TIGHTEST_FIRST = Ratio.of(1, 100_000_000);

    private static final Ratio STEP = Ratio.of(1, 10_000);

    /** An optimum this near the edge of what is allowed is probably on it, which only the exact optimum shows. */
    private static final Ratio EDGE = Ratio.of(1, 1_000_000_000);

    private final Evidence evidence;
    private final Map<Side, Ratio> reached = new EnumMap<>(Side.class);
    private final Map<Side, Ratio> failed = new EnumMap<>(Side.class);
    private final Set<Side> feasibilityAsked = EnumSet.noneOf(Side.class);

    Inquiry(Evidence evidence) {
        this.evidence = evidence;
    }

    Truth settle(Statement statement) {
        boolean asked = true;
        while (asked && statement.truth(evidence.proved()) == Truth.OPEN && !evidence.stopped()) {
            asked = false;
            for (Statement.Simple part : open(statement)) {
                asked = asked || ask(part);
            }
        }
        return statement.truth(evidence.proved());
    }

    /**
     * A side that has been asked about less goes first, and then one that may yet be infeasible. Where one side can
     * refute the whole, a tie goes to the dual: relaxations put their sums of squares there, and lose feasibility there.
     */
    private List<Statement.Simple> open(Statement statement) {
        Ledger proved = evidence.proved();
        return statement.parts().stream()
                .filter(part -> part.truth(proved) == Truth.OPEN)
                .sorted(Comparator.comparing((Statement.Simple part) ->
                                reached.containsKey(part.side()) || failed.containsKey(part.side()))
                        .thenComparing(part -> proved.about(part.side()).feasible())
                        .thenComparing(part -> statement instanceof Statement.All && part.side() == Side.PRIMAL))
                .toList();
    }

    /** False if nothing is left to try. */
    private boolean ask(Statement.Simple part) {
        Side side = part.side();
        if (part instanceof Statement.Near near) {
            // With c = 0 the dual's optimum is the constant as soon as the primal has a point.
            boolean constant = side == Side.DUAL
                    && evidence.proved().model().c().nonZeros() == 0
                    && !evidence.proved().model().isQuadratic();
            return constant ? feasibility(Side.PRIMAL) : tighten(near);
        }
        if (part instanceof Statement.Unbounded) {
            return enclose(side, LOOSEST) || feasibility(side.other());
        }
        return feasibility(side);
    }

    private boolean feasibility(Side side) {
        if (!feasibilityAsked.add(side)) {
            return false;
        }
        evidence.solve(evidence.settings(side).withFeasibility(true));
        return true;
    }

    private boolean tighten(Statement.Near near) {
        Side side = near.side();
        Ratio scale = Collections.max(List.of(Ratio.ONE, near.value().abs()));
        // The loosest gap that is sure to confirm a value that uses up half of what it is allowed.
        Ratio needed =
                Collections.min(List.of(LOOSEST, near.radius().over(scale).timesPowerOfTwo(-1)));
        Ratio last = reached.get(side);
        Ratio gap;
        if (last == null) {
            gap = Collections.max(List.of(needed, TIGHTEST_FIRST));
        } else if (linear() || last.compareTo(needed.times(EDGE)) < 0) {
            gap = Ratio.ZERO;
        } else {
            gap = last.compareTo(needed.timesPowerOfTwo(1)) > 0 ? needed : last.times(STEP);
        }
        // Where a close enclosure is out of reach, a wide one may still refute.
        return enclose(side, gap) || enclose(side, LOOSEST);
    }

    private boolean enclose(Side side, Ratio gap) {
        Ratio best = reached.get(side);
        Ratio hopeless = failed.get(side);
        // Gaps within a factor of two, as for two solvers' nearly equal values, would fare alike.
        if ((best != null && gap.compareTo(best) >= 0)
                || (hopeless != null && gap.compareTo(hopeless.timesPowerOfTwo(1)) <= 0)) {
            return false;
        }
        Status status =
                evidence.solve(evidence.settings(side).withFeasibility(false).withGap(gap));
        if (status == Status.OPTIMAL) {
            reached.put(side, gap);
        } else {
            failed.put(side, status.decided() ? LOOSEST : gap);
        }
        return true;
    }

    private boolean linear() {
        return evidence.proved().model().blocks().stream().allMatch(Block::isPolyhedral);
    }
}
