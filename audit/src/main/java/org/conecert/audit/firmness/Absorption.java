package org.conecert.audit.firmness;

import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.conecert.audit.algebra.AuditedCones;
import org.conecert.audit.algebra.ModelAlgebra;
import org.conecert.certificate.Side;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;
import org.conecert.model.SparseVector;
import org.jspecify.annotations.Nullable;

/** The change of a model's data that makes a nearly feasible point or ray exactly so. */
final class Absorption {
    /** A ray's residual is spread over its largest entries, which keeps the list of changes to about this length. */
    private static final int MOST_CHANGES = 200_000;

    private Absorption() {}

    /**
     * With b changed so that x is feasible.
     *
     * @param slack the solver's own A x + b, which is used if it is the nearer
     */
    static Model primalPoint(Model model, SparseVector x, @Nullable SparseVector slack) {
        Model.Builder changed = model.toBuilder();
        SparseVector change = residual(model, ModelAlgebra.image(model, x.toArray(), false), slack);
        IntStream.range(0, change.nonZeros()).forEach(k -> changed.b(change.index(k), change.value(k)));
        return changed.build();
    }

    /** What must be added to an image to put it in the cone. */
    private static SparseVector residual(Model model, Ratio[] image, @Nullable SparseVector slack) {
        return Stream.of(image, slack == null ? null : slack.toArray())
                .filter(Objects::nonNull)
                .map(near -> AuditedCones.inside(model, Side.PRIMAL, near))
                .map(s -> SparseVector.of(IntStream.range(0, s.length)
                        .mapToObj(i -> s[i].minus(image[i]))
                        .toArray(Ratio[]::new)))
                .min(Comparator.comparing(ModelAlgebra::norm))
                .orElseThrow();
    }

    /** With c changed so that a dual point, which must be in its cone, is feasible. */
    static Model dualPoint(Model model, SparseVector point) {
        Model.Builder changed = model.toBuilder();
        Ratio[] c = ModelAlgebra.costFor(model, point);
        IntStream.range(0, c.length)
                .forEach(j -> changed.c(j, model.c().get(j).negate()).c(j, c[j]));
        return changed.build();
    }

    /**
     * With A changed so that the vector is a ray of this side, and b or c so that it improves the objective. A dual ray
     * must be in its cone.
     *
     * @param gain the least that it is to improve for each unit of its length, scaled as a distance is
     */
    static Model ray(Model model, Side side, SparseVector ray, Ratio gain) {
        SparseVector normal = side == Side.PRIMAL ? ray : ModelAlgebra.weighted(model, ray);
        SparseVector residual = side == Side.PRIMAL
                ? residual(model, ModelAlgebra.image(model, ray.toArray(), true), null)
                : SparseVector.of(ModelAlgebra.adjoint(model, ray)).times(Ratio.of(-1));
        SparseVector spread = largest(normal, Math.max(1, MOST_CHANGES / Math.max(1, residual.nonZeros())));
        Ratio squares = ModelAlgebra.dot(spread, spread.toArray());
        Model.Builder changed = model.toBuilder();
        for (int k = 0; k < residual.nonZeros(); k++) {
            Ratio share = residual.value(k).over(squares);
            for (int i = 0; i < spread.nonZeros(); i++) {
                int row = side == Side.PRIMAL ? residual.index(k) : spread.index(i);
                int column = side == Side.PRIMAL ? spread.index(i) : residual.index(k);
                changed.a(row, column, share.times(spread.value(i)));
            }
        }
        Ratio cost = ModelAlgebra.cost(model, side, ray.toArray());
        if (cost.signum() < 0) {
            return changed.build();
        }
        Ratio wanted = gain.times(ModelAlgebra.norm(normal)).times(ModelAlgebra.scale(model, side.other()));
        return tilted(changed.build(), side, ray, cost.plus(wanted));
    }

    /** With c or b changed along a side's vector, by the least that lowers its c·x or ⟨b,y⟩ by just over this much. */
    static Model tilted(Model model, Side side, SparseVector vector, Ratio by) {
        SparseVector normal = side == Side.PRIMAL
                ? vector
                : ModelAlgebra.weighted(model, ModelAlgebra.slice(vector, 0, model.rows()));
        if (normal.nonZeros() == 0) {
            return model;
        }
        Ratio step = ModelAlgebra.rounded(
                by.over(ModelAlgebra.dot(normal, normal.toArray())), new MathContext(12, RoundingMode.UP));
        SparseVector change = normal.times(side == Side.PRIMAL && model.sense() == Sense.MAX ? step : step.negate());
        Model.Builder changed = model.toBuilder();
        for (int k = 0; k < change.nonZeros(); k++) {
            if (side == Side.PRIMAL) {
                changed.c(change.index(k), change.value(k));
            } else {
                changed.b(change.index(k), change.value(k));
            }
        }
        return changed.build();
    }

    /**
     * With a side's cone drawn in and its equations jostled, by most of this distance. A side that has no interior, or
     * whose equations depend on each other, is then infeasible. A negative distance lets the cone out.
     */
    static Model tightened(Model model, Side side, Ratio distance) {
        Ratio[] centre = AuditedCones.centre(model, side);
        Ratio[] change = side == Side.PRIMAL ? centre : ModelAlgebra.adjoint(model, SparseVector.of(centre));
        int[] equations = side == Side.PRIMAL
                ? ModelAlgebra.equations(model)
                : IntStream.range(0, model.variables()).toArray();
        Random random = new Random(0);
        for (int i : equations) {
            change[i] = change[i].plus(Ratio.of(1 + random.nextInt(999), 1_000_000));
        }
        Ratio length = ModelAlgebra.norm(SparseVector.of(change));
        if (length.signum() == 0) {
            return model;
        }
        Ratio step = ModelAlgebra.rounded(
                distance.times(ModelAlgebra.scale(model, side)).over(length), new MathContext(2, RoundingMode.DOWN));
        Model.Builder changed = model.toBuilder();
        for (int i = 0; i < change.length; i++) {
            if (side == Side.PRIMAL) {
                changed.b(i, change[i].times(step).negate());
            } else {
                changed.c(i, change[i].times(model.sense() == Sense.MIN ? step.negate() : step));
            }
        }
        return changed.build();
    }

    private static SparseVector largest(SparseVector vector, int count) {
        SparseVector.Builder kept = SparseVector.builder();
        IntStream.range(0, vector.nonZeros())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        k -> -Math.abs(vector.value(k).toDouble())))
                .limit(count)
                .forEach(k -> kept.add(vector.index(k), vector.value(k)));
        return kept.build(vector.size());
    }
}
