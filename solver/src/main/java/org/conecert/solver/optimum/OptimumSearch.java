package org.conecert.solver.optimum;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.conecert.certificate.Side;
import org.conecert.model.SparseVector;
import org.conecert.program.Program;
import org.conecert.program.reduce.Stage;
import org.conecert.search.CentralPath;
import org.conecert.search.Estimate;
import org.conecert.search.FactoredIterate;
import org.conecert.solver.ledger.Ledger;
import org.conecert.solver.round.Decimals;
import org.conecert.solver.round.Rounding;
import org.conecert.solver.run.Control;
import org.conecert.solver.run.PrecisionLadder;
import org.conecert.solver.run.Stall;

/** Follows one stage's central path until exact points on both sides enclose the optimum closely enough. */
public final class OptimumSearch {
    /** The share of the allowed gap that the search aims for. Aiming no lower keeps the points easy to round. */
    private static final double AIM = 0.5;

    /** With a gap of 0, the first enclosure; each later one is the square of the last. */
    private static final double FIRST_GAP = 1e-5;

    private static final double LAST_GAP = 1e-90;
    private static final double DIVERGED = 1e12;
    private static final double CENTRED = 0.02;
    private static final double VERTEX_GAP = 0.9e-7;

    /** A vertex's entries are about as long as there are variables, and each entry of A multiplies one. */
    private static final double SHORT_VERTEX_WORK = 1e7;

    /** The side with equations to satisfy goes first: it is the one that fails. */
    private static final List<Side> DUAL_FIRST = List.of(Side.DUAL, Side.PRIMAL);

    private final Stage stage;
    private final Program program;
    private final Ledger ledger;
    private final Control control;
    private final BooleanSupplier enough;
    private final boolean exact;

    /** Whether an LP's exact optimum costs so little that it is given even where an enclosure would do. */
    private final boolean shortVertex;

    /** Whether both sides are known to have interior points, so that any failure is one of precision. */
    private final boolean wellPosed;

    private final CentralPath path;
    private final ExactOptimum exactOptimum;
    private final Map<Side, FactoredIterate> lastFeasible = new EnumMap<>(Side.class);
    private double target;
    private int stepsAtTarget;

    /** @param stage with independent columns and zero rows */
    public OptimumSearch(
            Stage stage,
            CentralPath path,
            double gap,
            boolean wellPosed,
            Ledger ledger,
            Control control,
            BooleanSupplier enough) {
        this.stage = stage;
        this.program = stage.program();
        this.wellPosed = wellPosed;
        this.ledger = ledger;
        this.control = control;
        this.enough = enough;
        exact = gap == 0;
        double entries =
                program.columns().stream().mapToDouble(SparseVector::nonZeros).sum();
        shortVertex = entries * program.variables() <= SHORT_VERTEX_WORK;
        target = exact ? FIRST_GAP : gap;
        this.path = path;
        exactOptimum = new ExactOptimum(stage, ledger, control);
    }

    /** Whatever it proves goes to the ledger, even when it fails or is stopped. */
    public void run(int mostSteps) {
        try {
            if (!follow(mostSteps)) {
                offerLastFeasible();
            }
        } catch (Control.Stopped stopped) {
            control.salvage(this::offerLastFeasible);
            throw stopped;
        }
    }

    private boolean follow(int mostSteps) {
        Stall stall = new Stall(wellPosed ? 30 : 15);
        double firstMu = path.position().mu();
        for (int steps = 0; ; steps++) {
            FactoredIterate at = path.position();
            double scale = Math.max(1, (Math.abs(at.objective(Side.PRIMAL)) + Math.abs(at.objective(Side.DUAL))) / 2);
            double gap = at.gap() / scale;
            double residue = Math.max(at.infeasibility(Side.PRIMAL), at.infeasibility(Side.DUAL));
            control.progress("closing the gap: " + Control.brief(gap) + ", infeasibility "
                    + Control.brief(at.infeasibility(Side.PRIMAL)) + " and "
                    + Control.brief(at.infeasibility(Side.DUAL)));
            for (Side side : Side.values()) {
                if (at.infeasibility(side) == 0) {
                    lastFeasible.put(side, at);
                }
            }
            Outcome outcome = program.polyhedral() ? linear(at, gap, residue) : curved(at, gap, residue);
            if (outcome == Outcome.PROVED) {
                return true;
            }
            if (outcome == Outcome.HOPELESS || steps == mostSteps || at.mu() > DIVERGED * firstMu) {
                return false;
            }
            control.count("iterations", 1);
            double merit = Math.log(at.mu())
                    + Math.log(at.infeasibility(Side.PRIMAL) + 1e-200)
                    + Math.log(at.infeasibility(Side.DUAL) + 1e-200);
            double floor = program.polyhedral() ? 0 : AIM * target * scale;
            if (outcome == Outcome.IMPRECISE || stall.stalled(merit) || !path.advance(floor)) {
                boolean promising = wellPosed || residue == 0 || (program.polyhedral() && gap < 1e-4 && residue < 1e-6);
                if (!promising || !PrecisionLadder.climb(path, mostBits(), control)) {
                    return false;
                }
                stall.reset();
                stepsAtTarget = 0;
            }
        }
    }

