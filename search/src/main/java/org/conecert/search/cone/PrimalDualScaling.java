package org.conecert.search.cone;

import java.util.List;
import java.util.Objects;
import java.util.function.DoublePredicate;
import org.conecert.certificate.Side;
import org.conecert.numerics.dense.Matrix;
import org.conecert.numerics.real.Real;
import org.conecert.numerics.real.Reals;
import org.conecert.search.barrier.Barrier;
import org.conecert.search.schur.NormalTerms;
import org.conecert.search.tuning.Tuning;

/**
 * Tunçel's scaling of a cone that is not symmetric, with Dahl and Andersen's corrector. G is the identity, and H = W
 * has W s = y and W s̃ = ỹ, where ỹ = −∇F(s) and s̃, with −∇F(s̃) = y, are the <em>shadow points</em>. Nesterov and
 * Todd's scaling satisfies both too.
 *
 * <p>Take the coordinates in which ∇²F(s) is the identity. With this cone's own μ, δs = s − μ s̃ and δy = y − μ ỹ,
 *
 * <pre>    W = y yᵀ/⟨s,y⟩ + δy δyᵀ/⟨δs,δy⟩ + Σ t n nᵀ,    t² = ∇²F(s̃)[n, n],</pre>
 *
 * over an orthonormal basis n of the complement of s and δs. So t is the geometric mean of the curvatures that the two
 * sides see along n. BFGS would take the primal one, μ, with which a cone of many weights can cycle. On the central path
 * t is μ, and the δ's vanish and drop out.
 */
final class PrimalDualScaling implements Scaling {
    private final Barrier barrier;
    private final Barrier.Derivatives derivatives;
    private final Reals y;
    private final Reals s;
    private final DenseRows rows;

    /** Rᵀ, with W = R Rᵀ. */
    private final Matrix root;

    /**
     * μ/(1 + ⟨δs,δy⟩/μ). In an orthant ⟨δs,δy⟩/μ is Σ (μ/sᵢyᵢ − 1), so one small product shows, however many others
     * there are.
     */
    private final double leastProduct;

    PrimalDualScaling(Barrier barrier, Barrier.Derivatives derivatives, Reals y, Reals s, DenseRows rows) {
        this.barrier = barrier;
        this.derivatives = derivatives;
        this.y = y;
        this.s = s;
        this.rows = rows;
        // In those coordinates s and ỹ are the same vector.
        Reals point = derivatives.rootTransposeTimes(s);
        Reals conjugate = barrier.conjugatePoint(y);
        Reals shadow = derivatives.rootTransposeTimes(conjugate);
        Real gap = y.dot(s);
        Real mu = gap.over(barrier.degree());
        leastProduct = mu.toDouble() / (1 + Math.abs(mu.times(point.dot(shadow)).toDouble() - barrier.degree()));
        Reals deltaS = point.copy().addScaled(mu.negate(), shadow);
        Reals deltaY = derivatives.rootSolve(y);
        deltaY.addScaled(deltaY.dot(point).over(point.dot(point)).negate(), point);
        Real curvature = deltaS.dot(deltaY);
        boolean central = !(curvature.toDouble() > Tuning.LEAST_SECANT_CURVATURE * mu.toDouble());

        Real one = y.arithmetic().of(1);
        root = Matrix.zeros(y.arithmetic(), y.size(), y.size());
        root.row(0).addScaled(one.over(gap.sqrt()), y);
        if (!central) {
            root.row(1).addScaled(one.over(curvature.sqrt()), derivatives.rootTimes(deltaY));
        }
        Barrier.Derivatives atShadow = barrier.at(conjugate);
        Complement complement = new Complement(central ? List.of(point) : List.of(point, deltaS));
        for (int j = central ? 1 : 2; j < y.size(); j++) {
            Reals n = complement.basisVector(j);
            // Rounding errors can put s̃ outside the cone when y is at its boundary.
            Real weight = atShadow == null ? mu : norm(atShadow.rootTransposeTimes(derivatives.rootTransposeSolve(n)));
            root.row(j).addScaled(weight.sqrt(), derivatives.rootTimes(n));
        }
    }

    private static Real norm(Reals v) {
        return v.dot(v).sqrt();
    }

    @Override
    public void lambda(Side side, Reals out) {
        out.assign(side == Side.PRIMAL ? s : y);
    }

    @Override
    public void scaleSlack(Reals v, Reals out) {
        out.assign(v);
    }

    @Override
    public void unscaleDual(Reals v, Reals out) {
        out.assign(v);
    }

    @Override
    public void applyH(Reals v) {
        if (v.isZero()) {
            return;
        }
        int size = v.size();
        Reals given = v.copy();
        v.fill(0);
        for (int j = 0; j < size; j++) {
            v.addScaled(0, given.dot(0, root.entries(), j * size, size), root.entries(), j * size, size);
        }
    }

    /** η = −½ ∇³F(s)[ds, ∇²F(s)⁻¹ dy]. */
    @Override
    public void centring(Real target, Reals dual, Reals slack, Reals out) {
        out.assign(derivatives.third(slack, derivatives.rootTransposeSolve(derivatives.rootSolve(dual))))
                .scale(0.5)
                .addScaled(target, derivatives.negativeGradient());
    }

    @Override
    public double leastProduct() {
        return leastProduct;
    }

    /** By bisection, erring low. Most cones do not limit a step, and cost one test. */
    @Override
    public double leastRelative(Side side, Reals d, double ceiling) {
        Reals point = inCone(side, side == Side.PRIMAL ? s : y);
        Reals move = inCone(side, d);
        DoublePredicate below = r -> barrier.interior(move.copy().addScaled(-r, point));
        if (below.test(ceiling)) {
            return ceiling;
        }
        double high = ceiling;
        double low = Math.min(2 * ceiling, -1);
        while (!below.test(low)) {
            high = low;
            low *= 16;
            if (Double.isInfinite(low)) {
                return Double.NaN;
            }
        }
        while (high - low > Tuning.BOUNDARY_TOLERANCE * Math.max(-low, Tuning.BOUNDARY_TOLERANCE)) {
            double middle = (low + high) / 2;
            if (below.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private Reals inCone(Side side, Reals v) {
        return side == Side.PRIMAL ? v : barrier.fromDual(v);
    }

    /** A box inside Dikin's ellipsoid ‖Lᵀd‖ ≤ 1, which is inside the cone. */
    @Override
    public void freedom(Side side, double[] out, int at) {
        Barrier.Derivatives there = side == Side.PRIMAL ? derivatives : barrier.at(barrier.fromDual(y));
        for (int i = 0; i < y.size(); i++) {
            Reals unit = y.arithmetic().zeros(y.size());
            unit.set(i, 1);
            Reals scaled = Objects.requireNonNull(there).rootTransposeTimes(inCone(side, unit));
            out[at + i] = 1 / (y.size() * norm(scaled).toDouble());
        }
    }

    @Override
    public void contribute(NormalTerms terms) {
        rows.contribute(root, terms);
    }
}
