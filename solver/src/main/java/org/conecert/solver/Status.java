package org.conecert.solver;

import java.util.Locale;

/** What has been proved about one side. */
public enum Status {
    STRICTLY_FEASIBLE(true),
    FEASIBLE_NO_INTERIOR(true),
    INFEASIBLE(true),
    /** The optimum is enclosed within the gap that was asked for. */
    OPTIMAL(true),
    /** A feasible point and an improving ray, or an interior point while the other side is infeasible. */
    UNBOUNDED(true),
    /** A feasible point, but not the answer that was asked for. */
    FEASIBLE(false),
    /** An enclosure of the optimum that is wider than the gap. */
    BOUNDED(false),
    UNDECIDED(false);

    private final boolean decided;

    Status(boolean decided) {
        this.decided = decided;
    }

    /** Whether this is a full answer. */
    public boolean decided() {
        return decided;
    }

    /** The name in JSON and messages. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
