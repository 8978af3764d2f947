package org.conecert.generate;

import java.util.Optional;
import org.conecert.certificate.Side;

/**
 * All that determines a generated problem.
 *
 * @param side the side on which the family's property is planted
 * @param equations the number of {@code zero} rows
 */
public record Recipe(Family family, ConeChoice shape, Side side, int size, int difficulty, int equations, long seed) {
    private static final int MOST_EQUATIONS = 1000;

    /** Why there is no such problem, if there is none. */
    public Optional<String> refusal() {
        if (size < shape.smallest() || size > shape.largest()) {
            return Optional.of("the size for " + shape.label() + " is from " + shape.smallest() + " to "
                    + shape.largest() + ", not " + size);
        }
        if (equations < 0 || equations > MOST_EQUATIONS) {
            return Optional.of("the number of equations is from 0 to " + MOST_EQUATIONS + ", not " + equations);
        }
        if (difficulty < family.easiest() || difficulty > family.hardest()) {
            return Optional.of(
                    family.hardest() == 0
                            ? family.label() + " problems have no difficulty to set"
                            : "the difficulty of " + family.label() + " is from " + family.easiest() + " to "
                                    + family.hardest() + ", not " + difficulty);
        }
        if (family == Family.CHORDAL && shape != ConeChoice.PSD && shape != ConeChoice.PRODUCT) {
            return Optional.of("a chordal pattern needs a real matrix, so its cone is psd or product");
        }
        if (!shape.isSymmetric() && !isStructured()) {
            return Optional.of(
                    family.label() + " is planted in symmetric cones only, and " + shape.label() + " is not one");
        }
        if (isStructured()) {
            return Optional.empty();
        }
        if (shape == ConeChoice.NONNEG && links() > 0) {
            return Optional.of(
                    switch (family) {
                        case WEAKLY_INFEASIBLE ->
                            "no linear problem is weakly infeasible: by Farkas' lemma, one vector proves it infeasible";
                        case DUALITY_GAP -> "no feasible linear problem has a duality gap";
                        case UNATTAINED -> "every linear problem with a finite optimum attains it";
                        default -> "a linear problem reaches its face in one step, so the difficulty must be 1";
                    });
        }
        int least = shape.leastSize(links(), needsSpare());
        return size >= least
                ? Optional.empty()
                : Optional.of(family.label() + " of difficulty " + difficulty + " in " + shape.label()
                        + " needs a size of at least " + least);
    }

    /** A name for files and reports that no other recipe has. */
    public String name() {
        return family.label() + "-" + shape.label() + "-" + side.label() + "-n" + size + "-k" + difficulty
                + (equations > 0 ? "-e" + equations : "") + "-s" + seed;
    }

    /** The arguments of the {@code generate} command. */
    public String arguments() {
        return family.label() + " --cone " + shape.label() + " --side " + side.label() + " --size " + size
                + " --difficulty " + difficulty + (equations > 0 ? " --equations " + equations : "") + " --seed "
                + seed;
    }

    /** How many off-diagonal couplings the construction uses. */
    int links() {
        return switch (family) {
            case WEAKLY_INFEASIBLE, NO_INTERIOR -> difficulty - 1;
            case DUALITY_GAP -> difficulty;
            case UNATTAINED -> 1;
            default -> 0;
        };
    }

    boolean needsSpare() {
        return family != Family.WEAKLY_INFEASIBLE && family != Family.UNATTAINED;
    }

    /** Whether it is built around interior points, which any cone has, rather than in a Jordan frame. */
    boolean isStructured() {
        return family.isRealistic() || (family == Family.WELL_POSED && !shape.isSymmetric());
    }
}
