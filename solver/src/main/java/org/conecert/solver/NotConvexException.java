package org.conecert.solver;

import java.util.Optional;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.jspecify.annotations.Nullable;

/** The solver's refusal of a quadratic objective that is not convex, or not concave in a maximization. */
public final class NotConvexException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final transient SparseVector direction;
    private final transient @Nullable Ratio nearby;

    public NotConvexException(String message, SparseVector direction, @Nullable Ratio nearby) {
        super(message);
        this.direction = direction;
        this.nearby = nearby;
    }

    /** An x along which the objective curves the wrong way: xᵀQx is negative in a minimization, and positive otherwise. */
    public SparseVector direction() {
        return direction;
    }

    /** If Q misses only by rounding, a distance for {@link Settings#withNearby} that mends it. */
    public Optional<Ratio> nearby() {
        return Optional.ofNullable(nearby);
    }
}
