package org.conecert.numerics.real;

import org.conecert.numerics.blas.DoublePanel;

/** A strided view of a matrix, which the kernels work on. One of the two steps is 1. */
public record Panel(Reals data, int offset, int rows, int columns, int rowStep, int columnStep) {
    private static final int STRIP = 32;

    /** Consecutive rows, starting at an offset. */
    public static Panel of(Reals data, int offset, int rows, int columns) {
        return new Panel(data, offset, rows, columns, columns, 1);
    }

    /** The index in the data of an entry. */
    public int at(int i, int j) {
        return offset + i * rowStep + j * columnStep;
    }

    public Panel part(int i, int j, int height, int width) {
        return new Panel(data, at(i, j), height, width, rowStep, columnStep);
    }

    public Panel transpose() {
        return new Panel(data, offset, columns, rows, columnStep, rowStep);
    }

    /**
     * Adds sign · a b to this panel, whose rows must be contiguous. If upper, only the entries on and above the
     * diagonal are wanted, and those below it are left undefined.
     */
    public void addProduct(int sign, Panel a, Panel b, boolean upper) {
        if (a.rows != rows || b.columns != columns || a.columns != b.rows) {
            throw new IllegalArgumentException(
                    "a product of " + a.rows + "×" + a.columns + " and " + b.rows + "×" + b.columns);
        }
        if (rows > 0 && columns > 0 && a.columns > 0) {
            Tiling.addProduct(this, sign, a, b, upper);
        }
    }

    /** The same view, of a panel that {@link Reals#inDoubles is in doubles}. */
    public DoublePanel doubles() {
        DoubleReals doubles = (DoubleReals) data;
        return new DoublePanel(doubles.values, doubles.offset + offset, rows, columns, rowStep, columnStep);
    }

    /** A copy of the entries by rows, taken in strips so that a transposition stays in the cache. */
    public Reals byRows() {
        Reals copy = data.arithmetic().zeros(Math.multiplyExact(rows, columns));
        int strip = columnStep == 1 ? columns : STRIP;
        for (int j = 0; j < columns; j += strip) {
            for (int i = 0; i < rows; i++) {
                copy.assign(i * columns + j, 1, data, at(i, j), columnStep, Math.min(strip, columns - j));
            }
        }
        return copy;
    }
}
