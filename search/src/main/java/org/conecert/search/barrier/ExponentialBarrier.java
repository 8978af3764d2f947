package org.conecert.search.barrier;

import org.conecert.numerics.real.Arithmetic;
import org.conecert.numerics.real.Real;
import org.conecert.numerics.real.Reals;
import org.jspecify.annotations.Nullable;

/** For s₀ ≥ s₁ exp(s₂/s₁): F(s) = −log ψ − log s₀ − log s₁, with ψ = s₁ log(s₀/s₁) − s₂. */
public final class ExponentialBarrier implements Barrier {
    /** Nearly its own negative gradient. */
    private static final double[] CENTRE = {1.290927709856958, 0.805102001584795, -0.827838399065679};

    private final Arithmetic arithmetic;
    private final Reals beta;
    private final Real rootHalf;

    public ExponentialBarrier(Arithmetic arithmetic) {
        this.arithmetic = arithmetic;
        beta = arithmetic.zeros(2).fill(1);
        rootHalf = arithmetic.of(0.5).sqrt();
    }

    @Override
    public int degree() {
        return 3;
    }

    @Override
    public Reals centralPoint() {
        return arithmetic.copyOf(CENTRE);
    }

    @Override
    public boolean interior(Reals s) {
        return headIsPositive(s) && s.get(1).times(logRatio(s)).minus(s.get(2)).signum() > 0;
    }

    private static boolean headIsPositive(Reals s) {
        return s.getDouble(0) > 0 && s.getDouble(1) > 0;
    }

    private static Real logRatio(Reals s) {
        return s.get(0).over(s.get(1)).log();
    }

    @Override
    public Reals fromDual(Reals y) {
        return vector(y.get(0), y.get(2).negate(), y.get(2).minus(y.get(1)));
    }

    /** There ψ = −1/y₂, and x = ψ/s₁ solves x + log(1 + x) = 1 − y₁/y₂ + log(−y₀/y₂). */
    @Override
    public Reals conjugatePoint(Reals y) {
        Real psi = arithmetic.of(-1).over(y.get(2));
        Real log = y.get(0).times(psi).log();
        Real margin = y.get(1).times(psi).plus(1).plus(log);
        Real x = ConcaveRoot.from(
                margin.times(0.5),
                t -> margin.minus(t).minus(t.plus(1).log()).times(t.plus(1)).over(t.plus(2)));
        Real s1 = psi.over(x);
        return vector(
                x.plus(1).over(x.times(y.get(0))),
                s1,
                s1.times(x.plus(1).log().minus(log)).minus(psi));
    }

    @Override
    public @Nullable Derivatives at(Reals s) {
        if (!headIsPositive(s)) {
            return null;
        }
        Real log = logRatio(s);
        Real psi = s.get(1).times(log).minus(s.get(2));
        return psi.signum() > 0 ? new Point(s, psi, log) : null;
    }

    private Reals vector(Real first, Real second, Real third) {
        Reals v = arithmetic.zeros(3);
        v.set(0, first);
        v.set(1, second);
        v.set(2, third);
        return v;
    }

    /**
     * With a = d₀/s₀ and b = d₁/s₁, the Hessian's form is (∇ψ·d/ψ)² + (a + b)²/2 + (s₁/ψ + ½)(a − b)². The three
     * numbers that are squared here are Lᵀd.
     */
    private final class Point extends LogDerivatives {
        /** The root of s₁/ψ + ½. */
        private final Real stiffness;

        Point(Reals s, Real psi, Real log) {
            super(s, psi, vector(s.get(1).over(s.get(0)), log.minus(1), arithmetic.of(-1)), beta);
            stiffness = s.get(1).over(psi).plus(0.5).sqrt();
        }

        private Real relative(Reals d, int i) {
            return d.get(i).over(s.get(i));
        }

        @Override
        public Reals rootTransposeTimes(Reals d) {
            Real a = relative(d, 0);
            Real b = relative(d, 1);
            return vector(
                    slope.dot(d).over(psi),
                    a.plus(b).times(rootHalf),
                    a.minus(b).times(stiffness));
        }

        @Override
        public Reals rootTransposeSolve(Reals v) {
            Real mean = v.get(1).times(rootHalf);
            Real half = v.get(2).over(stiffness).times(0.5);
            Reals d = vector(
                    mean.plus(half).times(s.get(0)),
                    mean.minus(half).times(s.get(1)),
                    v.get(0).times(psi));
            d.set(2, slope.dot(d));
            return d;
        }

        @Override
        public Reals rootTimes(Reals v) {
            Real sum = v.get(1).times(rootHalf);
            Real difference = v.get(2).times(stiffness);
            return vector(
                            sum.plus(difference).over(s.get(0)),
                            sum.minus(difference).over(s.get(1)),
                            arithmetic.of(0))
                    .addScaled(v.get(0).over(psi), slope);
        }

        @Override
        public Reals rootSolve(Reals y) {
            Real a = y.get(0).plus(y.get(2).times(slope.get(0))).times(s.get(0));
            Real b = y.get(1).plus(y.get(2).times(slope.get(1))).times(s.get(1));
            return vector(
                    y.get(2).times(psi).negate(),
                    a.plus(b).times(rootHalf),
                    a.minus(b).over(stiffness).times(0.5));
        }

        @Override
        Reals psiSecond(Reals d) {
            Real difference = relative(d, 0).minus(relative(d, 1));
            return vector(difference.times(slope.get(0)).negate(), difference, arithmetic.of(0));
        }

        @Override
        Reals psiThird(Reals d, Reals e) {
            Real change =
                    relative(d, 1).times(relative(e, 1)).minus(relative(d, 0).times(relative(e, 0)));
            Real product =
                    relative(d, 0).minus(relative(d, 1)).times(relative(e, 0).minus(relative(e, 1)));
            return vector(product.minus(change).times(slope.get(0)), change, arithmetic.of(0));
        }
    }
}
