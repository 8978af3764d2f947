package org.conecert.search.cone;

import org.conecert.certificate.Side;
import org.conecert.numerics.real.Real;
import org.conecert.numerics.real.Reals;
import org.conecert.search.schur.NormalTerms;

/**
 * A cone's linearization of the central path y = −μ ∇F(s) at one pair of interior points:
 *
 * <pre>    dy + W ds = −y − σμ ∇F(s) − η,    W = G H Gᵀ positive definite, with W s = y,</pre>
 *
 * where η is the second-order term of an earlier direction. The method works on the <em>scaled</em> moves Gᵀds and
 * G⁻¹dy, in which this reads
 *
 * <pre>    G⁻¹dy + H Gᵀds = −λ + {@link #centring centring},    λ = G⁻¹y.</pre>
 *
 * Nesterov–Todd scaling has H = I, and HKM has G = I.
 */
public interface Scaling {
    /** The scaled point: Gᵀs (primal) or G⁻¹y (dual). */
    void lambda(Side side, Reals out);

    /** out = Gᵀ v. */
    void scaleSlack(Reals v, Reals out);

    /** out = G v. */
    void unscaleDual(Reals v, Reals out);

    /** Replaces v by H v. */
    void applyH(Reals v);

    /**
     * out = G⁻¹(−target · ∇F(s) − η), for the scaled moves of an earlier direction. In an orthant that is
     * (target − dual · slack) / λ.
     */
    void centring(Real target, Reals dual, Reals slack, Reals out);

    /** The μ of the pair's worst centred part: the least sᵢyᵢ in an orthant, the least eigenvalue of S Y for matrices. */
    double leastProduct();

    /**
     * The least eigenvalue of a scaled move d relative to λ: the largest r with d − r λ in the scaled cone. So λ + t d
     * is interior for as long as 1 + t r is positive.
     *
     * @param ceiling not positive; where r is above it, any number that is not below it may be returned
     */
    double leastRelative(Side side, Reals d, double ceiling);

    /** Writes about how far each entry of y (dual) or s (primal) can move before the point leaves the cone. */
    void freedom(Side side, double[] out, int at);

    /** Adds Aᵀ W A, for its own rows of A, in the pattern that its cone declared. */
    void contribute(NormalTerms terms);
}
