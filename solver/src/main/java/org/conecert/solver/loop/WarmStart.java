package org.conecert.solver.loop;

import java.util.List;
import org.conecert.certificate.Side;
import org.conecert.check.Verdict;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.SparseVector;
import org.conecert.numerics.threads.Cancellation;
import org.conecert.numerics.threads.Parallel;
import org.conecert.program.Program;
import org.conecert.program.reduce.Independence;
import org.conecert.program.reduce.Presolve;
import org.conecert.program.reduce.SignReduction;
import org.conecert.program.reduce.Stage;
import org.conecert.search.CentralPath;
import org.conecert.solver.Monitor;
import org.conecert.solver.Settings;
import org.conecert.solver.ledger.Ledger;
import org.conecert.solver.optimum.OptimumSearch;
import org.conecert.solver.run.Control;

/** Encloses an optimum from somebody else's nearly optimal pair, which spares most of the path. */
public final class WarmStart {
    /** A pair that is any good needs fewer steps than this. */
    private static final int MOST_STEPS = 10;

    private WarmStart() {}

    /**
     * What the checker accepted on the way, which may be nothing. Nothing is tried where the presolve or a face would
     * change the problem: vectors do not map that way, and the change is worth more than the start.
     */
    public static List<Verdict.Holds> prove(
            Model model, SparseVector x, SparseVector y, Settings settings, Monitor monitor) {
        Control control = new Control(settings, monitor);
        Program program = Program.of(model);
        Ledger ledger = new Ledger(model, program, settings, control);
        Stage stage = Stage.first(program);
        double gap = settings.gap().toDouble();
        Parallel.threads(settings.threads());
        try {
            return Cancellation.during(control::check, () -> {
                if (gap > 0 && needsNoReduction(stage)) {
                    SolveLoop.loadKernels(program);
                    CentralPath path = CentralPath.toOptimum(program, x, y, gap);
                    new OptimumSearch(
                                    stage,
                                    path,
                                    gap,
                                    false,
                                    ledger,
                                    control,
                                    () -> ledger.status(Side.PRIMAL).decided())
                            .run(MOST_STEPS);
                }
                return ledger.accepted();
            });
        } catch (Control.Stopped | ArithmeticException ended) {
            return ledger.accepted();
        }
    }

    private static boolean needsNoReduction(Stage stage) {
        Program program = stage.program();
        Stage presolved = Presolve.of(stage);
        Program independent = new Independence(presolved.program()).program();
        return !program.polyhedral()
                && program.rowsOf(Cone.RSOC).length == 0
                && presolved.rename(Side.PRIMAL) == Side.PRIMAL
                && independent.rows() == program.rows()
                && independent.variables() == program.variables()
                && SignReduction.find(program, Side.PRIMAL) == null
                && SignReduction.find(program, Side.DUAL) == null;
    }
}
