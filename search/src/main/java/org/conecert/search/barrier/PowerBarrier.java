package org.conecert.search.barrier;

import java.util.List;
import org.conecert.model.Ratio;
import org.conecert.numerics.real.Arithmetic;
import org.conecert.numerics.real.Real;
import org.conecert.numerics.real.Reals;
import org.jspecify.annotations.Nullable;

/**
 * For s = (u, w) with φ = ∏ uᵢ^αᵢ ≥ ‖w‖: F(s) = −log ψ − Σ (1 − αᵢ) log uᵢ, with ψ = φ² − ‖w‖². With k weights its
 * degree is k + 1, as Chares conjectured and Roy and Xiao proved.
 */
public final class PowerBarrier implements Barrier {
    private final Arithmetic arithmetic;
    private final int size;
    private final Reals alpha;

    /** 1 − α. */
    private final Reals beta;

    /** @param weights positive, with a sum of 1 */
    public PowerBarrier(Arithmetic arithmetic, List<Ratio> weights, int size) {
        this.arithmetic = arithmetic;
        this.size = size;
        alpha = arithmetic.zeros(weights.size());
        beta = arithmetic.zeros(weights.size());
        for (int i = 0; i < alpha.size(); i++) {
            alpha.set(i, arithmetic.of(weights.get(i)));
            beta.set(i, arithmetic.of(Ratio.ONE.minus(weights.get(i))));
        }
    }

    private Reals head(Reals v) {
        return v.slice(0, alpha.size());
    }

    private Reals tail(Reals v) {
        return v.slice(alpha.size(), size - alpha.size());
    }

    private Real one() {
        return arithmetic.of(1);
    }

    @Override
    public int degree() {
        return alpha.size() + 1;
    }

    @Override
    public Reals centralPoint() {
        Reals centre = arithmetic.zeros(size);
        head(centre).fill(1).addScaled(1, alpha).sqrt();
        return centre;
    }

    /** φ², or 0 unless u is positive. */
    private Real squaredMean(Reals s) {
        Real log = arithmetic.of(0);
        for (int i = 0; i < alpha.size(); i++) {
            if (!(s.getDouble(i) > 0)) {
                return arithmetic.of(0);
            }
            // Dividing by u₀ keeps the logarithms, and so their errors, small whatever the scale of s.
            log = i == 0
                    ? log
                    : log.plus(alpha.get(i).times(s.get(i).over(s.get(0)).log()));
        }
        Real mean = log.exp().times(s.get(0));
        return mean.times(mean);
    }

    private Real squaredNorm(Reals s) {
        return s.dot(alpha.size(), s, alpha.size(), size - alpha.size());
    }

    @Override
    public boolean interior(Reals s) {
        return squaredMean(s).minus(squaredNorm(s)).signum() > 0;
    }

    @Override
    public Reals fromDual(Reals y) {
        Reals s = y.copy();
        head(s).divide(alpha);
        return s;
    }

    /** For y = (a, z), and with x = 2‖w‖²/ψ, the point is uᵢ = (1 + αᵢ + αᵢ x)/aᵢ and w = −x z/‖z‖². */
    @Override
    public Reals conjugatePoint(Reals y) {
        Real mean = squaredMean(fromDual(y));
        Real norm = squaredNorm(y);
        boolean onAxis = norm.compareTo(mean.times(arithmetic.epsilon())) <= 0;
        Real x = onAxis ? arithmetic.of(0) : one().over(reciprocalOfX(mean.over(norm)));
        Reals s = y.copy();
        head(s).fill(1).addScaled(x.plus(1), alpha).divide(head(y));
        tail(s).scale(onAxis ? squaredMean(s).times(-0.5) : x.over(norm).negate());
        return s;
    }

    /** The root of Σ 2αᵢ log(1 + (1 + 1/αᵢ) v) − log(1 + 2v) = log ratio, where ratio is ∏ (aᵢ/αᵢ)^2αᵢ / ‖z‖². */
    private Real reciprocalOfX(Real ratio) {
        Real log = ratio.log();
        int k = alpha.size();
        // The left side is below its tangent at 0, and by Jensen's inequality below log((k + 1)² (1 + 2v) / 4).
        Real byTangent = log.over(2.0 * k);
        Real byJensen = ratio.times(2).over((k + 1.0) * (k + 1.0)).minus(0.5);
        return ConcaveRoot.from(byTangent.compareTo(byJensen) > 0 ? byTangent : byJensen, v -> {
            Real last = v.times(2).plus(1);
            Real missing = log.plus(last.log());
            Real derivative = arithmetic.of(-2).over(last);
            for (int i = 0; i < k; i++) {
                Real term = v.over(alpha.get(i)).plus(v).plus(1);
                missing = missing.minus(alpha.get(i).times(term.log()).times(2));
                derivative = derivative.plus(alpha.get(i).plus(1).times(2).over(term));
            }
            return missing.over(derivative);
        });
    }

