package org.conecert.audit.judge;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.conecert.audit.Quality;
import org.conecert.audit.algebra.AuditedCones;
import org.conecert.audit.algebra.ModelAlgebra;
import org.conecert.audit.results.ClaimedStatus;
import org.conecert.audit.results.PrintedValue;
import org.conecert.audit.results.SolverResult;
import org.conecert.certificate.Side;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;
import org.conecert.model.SparseVector;
import org.jspecify.annotations.Nullable;

/** The DIMACS error measures of a solver's vectors. Residuals and gaps are exact until their last rounding. */
final class DimacsErrors {
    private final Model model;
    private final Map<String, Double> errors = new LinkedHashMap<>();

    /** The largest infeasibility by the most lenient rule that solvers use: by entry, and relative to the vectors too. */
    private Ratio lenient = Ratio.ZERO;

    private DimacsErrors(Model model) {
        this.model = model;
    }

    /** {@code promised} is what a solver that reports success must meet by its own tolerance. */
    static @Nullable Quality of(Model model, SolverResult result, Ratio tolerance, Ratio promised) {
        DimacsErrors measures = new DimacsErrors(model);
        ClaimedStatus status = result.status();
        Side side = status.raySide();
        SparseVector ray = side == null ? null : result.vectors().of(side);
        if (status.claimsOptimum() || status == ClaimedStatus.UNKNOWN) {
            measures.points(result.vectors());
        } else if (side != null && ray != null) {
            measures.ray(side, ray);
        }
        if (measures.errors.isEmpty()) {
            return null;
        }
        double limit = tolerance.toDouble();
        return new Quality(
                measures.errors,
                measures.errors.values().stream().allMatch(error -> Math.abs(error) <= limit),
                status == ClaimedStatus.OPTIMAL
                        && (measures.lenient.compareTo(promised) > 0
                                || missesItsValue(model, result, Collections.max(List.of(tolerance, promised)))));
    }

    /** Whether a point's objective is not the value that the solver gave for it, beyond the rounding of their terms. */
    private static boolean missesItsValue(Model model, SolverResult result, Ratio tolerance) {
        SparseVector x = result.vectors().x();
        return Stream.of(Side.values()).anyMatch(side -> {
            SparseVector point = side == Side.PRIMAL
                    ? x
                    : ModelAlgebra.dualPoint(model, result.vectors().y(), x);
            PrintedValue stated = result.value(side);
            if (point == null || stated == null) {
                return false;
            }
            Ratio terms = ModelAlgebra.largest(point)
                    .times(ModelAlgebra.scale(model, side.other()))
                    .timesPowerOfTwo(-40);
            Ratio allowed = tolerance
                    .times(Ratio.ONE.plus(stated.value().abs()))
                    .plus(stated.rounding())
                    .plus(terms);
            return ModelAlgebra.objective(model, side, point)
                            .minus(stated.value())
                            .abs()
                            .compareTo(allowed)
                    > 0;
        });
    }

    private void points(SolverResult.Vectors vectors) {
        SparseVector x = vectors.x();
        SparseVector y = ModelAlgebra.dualPoint(model, vectors.y(), x);
        if (y != null) {
            dual(y, ModelAlgebra.costFor(model, y), model.c(), ModelAlgebra.scale(model, Side.DUAL));
        }
        if (x == null) {
            return;
        }
        Ratio[] slack = primal(x, false, vectors.slack(), ModelAlgebra.scale(model, Side.PRIMAL));
        if (y != null) {
            Ratio primal = ModelAlgebra.objective(model, Side.PRIMAL, x);
            Ratio dual = ModelAlgebra.objective(model, Side.DUAL, y);
            Ratio scale = Ratio.ONE.plus(primal.abs()).plus(dual.abs());
            put("gap", model.sense() == Sense.MIN ? primal.minus(dual) : dual.minus(primal), scale);
            put(
                    "complementarity",
                    ModelAlgebra.dot(ModelAlgebra.weighted(model, ModelAlgebra.slice(y, 0, model.rows())), slack),
                    scale);
        }
    }

    /** A ray is measured at the length where it improves its side's objective by 1. */
    private void ray(Side side, SparseVector ray) {
        Ratio gain = ModelAlgebra.cost(model, side, ray.toArray()).negate();
        if (gain.signum() <= 0) {
            errors.put("gap", 1.0);
        } else if (side == Side.DUAL) {
            dual(ray, ModelAlgebra.adjoint(model, ray), SparseVector.zero(model.variables()), gain);
        } else {
            primal(ray, true, null, gain);
        }
    }

    private void dual(SparseVector y, Ratio[] image, SparseVector target, Ratio scale) {
        SparseVector residual = difference(image, target.toArray());
        Ratio outside = AuditedCones.distance(model, Side.DUAL, y.toArray());
        put("dualResidual", ModelAlgebra.root(ModelAlgebra.dot(residual, residual.toArray())), scale);
        put("dualCone", outside, scale);
        noteLeniently(residual, outside, scale, y, SparseVector.of(image));
    }

    /** Returns the slack that was measured: the solver's own, or else the image with its equations made to hold. */
    private Ratio[] primal(SparseVector x, boolean ray, @Nullable SparseVector given, Ratio scale) {
        Ratio[] image = ModelAlgebra.image(model, x.toArray(), ray);
        Ratio[] slack = given == null ? image.clone() : given.toArray();
        for (int row : ModelAlgebra.equations(model)) {
            slack[row] = Ratio.ZERO;
        }
        SparseVector residual = difference(image, slack);
        Ratio outside = AuditedCones.distance(model, Side.PRIMAL, slack);
        put(
                "primalResidual",
                ModelAlgebra.root(ModelAlgebra.dot(ModelAlgebra.weighted(model, residual), residual.toArray())),
                scale);
        put("primalCone", outside, scale);
        noteLeniently(residual, outside, scale, x, SparseVector.of(image));
        return slack;
    }

    private static SparseVector difference(Ratio[] first, Ratio[] second) {
        return SparseVector.of(IntStream.range(0, first.length)
                .mapToObj(i -> first[i].minus(second[i]))
                .toArray(Ratio[]::new));
    }

    private void noteLeniently(
            SparseVector residual, Ratio outside, Ratio scale, SparseVector vector, SparseVector image) {
        Ratio size = scale.plus(ModelAlgebra.norm(vector)).plus(ModelAlgebra.norm(image));
        lenient =
                Collections.max(List.of(lenient, ModelAlgebra.largest(residual).over(size), outside.over(size)));
    }

    private void put(String name, Ratio error, Ratio scale) {
        double value = error.over(scale).toDouble();
        errors.put(name, Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value)));
    }
}
