package org.conecert.solver.face;

import org.conecert.certificate.Side;
import org.conecert.model.Ratio;
import org.conecert.program.Program;
import org.conecert.program.reduce.Presolve;
import org.conecert.program.reduce.Stage;
import org.conecert.solver.control.Control;
import org.jspecify.annotations.Nullable;

/**
 * A rational feasible point of an auxiliary program, by facial reduction. The steps on the way are not about the model, so none
 * is claimed.
 *
 * @param point null if none was found
 * @param infeasible whether there is none
 */
public record PointSearch(Ratio @Nullable [] point, boolean infeasible) {
    public static PointSearch in(Program program, Side side, InteriorSearch search, Control control) {
        Stage presolved = Presolve.of(Stage.first(program));
        Side inner = presolved.rename(side);
        FacialReduction.Result result = new FacialReduction(presolved, inner, control).complete(search, true);
        Ratio[] point = result.rationalPoint();
        return new PointSearch(
                point == null ? null : result.stage().lift(inner, point, false),
                result instanceof FacialReduction.Infeasible);
    }
}
