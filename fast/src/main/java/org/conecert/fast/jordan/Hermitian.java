package org.conecert.fast.jordan;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Complex Hermitian matrices with the product (XY + YX)/2, packed as in the model but with √2 off the diagonal.
 *
 * <p>A complex vector is an array in which real and imaginary parts alternate. A matrix acts on it as the real symmetric
 * one of twice the order that has [a −b; b a] for each entry a + bi.
 */
public record Hermitian(int order) implements Algebra {
    private static final double ROOT_TWO = Math.sqrt(2);

    @Override
    public int dimension() {
        return order * order;
    }

    @Override
    public int rank() {
        return order;
    }

    @Override
    public double[] identity() {
        double[] e = new double[dimension()];
        pack(CommonOps_DDRM.identity(2 * order), e, 0);
        return e;
    }

    @Override
    public double[] multiply(double[] x, double[] y) {
        double[] product = new double[dimension()];
        pack(times(unpack(order, x, 0), unpack(order, y, 0)), product, 0);
        return product;
    }

    @Override
    public Frame frame() {
        return new Eigenvectors(order);
    }

    @Override
    public double[] fromPlain(double[] plain) {
        return scaleOffDiagonal(plain, ROOT_TWO);
    }

    @Override
    public double[] toPlain(double[] x) {
        return scaleOffDiagonal(x, 1 / ROOT_TWO);
    }

    private double[] scaleOffDiagonal(double[] x, double factor) {
        double[] scaled = x.clone();
        Vectors.scale(factor, scaled);
        for (int j = 0; j < order; j++) {
            scaled[j * (j + 2)] = x[j * (j + 2)];
        }
        return scaled;
    }

    private static DMatrixRMaj times(DMatrixRMaj left, DMatrixRMaj right) {
        return CommonOps_DDRM.mult(left, right, new DMatrixRMaj(left.numRows, right.numCols));
    }

    private static DMatrixRMaj unpack(int order, double[] x, int from) {
        DMatrixRMaj matrix = new DMatrixRMaj(2 * order, 2 * order);
        int at = from;
        for (int j = 0; j < order; j++) {
            for (int i = 0; i < j; i++) {
                double re = x[at++] / ROOT_TWO;
                double im = x[at++] / ROOT_TWO;
                setEntry(matrix, i, j, re, im);
                setEntry(matrix, j, i, re, -im);
            }
            setEntry(matrix, j, j, x[at++], 0);
        }
        return matrix;
    }

    private static void setEntry(DMatrixRMaj matrix, int i, int j, double re, double im) {
        matrix.unsafe_set(2 * i, 2 * j, re);
        matrix.unsafe_set(2 * i + 1, 2 * j + 1, re);
        matrix.unsafe_set(2 * i + 1, 2 * j, im);
        matrix.unsafe_set(2 * i, 2 * j + 1, -im);
    }

    /** Packs the Hermitian part. */
    private static void pack(DMatrixRMaj matrix, double[] x, int from) {
        int at = from;
        for (int j = 0; j < matrix.numRows; j += 2) {
            for (int i = 0; i < j; i += 2) {
                x[at++] = (matrix.unsafe_get(i, j) + matrix.unsafe_get(j, i)) / ROOT_TWO;
                x[at++] = (matrix.unsafe_get(i + 1, j) - matrix.unsafe_get(j + 1, i)) / ROOT_TWO;
            }
            x[at++] = matrix.unsafe_get(j, j);
        }
    }

    /** X·u, straight from the packed X. */
    private static double[] image(double[] x, int from, double[] u) {
        double[] image = new double[u.length];
        int at = from;
        for (int j = 0; j < u.length; j += 2) {
            for (int i = 0; i < j; i += 2) {
                double re = x[at++] / ROOT_TWO;
                double im = x[at++] / ROOT_TWO;
                image[i] += re * u[j] - im * u[j + 1];
                image[i + 1] += re * u[j + 1] + im * u[j];
                image[j] += re * u[i] + im * u[i + 1];
                image[j + 1] += re * u[i + 1] - im * u[i];
            }
            image[j] += x[at] * u[j];
            image[j + 1] += x[at++] * u[j + 1];
        }
        return image;
    }

    /** X ← X + weight·(uv* + vu*)/2. */
    private static void addOuter(double weight, double[] u, double[] v, double[] x, int from) {
        int at = from;
        double share = weight / ROOT_TWO;
        for (int j = 0; j < u.length; j += 2) {
            for (int i = 0; i < j; i += 2) {
                x[at++] += share * (u[i] * v[j] + u[i + 1] * v[j + 1] + v[i] * u[j] + v[i + 1] * u[j + 1]);
                x[at++] += share * (u[i + 1] * v[j] - u[i] * v[j + 1] + v[i + 1] * u[j] - v[i] * u[j + 1]);
            }
            x[at++] += weight * (u[j] * v[j] + u[j + 1] * v[j + 1]);
        }
    }

