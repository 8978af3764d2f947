package org.conecert.experiments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.conecert.fast.jordan.Algebra;
import org.conecert.fast.jordan.Frame;
import org.conecert.fast.jordan.Vectors;
import org.conecert.fast.paper.ConicSystem;
import org.conecert.fast.paper.Projection;
import org.conecert.fast.paper.Subspace;
import org.conecert.model.Block;

/**
 * A subspace L built around its most interior point, so that its condition measure is known. A point x of L with
 * ‖x‖² = r attains δ exactly when x⁻¹ − x is orthogonal to L. Vectors are in isometric coordinates.
 */
record Instance(List<Block> blocks, double[] point, List<double[]> normals) {
    /** Half of the point's eigenvalues are about spread times smaller than the others. */
    static Instance random(List<Block> blocks, double spread, int codimension, Random random) {
        Algebra algebra = Algebra.of(blocks);
        double[] values = new double[algebra.rank()];
        Arrays.setAll(values, i -> (1 + random.nextDouble()) / (i % 2 == 0 ? 1 : spread));
        Vectors.scale(Math.sqrt(algebra.rank()) / Vectors.norm(values), values);
        Frame frame = algebra.decompose(gaussian(algebra.dimension(), random));
        double[] point = new double[algebra.dimension()];
        double[] normal = new double[algebra.dimension()];
        frame.compose(values, point);
        frame.compose(Arrays.stream(values).map(value -> 1 / value - value).toArray(), normal);
        return around(blocks, point, normal, codimension, random);
    }

    /** The same, with L of half the dimension. */
    static Instance random(List<Block> blocks, double spread, Random random) {
        return random(blocks, spread, Algebra.of(blocks).dimension() / 2, random);
    }

    /** On the orthant, with a point that attains δ∞: x⁻¹ − w ⊥ L for a w ≥ 0 of sum n that is 0 where x is below 1. */
    static Instance forDeltaInfinity(double spread, Random random) {
        int n = SampleCone.ORTHANT.algebra().dimension();
        double[] point = new double[n];
        double[] normal = new double[n];
        Arrays.setAll(point, i -> i % 2 == 0 ? 1 : (1 + random.nextDouble()) / (2 * spread));
        Arrays.setAll(normal, i -> 1 / point[i] - (i % 2 == 0 ? 2 : 0));
        return around(SampleCone.ORTHANT.blocks(), point, normal, n / 2, random);
    }

    private static Instance around(
            List<Block> blocks, double[] point, double[] normal, int codimension, Random random) {
        List<double[]> normals = new ArrayList<>(List.of(normal));
        while (normals.size() < codimension) {
            double[] next = gaussian(point.length, random);
            Vectors.add(-Vectors.dot(next, point) / Vectors.dot(point, point), point, next);
            normals.add(next);
        }
        return new Instance(blocks, point, normals);
    }

    static double[] gaussian(int n, Random random) {
        double[] x = new double[n];
        Arrays.setAll(x, i -> random.nextGaussian());
        return x;
    }

    Algebra algebra() {
        return Algebra.of(blocks);
    }

    /** The natural logarithm of 1/δ. */
    double logCondition() {
        return -algebra().logDeterminant(point);
    }

    /** A system whose kernel is L. */
    ConicSystem system() {
        return systemOf(normals);
    }

    /** A system whose equations span L, so that its kernel has no interior point. */
    ConicSystem complement(Random random) {
        Projection projection = projection();
        List<double[]> spanning = new ArrayList<>();
        while (spanning.size() < projection.rank()) {
            spanning.add(projection.apply(gaussian(point.length, random)));
        }
        return systemOf(spanning);
    }

    Projection projection() {
        return Projection.of(system(), Subspace.KERNEL);
    }

    private ConicSystem systemOf(List<double[]> elements) {
        // These cones' functionals differ from isometric coordinates by one factor on each row.
        double[] ones = new double[point.length];
        Arrays.fill(ones, 1);
        double[] factors = algebra().fromFunctional(ones);
        List<double[]> equations = new ArrayList<>();
        for (double[] element : elements) {
            double[] equation = new double[element.length];
            Arrays.setAll(equation, i -> element[i] / factors[i]);
            equations.add(equation);
        }
        return new ConicSystem(blocks, equations);
    }
}
