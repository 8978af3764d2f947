package org.conecert.generate;

import java.util.Locale;

/** What is planted, and what the difficulty k means for it. */
public enum Family {
    /** Both sides strictly feasible, with a strictly complementary optimal pair. It has no difficulty. */
    WELL_POSED(0, 0, 0),
    /** Strictly feasible, by a margin of 10^-k. */
    THIN(0, 8, 100),
    /** Infeasible, by a margin of 10^-k. */
    BARELY_INFEASIBLE(0, 8, 100),
    /** Infeasible at distance 0 from the cone: the shortest proof has k vectors. */
    WEAKLY_INFEASIBLE(2, 2, 100),
    /** Feasible in a proper face, which takes k steps to reach. */
    NO_INTERIOR(1, 1, 100),
    /** Both optima are attained, and differ. This side's bound takes k steps. */
    DUALITY_GAP(1, 1, 100),
    /** No point is optimal, and one within ε of the optimum has a norm of about 10^2k / ε. */
    UNATTAINED(0, 0, 100),
    /** Well-posed, with the rows and the variables each scaled over a range of 10^k. */
    BADLY_SCALED(0, 8, 100);

    private final int easiest;
    private final int usual;
    private final int hardest;

    Family(int easiest, int usual, int hardest) {
        this.easiest = easiest;
        this.usual = usual;
        this.hardest = hardest;
    }

    public int easiest() {
        return easiest;
    }

    /** The difficulty when none is asked for. */
    public int usual() {
        return usual;
    }

    public int hardest() {
        return hardest;
    }

    /** The other families ask only whether the side is feasible. */
    public boolean hasObjective() {
        return this == WELL_POSED || this == DUALITY_GAP || this == UNATTAINED || this == BADLY_SCALED;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
