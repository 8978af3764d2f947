package org.conecert.search.lowrank;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.conecert.numerics.real.Reals;
import org.conecert.numerics.real.SparseMatrix;
import org.conecert.numerics.sparse.NormalEquations;
import org.jspecify.annotations.Nullable;

/** A sparse symmetric matrix B of doubles, to which each operation adds a diagonal. */
final class SparseSymmetric {
    /** Dense operands have a multiple of this many columns, so that a product's sums stay in registers. */
    static final int WIDTH = 8;

    private final int order;
    private final double[] diagonal;
    private final int[] start;
    private final int[] index;
    private final double[] values;
    private @Nullable NormalEquations pattern;

    /** From the entries of one triangle. */
    SparseSymmetric(int order, int[] rows, int[] columns, double[] entries) {
        this.order = order;
        diagonal = new double[order];
        start = new int[order + 1];
        for (int k = 0; k < rows.length; k++) {
            if (rows[k] != columns[k]) {
                start[rows[k] + 1]++;
                start[columns[k] + 1]++;
            }
        }
        Arrays.parallelPrefix(start, Integer::sum);
        index = new int[start[order]];
        values = new double[index.length];
        int[] next = start.clone();
        for (int k = 0; k < rows.length; k++) {
            if (rows[k] == columns[k]) {
                diagonal[rows[k]] = entries[k];
                continue;
            }
            index[next[rows[k]]] = columns[k];
            values[next[rows[k]]++] = entries[k];
            index[next[columns[k]]] = rows[k];
            values[next[columns[k]]++] = entries[k];
        }
    }

    double diagonal(int i) {
        return diagonal[i];
    }

    int nonZeros() {
        return index.length + order;
    }

    /** The Euclidean norm of a row, without its diagonal entry. */
    double rowNorm(int i) {
        double sum = 0;
        for (int k = start[i]; k < start[i + 1]; k++) {
            sum += values[k] * values[k];
        }
        return Math.sqrt(sum);
    }

    /** out = (B + diag(shift)) u, for matrices held by rows of this length. */
    void times(double[] shift, double[] u, int rank, double[] out) {
        for (int i = 0; i < order; i++) {
            for (int column = 0; column < rank; column += WIDTH) {
                eightSums(i, diagonal[i] + shift[i], u, rank, column, out);
            }
        }
    }

    private void eightSums(int i, double own, double[] u, int rank, int column, double[] out) {
        int at = i * rank + column;
        double s0 = own * u[at];
        double s1 = own * u[at + 1];
        double s2 = own * u[at + 2];
        double s3 = own * u[at + 3];
        double s4 = own * u[at + 4];
        double s5 = own * u[at + 5];
        double s6 = own * u[at + 6];
        double s7 = own * u[at + 7];
        for (int k = start[i]; k < start[i + 1]; k++) {
            int from = index[k] * rank + column;
            double value = values[k];
            s0 += value * u[from];
            s1 += value * u[from + 1];
            s2 += value * u[from + 2];
            s3 += value * u[from + 3];
            s4 += value * u[from + 4];
            s5 += value * u[from + 5];
            s6 += value * u[from + 6];
            s7 += value * u[from + 7];
        }
        out[at] = s0;
        out[at + 1] = s1;
        out[at + 2] = s2;
        out[at + 3] = s3;
        out[at + 4] = s4;
        out[at + 5] = s5;
        out[at + 6] = s6;
        out[at + 7] = s7;
    }

    /** Whether B + diag(shift) has a Cholesky factor in doubles. */
    boolean isDefinite(double[] shift) {
        int[] wholeStart =
                IntStream.rangeClosed(0, order).map(i -> start[i] + i).toArray();
        int[] wholeIndex = new int[nonZeros()];
        double[] wholeValues = new double[nonZeros()];
        for (int i = 0; i < order; i++) {
            wholeIndex[wholeStart[i]] = i;
            wholeValues[wholeStart[i]] = diagonal[i] + shift[i];
            System.arraycopy(index, start[i], wholeIndex, wholeStart[i] + 1, start[i + 1] - start[i]);
            System.arraycopy(values, start[i], wholeValues, wholeStart[i] + 1, start[i + 1] - start[i]);
        }
        // Transposing sorts each column.
        SparseMatrix whole = new SparseMatrix(order, wholeStart, wholeIndex, Reals.over(wholeValues)).transpose();
        SparseMatrix none = whole.columns(0, 0);
        if (pattern == null) {
            pattern = NormalEquations.analyse(whole, none, List.of(), none);
        }
        return pattern.factor(whole, none, List.of(), List.of(), List.of(), none)
                        .skippedPivots()
                == 0;
    }
}
