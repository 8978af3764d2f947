package org.conecert.search.barrier;

import org.conecert.numerics.real.Real;
import org.conecert.numerics.real.Reals;

/** The gradient and the third derivative of F(s) = −log ψ(s) − Σ βᵢ log sᵢ, by the chain rule from those of ψ. */
abstract class LogDerivatives implements Barrier.Derivatives {
    final Reals s;
    final Real psi;

    /** ∇ψ. */
    final Reals slope;

    /** For the first entries of s, which are positive. */
    private final Reals beta;

    LogDerivatives(Reals s, Real psi, Reals slope, Reals beta) {
        this.s = s;
        this.psi = psi;
        this.slope = slope;
        this.beta = beta;
    }

    /** ∇²ψ d. */
    abstract Reals psiSecond(Reals d);

    /** ∇³ψ[d, e]. */
    abstract Reals psiThird(Reals d, Reals e);

    @Override
    public final Reals negativeGradient() {
        Reals sum = slope.copy().scale(psi.arithmetic().of(1).over(psi));
        for (int i = 0; i < beta.size(); i++) {
            sum.add(i, beta.get(i).over(s.get(i)));
        }
        return sum;
    }

    @Override
    public final Reals third(Reals d, Reals e) {
        Real alongD = slope.dot(d).over(psi);
        Real alongE = slope.dot(e).over(psi);
        Reals secondD = psiSecond(d);
        Reals sum = psiThird(d, e)
                .scale(-1)
                .addScaled(alongE, secondD)
                .addScaled(alongD, psiSecond(e))
                .addScaled(secondD.dot(e).over(psi).minus(alongD.times(alongE).times(2)), slope)
                .scale(psi.arithmetic().of(1).over(psi));
        for (int i = 0; i < beta.size(); i++) {
            Real relative = d.get(i).over(s.get(i)).times(e.get(i).over(s.get(i)));
            sum.add(i, beta.get(i).times(relative).over(s.get(i)).times(-2));
        }
        return sum;
    }
}
