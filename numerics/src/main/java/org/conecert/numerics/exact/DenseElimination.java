package org.conecert.numerics.exact;

import java.util.Arrays;

/**
 * The dense end of an elimination: row by row, so that each residue is one dot product, reduced once. Residues cost
 * several times what doubles do, so they are worked out only for pivots and where the doubles leave a doubt.
 */
final class DenseElimination {
    /** An entry this far below the terms that made it may be rounding noise. */
    private static final double DOUBTFUL = 1e-9;

    private final Pivots pivots;
    private final PrimeField field;
    private final int firstStep;

    /** The matrix's column at each place, and the reverse. */
    private final int[] columns;

    private final int[] places;
    private final boolean[] used;

    /** The upper factor, as residues by place and as doubles by step, the latter divided by the pivot. */
    private final long[][] upper;

    private final double[][] scaledUpper;

    /** By place, how many residues of the upper factor are worked out; the later ones are still the rows' own. */
    private final int[] ready;

    private final Terms[] lower;
    private final int[] pivotPlaces;
    private final long[] inverses;
    private final Wide sum = new Wide();
    private int rank;

    private DenseElimination(int rows, int[] counts, Pivots pivots, PrimeField field) {
        this.pivots = pivots;
        this.field = field;
        firstStep = pivots.count;
        places = new int[counts.length];
        int[] present = new int[counts.length];
        int width = 0;
        for (int column = 0; column < counts.length; column++) {
            if (counts[column] > 0) {
                places[column] = width;
                present[width++] = column;
            }
        }
        columns = Arrays.copyOf(present, width);
        used = new boolean[width];
        int most = Math.min(rows, width);
        upper = new long[width][most];
        scaledUpper = new double[most][];
        ready = new int[width];
        lower = new Terms[most];
        pivotPlaces = new int[most];
        inverses = new long[most];
    }

    /** Eliminates the rows that are not done, the shortest first; {@code counts} has their entries per column. */
    static void finish(
            ActiveRow[] rows, boolean[] done, int[] counts, Pivots pivots, PrimeField field, Runnable checkpoint) {
        long[] order = new long[rows.length];
        int left = 0;
        for (int i = 0; i < rows.length; i++) {
            if (!done[i]) {
                order[left++] = ((long) rows[i].size << 32) | i;
            }
        }
        Arrays.sort(order, 0, left);
        DenseElimination dense = new DenseElimination(left, counts, pivots, field);
        for (int k = 0; k < left && dense.rank < dense.columns.length; k++) {
            checkpoint.run();
            dense.add((int) order[k], rows[(int) order[k]]);
        }
    }

    private void add(int index, ActiveRow row) {
        long[] residues = new long[columns.length];
        double[] scaled = new double[columns.length];
        row.measure();
        for (int slot = 0; slot < row.columns.length; slot++) {
            if (row.columns[slot] != ActiveRow.EMPTY) {
                residues[places[row.columns[slot]]] = row.residues[slot];
                scaled[places[row.columns[slot]]] = row.scaled[slot];
            }
        }
        double[] terms = new double[columns.length];
        Terms multipliers = new Terms();
        for (int step = 0; step < rank; step++) {
            int place = pivotPlaces[step];
            long multiplier = field.times(reduced(residues[place], place, multipliers), inverses[step]);
            multipliers.add(step, multiplier);
            pivots.addLower(index, firstStep + step, multiplier);
            if (multiplier != 0 && !pivots.keepsFactors) {
                subtract(scaled, terms, scaled[place], scaledUpper[step]);
            }
        }
        lower[rank] = multipliers;
        for (int place = 0; place < columns.length; place++) {
            if (used[place]) {
                scaled[place] = 0;
                continue;
            }
            upper[place][rank] = residues[place];
            ready[place] = Math.min(ready[place], rank);
            // Noise in a column of great freedom would outweigh the true entries of the others.
            if (pivots.keepsFactors || Math.abs(scaled[place]) < DOUBTFUL * terms[place]) {
                settle(place, scaled);
            }
        }
        int best = largest(scaled);
        if (best >= 0) {
            settle(best, scaled);
        }
        if (best < 0 || scaled[best] == 0) {
            for (int place = 0; place < columns.length; place++) {
                if (!used[place]) {
                    settle(place, scaled);
                }
            }
            best = largest(scaled);
        }
        if (best >= 0) {
            pivot(index, best, scaled);
        }
    }

    /** Works out the current row's residue at a place, and makes its double zero just if that is. */
    private void settle(int place, double[] scaled) {
        long[] column = upper[place];
        for (int step = ready[place]; step <= rank; step++) {
            column[step] = reduced(column[step], place, lower[step]);
        }
        ready[place] = rank + 1;
        if (column[rank] == 0) {
            scaled[place] = 0;
        } else if (scaled[place] == 0) {
            scaled[place] = ActiveRow.TINY;
        }
    }

    private long reduced(long residue, int place, Terms multipliers) {
        sum.clear();
        multipliers.addDotTo(sum, upper[place]);
        return field.minus(residue, field.reduce(sum));
    }

    private void pivot(int index, int best, double[] scaled) {
        inverses[rank] = field.inverse(upper[best][rank]);
        int step = pivots.add(index, columns[best], inverses[rank]);
        used[best] = true;
        double size = scaled[best];
        for (int place = 0; place < columns.length; place++) {
            scaled[place] /= size;
            if (pivots.keepsFactors && !used[place]) {
                pivots.addUpper(step, columns[place], upper[place][rank]);
            }
        }
        scaledUpper[rank] = scaled;
        pivotPlaces[rank++] = best;
    }

    /** Or -1 if all are zero. */
    private static int largest(double[] scaled) {
        int best = -1;
        for (int place = 0; place < scaled.length; place++) {
            if (scaled[place] != 0 && (best < 0 || Math.abs(scaled[place]) > Math.abs(scaled[best]))) {
                best = place;
            }
        }
        return best;
    }

    private static void subtract(double[] target, double[] terms, double factor, double[] row) {
        for (int place = 0; place < target.length; place++) {
            double term = factor * row[place];
            target[place] -= term;
            terms[place] += Math.abs(term);
        }
    }
}
