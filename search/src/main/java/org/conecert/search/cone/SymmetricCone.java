package org.conecert.search.cone;

import org.conecert.certificate.Side;
import org.conecert.numerics.real.Reals;
import org.jspecify.annotations.Nullable;

/** A cone of squares in a Euclidean Jordan algebra. It is its own dual, and F(s) = −log det s. */
interface SymmetricCone extends SearchCone {
    /** Null unless both are interior. */
    @Nullable
    NesterovTodd nesterovTodd(Reals y, Reals s, double mu);

    @Override
    default @Nullable Scaling scaling(Reals y, Reals s, double mu) {
        return nesterovTodd(y, s, mu);
    }

    /**
     * G is the automorphism of the cone with Gᵀs = G⁻¹y, so both sides have one λ, and H is the identity. With ∘ the
     * Jordan product, {@link #centring} solves λ ∘ out = target · e − dual ∘ slack.
     */
    interface NesterovTodd extends Scaling {
        void lambda(Reals out);

        @Override
        default void lambda(Side side, Reals out) {
            lambda(out);
        }

        @Override
        default void applyH(Reals v) {}

        /** The least eigenvalue of λ^−½ d λ^−½. */
        double leastRelative(Reals d);

        @Override
        default double leastRelative(Side side, Reals d, double ceiling) {
            return leastRelative(d);
        }
    }
}
