package org.conecert.solver.loop;

import org.conecert.certificate.Side;
import org.conecert.model.SparseVector;
import org.conecert.program.Program;
import org.conecert.program.reduce.Independence;
import org.conecert.program.reduce.Presolve;
import org.conecert.program.reduce.SignReduction;
import org.conecert.program.reduce.Stage;
import org.conecert.search.CentralPath;
import org.conecert.solver.control.Tuning;
import org.conecert.solver.optimum.OptimumSearch;
import org.conecert.solver.path.PathFollower;
import org.conecert.solver.run.Run;

/** Encloses an optimum from somebody else's nearly optimal pair, which spares most of the path. */
public final class WarmStart {
    private WarmStart() {}

    /**
     * It may prove nothing. Nothing is tried where the presolve or a face would change the problem: vectors do not map
     * that way, and the change is worth more than the start.
     */
    public static void prove(Run run, SparseVector x, SparseVector y) {
        Stage stage = run.firstStage();
        PathFollower follower = goal -> SolveLoop.follow(goal, run.control());
        double gap = run.settings().gap().toDouble();
        run.attempt(() -> {
            if (gap > 0 && needsNoReduction(stage)) {
                PrecisionLadder.loadKernels(stage.program());
                try {
                    CentralPath path = CentralPath.toOptimum(stage.program(), x, y, gap);
                    new OptimumSearch(stage, path, false, run, follower, Side.PRIMAL).run(Tuning.WARM_STEPS);
                } catch (ArithmeticException farOutside) {
                    run.control().count("breakdowns", 1);
                }
            }
        });
    }

    private static boolean needsNoReduction(Stage stage) {
        Program program = stage.program();
        Stage presolved = Presolve.of(stage);
        Program independent = new Independence(presolved.program()).program();
        return !program.polyhedral()
                && Presolve.rotated(program).program() == program
                && presolved.rename(Side.PRIMAL) == Side.PRIMAL
                && independent.rows() == program.rows()
                && independent.variables() == program.variables()
                && SignReduction.find(program, Side.PRIMAL) == null
                && SignReduction.find(program, Side.DUAL) == null;
    }
}
