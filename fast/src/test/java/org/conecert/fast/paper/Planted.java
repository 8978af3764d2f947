package org.conecert.fast.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.conecert.fast.jordan.Algebra;
import org.conecert.fast.jordan.Frame;
import org.conecert.fast.jordan.Vectors;
import org.conecert.model.Block;
import org.conecert.model.Cone;

/** A system with a known interior point, in plain coordinates, in one of its subspaces. */
record Planted(ConicSystem system, Subspace subspace, double[] point) {
    static final List<List<Block>> RANK_SIX = List.of(
            List.of(new Block(Cone.NONNEG, 6)),
            List.of(new Block(Cone.PSD, 6)),
            List.of(new Block(Cone.HERM, 6)),
            List.of(new Block(Cone.SOC, 4), new Block(Cone.RSOC, 5), new Block(Cone.SOC, 2)),
            List.of(new Block(Cone.NONNEG, 1), new Block(Cone.SOC, 4), new Block(Cone.PSD, 3)));

    static double[] gaussian(Random random, int n) {
        double[] x = new double[n];
        Arrays.setAll(x, i -> random.nextGaussian());
        return x;
    }

    /**
     * Half of the point's eigenvalues are 1/spread, and the other subspace holds a point that is nearly complementary
     * to it, so that no point is much better centred.
     */
    static Planted of(List<Block> blocks, Subspace subspace, double spread, Random random) {
        Algebra algebra = Algebra.of(blocks);
        int n = algebra.dimension();
        Frame frame = algebra.decompose(gaussian(random, n));
        double[] weights = new double[algebra.rank()];
        double[] x = new double[n];
        double[] other = new double[n];
        Arrays.setAll(weights, i -> (1 + random.nextDouble()) / (i % 2 == 0 ? 1 : spread));
        frame.compose(weights, x);
        Arrays.setAll(weights, i -> i % 2 * (1 + random.nextDouble()));
        frame.compose(weights, other);
        double[] point = algebra.toPlain(x);
        double[] normal = algebra.toPlain(other);
        ConicSystem empty = new ConicSystem(blocks, List.of());
        makeOrthogonal(empty, normal, point);
        List<double[]> equations = new ArrayList<>();
        equations.add(subspace == Subspace.KERNEL ? normal : point.clone());
        while (equations.size() < n / 2) {
            double[] a = gaussian(random, n);
            makeOrthogonal(empty, a, subspace == Subspace.KERNEL ? point : normal);
            Vectors.add(random.nextGaussian(), a, equations.get(0));
            equations.add(a);
        }
        return new Planted(new ConicSystem(blocks, equations), subspace, point);
    }

    private static void makeOrthogonal(ConicSystem system, double[] a, double[] to) {
        double[] weighted = system.weighted(to);
        Vectors.add(-Vectors.dot(a, weighted) / Vectors.dot(to, weighted), to, a);
    }

    /** The planted point as an element of its subspace of the algebra. */
    double[] element() {
        return subspace == Subspace.KERNEL
                ? system.algebra().fromPlain(point)
                : system.algebra().fromFunctional(point);
    }

    /** An upper bound on log(1/δ). */
    double logCondition() {
        Algebra algebra = system.algebra();
        double[] x = element();
        Vectors.scale(Math.sqrt(algebra.rank()) / Vectors.norm(x), x);
        return -algebra.logDeterminant(x);
    }

    double[] assertSolvedBy(Outcome outcome) {
        return assertSolves(system, subspace, outcome);
    }

    static double[] assertSolves(ConicSystem system, Subspace subspace, Outcome outcome) {
        double[] y;
        if (subspace == Subspace.KERNEL) {
            y = assertInstanceOf(Outcome.InKernel.class, outcome).point();
            for (double[] a : system.equations()) {
                assertEquals(0, Vectors.dot(a, system.weighted(y)), 1e-11 * Vectors.norm(a) * Vectors.norm(y));
            }
        } else {
            Outcome.InSpan span = assertInstanceOf(Outcome.InSpan.class, outcome);
            y = span.point();
            double[] rest = y.clone();
            double size = 0;
            for (int k = 0; k < system.equations().size(); k++) {
                Vectors.add(-span.coefficients()[k], system.equations().get(k), rest);
                size += Math.abs(span.coefficients()[k])
                        * Vectors.norm(system.equations().get(k));
            }
            assertEquals(0, Vectors.norm(rest), 1e-14 * size);
        }
        assertTrue(system.algebra().leastEigenvalue(system.algebra().fromPlain(y)) > 0);
        return y;
    }
}
