package org.conecert.solver.loop;

import java.util.function.BooleanSupplier;
import org.conecert.certificate.Side;
import org.conecert.program.Program;
import org.conecert.program.reduce.Independence;
import org.conecert.program.reduce.Presolve;
import org.conecert.program.reduce.Stage;
import org.conecert.search.CentralPath;
import org.conecert.search.FactoredIterate;
import org.conecert.solver.control.Control;
import org.conecert.solver.control.Stall;
import org.conecert.solver.control.Tuning;
import org.conecert.solver.face.Faces;
import org.conecert.solver.face.FacialReduction;
import org.conecert.solver.face.HomogeneousSearch;
import org.conecert.solver.face.InteriorSearch;
import org.conecert.solver.optimum.OptimumSearch;
import org.conecert.solver.paper.RescalingSearch;
import org.conecert.solver.path.PathFollower;
import org.conecert.solver.path.PathGoal;
import org.conecert.solver.run.Prover;
import org.conecert.solver.run.Run;

/**
 * The default engine's loop: reduce, search, round, check, then climb or reduce again.
 *
 * <p>{@link #optimum} is the outer loop, over ever smaller faces. {@link #follow} is the inner one, over the iterates of
 * one central path. Each step of a facial reduction runs that same inner loop, on a homogeneous program.
 */
final class SolveLoop implements Prover {
    private final Run run;
    private final Control control;
    private final Stage presolved;
    private final PathFollower follower;
    private final Faces faces;
    private boolean triedAsItStands;

    SolveLoop(Run run) {
        this.run = run;
        control = run.control();
        follower = goal -> follow(goal, control);
        presolved = Presolve.of(run.firstStage());
        PrecisionLadder.loadKernels(presolved.program());
        faces = new Faces(presolved, longStepsThen(new HomogeneousSearch(follower, control)), run);
    }

    @Override
    public void atOnce(Side modelSide) {
        Side side = presolved.rename(modelSide);
        if (faces.bySigns(side) instanceof FacialReduction.Infeasible) {
            faces.least(side);
        }
    }

    @Override
    public void feasibility(Side modelSide) {
        faces.least(presolved.rename(modelSide));
    }

    @Override
    public void optimum(Side modelSide) {
        Side side = presolved.rename(modelSide);
        BooleanSupplier decided = () -> run.decided(modelSide);

        // Most problems are well posed, and this is all that they need.
        searchAsItStands(side, decided);
        if (decided.getAsBoolean()) {
            return;
        }

        // First fallback: confine this side to its least face, or prove it infeasible.
        FacialReduction.Result own = faces.least(side);
        if (decided.getAsBoolean()) {
            return;
        }

        // Second fallback: confine the other side of what remains. If that is infeasible, this side has no optimum.
        FacialReduction.Result other = faces.leastOpposite(side);
        if (decided.getAsBoolean()) {
            return;
        }
        if (other instanceof FacialReduction.Infeasible) {
            control.note("The " + modelSide.other().label() + " is infeasible, but no improving ray was found.");
            return;
        }

        // Third fallback: search again. With interior points on both sides, only precision can be lacking.
        boolean wellPosed = own instanceof FacialReduction.Interior && other instanceof FacialReduction.Interior;
        search(other.stage(), wellPosed, decided);
    }

    @Override
    public void polish() {
        FarkasSupport.shrink(run);
    }

    /** Searches, rounds and checks along one path, and climbs the ladder of precisions when it cannot go on. */
    static boolean follow(PathGoal goal, Control control) {
        CentralPath path = goal.path();
        Stall stall = new Stall(goal.patience());
        while (true) {
            FactoredIterate at = path.position();
            PathGoal.Progress progress = goal.roundAndCheck(at);
            if (progress == PathGoal.Progress.PROVED || progress == PathGoal.Progress.HOPELESS) {
                return progress == PathGoal.Progress.PROVED;
            }
            control.count("iterations", 1);
            if (progress == PathGoal.Progress.GO_ON
                    && !stall.stalled(goal.merit(at))
                    && path.advance(goal.leastGap(at))) {
                continue;
            }
            if (goal.lastTry(at)) {
                return true;
            }
            if (!PrecisionLadder.climb(path, goal.mostBits(at), control)) {
                return false;
            }
            stall.reset();
            goal.climbed();
        }
    }

    /** One path serves both sides, so it is followed once, after only those reductions that need no search. */
    private void searchAsItStands(Side side, BooleanSupplier decided) {
        boolean tried = triedAsItStands;
        triedAsItStands = true;
        if (tried || faces.bySigns(side) instanceof FacialReduction.Infeasible) {
            return;
        }
        FacialReduction.Result other = faces.oppositeBySigns(side);
        if (other instanceof FacialReduction.Infeasible infeasible) {
            run.claims().infeasible(other.stage(), side.other(), infeasible.farkas());
        } else {
            search(other.stage(), false, decided);
        }
    }

    private void search(Stage stage, boolean wellPosed, BooleanSupplier decided) {
        Independence independent = new Independence(stage.program());
        Program program = independent.program();
        if (independent.contradiction(Side.PRIMAL) == null
                && independent.contradiction(Side.DUAL) == null
                && !program.onlyEquations()) {
            CentralPath path = CentralPath.toOptimum(program, wellPosed ? Tuning.WELL_POSED_START : 1);
            new OptimumSearch(stage.then(independent), path, wellPosed, run, follower, decided).run(Integer.MAX_VALUE);
        }
    }

    /** On a small system the paper's long step needs only a few projections, if there is an interior point. */
    private InteriorSearch longStepsThen(InteriorSearch fallback) {
        InteriorSearch longSteps = RescalingSearch.longSteps(Tuning.LONG_STEPS, control);
        return problem -> {
            InteriorSearch.Finding found =
                    problem.program().rows() <= Tuning.LONG_STEP_ROWS ? longSteps.find(problem) : null;
            return found != null ? found : fallback.find(problem);
        };
    }
}
