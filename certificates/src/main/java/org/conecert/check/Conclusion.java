package org.conecert.check;

import java.util.ArrayList;
import java.util.List;
import org.conecert.certificate.Algebraic;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;
import org.jspecify.annotations.Nullable;

/**
 * What accepted claims prove about one side. False or null means "not proved", never the opposite.
 *
 * @param noInterior whether a {@code no-interior} claim holds
 * @param lower a lower bound on this side's optimum, in the model's own sense
 * @param upper an upper bound on it
 * @param irrationalOptimum the optimum, if it is known exactly and is irrational. The bounds then lie closely around it
 */
public record Conclusion(
        boolean feasible,
        boolean strictlyFeasible,
        boolean noInterior,
        boolean infeasible,
        boolean unbounded,
        @Nullable Ratio lower,
        @Nullable Ratio upper,
        @Nullable Algebraic irrationalOptimum) {

    public Conclusion(
            boolean feasible,
            boolean strictlyFeasible,
            boolean noInterior,
            boolean infeasible,
            boolean unbounded,
            @Nullable Ratio lower,
            @Nullable Ratio upper) {
        this(feasible, strictlyFeasible, noInterior, infeasible, unbounded, lower, upper, null);
    }

    /** The verdicts must be the checker's, on this model. Those on the other side count through weak duality. */
    public static Conclusion of(Model model, Side side, List<Verdict.Holds> accepted) {
        // A chain of several vectors speaks of its own side's face, and gives no figure for the other side. A chain of
        // one is a point of the other side (a bound), or a ray along which that side improves (infeasible).
        List<Verdict.Holds> relevant = accepted.stream()
                .filter(holds ->
                        holds.claim().side() == side || holds.claim().vectors().size() == 1)
                .toList();
        boolean minimizes = (side == Side.PRIMAL) == (model.sense() == Sense.MIN);
        boolean feasible = false;
        Ratio lower = null;
        Ratio upper = null;
        List<Algebraic> above = new ArrayList<>();
        List<Algebraic> below = new ArrayList<>();
        for (Verdict.Holds holds : relevant) {
            Ratio value = holds.value();
            if (value == null) {
                continue;
            }
            boolean attained =
                    (holds.claim().side() == side) == holds.claim().kind().hasPoint();
            feasible |= attained;
            if (holds.irrational() != null) {
                (attained == minimizes ? above : below).add(holds.irrational());
            }
            if (attained == minimizes) {
                upper = upper == null || value.compareTo(upper) < 0 ? value : upper;
            } else {
                lower = lower == null || value.compareTo(lower) > 0 ? value : lower;
            }
        }
        boolean strictlyFeasible = has(relevant, side, Kind.STRICTLY_FEASIBLE);
        // A strictly feasible side with a finite optimum would give the other side a point, by strong duality.
        boolean unbounded = feasible && has(strictlyFeasible ? accepted : relevant, side.other(), Kind.INFEASIBLE);
        return new Conclusion(
                feasible,
                strictlyFeasible,
                has(relevant, side, Kind.NO_INTERIOR),
                has(relevant, side, Kind.INFEASIBLE),
                unbounded,
                lower,
                upper,
                above.stream().filter(below::contains).findFirst().orElse(null));
    }

    /** The bounds, as they are printed. */
    public Enclosure enclosure() {
        return new Enclosure(lower, upper, irrationalOptimum);
    }

    private static boolean has(List<Verdict.Holds> accepted, Side side, Kind kind) {
        return accepted.stream()
                .anyMatch(holds -> holds.claim().side() == side && holds.claim().kind() == kind);
    }
}
