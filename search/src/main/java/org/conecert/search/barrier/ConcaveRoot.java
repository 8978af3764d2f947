package org.conecert.search.barrier;

import java.util.function.UnaryOperator;
import org.conecert.numerics.real.Real;

/** Newton's method on an increasing concave function. From below the root it rises to it and never overshoots. */
final class ConcaveRoot {
    private static final int MOST_STEPS = 100;

    private ConcaveRoot() {}

    /**
     * The root, to about the arithmetic's precision.
     *
     * @param below positive, and not above the root
     * @param step −f(x)/f′(x)
     */
    static Real from(Real below, UnaryOperator<Real> step) {
        // A step squares the relative error, so one of this size is the last that matters.
        Real last = below.arithmetic().epsilon().sqrt();
        Real x = below;
        for (int k = 0; k < MOST_STEPS; k++) {
            Real move = step.apply(x);
            if (move.signum() <= 0) {
                break;
            }
            x = x.plus(move);
            if (move.compareTo(last.times(x)) < 0) {
                break;
            }
        }
        return x;
    }
}
