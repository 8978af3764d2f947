package org.conecert.numerics.real;

/** A matrix by columns: column j has values[k] in row index[k], for start[j] ≤ k &lt; start[j + 1]. */
public record SparseMatrix(int rows, int[] start, int[] index, Reals values) {
    public int columns() {
        return start.length - 1;
    }

    public Reals times(Reals x) {
        Reals product = values.arithmetic().zeros(rows);
        product.addSparseProduct(this, x);
        return product;
    }

    public Reals transposeTimes(Reals x) {
        Reals product = values.arithmetic().zeros(columns());
        transposeTimes(x, 0, product);
        return product;
    }

    /** out[k] = column(firstColumn + k) · x. */
    public void transposeTimes(Reals x, int firstColumn, Reals out) {
        out.assignColumnDots(this, firstColumn, x);
    }
}
