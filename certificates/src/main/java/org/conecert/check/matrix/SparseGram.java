package org.conecert.check.matrix;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.conecert.model.SparseVector;

/** The exact entries of R Rᵀ, row by row, where the integer matrix R has the numerators of these sparse columns. */
final class SparseGram {
    /** Its entries are held as digits in base 2^55, the least first, as in {@link Gram}. */
    private record Column(int[] rows, long[][] digits) {}

    private final List<Column> columns = new ArrayList<>();

    /** For each row, the columns in which it is not 0. */
    private final int[][] rows;

    private int mostDigits;

    /** For each index of the row in hand, the three parts of its sum: see {@link Gram#dot}. */
    private final long[] sums;

    private final boolean[] listed;
    private final int[] indices;
    private int count;

    SparseGram(Iterable<SparseVector> given, int order) {
        int[] lengths = new int[order];
        for (SparseVector column : given) {
            int[] pattern = new int[column.nonZeros()];
            BigInteger[] values = new BigInteger[pattern.length];
            Arrays.setAll(pattern, column::index);
            Arrays.setAll(values, k -> column.value(k).numerator());
            long[][] digits = Gram.digits(values);
            columns.add(new Column(pattern, digits));
            mostDigits = Math.max(mostDigits, digits.length);
            Arrays.stream(pattern).forEach(row -> lengths[row]++);
        }
        rows = new int[order][];
        Arrays.setAll(rows, i -> new int[lengths[i]]);
        for (int k = 0; k < columns.size(); k++) {
            for (int row : columns.get(k).rows()) {
                rows[row][--lengths[row]] = k;
            }
        }
        sums = new long[3 * order];
        listed = new boolean[order];
        indices = new int[order];
    }

    /** Hands on terms, each with its column, that add up to row i of R Rᵀ up to the diagonal. */
    void row(int i, ObjIntConsumer<BigInteger> terms) {
        for (int p = 0; p < mostDigits; p++) {
            for (int q = 0; q < mostDigits; q++) {
                for (int k = 0; k < rows[i].length; k++) {
                    Column column = columns.get(rows[i][k]);
                    if (p < column.digits().length && q < column.digits().length) {
                        int place = Arrays.binarySearch(column.rows(), i);
                        add(column.digits()[p][place], column.digits()[q], column.rows(), place);
                    }
                    if ((k + 1) % Gram.MOST_TERMS == 0 || k + 1 == rows[i].length) {
                        flush((p + q) * Gram.DIGIT_BITS, terms);
                    }
                }
            }
        }
    }

    private void add(long factor, long[] values, int[] pattern, int last) {
        for (int t = 0; t <= last; t++) {
            int j = pattern[t];
            if (!listed[j]) {
                listed[j] = true;
                indices[count++] = j;
            }
            long product = factor * values[t];
            sums[3 * j] += Math.multiplyHigh(factor, values[t]);
            sums[3 * j + 1] += product >>> 32;
            sums[3 * j + 2] += product & 0xFFFF_FFFFL;
        }
    }

    private void flush(int shift, ObjIntConsumer<BigInteger> terms) {
        while (count > 0) {
            int j = indices[--count];
            terms.accept(
                    Gram.join(sums[3 * j], sums[3 * j + 1], sums[3 * j + 2]).shiftLeft(shift), j);
            Arrays.fill(sums, 3 * j, 3 * j + 3, 0);
            listed[j] = false;
        }
    }
}
