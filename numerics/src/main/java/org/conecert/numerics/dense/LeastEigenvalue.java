package org.conecert.numerics.dense;

import static org.conecert.numerics.dense.Tridiagonal.NOISE;

import org.conecert.numerics.real.DoubleLoops;
import org.conecert.numerics.real.Reals;

/** The least eigenvalue of a symmetric matrix of doubles: by Householder's reduction, or Lanczos's when it is large. */
final class LeastEigenvalue {
    private static final double TOLERANCE = 1e-5;

    private LeastEigenvalue() {}

    /** Overwrites the entries. */
    static double of(double[] a, int order) {
        Reals entries = Reals.over(a);
        double size = entries.maxAbs();
        if (!Double.isFinite(size)) {
            return Double.NaN;
        }
        if (order <= 1 || size == 0) {
            return order == 0 ? Double.POSITIVE_INFINITY : a[0];
        }
        double unit = Math.scalb(1.0, Math.getExponent(size));
        entries.scale(1 / unit);
        if (order == 2) {
            double half = (a[0] - a[3]) / 2;
            return unit * ((a[0] + a[3]) / 2 - Math.sqrt(half * half + a[1] * a[1]) - NOISE);
        }
        double estimate = Lanczos.suits(order) ? Lanczos.least(x -> times(a, x), order) : Double.NaN;
        return unit * (Double.isNaN(estimate) ? householder(a, order) : estimate);
    }

    private static double[] times(double[] a, double[] x) {
        double[] product = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            product[i] = DoubleLoops.dot(a, i * x.length, x, 0, x.length);
        }
        return product;
    }

    private static double householder(double[] a, int order) {
        Tridiagonal form = new Tridiagonal(order);
        double[] w = new double[order];
        for (int i = order - 1; i > 0; i--) {
            int v = i * order;
            form.diagonal[i] = a[v + i];
            double norm = Math.copySign(Math.sqrt(DoubleLoops.dot(a, v, a, v, i)), a[v + i - 1]);
            form.beside[i - 1] = norm;
            if (i == 1 || Math.abs(norm) < NOISE * NOISE) {
                continue;
            }
            a[v + i - 1] += norm;
            double weight = 1 / (norm * a[v + i - 1]);
            for (int k = 0; k < i; k++) {
                w[k] = weight * DoubleLoops.dot(a, k * order, a, v, k + 1);
                DoubleLoops.addScaled(w, 0, weight * a[v + k], a, k * order, k);
            }
            DoubleLoops.addScaled(w, 0, -0.5 * weight * DoubleLoops.dot(w, 0, a, v, i), a, v, i);
            for (int k = 0; k < i; k++) {
                DoubleLoops.addScaled(a, k * order, -a[v + k], w, 0, k + 1);
                DoubleLoops.addScaled(a, k * order, -w[k], a, v, k + 1);
            }
        }
        form.diagonal[0] = a[0];
        return form.least(order, TOLERANCE) - NOISE;
    }
}
