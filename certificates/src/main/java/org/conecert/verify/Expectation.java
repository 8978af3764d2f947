package org.conecert.verify;

import java.util.List;
import java.util.Locale;
import org.conecert.certificate.Side;
import org.conecert.check.Conclusion;
import org.conecert.model.Ratio;

/**
 * The question that a certificate must answer.
 *
 * @param gap the widest relative enclosure that counts as optimal
 * @param sides those that must have the status
 */
public record Expectation(Status status, Ratio gap, List<Side> sides) {
    public static final Ratio USUAL_GAP = Ratio.parse("1e-7");

    /** The statuses that a solve can prove. Claims that prove more than one of them asks still prove it. */
    public enum Status {
        STRICTLY_FEASIBLE,
        FEASIBLE_NO_INTERIOR,
        INFEASIBLE,
        OPTIMAL,
        UNBOUNDED,
        FEASIBLE,
        BOUNDED;

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    boolean isMetBy(Conclusion proved) {
        return switch (status) {
            case STRICTLY_FEASIBLE -> proved.strictlyFeasible();
            case FEASIBLE_NO_INTERIOR -> proved.feasible() && proved.noInterior();
            case INFEASIBLE -> proved.infeasible();
            case OPTIMAL -> proved.feasible() && proved.enclosure().isWithin(gap);
            case UNBOUNDED -> proved.unbounded();
            case FEASIBLE -> proved.feasible();
            case BOUNDED -> proved.feasible() && proved.lower() != null && proved.upper() != null;
        };
    }
}
