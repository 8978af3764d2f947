package org.conecert.search;

import org.conecert.certificate.Side;
import org.conecert.numerics.real.Reals;
import org.conecert.search.newton.Direction;
import org.conecert.search.newton.ScaledSpace;
import org.conecert.search.newton.StepLimits;
import org.conecert.search.problem.FloatProgram;
import org.conecert.search.tuning.Tuning;

/**
 * One predictor-corrector step (Mehrotra), in the notation of {@link org.conecert.search.cone.Scaling}. With the
 * residuals rs = A x + b − s and ry = c + Q x − Aᵀy, both directions solve
 *
 * <pre>
 *     ds = A dx + ρ rs,    Aᵀdy − Q dx = ρ ry,    dy + W ds = −y − σμ ∇F(s) − η.
 * </pre>
 *
 * The predictor has σ = 0, η = 0 and ρ = 1. How far it would lower μ decides σ, and its second-order term is the
 * corrector's η. Each side then moves along the corrector, most of the way to the boundary and at most the whole step.
 * Where a direction costs little beside the factor, a short step is corrected once more, with η from the corrector.
 *
 * <p>A homogeneous program has ρ = 1 − σ and one length for both sides, so that the residuals fall no faster than μ:
 * that keeps the iterates bounded where there is no interior point. A quadratic program has one length too, since x is in
 * the equations of both sides.
 *
 * @param sigma σ, the share of μ that is aimed at
 * @param share ρ, the share of the residuals that a whole step removes
 */
record Step(double sigma, double share, Direction.Refined corrector, double primalLength, double dualLength) {
    /** The step from an iterate, aiming no lower than {@code leastMu}. */
    static Step from(FactoredIterate at, double leastMu) {
        FloatProgram program = at.program;
        boolean polyhedral = program.layout.polyhedral();
        boolean correctTwice = !polyhedral && !program.homogeneous && program.factorDominates();
        StepLimits predictor = lengths(program, at.predictorLimits(), 1);
        double shorter = Math.min(predictor.primal(), predictor.dual());
        double fall = Math.min(1, predictedMu(at, predictor) / at.mu());
        double sigma = polyhedral ? Math.pow(fall, Tuning.CENTRING_EXPONENT) : curvedSigma(fall, shorter, correctTwice);
        // η is that of a move to μ = 0, and would overshoot when the aim is held higher.
        double secondOrderWeight = 1;
        if (sigma * at.mu() < leastMu) {
            sigma = Math.min(1, leastMu / at.mu());
            secondOrderWeight = (1 - sigma) * (1 - sigma);
        }
        double fraction =
                Tuning.STEP_FRACTION + (polyhedral ? Tuning.LINEAR_STEP_GAIN : Tuning.CURVED_STEP_GAIN) * shorter;
        Step step = corrected(at, at.predictor(), secondOrderWeight, sigma, fraction);
        if (correctTwice && Math.min(step.primalLength, step.dualLength) < Tuning.LONG_STEP) {
            Step second = corrected(at, step.corrector.direction(), 1, sigma, fraction);
            return second.primalLength + second.dualLength > step.primalLength + step.dualLength ? second : step;
        }
        return step;
    }

    /**
     * A short predictor shows that the iterate is badly centred, even where the other side alone would lower μ a lot.
     *
     * @param fall the share of μ that the predictor would leave
     * @param shorter the shorter of the predictor's two lengths
     */
    private static double curvedSigma(double fall, double shorter, boolean correctTwice) {
        double least = correctTwice ? Tuning.LEAST_EXPONENT_CORRECTING_TWICE : 1;
        double exponent = Math.max(least, Tuning.CENTRING_EXPONENT * shorter * shorter);
        return Math.max(Math.pow(fall, exponent), Math.pow(1 - shorter, Tuning.CENTRING_EXPONENT));
    }

    /** This fraction of the way to the boundary, and at most 1. */
    private static StepLimits lengths(FloatProgram program, StepLimits boundary, double fraction) {
        boolean equal = program.homogeneous || program.exact.isQuadratic();
        double primal = Math.min(1, fraction * boundary.primal());
        double dual = Math.min(1, fraction * boundary.dual());
        return equal ? new StepLimits(Math.min(primal, dual), Math.min(primal, dual)) : new StepLimits(primal, dual);
    }

    private static double predictedMu(FactoredIterate at, StepLimits lengths) {
        Reals s = at.space
                .lambda(Side.PRIMAL)
                .addScaled(lengths.primal(), at.predictor().slack());
        Reals y = at.space
                .lambda(Side.DUAL)
                .addScaled(lengths.dual(), at.predictor().dual());
        return Math.max(0, s.dot(y).toDouble()) / at.program.degree;
    }

    /** The step whose η is the second-order term of an earlier direction, times a weight. */
    private static Step corrected(
            FactoredIterate at, Direction earlier, double secondOrderWeight, double sigma, double fraction) {
        ScaledSpace space = at.space;
        double share = at.program.homogeneous ? 1 - sigma : 1;
        Reals q = space.centring(sigma * at.mu(), earlier.dual().copy().scale(secondOrderWeight), earlier.slack())
                .addScaled(-1, space.lambda(Side.DUAL));
        Reals p = space.unscaleDual(q.copy().addScaled(-share, at.scaledResidual()));
        Reals rs = at.primalResidual.copy().scale(share);
        Reals ry = at.dualResidual.copy().scale(share);
        double tolerance =
                at.program.layout.polyhedral() ? Tuning.LINEAR_CORRECTOR_TOLERANCE : Tuning.CURVED_CORRECTOR_TOLERANCE;
        Direction.Refined corrector = at.newton.refine(at.newton.solve(q, p, rs, ry), ry, tolerance);
        StepLimits lengths = lengths(at.program, space.limits(corrector.direction()), fraction);
        return new Step(sigma, share, corrector, lengths.primal(), lengths.dual());
    }

    /** Where this step leads from its iterate, with both lengths multiplied by {@code damping}. */
    Iterate end(FactoredIterate at, double damping) {
        FloatProgram program = at.program;
        Iterate from = at.iterate;
        double primal = damping * primalLength;
        double dual = damping * dualLength;
        Reals x = from.x().copy().addScaled(primal, corrector.direction().dx());
        Reals s = from.s().copy().addScaled(primal, corrector.direction().ds());
        program.layout.onEquations(s).fill(0);
        double primalInfeasibility = from.primalInfeasibility() * (1 - share * primal);
        if (primalInfeasibility == 0) {
            // An exactly zero residual saves four matrix products a step on each curved block.
            int flat = program.layout.equations + program.layout.orthant;
            Reals exact = program.a.times(x).addScaled(1, program.b);
            s.slice(flat, s.size() - flat).assign(exact.slice(flat, s.size() - flat));
        }
        Reals y = from.y().copy().addScaled(dual, corrector.dy());
        return new Iterate(x, y, s, primalInfeasibility, from.dualInfeasibility() * (1 - share * dual));
    }
}
