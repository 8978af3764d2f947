package org.conecert.audit.firmness;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.conecert.audit.algebra.ModelAlgebra;
import org.conecert.certificate.Side;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;

/**
 * A problem with a feasible point of each side, and the changes of b or c that carry both along and so need no solve.
 * Each adds a given amount to the optimum. The objective must be linear.
 */
record NearlyOptimalPair(Model model, SparseVector x, SparseVector y) {
    private static final int MOST_ITERATIONS = 100;

    /** Moves the origin of x, along the direction that changes b the least. */
    Optional<NearlyOptimalPair> translated(Ratio amount) {
        SparseVector direction = SparseVector.of(Arrays.stream(cheapestDirection())
                .mapToObj(entry -> Double.isFinite(entry) ? Ratio.of(BigDecimal.valueOf(entry)) : Ratio.ZERO)
                .toArray(Ratio[]::new));
        Ratio slope = ModelAlgebra.dot(model.c(), direction.toArray());
        if (slope.signum() == 0) {
            return Optional.empty();
        }
        Ratio[] shift = direction.times(brief(amount.over(slope))).toArray();
        Ratio[] image = ModelAlgebra.image(model, shift, true);
        Model.Builder changed = model.toBuilder();
        IntStream.range(0, image.length).forEach(row -> changed.b(row, image[row].negate()));
        Arrays.setAll(shift, j -> shift[j].plus(x.get(j)));
        return Optional.of(new NearlyOptimalPair(changed.build(), SparseVector.of(shift), y));
    }

    /** Multiplies b and x for the primal, or c and y for the dual, by one positive number. */
    Optional<NearlyOptimalPair> scaled(Side side, Ratio amount) {
        Ratio value = ModelAlgebra.objective(model, Side.PRIMAL, x).minus(model.c0());
        Ratio growth = value.signum() == 0 ? Ratio.of(-1) : brief(amount.over(value));
        Ratio factor = Ratio.ONE.plus(growth);
        if (factor.signum() <= 0) {
            return Optional.empty();
        }
        Model.Builder changed = model.toBuilder();
        SparseVector change = (side == Side.PRIMAL ? model.b() : model.c()).times(growth);
        for (int k = 0; k < change.nonZeros(); k++) {
            if (side == Side.PRIMAL) {
                changed.b(change.index(k), change.value(k));
            } else {
                changed.c(change.index(k), change.value(k));
            }
        }
        return Optional.of(
                side == Side.PRIMAL
                        ? new NearlyOptimalPair(changed.build(), x.times(factor), y)
                        : new NearlyOptimalPair(changed.build(), x, y.times(factor)));
    }

    private static Ratio brief(Ratio value) {
        return ModelAlgebra.rounded(value, MathContext.DECIMAL64);
    }

    /** Roughly the t of AᵀA t = c, by conjugate gradients. Any t is valid, and a better one only moves b less. */
    private double[] cheapestDirection() {
        List<SparseVector> columns =
                IntStream.range(0, model.variables()).mapToObj(model::column).toList();
        List<double[]> entries = columns.stream()
                .map(column -> IntStream.range(0, column.nonZeros())
                        .mapToDouble(k -> column.value(k).toDouble())
                        .toArray())
                .toList();
        double[] t = new double[columns.size()];
        double[] residual =
                Stream.of(model.c().toArray()).mapToDouble(Ratio::toDouble).toArray();
        double[] step = residual.clone();
        double first = squares(residual);
        for (int iteration = 0; iteration < MOST_ITERATIONS && squares(residual) > 1e-12 * first; iteration++) {
            double[] image = new double[model.rows()];
            for (int j = 0; j < t.length; j++) {
                for (int k = 0; k < entries.get(j).length; k++) {
                    image[columns.get(j).index(k)] += entries.get(j)[k] * step[j];
                }
            }
            double before = squares(residual);
            double length = before / squares(image);
            for (int j = 0; j < t.length; j++) {
                t[j] += length * step[j];
                for (int k = 0; k < entries.get(j).length; k++) {
                    residual[j] -=
                            length * entries.get(j)[k] * image[columns.get(j).index(k)];
                }
            }
            double kept = squares(residual) / before;
            Arrays.setAll(step, j -> residual[j] + kept * step[j]);
        }
        return t;
    }

    private static double squares(double[] vector) {
        return Arrays.stream(vector).map(entry -> entry * entry).sum();
    }
}
