package org.conecert.audit.judge;

import java.util.LinkedHashMap;
import java.util.Map;
import org.conecert.audit.Quality;
import org.conecert.audit.algebra.Cones;
import org.conecert.audit.algebra.ModelAlgebra;
import org.conecert.audit.results.ClaimedStatus;
import org.conecert.audit.results.SolverResult;
import org.conecert.certificate.Side;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.jspecify.annotations.Nullable;

/** The DIMACS error measures of a solver's vectors. Residuals and gaps are exact until their last rounding. */
final class DimacsErrors {
    private final Model model;

    private final Map<String, Double> errors = new LinkedHashMap<>();

    private DimacsErrors(Model model) {
        this.model = model;
    }

    static @Nullable Quality of(Model model, SolverResult result, Ratio tolerance) {
        DimacsErrors measures = new DimacsErrors(model);
        ClaimedStatus status = result.status();
        if (status.claimsOptimum() || status == ClaimedStatus.UNKNOWN) {
            measures.points(result.vectors());
        } else {
            Side side = status.raySide();
            SparseVector ray = side == null ? null : result.vectors().of(side);
            if (side != null && ray != null) {
                measures.ray(side, ray.toArray());
            }
        }
        double limit = tolerance.toDouble();
        return measures.errors.isEmpty()
                ? null
                : new Quality(
                        measures.errors, measures.errors.values().stream().allMatch(error -> Math.abs(error) <= limit));
    }

    private void points(SolverResult.Vectors vectors) {
        SparseVector x = vectors.x();
        SparseVector y = vectors.y();
        if (y != null) {
            dual(y.toArray(), ModelAlgebra.c(model), Ratio.ONE.plus(ModelAlgebra.largest(ModelAlgebra.c(model))));
        }
        if (x == null) {
            return;
        }
        Ratio[] image = ModelAlgebra.image(model, x.toArray(), false);
        Ratio[] slack = primal(image, vectors.slack(), Ratio.ONE.plus(ModelAlgebra.largest(model.b())));
        if (y != null) {
            Ratio scale = Ratio.ONE
                    .plus(ModelAlgebra.objective(model, Side.PRIMAL, x).abs())
                    .plus(ModelAlgebra.objective(model, Side.DUAL, y).abs());
            Ratio gap = ModelAlgebra.cost(model, Side.PRIMAL, x.toArray())
                    .plus(ModelAlgebra.cost(model, Side.DUAL, y.toArray()));
            put("gap", gap, scale);
            put("complementarity", ModelAlgebra.dot(ModelAlgebra.weighted(model, y), slack), scale);
        }
    }

    /** A ray is measured at the length where it improves its side's objective by 1. */
    private void ray(Side side, Ratio[] ray) {
        Ratio gain = ModelAlgebra.cost(model, side, ray).negate();
        if (gain.signum() <= 0) {
            errors.put("gap", 1.0);
        } else if (side == Side.DUAL) {
            dual(ray, SparseVector.zero(model.variables()), gain);
        } else {
            primal(ModelAlgebra.image(model, ray, true), null, gain);
        }
    }

    private void dual(Ratio[] y, SparseVector target, Ratio scale) {
        Ratio squares = Ratio.ZERO;
        for (int j = 0; j < model.variables(); j++) {
            Ratio residual = ModelAlgebra.dot(ModelAlgebra.weighted(model, model.column(j)), y)
                    .minus(target.get(j));
            squares = squares.plus(residual.times(residual));
        }
        put("dualResidual", ModelAlgebra.root(squares), scale);
        put("dualCone", Cones.distance(model, Side.DUAL, y), scale);
    }

    /** Returns the slack that was measured: the solver's own, or else the image with its equations made to hold. */
    private Ratio[] primal(Ratio[] image, @Nullable SparseVector given, Ratio scale) {
        Ratio[] slack = given == null ? image.clone() : given.toArray();
        for (int row : ModelAlgebra.equations(model)) {
            slack[row] = Ratio.ZERO;
        }
        Ratio[] residual = new Ratio[image.length];
        for (int row = 0; row < image.length; row++) {
            residual[row] = image[row].minus(slack[row]);
        }
        put(
                "primalResidual",
                ModelAlgebra.root(ModelAlgebra.dot(ModelAlgebra.weighted(model, SparseVector.of(residual)), residual)),
                scale);
        put("primalCone", Cones.distance(model, Side.PRIMAL, slack), scale);
        return slack;
    }

    private void put(String name, Ratio error, Ratio scale) {
        double value = error.over(scale).toDouble();
        errors.put(name, Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value)));
    }
}
