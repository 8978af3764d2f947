package org.conecert.solver.path;

import org.conecert.certificate.Side;
import org.conecert.search.CentralPath;
import org.conecert.search.FactoredIterate;
import org.conecert.solver.control.Control;
import org.conecert.solver.control.Tuning;

/** A goal that is sought once an iterate's duality gap is small enough. */
public abstract class GapGoal implements PathGoal {
    /** Keeps the logarithm of an infeasibility of 0 finite. */
    private static final double TINY = 1e-200;

    private final CentralPath path;
    private final double gap;
    private final boolean wellPosed;
    private final double firstMu;

    /** On a path that is {@code wellPosed}, both sides are known to have interior points. */
    protected GapGoal(CentralPath path, double gap, boolean wellPosed) {
        this.path = path;
        this.gap = gap;
        this.wellPosed = wellPosed;
        firstMu = path.position().mu();
    }

    @Override
    public final CentralPath path() {
        return path;
    }

    @Override
    public final double merit(FactoredIterate at) {
        return Math.log(at.mu())
                + Math.log(at.infeasibility(Side.PRIMAL) + TINY)
                + Math.log(at.infeasibility(Side.DUAL) + TINY);
    }

    @Override
    public final int patience() {
        return wellPosed ? Tuning.WELL_POSED_PATIENCE : Tuning.PATIENCE;
    }

    @Override
    public double leastGap(FactoredIterate at) {
        return Tuning.GAP_AIM * gap * scale(at);
    }

    @Override
    public boolean lastTry(FactoredIterate at) {
        return false;
    }

    protected final boolean isClosed(FactoredIterate at) {
        return at.gap() <= Tuning.GAP_TO_ROUND * gap * scale(at);
    }

    protected final boolean hasDiverged(FactoredIterate at) {
        return at.mu() > Tuning.DIVERGED * firstMu;
    }

    protected double infeasibility(FactoredIterate at) {
        return Math.max(at.infeasibility(Side.PRIMAL), at.infeasibility(Side.DUAL));
    }

    protected final String describe(FactoredIterate at) {
        return Control.brief(at.gap() / scale(at)) + ", infeasibility " + Control.brief(infeasibility(at));
    }

    /** What a relative gap is relative to. */
    protected static double scale(FactoredIterate at) {
        return Math.max(1, (Math.abs(at.objective(Side.PRIMAL)) + Math.abs(at.objective(Side.DUAL))) / 2);
    }
}
