package org.conecert.solver;

import java.util.List;
import java.util.function.Supplier;
import org.conecert.certificate.Algebraic;
import org.conecert.certificate.Side;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.jspecify.annotations.Nullable;

/** What is proved about one side. Immutable; null means "not proved". */
public final class Answer {
    private final Side side;
    private final Status status;
    private final @Nullable Ratio lower;
    private final @Nullable Ratio upper;
    private final @Nullable Algebraic irrationalOptimum;
    private final @Nullable ClaimedPoint point;
    private final Supplier<@Nullable SparseVector> multipliers;
    private final List<String> explanation;

    Answer(
            Side side,
            Status status,
            @Nullable Ratio lower,
            @Nullable Ratio upper,
            @Nullable Algebraic irrationalOptimum,
            @Nullable ClaimedPoint point,
            Supplier<@Nullable SparseVector> multipliers,
            List<String> explanation) {
        this.side = side;
        this.status = status;
        this.lower = lower;
        this.upper = upper;
        this.irrationalOptimum = irrationalOptimum;
        this.point = point;
        this.multipliers = multipliers;
        this.explanation = List.copyOf(explanation);
    }

    public Side side() {
        return side;
    }

    public Status status() {
        return status;
    }

    /** A lower bound on this side's optimum, in the model's own sense. */
    public @Nullable Ratio lower() {
        return lower;
    }

    /** An upper bound on it. */
    public @Nullable Ratio upper() {
        return upper;
    }

    /** The optimum, if it is known exactly and is irrational. The bounds then lie closely around it. */
    public @Nullable Algebraic irrationalOptimum() {
        return irrationalOptimum;
    }

    /**
     * The best exactly feasible x (primal) or y (dual). It is interior if the status is strictly feasible. Where the
     * certificate gives it only within a radius, the first call computes it, which can take longer than the solve did.
     * Where the certificate's point is irrational, this is a rational one near the optimum, or null if none is found.
     */
    public @Nullable SparseVector point() {
        return point == null ? null : point.exact();
    }

    /** The point as the certificate gives it: {@link #point} itself, or a short one within a tiny radius of a feasible one. */
    public @Nullable SparseVector approximatePoint() {
        return point == null ? null : point.written();
    }

    /**
     * The other side's vector that proves this side's bound, as the certificate gives it: a y for the primal, followed by w
     * if the objective is quadratic, and an x for the dual. It is feasible, or within a tiny radius of that, unless it ends a
     * chain. Then it is only in the dual of this side's face.
     */
    public @Nullable SparseVector multipliers() {
        return multipliers.get();
    }

    /** Sentences for a person: the rows that clash, the inequalities that are always tight. */
    public List<String> explanation() {
        return explanation;
    }

    @Override
    public String toString() {
        boolean bounded = lower != null || upper != null;
        String enclosure = " [" + (lower == null ? "-inf" : lower) + ", " + (upper == null ? "inf" : upper) + "]";
        return side.label() + ": " + status.label() + (bounded ? enclosure : "");
    }
}
