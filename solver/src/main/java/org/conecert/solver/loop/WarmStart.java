package org.conecert.solver.loop;

import java.util.Arrays;
import java.util.Objects;
import org.conecert.certificate.Side;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.program.Program;
import org.conecert.program.reduce.Independence;
import org.conecert.program.reduce.Presolve;
import org.conecert.program.reduce.SignReduction;
import org.conecert.program.reduce.Stage;
import org.conecert.search.CentralPath;
import org.conecert.solver.Settings;
import org.conecert.solver.control.Tuning;
import org.conecert.solver.optimum.OptimumSearch;
import org.conecert.solver.round.GivenVectors;
import org.conecert.solver.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Makes a proof of another solver's vectors. A ray, or a linear program's vertex, is rounded as it is. Any other pair is
 * moved a little into the cone and starts the central path near its end.
 */
public final class WarmStart {
    private WarmStart() {}

    /** It may prove nothing. A vector that comes alone is tried as a ray, and then as a point. */
    public static void prove(Run run, @Nullable SparseVector x, @Nullable SparseVector y) {
        run.attempt(() -> {
            try {
                if (x != null && y != null) {
                    fromPair(run, x.toArray(), y.toArray());
                } else if (x != null || y != null) {
                    fromOne(
                            run,
                            x != null ? Side.PRIMAL : Side.DUAL,
                            Objects.requireNonNull(x != null ? x : y).toArray());
                }
            } catch (ArithmeticException farOutside) {
                run.control().count("breakdowns", 1);
            }
        });
    }

    private static void fromOne(Run run, Side side, Ratio[] vector) {
        Stage model = run.firstStage();
        if (!model.program().isQuadratic()
                && !new GivenVectors(run.control())
                        .ray(model.program(), side, vector, ray -> run.claims().infeasible(model, side.other(), ray))) {
            asItIs(run, side, vector);
        }
    }

    private static boolean asItIs(Run run, Side side, Ratio[] point) {
        Stage model = run.firstStage();
        return new GivenVectors(run.control())
                .point(model.program(), side, point, exact -> run.claims().point(model, side, exact, false));
    }

    private static void fromPair(Run run, Ratio[] x, Ratio[] y) {
        Stage model = run.firstStage();
        Program program = model.program();
        if (program.polyhedral()
                && !program.isQuadratic()
                && asItIs(run, Side.DUAL, y)
                && asItIs(run, Side.PRIMAL, x)
                && run.decided()) {
            return;
        }
        Stage presolved = Presolve.of(model);
        Stage independent = presolved.then(new Independence(presolved.program()));
        // A pair cannot be carried past dropped columns, and the search can do with them.
        Stage stage = independent.program().variables() == presolved.program().variables() ? independent : presolved;
        Ratio[] primal = stage.carry(Side.PRIMAL, x);
        Ratio[] dual = stage.carry(Side.DUAL, y);
        if (primal == null || dual == null || stage.program().onlyEquations() || hasSignStep(stage.program())) {
            return;
        }
        boolean exchanged = stage.rename(Side.PRIMAL) == Side.DUAL;
        PrecisionLadder.loadKernels(stage.program());
        double gap = run.settings().gap().signum() > 0
                ? run.settings().gap().toDouble()
                : Settings.DEFAULT.gap().toDouble();
        CentralPath path = CentralPath.toOptimum(
                stage.program(),
                SparseVector.of(exchanged ? dual : primal),
                SparseVector.of(exchanged ? primal : dual),
                gap);
        new OptimumSearch(
                        stage,
                        path,
                        false,
                        run,
                        goal -> SolveLoop.follow(goal, run.control()),
                        run.settings().sides().get(0))
                .run(Tuning.WARM_STEPS);
    }

    /** A curved side with no interior needs its face first, and that is worth more than the start. */
    private static boolean hasSignStep(Program program) {
        return !program.polyhedral()
                && Arrays.stream(Side.values()).anyMatch(side -> SignReduction.find(program, side) != null);
    }
}