    /** Before the faces are known, more precision than the gap itself calls for is likelier wasted than not. */
    private int mostBits() {
        return wellPosed ? PrecisionLadder.TOP_BITS : Math.max(128, 12 * Decimals.places(target));
    }

    private enum Outcome {
        PROVED,
        GO_ON,
        IMPRECISE,
        HOPELESS
    }

    private Outcome linear(FactoredIterate at, double gap, double residue) {
        boolean nearVertex = gap < VERTEX_GAP && residue < 1e-6;
        if ((nearVertex && shortVertex && byPartition(at))
                || (!exact && gap < 0.9 * target && byInteriorPoints(at))
                || (nearVertex && !shortVertex && byPartition(at))) {
            return Outcome.PROVED;
        }
        // The normal equations square the data, so they tell apart only what is above the root of the precision.
        return gap < Math.scalb(1e-5, -path.arithmetic().bits() / 2) ? Outcome.IMPRECISE : Outcome.GO_ON;
    }

    private boolean byPartition(FactoredIterate at) {
        return exactOptimum.byPartition(at) && enough.getAsBoolean();
    }

    /** Rounds one interior pair in each arithmetic: a later one would have less room. */
    private boolean byInteriorPoints(FactoredIterate at) {
        Map<Side, Estimate> pair = stepsAtTarget == 0 ? at.restored() : Map.of();
        if (pair.isEmpty()) {
            return false;
        }
        stepsAtTarget++;
        return DUAL_FIRST.stream().allMatch(side -> offer(at, Objects.requireNonNull(pair.get(side))))
                && enough.getAsBoolean();
    }

    private Outcome curved(FactoredIterate at, double gap, double residue) {
        if (gap > 0.9 * target) {
            return Outcome.GO_ON;
        }
        stepsAtTarget++;
        if (residue > 0) {
            // A side that will not become feasible even at a standstill probably has no interior.
            return wellPosed || stepsAtTarget <= 6 ? Outcome.GO_ON : Outcome.HOPELESS;
        }
        if (at.centrality() < CENTRED && stepsAtTarget <= 2) {
            return Outcome.GO_ON;
        }
        if (!offerBoth(at)) {
            return Outcome.IMPRECISE;
        }
        if (exact && !enough.getAsBoolean()) {
            exactOptimum.byFaces(at);
        }
        if (enough.getAsBoolean()) {
            return Outcome.PROVED;
        }
        // The points are good, so either the exact optimum is wanted or the model's sides differ from this stage's.
        if (!exact || target < LAST_GAP) {
            return Outcome.HOPELESS;
        }
        target *= target;
        stepsAtTarget = 0;
        return Outcome.GO_ON;
    }

    private boolean offerBoth(FactoredIterate at) {
        return DUAL_FIRST.stream().allMatch(side -> offer(at, at.current(side)));
    }

    private boolean offer(FactoredIterate at, Estimate estimate) {
        Side side = estimate.side();
        lastFeasible.remove(side);
        control.progress("rounding the " + stage.rename(side).label() + " point");
        return new Rounding(program, control).at(at).of(estimate, point -> ledger.point(stage, side, point, true))
                != null;
    }

    private void offerLastFeasible() {
        new EnumMap<>(lastFeasible).forEach((side, at) -> offer(at, at.current(side)));
    }
}
