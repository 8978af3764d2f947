package org.conecert.solver.loop;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.conecert.certificate.Side;
import org.conecert.fast.paper.Method;
import org.conecert.model.Cone;
import org.conecert.numerics.blas.Blas;
import org.conecert.program.Program;
import org.conecert.program.reduce.Independence;
import org.conecert.program.reduce.Presolve;
import org.conecert.program.reduce.Stage;
import org.conecert.search.CentralPath;
import org.conecert.solver.Settings;
import org.conecert.solver.face.FacialReduction;
import org.conecert.solver.face.HomogeneousSearch;
import org.conecert.solver.face.InteriorSearch;
import org.conecert.solver.ledger.Ledger;
import org.conecert.solver.optimum.OptimumSearch;
import org.conecert.solver.paper.RescalingSearch;
import org.conecert.solver.run.Control;

/** The default engine's plan: what to search for, in which order, until each side has its answer. */
final class SolveLoop implements Prover {
    /** Up to this size an explicit basis is cheap, and the long step settles a well-posed system in a few projections. */
    private static final int LONG_STEP_ROWS = 40;

    private static final int LONG_STEPS = 12;

    /** From this order on, the native library repays its loading. */
    private static final int NATIVE_ORDER = 90;

    private final Stage base;
    private final double gap;
    private final Ledger ledger;
    private final Control control;
    private final InteriorSearch search;
    private final Map<Side, FacialReduction.Result> settled = new EnumMap<>(Side.class);
    private final Map<Side, FacialReduction.Result> bySigns = new EnumMap<>(Side.class);
    private boolean triedAsItStands;

    SolveLoop(Stage model, Settings settings, Ledger ledger, Control control) {
        this.ledger = ledger;
        this.control = control;
        gap = settings.gap().signum() == 0 ? 0 : Math.max(settings.gap().toDouble(), 1e-250);
        base = Presolve.of(model);
        loadKernels(base.program());
        InteriorSearch longSteps = new RescalingSearch(Method.longStep(LONG_STEPS), control);
        InteriorSearch tuned = new HomogeneousSearch(control);
        search = problem -> {
            InteriorSearch.Finding found = problem.program().rows() <= LONG_STEP_ROWS ? longSteps.find(problem) : null;
            return found != null ? found : tuned.find(problem);
        };
    }

    static void loadKernels(Program program) {
        if (program.blocks().stream().anyMatch(block -> block.cone() == Cone.PSD && block.size() >= NATIVE_ORDER)) {
            Blas.warmUp();
        }
    }

    @Override
    public void atOnce(Side modelSide) {
        Side side = base.rename(modelSide);
        if (bySigns(side) instanceof FacialReduction.Infeasible) {
            settle(side);
        }
    }

    @Override
    public void feasibility(Side side) {
        settle(base.rename(side));
    }

    /**
     * Most problems are well posed, so the path is tried first. If it fails, the side is confined to its least face,
     * and then so is the other side of what remains. Both have interior points then, and no gap between them.
     */
    @Override
    public void optimum(Side modelSide) {
        Side side = base.rename(modelSide);
        BooleanSupplier enough = () -> ledger.status(modelSide).decided();
        if (!triedAsItStands) {
            triedAsItStands = true;
            asItStands(side, enough);
        }
        if (enough.getAsBoolean()) {
            return;
        }
        FacialReduction.Result own = settle(side);
        if (enough.getAsBoolean()) {
            return;
        }
        boolean confined = own.stage().depth(side) > 0;
        FacialReduction.Result other = confined ? reduce(own.stage(), side.other()) : settle(side.other());
        if (other instanceof FacialReduction.Infeasible) {
            if (!enough.getAsBoolean()) {
                control.note("The " + modelSide.other().label() + " is infeasible, but no improving ray was found.");
            }
        } else if (!enough.getAsBoolean()) {
            boolean wellPosed = own instanceof FacialReduction.Interior && other instanceof FacialReduction.Interior;
            follow(other.stage(), wellPosed, enough);
        }
    }

    private void asItStands(Side side, BooleanSupplier enough) {
        FacialReduction.Result own = bySigns(side);
        if (own instanceof FacialReduction.Infeasible) {
            return;
        }
        FacialReduction.Result other = own.stage().depth(side) == 0
                ? bySigns(side.other())
                : new FacialReduction(own.stage(), side.other(), control).bySigns();
        if (other instanceof FacialReduction.Infeasible infeasible) {
            ledger.infeasible(other.stage(), side.other(), infeasible.farkas());
        } else {
            follow(other.stage(), false, enough);
        }
    }

    private FacialReduction.Result bySigns(Side side) {
        return bySigns.computeIfAbsent(side, unknown -> new FacialReduction(base, side, control).bySigns());
    }

    private void follow(Stage stage, boolean wellPosed, BooleanSupplier enough) {
        Independence independent = new Independence(stage.program());
        Program program = independent.program();
        if (independent.contradiction(Side.PRIMAL) == null
                && independent.contradiction(Side.DUAL) == null
                && program.rowsOf(Cone.ZERO).length < program.rows()) {
            CentralPath path = CentralPath.toOptimum(program, wellPosed ? 100 : 1);
            new OptimumSearch(stage.then(independent), path, gap, wellPosed, ledger, control, enough)
                    .run(Integer.MAX_VALUE);
        }
    }

    private FacialReduction.Result settle(Side side) {
        FacialReduction.Result result = settled.get(side);
        if (result == null) {
            result = reduce(bySigns(side).stage(), side);
            settled.put(side, result);
        }
        return result;
    }

    private FacialReduction.Result reduce(Stage stage, Side side) {
        return Prover.reduce(stage, side, search, true, ledger, control);
    }
}
