package org.conecert.numerics.lattice;

/** LLL wholly in doubles, on the triangular factor of a basis whose condition number is below about 2^30. */
final class RoundedReduction {
    private static final double EXACT_LIMIT = 0x1p52;
    private static final int SWAPS_PER_CHECKPOINT = 1 << 12;

    /** Row i holds the coordinates of vector i along the first i + 1 Gram–Schmidt directions. */
    private final double[][] triangle;

    private final double[][] transform;

    /** Upper bounds on the entries of each row of the transform, which must stay exact to stay unimodular. */
    private final double[] bounds;

    private RoundedReduction(double[][] rows) {
        int n = rows.length;
        triangle = new double[n][n];
        transform = new double[n][n];
        bounds = new double[n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                triangle[i][j] = dot(rows[i], rows[j]);
                subtract(rows[i], triangle[i][j], rows[j], rows[i].length);
            }
            triangle[i][i] = Math.sqrt(dot(rows[i], rows[i]));
            for (int j = 0; j < rows[i].length; j++) {
                rows[i][j] /= triangle[i][i];
            }
            transform[i][i] = 1;
            bounds[i] = 1;
        }
    }

    /** A unimodular matrix that shortens the rows, which are consumed. */
    static double[][] transform(double[][] rows, double lovasz, Runnable checkpoint) {
        RoundedReduction reduction = new RoundedReduction(rows);
        reduction.run(lovasz, checkpoint);
        return reduction.transform;
    }

    private void run(double lovasz, Runnable checkpoint) {
        int swaps = 0;
        int k = 1;
        while (k < triangle.length && shorten(k, k - 1)) {
            double along = triangle[k][k - 1];
            double square = along * along + triangle[k][k] * triangle[k][k];
            if (square < lovasz * triangle[k - 1][k - 1] * triangle[k - 1][k - 1]) {
                swap(k, Math.sqrt(square));
                k = Math.max(1, k - 1);
                if (++swaps % SWAPS_PER_CHECKPOINT == 0) {
                    checkpoint.run();
                }
                continue;
            }
            for (int j = k - 2; j >= 0; j--) {
                if (!shorten(k, j)) {
                    return;
                }
            }
            k++;
        }
    }

    /** False if the transform would no longer be exact. */
    private boolean shorten(int k, int j) {
        if (Math.abs(triangle[k][j]) <= 0.505 * Math.abs(triangle[j][j])) {
            return true;
        }
        double quotient = Math.rint(triangle[k][j] / triangle[j][j]);
        if (!fits(k, quotient, j)) {
            bounds[k] = largest(transform[k]);
            bounds[j] = largest(transform[j]);
            if (!fits(k, quotient, j)) {
                return false;
            }
        }
        bounds[k] += Math.abs(quotient) * bounds[j];
        subtract(triangle[k], quotient, triangle[j], j + 1);
        subtract(transform[k], quotient, transform[j], transform.length);
        return true;
    }

    private boolean fits(int k, double quotient, int j) {
        return bounds[k] + Math.abs(quotient) * bounds[j] < EXACT_LIMIT;
    }

    /** Exchanges two neighbours, and restores the triangle by a rotation. */
    private void swap(int k, double length) {
        double cosine = triangle[k][k - 1] / length;
        double sine = triangle[k][k] / length;
        exchange(triangle, k);
        exchange(transform, k);
        double bound = bounds[k];
        bounds[k] = bounds[k - 1];
        bounds[k - 1] = bound;
        for (int i = k - 1; i < triangle.length; i++) {
            double[] row = triangle[i];
            double first = row[k - 1];
            row[k - 1] = cosine * first + sine * row[k];
            row[k] = cosine * row[k] - sine * first;
        }
        triangle[k - 1][k] = 0;
    }

    private static void exchange(double[][] rows, int k) {
        double[] row = rows[k];
        rows[k] = rows[k - 1];
        rows[k - 1] = row;
    }

    private static double largest(double[] row) {
        double largest = 0;
        for (double entry : row) {
            largest = Math.abs(entry) > largest ? Math.abs(entry) : largest;
        }
        return largest;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += a[j] * b[j];
        }
        return sum;
    }

    private static void subtract(double[] target, double factor, double[] row, int length) {
        for (int j = 0; j < length; j++) {
            target[j] -= factor * row[j];
        }
    }
}