    private static final class Eigenvectors implements Frame {
        private final SymmetricEigen full = new SymmetricEigen(true);
        private final SymmetricEigen valuesOnly = new SymmetricEigen(false);
        private final double[] values;
        private final double[][] vectors;

        Eigenvectors(int order) {
            values = new double[order];
            vectors = new double[order][];
        }

        /**
         * The real eigenvectors come in pairs u and iu, and those of a repeated eigenvalue are in no such order. So this
         * takes the one that sticks out most, projects it away from the others, and repeats.
         */
        @Override
        public void decompose(double[] x) {
            double[] doubled = new double[2 * values.length];
            full.decompose(unpack(values.length, x, 0), doubled);
            double[][] candidates = new double[doubled.length][];
            Arrays.setAll(candidates, k -> full.vector(k).clone());
            double[] squares = new double[doubled.length];
            for (int i = 0; i < values.length; i++) {
                Arrays.setAll(squares, k -> Vectors.dot(candidates[k], candidates[k]));
                int best = Vectors.argMax(squares);
                double[] u = candidates[best].clone();
                Vectors.scale(1 / Math.sqrt(squares[best]), u);
                double[] turned = new double[u.length];
                Arrays.setAll(turned, k -> k % 2 == 0 ? -u[k + 1] : u[k - 1]);
                for (double[] candidate : candidates) {
                    Vectors.add(-Vectors.dot(u, candidate), u, candidate);
                    Vectors.add(-Vectors.dot(turned, candidate), turned, candidate);
                }
                values[i] = doubled[best];
                vectors[i] = u;
            }
        }

        @Override
        public double[] values() {
            return values;
        }

        @Override
        public void eigenvalues(double[] x, double[] out) {
            double[] doubled = new double[2 * values.length];
            valuesOnly.decompose(unpack(values.length, x, 0), doubled);
            Arrays.sort(doubled);
            Arrays.setAll(out, i -> doubled[2 * i]);
        }

        @Override
        public void compose(double[] weights, double[] out) {
            Arrays.fill(out, 0);
            for (int i = 0; i < values.length; i++) {
                if (weights[i] != 0) {
                    addOuter(weights[i], vectors[i], vectors[i], out, 0);
                }
            }
        }

        @Override
        public void pairings(double[] y, double[] out) {
            for (int i = 0; i < values.length; i++) {
                out[i] = Vectors.dot(vectors[i], image(y, 0, vectors[i]));
            }
        }

        @Override
        public QuadraticMap scaling(double[] stretches) {
            return new Congruence(power(stretches, 0.5), power(stretches, -0.5));
        }

        private DMatrixRMaj power(double[] weights, double exponent) {
            double[] packed = new double[values.length * values.length];
            compose(Arrays.stream(weights).map(w -> Math.pow(w, exponent)).toArray(), packed);
            return unpack(values.length, packed, 0);
        }

        @Override
        public Dilation dilation(int i, double stretch) {
            return new OneDirection(vectors[i], stretch);
        }
    }

    /** X ↦ WXW. */
    private record Congruence(DMatrixRMaj w, DMatrixRMaj wInverse) implements QuadraticMap {
        @Override
        public void applyAt(double[] x, int from) {
            pack(times(w, times(unpack(w.numRows / 2, x, from), w)), x, from);
        }

        @Override
        public QuadraticMap inverse() {
            return new Congruence(wInverse, w);
        }
    }

    /** X ↦ (I + a·uu*) X (I + a·uu*), as an update of rank two. */
    private record OneDirection(double[] u, double stretch) implements Dilation {
        @Override
        public void applyAt(double[] x, int from) {
            double a = Math.sqrt(stretch) - 1;
            double[] v = image(x, from, u);
            Vectors.add(a * Vectors.dot(u, v) / 2, u, v);
            addOuter(2 * a, u, v, x, from);
        }

        @Override
        public int width() {
            return u.length + 1;
        }

        @Override
        public double[] peirce(double[] x, int from) {
            double[] v = image(x, from, u);
            double[] parts = new double[width()];
            parts[0] = Vectors.dot(u, v);
            for (int i = 0; i < u.length; i++) {
                parts[i + 1] = ROOT_TWO * (v[i] - parts[0] * u[i]);
            }
            return parts;
        }

        @Override
        public Dilation inverse() {
            return new OneDirection(u, 1 / stretch);
        }
    }
}
