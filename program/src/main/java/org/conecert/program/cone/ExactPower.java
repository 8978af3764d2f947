package org.conecert.program.cone;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.conecert.model.Block;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.dense.Matrix;
import org.conecert.numerics.real.Arithmetic;
import org.conecert.numerics.real.Real;
import org.conecert.numerics.real.Reals;
import org.conecert.program.ExactVectors;
import org.conecert.program.Membership;
import org.jspecify.annotations.Nullable;

/**
 * The power cone ∏ sᵢ^αᵢ ≥ ‖tail‖, or its dual, in which each sᵢ is divided by αᵢ. The sᵢ are its head.
 *
 * <p>A proper face is a ray of the curved side, or an orthant on a part of the head.
 */
record ExactPower(Block block, boolean dual) implements ExactCone {
    private int size() {
        return block.size();
    }

    private int head() {
        return block.alpha().size();
    }

    private RayFace orthantOn(IntPredicate live) {
        return new RayFace(
                size(),
                IntStream.range(0, head())
                        .filter(live)
                        .mapToObj(i -> ExactVectors.unit(size(), i))
                        .toList());
    }

    /** A normal y on the curved side is orthogonal to (αᵢ/yᵢ, −tail/‖tail‖²), by equality of the weighted means. */
    @Override
    public ConeFace exposedFace(SparseVector normal) {
        Ratio[] y = normal.toArray();
        Ratio square =
                IntStream.range(head(), size()).mapToObj(i -> y[i].times(y[i])).reduce(Ratio.ZERO, Ratio::plus);
        if (square.signum() == 0) {
            return orthantOn(i -> y[i].signum() == 0);
        }
        if (Membership.interior(block.dual(), normal)) {
            return orthantOn(i -> false);
        }
        Ratio[] ray = new Ratio[size()];
        for (int i = 0; i < size(); i++) {
            ray[i] = (i < head()
                            ? block.alpha().get(i).over(y[i])
                            : y[i].negate().over(square))
                    .reduced();
        }
        return new RayFace(size(), List.of(SparseVector.of(ray)));
    }

    @Override
    public List<SparseVector> simpleRays() {
        return orthantOn(i -> true).rays();
    }

    @Override
    public boolean signsAllow(int row, IntUnaryOperator signs) {
        return row < head()
                ? signs.applyAsInt(row) > 0
                : IntStream.range(0, head()).allMatch(i -> signs.applyAsInt(i) > 0);
    }

    @Override
    public int[] scaleFactors(int row) {
        return new int[] {0};
    }

    @Override
    public int exponentToEnter(Ratio[] point, SparseVector step, int least) {
        return Doubling.toEnter(block, point, step, least);
    }

    /** The head, and then the mean's excess over the tail. The one vector is the point's own direction. */
    @Override
    public Spectrum spectrum(Reals point) {
        Arithmetic arithmetic = point.arithmetic();
        double[] values = new double[head() + 1];
        Real logarithm = arithmetic.of(0);
        for (int i = 0; i < head(); i++) {
            Real weight = arithmetic.of(block.alpha().get(i));
            logarithm = logarithm.plus(weight.times((dual ? point.get(i).over(weight) : point.get(i)).log()));
            values[i] = point.getDouble(i);
        }
        Reals tail = point.slice(head(), size() - head());
        values[head()] = logarithm.exp().minus(tail.dot(tail).sqrt()).toDouble();
        Reals direction =
                point.copy().scale(arithmetic.of(1).over(point.dot(point).sqrt()));
        return new Spectrum(values, Matrix.over(direction, 1, size()));
    }

    @Override
    public List<ConeFace> facesNear(Trend trend) {
        if (trend.rank() < head()) {
            return List.of(orthantOn(trend.staying()::get));
        }
        if (trend.rank() > head() || head() == size()) {
            return List.of(ConeFace.WHOLE);
        }
        double[] values = trend.now().values();
        List<ConeFace> faces = new ArrayList<>();
        for (List<SparseVector> line :
                trend.rationalSpans(0, 1, trend.accuracy(1, Math.abs(values[head()]) / values[0]))) {
            SparseVector ray = line.get(0).times(Ratio.of(line.get(0).value(0).signum()));
            if (Membership.contains(block, ray) && !Membership.interior(block, ray)) {
                faces.add(new RayFace(size(), List.of(ray)));
            }
        }
        return faces;
    }

    @Override
    public @Nullable BlockMap lowering() {
        if (!dual) {
            return null;
        }
        List<SparseVector> rows = IntStream.range(0, size())
                .mapToObj(i -> ExactVectors.unit(size(), i)
                        .times(i < head() ? Ratio.ONE.over(block.alpha().get(i)) : Ratio.ONE))
                .toList();
        return new BlockMap.Combination(size(), List.of(block.dual()), rows);
    }
}
