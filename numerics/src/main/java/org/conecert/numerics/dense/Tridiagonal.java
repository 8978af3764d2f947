package org.conecert.numerics.dense;

import org.conecert.numerics.real.DoubleLoops;

/** A symmetric tridiagonal matrix with entries of size about 1, of which any leading part can be asked about. */
final class Tridiagonal {
    static final double NOISE = 0x1p-48;

    final double[] diagonal;
    final double[] beside;

    Tridiagonal(int order) {
        diagonal = new double[order];
        beside = new double[order];
    }

    /** The size of the last entry of the least unit eigenvector, by inverse iteration with a shift just below it. */
    double lastComponent(int size, double shift) {
        double[] pivots = new double[size];
        double[] x = new double[size];
        x[0] = 1;
        for (int i = 0; i < size; i++) {
            pivots[i] = diagonal[i] - shift - (i == 0 ? 0 : beside[i - 1] * beside[i - 1] / pivots[i - 1]);
        }
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 1; i < size; i++) {
                x[i] -= beside[i - 1] / pivots[i - 1] * x[i - 1];
            }
            for (int i = size - 1; i >= 0; i--) {
                x[i] = (x[i] - (i == size - 1 ? 0 : beside[i] * x[i + 1])) / pivots[i];
            }
        }
        return Math.abs(x[size - 1]) / Math.sqrt(DoubleLoops.dot(x, 0, x, 0, size));
    }

    /** A lower bound, within a relative tolerance, for the leading part of the tridiagonal matrix. */
    double least(int size, double tolerance) {
        double low = Double.POSITIVE_INFINITY;
        double high = low;
        for (int i = 0; i < size; i++) {
            double radius = (i > 0 ? Math.abs(beside[i - 1]) : 0) + (i < size - 1 ? Math.abs(beside[i]) : 0);
            low = Math.min(low, diagonal[i] - radius);
            high = Math.min(high, diagonal[i]);
        }
        while (high - low > (tolerance + NOISE) * Math.abs(low) + NOISE) {
            double middle = (low + high) / 2;
            if (isAbove(size, middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private boolean isAbove(int size, double shift) {
        double pivot = diagonal[0] - shift;
        for (int i = 1; i < size && pivot > 0; i++) {
            pivot = diagonal[i] - shift - beside[i - 1] * beside[i - 1] / pivot;
        }
        return pivot > 0;
    }
}
