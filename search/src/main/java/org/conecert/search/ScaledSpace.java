package org.conecert.search;

import java.util.ArrayList;
import java.util.List;
import org.conecert.certificate.Side;
import org.conecert.numerics.real.Real;
import org.conecert.numerics.real.Reals;
import org.conecert.numerics.sparse.Factor;
import org.jspecify.annotations.Nullable;

/** The space rescaled at one iterate, where y and s are the same point λ, and the projections in it. */
final class ScaledSpace {
    private static final int REFINEMENTS = 5;

    /** A move of x and s, and the moves of s and y in the rescaled space. */
    record Direction(Reals dx, Reals ds, Reals slack, Reals dual) {
        Reals scaled(Side side) {
            return side == Side.PRIMAL ? slack : dual;
        }
    }

    /** A direction with its move of y, and the square of the rescaled error left in it, in units of μ. */
    record Refined(Direction direction, Reals dy, double error) {}

    private interface Action {
        void apply(ConeFactor.Scaling scaling, Reals in, Reals out);
    }

    private final FloatProgram program;
    private final List<ConeFactor.Scaling> scalings;
    private final double mu;
    private @Nullable Factor factor;

    private ScaledSpace(FloatProgram program, List<ConeFactor.Scaling> scalings, double mu) {
        this.program = program;
        this.scalings = scalings;
        this.mu = mu;
    }

    /** Null when, in this arithmetic, y or s is not interior. */
    static @Nullable ScaledSpace at(FloatProgram program, Reals y, Reals s) {
        double mu = y.dot(s).toDouble() / program.degree;
        if (!(mu > 0) || Double.isInfinite(mu)) {
            return null;
        }
        List<ConeFactor.Scaling> scalings = new ArrayList<>();
        for (FloatProgram.Part part : program.parts) {
            ConeFactor.Scaling scaling = program.homogeneous
                    ? part.factor().scaling(part.of(y), part.of(s), mu)
                    : part.factor().cheapestScaling(part.of(y), part.of(s), mu);
            if (scaling == null) {
                return null;
            }
            scalings.add(scaling);
        }
        return new ScaledSpace(program, scalings, mu);
    }

    double mu() {
        return mu;
    }

    /** 1 on the central path, and near 0 at the boundary. */
    double centrality() {
        return scalings.stream()
                        .mapToDouble(ConeFactor.Scaling::leastProduct)
                        .min()
                        .orElse(mu)
                / mu;
    }

    Reals lambda(Side side) {
        return map(program.b, (scaling, in, out) -> scaling.lambda(side, out));
    }

    /** Replaces a rescaled move of s by the rescaled move of y that makes up for it, but for the sign. */
    Reals exchange(Reals slack) {
        for (int k = 0; k < scalings.size(); k++) {
            scalings.get(k).exchange(program.parts.get(k).of(slack));
        }
        return slack;
    }

    Reals scaleSlack(Reals v) {
        return map(v, ConeFactor.Scaling::scaleSlack);
    }

    Reals unscaleDual(Reals v) {
        return map(v, ConeFactor.Scaling::unscaleDual);
    }

    /** Solves λ ∘ result = target·e − a ∘ b. */
    Reals centre(double target, Reals a, Reals b) {
        Reals out = program.zeros();
        Real value = program.arithmetic.of(target);
        for (int k = 0; k < scalings.size(); k++) {
            FloatProgram.Part part = program.parts.get(k);
            scalings.get(k).centre(value, part.of(a), part.of(b), part.of(out));
        }
        return out;
    }

