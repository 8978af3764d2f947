package org.conecert.numerics.blas;

/** A strided view of a matrix in an array of doubles. One of the two steps is 1. */
public record DoublePanel(double[] values, int offset, int rows, int columns, int rowStep, int columnStep) {
    /** The index in the array of an entry. */
    public int at(int i, int j) {
        return offset + i * rowStep + j * columnStep;
    }

    DoublePanel part(int i, int j, int height, int width) {
        return new DoublePanel(values, at(i, j), height, width, rowStep, columnStep);
    }

    DoublePanel transpose() {
        return new DoublePanel(values, offset, columns, rows, columnStep, rowStep);
    }
}
