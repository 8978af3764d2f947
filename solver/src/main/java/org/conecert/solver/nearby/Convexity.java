package org.conecert.solver.nearby;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.conecert.check.Distance;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;
import org.conecert.model.SparseVector;
import org.conecert.program.Quadratic;
import org.conecert.solver.NotConvexException;
import org.conecert.solver.round.Decimals;
import org.conecert.solver.run.Run;
import org.jspecify.annotations.Nullable;

/** Lets only a convex objective through to an engine: the model's own, or a nearby one where that is allowed. */
public final class Convexity {
    private static final int MOST_SHOWN = 30;
    /** How often Q's diagonal is raised, each time from the last result, before the attempt is given up. */
    private static final int SHIFTS = 3;

    private Convexity() {}

    /**
     * The run itself, or one on a convex model within the distance from the file that its settings allow.
     *
     * @throws NotConvexException if there is neither
     */
    public static Run ensured(Model file, Run run) {
        if (!run.model().isQuadratic()) {
            return run;
        }
        run.control().progress("testing the objective's convexity");
        SparseVector direction = run.ledger().nonConvexDirection().orElse(null);
        if (direction == null) {
            return run;
        }
        Run shifted = run;
        boolean byRounding = true;
        for (int k = 0; k < SHIFTS; k++) {
            DiagonalShift shift = DiagonalShift.of(shifted.model());
            byRounding &= shift.byRounding();
            Distance distance = Distance.between(file, shift.model());
            boolean allowed = run.settings().nearby().filter(distance::isWithin).isPresent();
            if (!allowed && !byRounding) {
                break;
            }
            shifted = run.on(shift.model());
            if (shifted.ledger().nonConvexDirection().isEmpty()) {
                if (!allowed) {
                    throw refusal(run.model(), direction, Decimals.outward(distance.roundedUp(), 1, true));
                }
                run.control()
                        .note("The objective is not " + shape(file)
                                + " as it is written, so the diagonal of Q was changed to make it so.");
                return shifted;
            }
        }
        throw refusal(run.model(), direction, null);
    }

    private static NotConvexException refusal(Model model, SparseVector found, @Nullable Ratio enough) {
        SparseVector direction = shortened(Quadratic.of(model), found.toArray());
        String entries = IntStream.range(0, Math.min(MOST_SHOWN, direction.nonZeros()))
                .mapToObj(k -> name(model, direction.index(k)) + " = " + decimal(direction.value(k)))
                .collect(Collectors.joining(", "));
        int more = direction.nonZeros() - MOST_SHOWN;
        String message = "the objective is not " + shape(model) + ": it curves "
                + (model.sense() == Sense.MIN ? "downward" : "upward") + " along the direction " + entries
                + (more > 0 ? " and " + more + " more entries" : "");
        if (enough != null) {
            message += ". It misses only by as much as the rounding of its numbers could cause, and --nearby "
                    + Decimals.briefly(enough) + " will do";
        }
        return new NotConvexException(message, direction, enough);
    }

    /** With a largest entry of 1, and as few decimals as keep xᵀQx negative. */
    private static SparseVector shortened(Quadratic q, Ratio[] direction) {
        Ratio largest =
                Arrays.stream(direction).max(Comparator.comparing(Ratio::abs)).orElseThrow();
        Decimals decimals = new Decimals();
        Ratio[] rounded = new Ratio[direction.length];
        for (int places = 0; ; places += 1 + places / 4) {
            for (int j = 0; j < rounded.length; j++) {
                rounded[j] = decimals.round(direction[j].over(largest), places);
            }
            if (q.value(rounded).signum() < 0) {
                return SparseVector.of(rounded);
            }
        }
    }

    private static String shape(Model model) {
        return model.sense() == Sense.MIN ? "convex" : "concave";
    }

    private static String name(Model model, int variable) {
        return model.variableName(variable).isEmpty() ? "variable " + variable : model.variableName(variable);
    }

    private static String decimal(Ratio value) {
        return new BigDecimal(value.numerator())
                .divide(new BigDecimal(value.denominator()))
                .stripTrailingZeros()
                .toString()
                .replace('E', 'e');
    }
}
