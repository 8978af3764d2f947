package org.conecert.check.propose;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.conecert.check.matrix.Symmetric;

/** Where a sparse Cholesky factor L has its non-zeros. Its rows and columns are places in the order of elimination. */
final class Pattern {
    /** Below this order, or above this share of non-zeros in the matrix or the factor, dense methods are as fast. */
    private static final int LEAST_ORDER = 100;

    private static final double DENSEST_MATRIX = 0.25;
    private static final double DENSEST_FACTOR = 0.6;

    /** The matrix's index at each place. */
    final int[] indices;

    /** For each column, the places of the matrix's non-zeros from the diagonal down. */
    final int[][] given;

    /** For each column, the rows of L's non-zeros in order. The first is the diagonal. */
    final int[][] columns;

    /** For each row, the columns of its non-zeros left of the diagonal, in order. */
    final int[][] rows;

    private Pattern(int[] indices, int[][] given, int[][] columns, int[][] rows) {
        this.indices = indices;
        this.given = given;
        this.columns = columns;
        this.rows = rows;
    }

    static Optional<Pattern> ifSparse(Symmetric matrix, Runnable checkpoint) {
        int order = matrix.order();
        long entries = IntStream.range(0, order)
                .mapToLong(j -> matrix.column(j).nonZeros())
                .sum();
        if (order < LEAST_ORDER || entries > DENSEST_MATRIX * order * order) {
            return Optional.empty();
        }
        int[][] pattern = new int[order][];
        Arrays.setAll(
                pattern,
                j -> IntStream.range(0, matrix.column(j).nonZeros())
                        .map(matrix.column(j)::index)
                        .toArray());
        Pattern factor = of(pattern, Ordering.of(pattern, checkpoint), checkpoint);
        long fill = Arrays.stream(factor.columns).mapToLong(rows -> rows.length).sum();
        return fill > DENSEST_FACTOR * order * order / 2 ? Optional.empty() : Optional.of(factor);
    }

    /** Row i of L holds the paths of the elimination tree from the matrix's entries in that row up to i. */
    private static Pattern of(int[][] pattern, int[] indices, Runnable checkpoint) {
        int order = indices.length;
        int[] places = new int[order];
        for (int i = 0; i < order; i++) {
            places[indices[i]] = i;
        }
        int[][] given = new int[order][];
        int[][] rows = new int[order][];
        int[] parents = new int[order];
        int[] reached = new int[order];
        int[] lengths = new int[order];
        int[] row = new int[order];
        for (int i = 0; i < order; i++) {
            checkpoint.run();
            int diagonal = i;
            given[i] = Arrays.stream(pattern[indices[i]])
                    .map(j -> places[j])
                    .filter(j -> j >= diagonal)
                    .toArray();
            reached[i] = i;
            int count = 0;
            for (int index : pattern[indices[i]]) {
                for (int k = places[index]; k < i && reached[k] != i; k = parents[k]) {
                    parents[k] = lengths[k]++ == 0 ? i : parents[k];
                    reached[k] = i;
                    row[count++] = k;
                }
            }
            rows[i] = Arrays.copyOf(row, count);
            Arrays.sort(rows[i]);
        }
        int[][] columns = new int[order][];
        Arrays.setAll(columns, k -> new int[lengths[k] + 1]);
        for (int i = order - 1; i >= 0; i--) {
            columns[i][0] = i;
            for (int k : rows[i]) {
                columns[k][lengths[k]--] = i;
            }
        }
        return new Pattern(indices, given, columns, rows);
    }

    int order() {
        return indices.length;
    }

    /** The non-zeros in this row of L + Lᵀ, each of which brings a rounding error. */
    int degree(int place) {
        return rows[place].length + columns[place].length;
    }

    /** The first column from which on L is full. */
    int denseFrom() {
        int first = order();
        while (first > 0 && columns[first - 1].length == order() - first + 1) {
            first--;
        }
        return first;
    }
}
