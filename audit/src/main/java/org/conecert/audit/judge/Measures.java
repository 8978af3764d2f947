package org.conecert.audit.judge;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Map;
import org.conecert.audit.Quality;
import org.conecert.audit.results.Products;
import org.conecert.audit.results.Result;
import org.conecert.audit.results.Status;
import org.conecert.certificate.Side;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.program.Program;
import org.jspecify.annotations.Nullable;

/** The DIMACS error measures of a solver's vectors. Residuals and gaps are exact until their last rounding. */
final class Measures {
    private final Model model;
    private final Program program;
    private final Map<String, Double> errors = new LinkedHashMap<>();

    private Measures(Model model) {
        this.model = model;
        program = Program.of(model);
    }

    static @Nullable Quality of(Model model, Result result, Ratio tolerance) {
        Measures measures = new Measures(model);
        Status status = result.status();
        if (status.claimsOptimum() || status == Status.UNKNOWN) {
            measures.points(result.vectors());
        } else {
            Side side = Hints.raySide(status);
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

    private void points(Result.Vectors vectors) {
        SparseVector x = vectors.x();
        SparseVector y = vectors.y();
        if (y != null) {
            dual(y.toArray(), program.c(), Ratio.ONE.plus(largest(program.c())));
        }
        if (x == null) {
            return;
        }
        Ratio[] image = program.image(Side.PRIMAL, x.toArray(), false);
        Ratio[] slack = primal(image, vectors.slack(), Ratio.ONE.plus(largest(program.b())));
        if (y != null) {
            Ratio scale = Ratio.ONE
                    .plus(Products.objective(model, Side.PRIMAL, x).abs())
                    .plus(Products.objective(model, Side.DUAL, y).abs());
            Ratio gap = program.cost(Side.PRIMAL, x.toArray()).plus(program.cost(Side.DUAL, y.toArray()));
            put("gap", gap, scale);
            put("complementarity", Program.dot(program.weighted(y), slack), scale);
        }
    }

    /** A ray is measured at the length where it improves its side's objective by 1. */
    private void ray(Side side, Ratio[] ray) {
        Ratio gain = program.cost(side, ray).negate();
        if (gain.signum() <= 0) {
            errors.put("gap", 1.0);
        } else if (side == Side.DUAL) {
            dual(ray, SparseVector.zero(model.variables()), gain);
        } else {
            primal(program.image(Side.PRIMAL, ray, true), null, gain);
        }
    }

    private void dual(Ratio[] y, SparseVector target, Ratio scale) {
        Ratio squares = Ratio.ZERO;
        for (int j = 0; j < model.variables(); j++) {
            Ratio residual = Program.dot(program.weighted(model.column(j)), y).minus(target.get(j));
            squares = squares.plus(residual.times(residual));
        }
        put("dualResidual", root(squares), scale);
        put("dualCone", ConeDistance.of(model, y), scale);
    }

    /** Returns the slack that was measured: the solver's own, or else the image with its equations made to hold. */
    private Ratio[] primal(Ratio[] image, @Nullable SparseVector given, Ratio scale) {
        Ratio[] slack = given == null ? image.clone() : given.toArray();
        for (int row : program.rowsOf(Cone.ZERO)) {
            slack[row] = Ratio.ZERO;
        }
        Ratio[] residual = new Ratio[image.length];
        for (int row = 0; row < image.length; row++) {
            residual[row] = image[row].minus(slack[row]);
        }
        put("primalResidual", root(Program.dot(program.weighted(SparseVector.of(residual)), residual)), scale);
        put("primalCone", ConeDistance.of(model, slack), scale);
        return slack;
    }

    private void put(String name, Ratio error, Ratio scale) {
        double value = error.over(scale).toDouble();
        errors.put(name, Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value)));
    }

    static Ratio root(Ratio square) {
        return Ratio.of(new BigDecimal(square.numerator())
                .divide(new BigDecimal(square.denominator()), MathContext.DECIMAL128)
                .sqrt(MathContext.DECIMAL128));
    }

    private static Ratio largest(SparseVector vector) {
        Ratio largest = Ratio.ZERO;
        for (int k = 0; k < vector.nonZeros(); k++) {
            largest = vector.value(k).abs().compareTo(largest) > 0
                    ? vector.value(k).abs()
                    : largest;
        }
        return largest;
    }
}
