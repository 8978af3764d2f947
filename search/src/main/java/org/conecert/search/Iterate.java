package org.conecert.search;

import org.conecert.certificate.Side;
import org.conecert.numerics.real.Reals;

/** A point of the search. y and s are interior; the equations s = A x + b and Aᵀy = c may not hold yet. */
record Iterate(Reals x, Reals y, Reals s, double primalResidue, double dualResidue) {
    /** The share of the first residual that remains on a side, in exact arithmetic: 0 after a full step. */
    double infeasibility(Side side) {
        return side == Side.PRIMAL ? primalResidue : dualResidue;
    }
}
