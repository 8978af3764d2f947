package org.conecert.program.cone;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.conecert.model.Block;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.real.Reals;
import org.conecert.program.Program;
import org.jspecify.annotations.Nullable;

/**
 * The exponential cone s0 ≥ s1·exp(s2/s1), or its dual, which (s0, −s2, s2 − s1) maps onto it.
 *
 * <p>The exponential of a rational is irrational unless that is 0. So the cone has just three rational extreme rays: two
 * that span its flat side s1 = 0, and the one where exp(0) = 1.
 */
record ExactExponential(Block block, boolean dual) implements ExactCone {
    private static SparseVector vector(long... entries) {
        return SparseVector.of(LongStream.of(entries).mapToObj(Ratio::of).toArray(Ratio[]::new));
    }

    /** (1, 0, 0), where the curved side meets the flat one. */
    private SparseVector top() {
        return vector(1, 0, 0);
    }

    private SparseVector flatEdge() {
        return dual ? vector(0, 1, 0) : vector(0, 0, -1);
    }

    private SparseVector atZero() {
        return dual ? vector(1, -1, -1) : vector(1, 1, 0);
    }

    @Override
    public ConeFace exposedFace(SparseVector normal) {
        // A rational normal exposes a face that its rational rays span.
        Ratio[] entries = normal.toArray();
        return new RayFace(
                3,
                simpleRays().stream()
                        .filter(ray -> Program.dot(ray, entries).signum() == 0)
                        .toList());
    }

    @Override
    public List<SparseVector> simpleRays() {
        return List.of(top(), flatEdge(), atZero());
    }

    @Override
    public boolean signsAllow(int row, IntUnaryOperator signs) {
        int scale = dual ? -signs.applyAsInt(2) : signs.applyAsInt(1);
        if (scale != 0) {
            return scale > 0 && signs.applyAsInt(0) > 0;
        }
        return signs.applyAsInt(row) == (row == 2 ? -1 : 1);
    }

    @Override
    public int[] scaleFactors(int row) {
        return new int[] {0};
    }

    @Override
    public int exponentToEnter(Ratio[] point, SparseVector step, int least) {
        return Doubling.toEnter(block, point, step, least);
    }

    /** In the primal cone's terms: s0, s1, −s2, and the distance from the ray where exp(0) = 1. */
    @Override
    public Spectrum spectrum(Reals point) {
        Reals values = point.arithmetic().zeros(4);
        values.set(0, point.get(0));
        values.set(1, dual ? point.get(2).negate() : point.get(1));
        values.set(2, dual ? point.get(1).minus(point.get(2)) : point.get(2).negate());
        values.set(
                3, values.get(0).minus(values.get(1)).abs().plus(values.get(2).abs()));
        return Spectrum.of(values);
    }

    /** A limit elsewhere on the curved side is irrational, and the least rational face that holds it is the cone. */
    @Override
    public List<ConeFace> facesNear(Trend trend) {
        if (trend.staying().get(1)) {
            return List.of(trend.staying().get(3) ? ConeFace.WHOLE : new RayFace(3, List.of(atZero())));
        }
        Stream<SparseVector> rays = Stream.concat(
                trend.staying().get(0) ? Stream.of(top()) : Stream.empty(),
                trend.staying().get(2) ? Stream.of(flatEdge()) : Stream.empty());
        return List.of(new RayFace(3, rays.toList()));
    }

    @Override
    public @Nullable BlockMap lowering() {
        return dual
                ? new BlockMap.Combination(
                        3, List.of(block.dual()), List.of(vector(1, 0, 0), vector(0, 0, -1), vector(0, -1, 1)))
                : null;
    }
}
