package org.conecert.audit.results;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.conecert.certificate.Side;
import org.jspecify.annotations.Nullable;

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
    /** The solver thinks the primal infeasible, but its ray did not reach its own accuracy. */
    NEAR_PRIMAL_INFEASIBLE,
    NEAR_DUAL_INFEASIBLE,
    /** The solver does not take such a problem. */
    UNSUPPORTED,
    /** The solver gave up. */
    UNKNOWN;

    /** The name in JSON and messages. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Optional<ClaimedStatus> named(String label) {
        if (label.equals("near-infeasible")) {
            return Optional.of(NEAR_PRIMAL_INFEASIBLE);
        }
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

    /** Whether the solver has owned up to reduced accuracy. */
    public boolean isNear() {
        return this == NEAR_OPTIMAL || this == NEAR_PRIMAL_INFEASIBLE || this == NEAR_DUAL_INFEASIBLE;
    }

    /** The side along whose ray the objective improves, if the status calls for one. */
    public @Nullable Side raySide() {
        return switch (this) {
            case PRIMAL_INFEASIBLE, NEAR_PRIMAL_INFEASIBLE, DUAL_UNBOUNDED -> Side.DUAL;
            case DUAL_INFEASIBLE, NEAR_DUAL_INFEASIBLE, PRIMAL_UNBOUNDED -> Side.PRIMAL;
            default -> null;
        };
    }

    /** Whether the claim rests on this side's vector, as a point or as a ray. */
    public boolean uses(Side side) {
        return claimsOptimum() || raySide() == side;
    }
}
