package org.conecert.search.cone;

import org.conecert.certificate.Side;
import org.conecert.numerics.real.Reals;
import org.conecert.search.schur.NormalTerms;
import org.jspecify.annotations.Nullable;

/**
 * One factor of the cone K, with its rows of A. Every vector passed to it is its own slice.
 *
 * <p>Nothing here assumes symmetry. A cone needs only a logarithmically homogeneous barrier F, whose central path is
 * y = −μ ∇F(s). {@link Cones} makes them.
 */
public interface SearchCone {
    /** The barrier's parameter ν: on the central path ⟨s,y⟩ = ν μ. */
    int degree();

    /**
     * Writes one side of a pair with y = −∇F(s), each entry times its {@code scale}. In a symmetric cone both are the
     * identity.
     */
    void centralPoint(Side side, double[] scale, Reals out);

    /** Declares where its part of the normal equations is non-zero. */
    void declare(NormalTerms.Pattern pattern);

    /**
     * The scaling of a pair, or null unless both are interior.
     *
     * @param mu of the whole iterate
     */
    @Nullable
    Scaling scaling(Reals y, Reals s, double mu);
}
