package org.conecert.search;

import org.conecert.certificate.Side;
import org.conecert.model.SparseVector;
import org.conecert.numerics.real.Arithmetic;
import org.conecert.numerics.real.Reals;
import org.conecert.numerics.real.SparseMatrix;
import org.conecert.program.Program;

/**
 * Follows a program's central path by predictor and corrector steps, from a start that need not be feasible.
 *
 * <p>With b = 0 and c = 0 this is projection and rescaling: the predictor projects λ on L and on its complement, and
 * the corrector chooses the next rescaling. The limit is then a point of maximal rank on each side.
 */
public final class CentralPath {
    /** A direction whose rescaled error is above this many μ says that the arithmetic is running out. */
    private static final double INEXACT = 0.25;

    /** The share of the residuals that may be rounding error before the path counts as lost. */
    private static final double DRIFT = 0.01;

    private static final int INEXACT_STEPS = 3;
    private static final double SHORT_STEP = 0.1;
    private static final double SMALLEST_MU = 1e-280;

    private final boolean homogeneous;
    private FloatProgram program;
    private FactoredIterate position;

    /** The last iterate that an accurate direction led to, where a finer arithmetic resumes. */
    private Iterate sound;

    private int inexactSteps;
    private boolean lost;

    private CentralPath(FloatProgram program, Iterate start) {
        this.program = program;
        homogeneous = program.homogeneous;
        sound = start;
        FactoredIterate first = FactoredIterate.at(program, start);
        if (first == null) {
            throw new ArithmeticException("the problem's numbers are outside the range of the search");
        }
        position = first;
    }

    /** For a program with b = 0 and c = 0. */
    public static CentralPath toAlternative(Program program) {
        FloatProgram rounded = new FloatProgram(program, true);
        return new CentralPath(rounded, Start.centre(rounded));
    }

    /** A {@code room} of 1 gives the usual start, and more gives one that is deeper in the cone. */
    public static CentralPath toOptimum(Program program, double room) {
        FloatProgram rounded = new FloatProgram(program, false);
        return new CentralPath(rounded, Start.leastSquares(rounded, room));
    }

    /** From near a pair that is nearly optimal, for a search that ends at this relative gap. */
    public static CentralPath toOptimum(Program program, SparseVector x, SparseVector y, double gap) {
        FloatProgram rounded = new FloatProgram(program, false);
        return new CentralPath(rounded, Start.near(rounded, x, y, gap));
    }

    public Arithmetic arithmetic() {
        return program.arithmetic;
    }

    public FactoredIterate position() {
        return position;
    }

    /** Goes on in a finer arithmetic, from the last iterate that the old one can vouch for. */
    public void climb(Arithmetic finer) {
        program = program.in(finer);
        inexactSteps = 0;
        lost = false;
        // A side that was feasible but for rounding errors is not feasible in the finer arithmetic.
        Iterate start = new Iterate(
                finer.copyOf(sound.x()),
                finer.copyOf(sound.y()),
                finer.copyOf(sound.s()),
                Math.max(sound.primalResidue(), homogeneous ? 0 : 1e-30),
                Math.max(sound.dualResidue(), homogeneous ? 0 : 1e-30));
        FactoredIterate resumed = FactoredIterate.at(program, start);
        // What looked interior in the old arithmetic may be just outside: go back along the start's own direction.
        for (double shift = 1e-15; resumed == null && shift < 1e30; shift *= 100) {
            Reals y = start.y().copy().addScaled(shift, program.centre(Side.DUAL));
            Reals s = start.s().copy().addScaled(shift, program.centre(Side.PRIMAL));
            resumed = FactoredIterate.at(program, new Iterate(start.x(), y, s, shift, shift));
        }
        if (resumed == null) {
            throw new ArithmeticException("the search has left the range of its numbers");
        }
        position = resumed;
    }

    /**
     * Takes one step, aiming no lower than ⟨s,y⟩ = {@code leastGap}.
     *
     * @return false when this arithmetic can go no further
     */
    public boolean advance(double leastGap) {
        try {
            return inexactSteps < INEXACT_STEPS && position.mu() > SMALLEST_MU && step(leastGap / program.degree);
        } catch (ArithmeticException breakdown) {
            return false;
        }
    }

