package org.conecert.numerics.real;

import java.util.Arrays;

/** A matrix by columns: column j has values[k] in row index[k], for start[j] ≤ k &lt; start[j + 1]. */
public record SparseMatrix(int rows, int[] start, int[] index, Reals values) {
    public int columns() {
        return start.length - 1;
    }

    /** Some consecutive columns. Their values are a view. */
    public SparseMatrix columns(int first, int count) {
        int from = start[first];
        int[] partStart = new int[count + 1];
        Arrays.setAll(partStart, j -> start[first + j] - from);
        int[] partIndex = Arrays.copyOfRange(index, from, from + partStart[count]);
        return new SparseMatrix(rows, partStart, partIndex, values.slice(from, partIndex.length));
    }

    /** The rows that have an entry, ascending. */
    public int[] usedRows() {
        int[] sorted = index.clone();
        Arrays.sort(sorted);
        int count = 0;
        for (int row : sorted) {
            if (count == 0 || sorted[count - 1] != row) {
                sorted[count++] = row;
            }
        }
        return Arrays.copyOf(sorted, count);
    }

    /** Each of its columns lists its rows in ascending order. */
    public SparseMatrix transpose() {
        int[] rowStart = new int[rows + 1];
        for (int row : index) {
            rowStart[row + 1]++;
        }
        for (int row = 0; row < rows; row++) {
            rowStart[row + 1] += rowStart[row];
        }
        int[] next = rowStart.clone();
        int[] column = new int[index.length];
        int[] source = new int[index.length];
        for (int j = 0; j < columns(); j++) {
            for (int k = start[j]; k < start[j + 1]; k++) {
                int at = next[index[k]]++;
                column[at] = j;
                source[at] = k;
            }
        }
        return new SparseMatrix(
                columns(),
                rowStart,
                column,
                values.arithmetic().zeros(index.length).gather(values, source));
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
