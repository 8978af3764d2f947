package org.conecert.solver;

import java.util.Optional;
import org.conecert.model.Model;

/** The search that proposes points. The checker decides, whichever it is. */
public enum Engine {
    /** The tuned search. */
    FAST,
    /** The paper's algorithm, unaltered, in floating point. */
    PAPER,
    /** The paper's algorithm in exact rationals. */
    REFERENCE;

    /** What keeps this engine from a model, if anything, in words that complete "cannot take". */
    public Optional<String> obstacle(Model model) {
        if (this == FAST) {
            return Optional.empty();
        }
        if (model.isQuadratic()) {
            return Optional.of("a quadratic objective");
        }
        // The paper is about symmetric cones, which are their own duals.
        return model.blocks().stream()
                .filter(block -> !block.isEquations() && !block.dual().equals(block))
                .findFirst()
                .map(block -> "the cone " + block.cone().label());
    }
}
