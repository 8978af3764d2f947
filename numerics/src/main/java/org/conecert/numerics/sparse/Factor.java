package org.conecert.numerics.sparse;

import org.conecert.numerics.real.Reals;

/** A factorization of {@link NormalEquations}. */
public interface Factor {
    /** The solution (x; f) for the right-hand side (r; g), as a new vector. */
    Reals solve(Reals rhs);

    /** How many pivots had lost all their digits, and were treated as infinite. */
    int skippedPivots();
}
