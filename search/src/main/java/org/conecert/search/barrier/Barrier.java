package org.conecert.search.barrier;

import org.conecert.numerics.real.Reals;
import org.jspecify.annotations.Nullable;

/**
 * A logarithmically homogeneous, self-concordant barrier F of a cone K. It is all that the search knows of a cone that
 * is not symmetric. No method changes its arguments.
 */
public interface Barrier {
    /** ν, with F(t s) = F(s) − ν log t. */
    int degree();

    /** A point well inside K. */
    Reals centralPoint();

    boolean interior(Reals s);

    /** A symmetric linear map that takes the dual cone onto K. */
    Reals fromDual(Reals y);

    /** The s with −∇F(s) = y, for a y in the interior of the dual cone. */
    Reals conjugatePoint(Reals y);

    /** Null unless s is interior. */
    @Nullable
    Derivatives at(Reals s);

    /**
     * The derivatives at one point. The Hessian is given by a square root, ∇²F = L Lᵀ: near the boundary the product
     * itself would lose twice as many digits.
     */
    interface Derivatives {
        Reals negativeGradient();

        /** L v. */
        Reals rootTimes(Reals v);

        /** Lᵀ v. */
        Reals rootTransposeTimes(Reals v);

        /** L⁻¹ v. */
        Reals rootSolve(Reals v);

        /** L⁻ᵀ v. */
        Reals rootTransposeSolve(Reals v);

        /** The vector ∇³F[d, e]. */
        Reals third(Reals d, Reals e);
    }
}