    private boolean step(double leastMu) {
        ScaledSpace space = position.space;
        ScaledSpace.Direction predictor = position.predictor();
        double primalReach = Math.min(1, position.maxPredictorStep(Side.PRIMAL));
        double dualReach = Math.min(1, position.maxPredictorStep(Side.DUAL));
        double reach = Math.min(primalReach, dualReach);
        Reals lambda = space.lambda(Side.DUAL);
        double predicted = space.lambda(Side.PRIMAL)
                .addScaled(homogeneous ? reach : primalReach, predictor.slack())
                .dot(lambda.copy().addScaled(homogeneous ? reach : dualReach, predictor.dual()))
                .toDouble();
        boolean polyhedral = program.layout.curved.isEmpty();
        double power = polyhedral ? 3 : Math.max(1, 3 * reach * reach);
        double sigma = Math.pow(Math.min(1, Math.max(0, predicted) / program.degree / space.mu()), power);
        // The predictor's second-order term is for a move to μ = 0, and overshoots when the aim is held higher.
        double bend = 1;
        if (sigma * space.mu() < leastMu) {
            sigma = Math.min(1, leastMu / space.mu());
            bend = (1 - sigma) * (1 - sigma);
        }
        double share = homogeneous ? 1 - sigma : 1;
        Reals q = space.centre(sigma * space.mu(), predictor.dual().copy().scale(bend), predictor.slack())
                .addScaled(-1, lambda);
        Reals ry = position.dualResidual.copy().scale(share);
        Reals pull = space.unscaleDual(q.copy().addScaled(-share, position.scaledResidual()));
        ScaledSpace.Direction raw =
                space.solve(q, pull, position.primalResidual.copy().scale(share), ry);
        ScaledSpace.Refined corrector = space.refine(raw, ry, polyhedral ? 1e-8 : 1e-3);
        double fraction = polyhedral ? 0.9 + 0.0995 * reach : 0.9 + 0.09 * reach;
        FactoredIterate.Reach room = position.reach(corrector.direction());
        double primalStep = Math.min(1, fraction * room.primal());
        double dualStep = Math.min(1, fraction * room.dual());
        if (homogeneous) {
            primalStep = Math.min(primalStep, dualStep);
            dualStep = primalStep;
        }
        boolean accurate = corrector.error() < INEXACT && (!homogeneous || drift() < DRIFT);
        lost |= !space.complete();
        if (accurate && !lost) {
            sound = position.iterate;
        }
        inexactSteps = accurate ? 0 : inexactSteps + 1;
        if (!accurate && Math.max(primalStep, dualStep) < SHORT_STEP) {
            return false;
        }
        for (double damping = 1; damping > 0.3 && primalStep + dualStep > 0; damping *= 0.7) {
            FactoredIterate next =
                    FactoredIterate.at(program, moved(corrector, damping * primalStep, damping * dualStep, share));
            if (next != null) {
                position = next;
                return true;
            }
        }
        return false;
    }

    /** Without b and c, the residuals stay a known multiple of the first ones. How far they are from that. */
    private double drift() {
        double residue = position.infeasibility(Side.DUAL);
        Reals primal = position.primalResidual.copy().addScaled(residue, program.centre(Side.PRIMAL));
        Reals dual = program.a
                .transposeTimes(program.centre(Side.DUAL))
                .scale(residue)
                .addScaled(1, position.dualResidual);
        double worst = 0;
        for (int i = 0; i < primal.size(); i++) {
            worst = Math.max(worst, Math.abs(primal.getDouble(i)) * program.balance[i]);
        }
        SparseMatrix a = program.a;
        for (int j = 0; j < dual.size(); j++) {
            double size = 0;
            for (int k = a.start()[j]; k < a.start()[j + 1]; k++) {
                size += Math.abs(a.values().getDouble(k)) * program.balance[a.index()[k]];
            }
            worst = Math.max(worst, Math.abs(dual.getDouble(j)) / size);
        }
        return worst / residue;
    }

    private Iterate moved(ScaledSpace.Refined move, double primalStep, double dualStep, double share) {
        Iterate from = position.iterate;
        Reals x = from.x().copy().addScaled(primalStep, move.direction().dx());
        Reals s = from.s().copy().addScaled(primalStep, move.direction().ds());
        s.slice(0, program.layout.free).fill(0);
        double primalResidue = from.primalResidue() * (1 - share * primalStep);
        if (primalResidue == 0) {
            // An exactly zero residual saves four matrix products a step on each curved block.
            int flat = program.layout.free + program.layout.orthant;
            Reals exact = program.a.times(x).addScaled(1, program.b);
            s.slice(flat, s.size() - flat).assign(exact.slice(flat, s.size() - flat));
        }
        Reals y = from.y().copy().addScaled(dualStep, move.dy());
        return new Iterate(x, y, s, primalResidue, from.dualResidue() * (1 - share * dualStep));
    }
}
