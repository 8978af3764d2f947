package org.conecert.numerics.real;

/** Loops over plain arrays of doubles. */
public final class DoubleLoops {
    private DoubleLoops() {}

    /** Four sums, so that no addition waits for the one before it. */
    public static double dot(double[] a, int i, double[] b, int j, int length) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int k = 0;
        for (; k < length - 3; k += 4) {
            s0 += a[i + k] * b[j + k];
            s1 += a[i + k + 1] * b[j + k + 1];
            s2 += a[i + k + 2] * b[j + k + 2];
            s3 += a[i + k + 3] * b[j + k + 3];
        }
        for (; k < length; k++) {
            s0 += a[i + k] * b[j + k];
        }
        return (s0 + s1) + (s2 + s3);
    }

    /** y[at + k] += factor · x[from + k] for k below length. */
    public static void addScaled(double[] y, int at, double factor, double[] x, int from, int length) {
        if (at == from) {
            // Only this form is vectorised.
            for (int k = at; k < at + length; k++) {
                y[k] += factor * x[k];
            }
            return;
        }
        for (int k = 0; k < length; k++) {
            y[at + k] += factor * x[from + k];
        }
    }
}
