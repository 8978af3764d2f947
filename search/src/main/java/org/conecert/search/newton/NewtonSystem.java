package org.conecert.search.newton;

import org.conecert.numerics.real.Real;
import org.conecert.numerics.real.Reals;
import org.conecert.numerics.sparse.Factor;
import org.conecert.search.problem.FloatProgram;
import org.conecert.search.problem.Layout;
import org.conecert.search.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * The Newton equations at one iterate, for any right-hand sides rs, ry and q:
 *
 * <pre>
 *     ds = A dx + rs,  which must vanish on the zero rows
 *     Aᵀdy − Q dx = ry
 *     G⁻¹dy + H Gᵀds = q,  except on the zero rows, where dy is free
 * </pre>
 *
 * With W = G H Gᵀ, the last gives dy = p − W A dx for p = G (q − H Gᵀ rs). That leaves the normal equations, bordered
 * by the zero rows A₀ of A. Their multipliers f make up the rest of dy there:
 *
 * <pre>
 *     (Q + Aᵀ W A) dx + A₀ᵀ f = Aᵀp − ry
 *     A₀ dx = −rs₀
 * </pre>
 *
 * The matrix is factored when it is first needed.
 */
public final class NewtonSystem {
    private final FloatProgram program;
    private final Layout layout;
    private final ScaledSpace space;
    private @Nullable Factor factor;

    public NewtonSystem(ScaledSpace space) {
        this.space = space;
        program = space.program;
        layout = program.layout;
    }

    public Direction solve(Reals q, Reals rs, Reals ry) {
        return solve(q, space.unscaleDual(q.copy().addScaled(-1, space.applyH(space.scaleSlack(rs)))), rs, ry);
    }

    /** The same, for a caller that has a cheaper way to p. */
    public Direction solve(Reals q, Reals p, Reals rs, Reals ry) {
        return expand(precondition(stacked(program.a.transposeTimes(p).addScaled(-1, ry), rs)), q, rs);
    }

    /**
     * Refines a direction by conjugate gradients, with the factor as preconditioner, until the error is below
     * {@code tolerance} or stops halving. Only the dual equations and the zero rows can be in error: the others hold by
     * construction. Plain iterative refinement would diverge once the factor has lost all its digits in a few
     * directions, which is long before the arithmetic is too coarse for the iterate.
     */
    public Direction.Refined refine(Direction direction, Reals ry, double tolerance) {
        Direction current = direction;
        Reals dy = space.unscaleDual(direction.dual());
        Direction.Refined best = new Direction.Refined(current, dy, Double.POSITIVE_INFINITY);
        Search previous = null;
        for (int round = 0, idle = 0; ; round++) {
            Reals residual = mismatch(current, dy);
            residual.slice(0, ry.size()).addScaled(-1, ry);
            Reals solution = precondition(residual);
            double error = error(current, residual, solution);
            idle = error < best.error() / 2 ? 0 : idle + 1;
            if (error < best.error()) {
                best = new Direction.Refined(current, dy, error);
            }
            int patience = best.error() < Tuning.USABLE_ERROR ? 1 : Tuning.REFINEMENT_PATIENCE;
            if (!(error > tolerance) || idle >= patience || round == Tuning.MOST_REFINEMENTS) {
                return best;
            }
            if (previous != null) {
                solution.addScaled(
                        solution.dot(previous.change())
                                .over(previous.curvature())
                                .negate(),
                        previous.vector());
            }
            Direction move = expand(solution, program.zeros(), program.zeros());
            Reals moveOfY = space.unscaleDual(move.dual());
            previous = new Search(solution, mismatch(move, moveOfY));
            Real length = solution.dot(residual).over(previous.curvature()).negate();
            current = current.plus(length, move);
            dy = dy.copy().addScaled(length, moveOfY);
        }
    }

    /** A search direction (dx; f) of the conjugate gradients, and how it changes the residual. */
    private record Search(Reals vector, Reals change) {
        Real curvature() {
            return vector.dot(change);
        }
    }

    /** (Aᵀdy − Q dx; −ds₀). For ry = 0, that is the residual of the normal equations. */
    private Reals mismatch(Direction direction, Reals dy) {
        return stacked(
                program.addQ(program.a.transposeTimes(dy).scale(-1), direction.dx())
                        .scale(-1),
                direction.ds());
    }

    /** The square of the scaled move that would mend a direction, in units of μ. */
    private double error(Direction direction, Reals residual, Reals solution) {
        double square = Math.abs(solution.dot(0, residual, 0, program.c.size()).toDouble());
        if (layout.equations > 0) {
            Reals weighted = space.equationWeights().multiply(layout.onEquations(direction.ds()));
            square += weighted.dot(weighted).toDouble();
        }
        return square / space.mu();
    }

    /** Whether the factorization skipped a pivot that had lost its digits. No residual shows the error of that. */
    public boolean skippedPivot() {
        return program.c.size() > 0 && factor().skippedPivots() > 0;
    }

    /** An entry for each variable, followed by the negated zero rows of a vector like s. */
    private Reals stacked(Reals byVariable, Reals slack) {
        Reals both = program.arithmetic.zeros(byVariable.size() + layout.equations);
        both.slice(0, byVariable.size()).assign(byVariable);
        both.slice(byVariable.size(), layout.equations).addScaled(-1, layout.onEquations(slack));
        return both;
    }

    /** Solves the normal equations for (dx; f), as accurately as the factor can. */
    private Reals precondition(Reals rhs) {
        return program.c.size() == 0 ? rhs.copy() : factor().solve(rhs);
    }

    private Direction expand(Reals solution, Reals q, Reals rs) {
        int variables = program.c.size();
        Reals dx = solution.slice(0, variables);
        Reals ds = program.a.times(dx).addScaled(1, rs);
        Reals slack = space.scaleSlack(ds);
        Reals dual = space.applyH(slack.copy()).scale(-1).addScaled(1, q);
        if (layout.equations > 0) {
            Reals multipliers = solution.slice(variables, layout.equations).copy();
            layout.onEquations(dual).addScaled(-1, multipliers.divide(space.equationWeights()));
        }
        return new Direction(dx, ds, slack, dual);
    }

    private Factor factor() {
        if (factor == null) {
            factor = space.factor();
        }
        return factor;
    }
}
