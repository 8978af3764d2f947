package org.conecert.audit.results;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a solver says of a problem, with the sides named as in the model. */
public enum ClaimedStatus {
    OPTIMAL,
    /** Both sides are feasible and the values are the solver's best, but it did not reach its own accuracy. */
    NEAR_OPTIMAL,
    PRIMAL_INFEASIBLE,
    /** It says nothing on whether the primal is feasible. */
    DUAL_INFEASIBLE,
    PRIMAL_UNBOUNDED,
    DUAL_UNBOUNDED,
    /** At least one side is infeasible. */
    PRIMAL_OR_DUAL_INFEASIBLE,
    /** The solver gave up. */
    UNKNOWN;

    /** The name in JSON and messages. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Optional<ClaimedStatus> named(String label) {
        return Arrays.stream(values())
                .filter(each -> each.label().equals(label))
                .findFirst();
    }

    public static List<String> labels() {
        return Arrays.stream(values()).map(ClaimedStatus::label).toList();
    }

    public boolean claimsOptimum() {
        return this == OPTIMAL || this == NEAR_OPTIMAL;
    }
}
