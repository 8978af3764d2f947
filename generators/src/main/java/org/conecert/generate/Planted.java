package org.conecert.generate;

import org.conecert.certificate.Certificate;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.jspecify.annotations.Nullable;

/**
 * A generated problem, with a certificate that the checker has accepted.
 *
 * @param optimum that of the recipe's side, where it is planted
 */
public record Planted(
        Recipe recipe,
        Model model,
        Certificate certificate,
        @Nullable Ratio optimum) {
    /** The status that {@code solve --feasibility} should give the recipe's side. */
    public String feasibility() {
        return switch (recipe.family()) {
            case WELL_POSED,
                    THIN,
                    UNATTAINED,
                    BADLY_SCALED,
                    SPARSE,
                    CHORDAL,
                    MANY_BLOCKS,
                    REDUNDANT_ROWS,
                    DENSE_COLUMNS,
                    QUADRATIC,
                    EXPONENTIAL,
                    POWER -> "strictly-feasible";
            case NO_INTERIOR, DUALITY_GAP -> "feasible-no-interior";
            case BARELY_INFEASIBLE, WEAKLY_INFEASIBLE -> "infeasible";
        };
    }
}
