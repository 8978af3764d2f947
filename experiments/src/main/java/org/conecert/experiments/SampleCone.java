package org.conecert.experiments;

import java.util.Collections;
import java.util.List;
import org.conecert.fast.jordan.Algebra;
import org.conecert.generate.ConeChoice;
import org.conecert.model.Block;

/** The cones that most experiments run on. */
enum SampleCone {
    ORTHANT("orthant", 0, "Proposition 1", "Theorem 1"),
    SEMIDEFINITE("semidefinite", 1, "Proposition 2", "Theorem 2"),
    SECOND_ORDER("second-order", 2, "Proposition 3", "Theorem 3"),
    PRODUCT("mixed product", 3, "Proposition 3", "Theorem 3");

    static final String DESCRIPTION = "the orthant of dimension 24, the semidefinite cone of order 8, a product of"
            + " seven second-order cones of dimension 4, and a mixed product of all three kinds, of rank 10 and"
            + " dimension 20";

    final String label;
    final int colour;
    /** Where the paper states the gain, and the bound on rescalings, for this cone. */
    final String proposition;

    final String theorem;

    SampleCone(String label, int colour, String proposition, String theorem) {
        this.label = label;
        this.colour = colour;
        this.proposition = proposition;
        this.theorem = theorem;
    }

    List<Block> blocks() {
        return switch (this) {
            case ORTHANT -> List.of(Block.inequalities(24));
            case SEMIDEFINITE -> List.of(ConeChoice.PSD.block(8));
            case SECOND_ORDER -> Collections.nCopies(7, ConeChoice.SOC.block(4));
            case PRODUCT -> List.of(Block.inequalities(4), ConeChoice.SOC.block(6), ConeChoice.PSD.block(4));
        };
    }

    /** The cones that the proposition and the theorem speak of. */
    String scope() {
        return this == ORTHANT || this == SEMIDEFINITE ? label : "any symmetric cone";
    }

    Algebra algebra() {
        return Algebra.of(blocks());
    }
}