    /** The least eigenvalue of a rescaled move, relative to λ. */
    double leastRelative(Side side, Reals d) {
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < scalings.size(); k++) {
            least = Math.min(
                    least,
                    scalings.get(k).leastRelative(side, program.parts.get(k).of(d)));
        }
        return least;
    }

    double[] freedom(Side side) {
        double[] freedom = new double[program.layout.length];
        for (int k = 0; k < scalings.size(); k++) {
            scalings.get(k).freedom(side, freedom, program.parts.get(k).start());
        }
        return freedom;
    }

    /** The move with ds = A dx + rs, zero on the zero rows, Aᵀdy = ry, and rescaled moves that add up to q. */
    Direction solve(Reals q, Reals rs, Reals ry) {
        return solve(q, unscaleDual(q.copy().addScaled(-1, exchange(scaleSlack(rs)))), rs, ry);
    }

    /** The same, given {@code pull} = G (q − H Gᵀ rs). */
    Direction solve(Reals q, Reals pull, Reals rs, Reals ry) {
        return expand(reduced(pull, rs, ry), q, rs);
    }

    /** Corrects a direction against its own residuals until the error is below {@code tolerance} or stops falling. */
    Refined refine(Direction direction, Reals ry, double tolerance) {
        Refined best = new Refined(direction, unscaleDual(direction.dual()), Double.POSITIVE_INFINITY);
        Direction current = direction;
        Reals dy = best.dy();
        int free = program.layout.free;
        for (int round = 0; ; round++) {
            Reals missing = ry.copy().addScaled(-1, program.a.transposeTimes(dy));
            Reals rs = program.zeros();
            Reals pull = program.zeros();
            if (free > 0) {
                rs.slice(0, free).assign(current.ds().slice(0, free));
                pull = unscaleDual(scaleSlack(rs)).scale(-1);
            }
            Reals solution = reduced(pull, rs, missing);
            double error =
                    (Math.abs(solution.slice(0, missing.size()).dot(missing).toDouble())
                                    + Math.abs(pull.dot(rs).toDouble()))
                            / mu;
            boolean falling = error < best.error() / 2;
            if (error < best.error()) {
                best = new Refined(current, dy, error);
            }
            if (!falling || error <= tolerance || round == REFINEMENTS) {
                return best;
            }
            Direction change = expand(solution, program.zeros(), rs);
            dy = unscaleDual(change.dual()).addScaled(1, dy);
            change.ds().slice(0, free).addScaled(-1, rs.slice(0, free));
            current = new Direction(
                    change.dx().addScaled(1, current.dx()),
                    change.ds().addScaled(1, current.ds()),
                    change.slack().addScaled(1, current.slack()),
                    change.dual().addScaled(1, current.dual()));
        }
    }

    private Reals reduced(Reals pull, Reals rs, Reals ry) {
        int variables = ry.size();
        int free = program.layout.free;
        Reals rhs = program.arithmetic.zeros(variables + free);
        rhs.slice(0, variables).assign(program.a.transposeTimes(pull)).addScaled(-1, ry);
        rhs.slice(variables, free).addScaled(-1, rs.slice(0, free));
        return variables == 0 ? rhs : factor().solve(rhs);
    }

    private Direction expand(Reals solution, Reals q, Reals rs) {
        int variables = program.c.size();
        int free = program.layout.free;
        Reals dx = solution.slice(0, variables);
        Reals ds = program.a.times(dx).addScaled(1, rs);
        Reals slack = scaleSlack(ds);
        Reals dual = exchange(slack.copy()).scale(-1).addScaled(1, q);
        if (free > 0) {
            Reals g = program.arithmetic.zeros(free);
            scalings.get(0).scaleSlack(program.arithmetic.zeros(free).fill(1), g);
            dual.slice(0, free)
                    .addScaled(-1, solution.slice(variables, free).copy().divide(g));
        }
        return new Direction(dx, ds, slack, dual);
    }

    /** Whether the factorization kept every equation. One that it skipped leaves an error that no residual shows. */
    boolean complete() {
        return program.c.size() == 0 || factor().skippedPivots() == 0;
    }

    private Factor factor() {
        if (factor == null) {
            NormalTerms terms = new NormalTerms(program.pattern);
            scalings.forEach(scaling -> scaling.contribute(terms));
            factor =
                    program.normal.factor(terms.columns, terms.cliques, terms.updates, terms.downdates, program.border);
        }
        return factor;
    }

    private Reals map(Reals v, Action action) {
        Reals out = program.zeros();
        for (int k = 0; k < scalings.size(); k++) {
            FloatProgram.Part part = program.parts.get(k);
            action.apply(scalings.get(k), part.of(v), part.of(out));
        }
        return out;
    }
}
