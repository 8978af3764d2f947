package org.conecert.generate;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
    BADLY_SCALED(0, 8, 100),
    /** This and the rest are well-posed, with the structure of a user's model, and data over a range of 10^k. */
    SPARSE(0, 1, 100),
    /** Matrices whose pattern is a tree of overlapping cliques, with half their indices scaled by 10^k. */
    CHORDAL(0, 1, 100),
    MANY_BLOCKS(0, 1, 100),
    /** Some equations are sums of others, and some inequalities are repeated. */
    REDUNDANT_ROWS(0, 1, 100),
    DENSE_COLUMNS(0, 1, 100),
    /** A convex objective whose Q is sparse and singular. */
    QUADRATIC(0, 1, 100),
    EXPONENTIAL(0, 1, 100),
    POWER(0, 1, 100);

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
        return this == WELL_POSED || this == DUALITY_GAP || this == UNATTAINED || this == BADLY_SCALED || isRealistic();
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether it imitates users' models. Only an interior point of each side is planted then, and not the optimum. */
    public boolean isRealistic() {
        return compareTo(SPARSE) >= 0;
    }

    /** The cone when none is asked for. */
    public ConeChoice usualCone() {
        return isRealistic() && this != CHORDAL && this != MANY_BLOCKS ? ConeChoice.NONNEG : ConeChoice.PSD;
    }

    /**
     * One family, or the group {@code hard}, {@code realistic} or {@code all}.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static List<Family> named(String name) {
        List<Family> found = Stream.of(values())
                .filter(family -> List.of(family.label(), family.isRealistic() ? "realistic" : "hard", "all")
                        .contains(name))
                .toList();
        if (found.isEmpty()) {
            throw new IllegalArgumentException("'" + name + "' is not one of "
                    + Stream.of(values()).map(Family::label).collect(Collectors.joining(", "))
                    + ", hard, realistic, all");
        }
        return found;
    }
}