    @Override
    public @Nullable Derivatives at(Reals s) {
        Real mean = squaredMean(s);
        Real psi = mean.minus(squaredNorm(s));
        if (psi.signum() <= 0) {
            return null;
        }
        Reals slope = s.copy().scale(-2);
        head(slope).assign(alpha).scale(mean.times(2)).divide(head(s));
        return new Point(s, psi, slope, mean);
    }

    /** The symmetric map I + weight · v vᵀ, with the weight of its inverse. */
    private record Stretch(Reals v, Real weight, Real inverseWeight) {
        /** The root of I + c v vᵀ, given that matrix's eigenvalue along v. */
        static Stretch rootOf(Real c, Reals v, Real eigenvalue) {
            Real root = eigenvalue.sqrt();
            Real weight = c.over(root.plus(1));
            return new Stretch(v, weight, weight.over(root).negate());
        }

        Reals apply(Reals x) {
            return x.addScaled(weight.times(v.dot(x)), v);
        }

        Reals undo(Reals x) {
            return x.addScaled(inverseWeight.times(v.dot(x)), v);
        }
    }

    /**
     * With aᵢ = duᵢ/uᵢ, τ = 2φ²/ψ, κ = 2φ²/(φ² + ‖w‖²) and r = dw − κ (α·a) w, the Hessian's form is
     *
     * <pre>    Σ (τ αᵢ + 1 − αᵢ) aᵢ² − (τ − κ)(α·a)²  +  (2/ψ)‖r‖² + (4/ψ²)(w·r)².</pre>
     *
     * Each half is a diagonal form changed along one vector, so L takes time linear in the size.
     */
    private final class Point extends LogDerivatives {
        private final Real kappa;

        /** The roots of both halves' diagonals. */
        private final Reals diagonal;

        private final Stretch headStretch;
        private final Stretch tailStretch;

        Point(Reals s, Real psi, Reals slope, Real mean) {
            super(s, psi, slope, beta);
            Real tau = mean.times(2).over(psi);
            Real both = mean.plus(squaredNorm(s));
            kappa = mean.times(2).over(both);
            diagonal = arithmetic.zeros(size);
            head(diagonal).assign(beta).addScaled(tau, alpha);
            // This is 1 − (τ − κ) Σ αᵢ²/diagonalᵢ, written without a difference.
            Real least =
                    beta.copy().addScaled(kappa, alpha).divide(head(diagonal)).dot(alpha);
            tail(diagonal).fill(2).scale(one().over(psi));
            diagonal.sqrt();
            headStretch = Stretch.rootOf(kappa.minus(tau), alpha.copy().divide(head(diagonal)), least);
            tailStretch = Stretch.rootOf(arithmetic.of(2).over(psi), tail(s), both.over(psi));
        }

        private Reals stretched(Reals v) {
            headStretch.apply(head(v));
            tailStretch.apply(tail(v));
            return v;
        }

        private Reals unstretched(Reals v) {
            headStretch.undo(head(v));
            tailStretch.undo(tail(v));
            return v;
        }

        @Override
        public Reals rootTransposeTimes(Reals d) {
            Reals v = d.copy();
            tail(v).addScaled(head(v).divide(head(s)).dot(alpha).times(kappa).negate(), tail(s));
            return stretched(v.multiply(diagonal));
        }

        @Override
        public Reals rootTransposeSolve(Reals v) {
            Reals d = unstretched(v.copy()).divide(diagonal);
            tail(d).addScaled(head(d).dot(alpha).times(kappa), tail(s));
            head(d).multiply(head(s));
            return d;
        }

        @Override
        public Reals rootTimes(Reals v) {
            Reals y = stretched(v.copy()).multiply(diagonal);
            head(y).addScaled(tail(y).dot(tail(s)).times(kappa).negate(), alpha).divide(head(s));
            return y;
        }

        @Override
        public Reals rootSolve(Reals y) {
            Reals v = y.copy();
            head(v).multiply(head(s)).addScaled(tail(v).dot(tail(s)).times(kappa), alpha);
            return unstretched(v.divide(diagonal));
        }

        private Reals relative(Reals d) {
            return head(d).copy().divide(head(s));
        }

        /** Replaces each aᵢ by 2 α·a − aᵢ, the relative change of ∂φ²/∂uᵢ. */
        private Reals changeOfSlope(Reals a) {
            Real mean = a.dot(alpha).times(2);
            for (int i = 0; i < a.size(); i++) {
                a.set(i, mean.minus(a.get(i)));
            }
            return a;
        }

        @Override
        Reals psiSecond(Reals d) {
            Reals result = d.copy().scale(-2);
            head(result).assign(changeOfSlope(relative(d))).multiply(head(slope));
            return result;
        }

        @Override
        Reals psiThird(Reals d, Reals e) {
            Reals result = arithmetic.zeros(size);
            head(result)
                    .assign(changeOfSlope(relative(d)))
                    .multiply(changeOfSlope(relative(e)))
                    .addScaled(-1, changeOfSlope(relative(d).multiply(relative(e))))
                    .multiply(head(slope));
            return result;
        }
    }
}
