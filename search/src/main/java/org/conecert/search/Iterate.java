package org.conecert.search;

import org.conecert.certificate.Side;
import org.conecert.numerics.real.Reals;

/**
 * A point of the search. y and s are interior; the equations s = A x + b and Aᵀy = c may not hold yet.
 *
 * <p>A side's infeasibility is the share of its first residual that would remain in exact arithmetic. It is 1 at the
 * start, and 0 after a full step.
 */
record Iterate(Reals x, Reals y, Reals s, double primalInfeasibility, double dualInfeasibility) {
    double infeasibility(Side side) {
        return side == Side.PRIMAL ? primalInfeasibility : dualInfeasibility;
    }
}
