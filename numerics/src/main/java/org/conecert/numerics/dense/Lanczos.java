package org.conecert.numerics.dense;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.conecert.numerics.real.DoubleLoops;

/**
 * Estimates the least eigenvalue of a symmetric map from its products with vectors. A start vector almost orthogonal to
 * the eigenvector can make the estimate too high.
 */
final class Lanczos {
    private static final int LEAST_ORDER = 80;
    private static final int LEAST_STEPS = 20;
    private static final double TOLERANCE = 3e-3;

    private Lanczos() {}

    /** Below this order, reducing the whole matrix is as quick. */
    static boolean suits(int order) {
        return order >= LEAST_ORDER;
    }

    /** NaN if it does not converge. */
    static double least(UnaryOperator<double[]> map, int order) {
        double[][] basis = new double[order / 2][];
        Tridiagonal projected = new Tridiagonal(basis.length);
        double[] next = new double[order];
        SplittableRandom random = new SplittableRandom(order);
        Arrays.setAll(next, i -> random.nextDouble() - 0.5);
        double norm = norm(next);
        double unit = 0;
        for (int k = 0; k < basis.length; k++) {
            basis[k] = scaled(next, 1 / norm);
            next = map.apply(basis[k]);
            unit = k == 0 ? norm(next) : unit;
            if (!(unit > 0 && Double.isFinite(unit))) {
                break;
            }
            next = scaled(next, 1 / unit);
            projected.diagonal[k] = DoubleLoops.dot(next, 0, basis[k], 0, order);
            for (int pass = 0; pass < 2; pass++) {
                for (int j = k; j >= 0; j--) {
                    DoubleLoops.addScaled(next, 0, -DoubleLoops.dot(next, 0, basis[j], 0, order), basis[j], 0, order);
                }
            }
            norm = norm(next);
            projected.beside[k] = norm;
            if (norm <= Tridiagonal.NOISE) {
                return unit * (projected.least(k + 1, 0) - norm - Tridiagonal.NOISE);
            }
            if (k + 1 >= LEAST_STEPS && k % 4 == 3) {
                double value = projected.least(k + 1, 0) - Tridiagonal.NOISE;
                double residual = norm * projected.lastComponent(k + 1, value);
                if (residual <= TOLERANCE * Math.abs(value) + Tridiagonal.NOISE) {
                    return unit * (value - residual);
                }
            }
        }
        return Double.NaN;
    }

    private static double norm(double[] x) {
        return Math.sqrt(DoubleLoops.dot(x, 0, x, 0, x.length));
    }

    private static double[] scaled(double[] x, double factor) {
        double[] result = new double[x.length];
        DoubleLoops.addScaled(result, 0, factor, x, 0, x.length);
        return result;
    }
}
