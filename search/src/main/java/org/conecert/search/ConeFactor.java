package org.conecert.search;

import org.conecert.certificate.Side;
import org.conecert.numerics.real.Real;
import org.conecert.numerics.real.Reals;
import org.jspecify.annotations.Nullable;

/** One factor of the cone, with its rows of A. Every vector passed to it is its own slice. */
interface ConeFactor {
    /** The number that ⟨s,y⟩ is μ times on the central path. */
    int degree();

    /** Writes the identity, each entry times its {@code scale}. */
    void identity(double[] scale, Reals out);

    /** Declares where its part of AᵀG GᵀA is non-zero. */
    void declare(NormalTerms.Pattern pattern);

    /** The Nesterov–Todd scaling of a pair, or null unless both are interior. */
    @Nullable
    Scaling scaling(Reals y, Reals s, double mu);

    /** As {@link #scaling}, but by whichever of the cone's linearizations of y ∘ s = μ is cheapest. */
    default @Nullable Scaling cheapestScaling(Reals y, Reals s, double mu) {
        return scaling(y, s, mu);
    }

    /**
     * An automorphism G of the cone, and the map H that turns a move of Gᵀs into the move of G⁻¹y that makes up for it.
     * Nesterov and Todd's has Gᵀs = G⁻¹y = λ, and H is the identity.
     */
    interface Scaling {
        /** Gᵀs (primal) or G⁻¹y (dual). */
        void lambda(Side side, Reals out);

        /** Replaces v by H v. */
        default void exchange(Reals v) {}

        /** The square of λ's least eigenvalue. */
        double leastProduct();

        /** out = Gᵀ v. */
        void scaleSlack(Reals v, Reals out);

        /** out = G v. */
        void unscaleDual(Reals v, Reals out);

        /** Solves λ ∘ out = target·e − a ∘ b. */
        void centre(Real target, Reals a, Reals b, Reals out);

        /** The least eigenvalue of d where λ is the identity, so λ + t d is interior while 1 + t·this is positive. */
        double leastRelative(Side side, Reals d);

        /** How far each entry of y (dual) or s (primal) can move alone, about, before it leaves the cone. */
        void freedom(Side side, double[] out, int at);

        void contribute(NormalTerms terms);
    }
}
