package org.conecert.numerics.dense;

import org.conecert.numerics.blas.DoublePanel;
import org.conecert.numerics.real.Arithmetic;
import org.conecert.numerics.real.Panel;
import org.conecert.numerics.real.Real;
import org.conecert.numerics.real.Reals;
import org.jspecify.annotations.Nullable;

/** A dense matrix, stored by rows. */
public final class Matrix {
    private static final int STRIP = 32;

    /** About how much faster a whole product runs in doubles than the same work row by row. */
    private static final int DENSE_SPEED = 32;

    private final Reals entries;
    private final int rows;
    private final int columns;

    private Matrix(Reals entries, int rows, int columns) {
        this.entries = entries;
        this.rows = rows;
        this.columns = columns;
    }

    public static Matrix zeros(Arithmetic arithmetic, int rows, int columns) {
        return new Matrix(arithmetic.zeros(Math.multiplyExact(rows, columns)), rows, columns);
    }

    /** A view: writing to it writes to the entries. */
    public static Matrix over(Reals entries, int rows, int columns) {
        if (entries.size() != (long) rows * columns) {
            throw new IllegalArgumentException(entries.size() + " entries for a matrix of " + rows + "×" + columns);
        }
        return new Matrix(entries, rows, columns);
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    public Reals entries() {
        return entries;
    }

    /** A view. */
    public Reals row(int i) {
        return entries.slice(i * columns, columns);
    }

    /** A view. */
    public Panel panel() {
        return Panel.of(entries, 0, rows, columns);
    }

    public Real get(int i, int j) {
        return entries.get(i * columns + j);
    }

    public void set(int i, int j, Real value) {
        entries.set(i * columns + j, value);
    }

    public void add(int i, int j, Real value) {
        entries.add(i * columns + j, value);
    }

    public Matrix copy() {
        return new Matrix(entries.copy(), rows, columns);
    }

    public Matrix transpose() {
        return new Matrix(panel().transpose().byRows(), columns, rows);
    }

    /** A B. */
    public Matrix times(Matrix b) {
        return product(panel(), b.panel(), false);
    }

    /** A B, for an A that may be nearly all zeros. */
    public Matrix sparseTimes(Matrix b) {
        int most = entries.size() / (entries.inDoubles() ? DENSE_SPEED : 3);
        int[] places = entries.nonZeros(most);
        if (places == null) {
            return times(b);
        }
        Matrix product = zeros(entries.arithmetic(), rows, b.columns);
        for (int place : places) {
            product.entries.addScaled(
                    place / columns * b.columns, entries.get(place), b.entries, place % columns * b.columns, b.columns);
        }
        return product;
    }

    /** Aᵀ B. */
    public Matrix transposeTimes(Matrix b) {
        return product(panel().transpose(), b.panel(), false);
    }

    /** A Bᵀ. */
    public Matrix timesTranspose(Matrix b) {
        return product(panel(), b.panel().transpose(), false);
    }

    /** A Aᵀ, exactly symmetric. */
    public Matrix gram() {
        return product(panel(), panel().transpose(), true);
    }

    /** A S Aᵀ for symmetric S, exactly symmetric. */
    public Matrix congruence(Matrix s) {
        return product(panel(), times(s).panel().transpose(), true);
    }

    /** Aᵀ S A for symmetric S, exactly symmetric. */
    public Matrix transposeCongruence(Matrix s) {
        return product(panel().transpose(), transposeTimes(s).panel().transpose(), true);
    }

    private static Matrix product(Panel a, Panel b, boolean symmetric) {
        Matrix product = zeros(a.data().arithmetic(), a.rows(), b.columns());
        product.panel().addProduct(1, a, b, symmetric);
        return symmetric ? product.mirrorUpper() : product;
    }

    Matrix mirrorUpper() {
        for (int j = 0; j < rows; j += STRIP) {
            for (int i = j + 1; i < rows; i++) {
                entries.assign(i * rows + j, 1, entries, j * rows + i, rows, Math.min(STRIP, i - j));
            }
        }
        return this;
    }

    /** Becomes (A + Aᵀ)/2. */
    public Matrix symmetrize() {
        if (entries.inDoubles()) {
            DoublePanel doubles = panel().doubles();
            for (int j = 0; j < rows; j += STRIP) {
                for (int i = j + 1; i < rows; i++) {
                    average(doubles.values(), doubles.at(i, j), doubles.at(j, i), rows, Math.min(STRIP, i - j));
                }
            }
            return this;
        }
        entries.addScaled(1, transpose().entries).scale(0.5);
        // A rounded sum of double-doubles depends on the order of its terms.
        return mirrorUpper();
    }

    /** Sets each of a run of entries, and its partner in a strided run, to their mean. */
    private static void average(double[] values, int at, int partner, int step, int length) {
        for (int k = 0; k < length; k++) {
            double mean = (values[at + k] + values[partner + k * step]) / 2;
            values[at + k] = mean;
            values[partner + k * step] = mean;
        }
    }

    public Matrix scaleRows(Reals factors) {
        for (int i = 0; i < rows; i++) {
            entries.scale(i * columns, factors.get(i), columns);
        }
        return this;
    }

    public Matrix scaleColumns(Reals factors) {
        for (int i = 0; i < rows; i++) {
            row(i).multiply(factors);
        }
        return this;
    }

    /** The lower triangular L with L Lᵀ = A, or null if A is not positive definite. Reads the upper triangle. */
    public @Nullable Matrix cholesky() {
        Matrix factor = copy();
        if (Cholesky.factor(factor.panel(), entries.arithmetic().zeros(rows), 0) > 0) {
            return null;
        }
        factor.mirrorUpper();
        for (int i = 0; i < rows - 1; i++) {
            factor.entries.slice(i * rows + i + 1, rows - i - 1).fill(0);
        }
        return factor;
    }

    /** Of a symmetric matrix. Throws {@link ArithmeticException} if an entry is not finite. */
    public Eigen eigen() {
        return SymmetricEigen.of(this);
    }

    /** Of a symmetric matrix, in doubles, to about three digits and erring low. NaN if an entry is not finite. */
    public double leastEigenvalue() {
        return LeastEigenvalue.of(entries.toDoubles(), rows);
    }
}
