package org.conecert.numerics.real;

/**
 * Loops over double-doubles in the form that the compiler vectorises: a short body, and one index for all arrays. Sums
 * leave the low parts too large until {@link #normalize}.
 */
final class DoubleDoubleLoops {
    private DoubleDoubleLoops() {}

    static void addScaled(
            double[] hi, double[] lo, double aHi, double aLo, double[] xHi, double[] xLo, int from, int to) {
        for (int j = from; j < to; j++) {
            double x = xHi[j];
            double old = hi[j];
            double product = aHi * x;
            double sum = old + product;
            double part = sum - old;
            // The fused operation takes in the product's own rounding error.
            double error = (old - (sum - part)) + Math.fma(aHi, x, -part);
            lo[j] += Math.fma(aHi, xLo[j], Math.fma(aLo, x, error));
            hi[j] = sum;
        }
    }

    static void normalize(double[] hi, double[] lo, int from, int to) {
        for (int j = from; j < to; j++) {
            double high = hi[j];
            double low = lo[j];
            double sum = high + low;
            double part = sum - high;
            lo[j] = (high - (sum - part)) + (low - part);
            hi[j] = sum;
        }
    }
}
