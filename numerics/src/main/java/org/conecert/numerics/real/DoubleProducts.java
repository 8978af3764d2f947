package org.conecert.numerics.real;

import java.util.Arrays;
import org.conecert.numerics.blas.Blas;
import org.conecert.numerics.blas.OpenBlas;
import org.conecert.numerics.threads.Cancellation;

/** Matrix products in doubles. */
final class DoubleProducts {
    private static final int DEPTH = 64;
    private static final int WIDTH = 512;
    private static final int LEAST_PACKED_WIDTH = 24;
    private static final ThreadLocal<double[][]> SCRATCH = ThreadLocal.withInitial(() -> new double[DEPTH + 1][WIDTH]);

    private DoubleProducts() {}

    static void add(Panel c, int sign, Panel a, Panel b, boolean upper) {
        if (c.rows() > 2 && a.columns() > 2 && Blas.takes((double) c.rows() * c.columns() * a.columns())) {
            OpenBlas.addProduct(c.doubles(), sign, a.doubles(), b.doubles(), upper);
        } else if (c.columns() < LEAST_PACKED_WIDTH || c.rows() < 3 || a.columns() < 3) {
            addDirectly(c, sign, a, b, upper);
        } else {
            addPacked(c, sign, a, b, upper);
        }
    }

    private static void addDirectly(Panel c, int sign, Panel a, Panel b, boolean upper) {
        DoubleReals left = (DoubleReals) a.data();
        DoubleReals right = (DoubleReals) b.data();
        DoubleReals out = (DoubleReals) c.data();
        for (int i = 0; i < c.rows(); i++) {
            int first = upper ? i : 0;
            addRow(
                    out.values,
                    out.offset + c.at(i, first),
                    c.columns() - first,
                    sign,
                    left.values,
                    left.offset + a.at(i, 0),
                    a.columnStep(),
                    right.values,
                    right.offset + b.at(0, first),
                    b);
        }
    }

    private static void addRow(
            double[] out,
            int at,
            int length,
            int sign,
            double[] x,
            int from,
            int step,
            double[] y,
            int corner,
            Panel b) {
        int depth = b.rows();
        int down = b.rowStep();
        int across = b.columnStep();
        int j = 0;
        for (; j < length - 3; j += 4) {
            double s0 = 0;
            double s1 = 0;
            double s2 = 0;
            double s3 = 0;
            for (int k = 0, p = from, q = corner + j * across; k < depth; k++, p += step, q += down) {
                double factor = x[p];
                s0 += factor * y[q];
                s1 += factor * y[q + across];
                s2 += factor * y[q + 2 * across];
                s3 += factor * y[q + 3 * across];
            }
            out[at + j] += sign * s0;
            out[at + j + 1] += sign * s1;
            out[at + j + 2] += sign * s2;
            out[at + j + 3] += sign * s3;
        }
        for (; j < length; j++) {
            double sum = 0;
            for (int k = 0, p = from, q = corner + j * across; k < depth; k++, p += step, q += down) {
                sum += x[p] * y[q];
            }
            out[at + j] += sign * sum;
        }
    }

    /** The compiler vectorises a loop only if all its arrays share one index, so b's rows get arrays of their own. */
    private static void addPacked(Panel c, int sign, Panel a, Panel b, boolean upper) {
        DoubleReals left = (DoubleReals) a.data();
        DoubleReals right = (DoubleReals) b.data();
        DoubleReals out = (DoubleReals) c.data();
        double[][] packed = SCRATCH.get();
        double[] sum = packed[DEPTH];
        double[] factors = new double[DEPTH];
        for (int j = 0; j < c.columns(); j += WIDTH) {
            int width = Math.min(WIDTH, c.columns() - j);
            for (int k = 0; k < a.columns(); k += DEPTH) {
                Cancellation.check();
                int depth = Math.min(DEPTH, a.columns() - k);
                for (int l = 0; l < depth; l++) {
                    DoubleReals.copy(
                            right.values, right.offset + b.at(k + l, j), b.columnStep(), packed[l], 0, 1, width);
                }
                // The last group of four is padded with zeros.
                for (int l = depth; l % 4 != 0; l++) {
                    factors[l] = 0;
                    Arrays.fill(packed[l], 0, width, 0);
                }
                for (int i = 0; i < (upper ? Math.min(c.rows(), j + width) : c.rows()); i++) {
                    int first = upper ? Math.max(0, i - j) : 0;
                    int at = out.offset + c.at(i, j + first);
                    DoubleReals.copy(left.values, left.offset + a.at(i, k), a.columnStep(), factors, 0, 1, depth);
                    System.arraycopy(out.values, at, sum, first, width - first);
                    addCombination(sum, first, width, sign, factors, packed, depth);
                    System.arraycopy(sum, first, out.values, at, width - first);
                }
            }
        }
    }

    private static void addCombination(
            double[] sum, int from, int to, int sign, double[] f, double[][] rows, int depth) {
        for (int k = 0; k < depth; k += 4) {
            if (f[k] != 0 || f[k + 1] != 0 || f[k + 2] != 0 || f[k + 3] != 0) {
                addFour(
                        sum,
                        from,
                        to,
                        sign * f[k],
                        rows[k],
                        sign * f[k + 1],
                        rows[k + 1],
                        sign * f[k + 2],
                        rows[k + 2],
                        sign * f[k + 3],
                        rows[k + 3]);
            }
        }
    }

    private static void addFour(
            double[] sum,
            int from,
            int to,
            double a,
            double[] w,
            double b,
            double[] x,
            double c,
            double[] y,
            double d,
            double[] z) {
        for (int j = from; j < to; j++) {
            sum[j] += a * w[j] + b * x[j] + c * y[j] + d * z[j];
        }
    }
}
