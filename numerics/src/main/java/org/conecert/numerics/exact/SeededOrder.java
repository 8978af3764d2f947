package org.conecert.numerics.exact;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * An order in which most unknowns of a sparse system follow from a few seeds, each by one row. That takes time linear
 * in an unknown's length, far less than assembling it from p-adic digits.
 */
final class SeededOrder {
    private static final int LONGEST_ROW = 64;

    final int[] seeds;

    private final IntegerRow[] rows;

    /** Pairs of a row and the place in it of the unknown that it gives. */
    private final int[] steps;

    SeededOrder(IntegerRow[] rows) {
        this.rows = rows;
        int n = rows.length;
        int[][] holders = shortRowsByColumn(rows);
        RowQueue unknowns = new RowQueue(n);
        for (int i = 0; i < n; i++) {
            if (rows[i].columns().length <= LONGEST_ROW) {
                unknowns.set(i, rows[i].columns().length);
            }
        }
        boolean[] known = new boolean[n];
        boolean[] derived = new boolean[n];
        int[] order = new int[2 * n];
        int length = 0;
        while (!unknowns.isEmpty()) {
            int i = unknowns.first();
            int[] columns = rows[i].columns();
            int place = -1;
            for (int k = 0; k < columns.length; k++) {
                if (!known[columns[k]] && (place < 0 || holders[columns[k]].length > holders[columns[place]].length)) {
                    place = k;
                }
            }
            if (place < 0) {
                unknowns.remove(i);
                continue;
            }
            known[columns[place]] = true;
            if (unknowns.cost(i) == 1) {
                derived[columns[place]] = true;
                order[length++] = i;
                order[length++] = place;
            }
            for (int holder : holders[columns[place]]) {
                unknowns.set(holder, unknowns.cost(holder) - 1);
            }
        }
        steps = Arrays.copyOf(order, length);
        seeds = new int[n - length / 2];
        int count = 0;
        for (int column = 0; column < n; column++) {
            if (!derived[column]) {
                seeds[count++] = column;
            }
        }
    }

    /** The integer solution of rows · x = factor · rhs, given its entries at the seeds. */
    BigInteger[] extend(BigInteger[] atSeeds, BigInteger factor, BigInteger[] rhs, Runnable checkpoint) {
        BigInteger[] x = new BigInteger[rows.length];
        for (int k = 0; k < seeds.length; k++) {
            x[seeds[k]] = atSeeds[k];
        }
        for (int step = 0; step < steps.length; step += 2) {
            checkpoint.run();
            IntegerRow row = rows[steps[step]];
            int place = steps[step + 1];
            BigInteger rest = factor.multiply(rhs[steps[step]]);
            for (int k = 0; k < row.columns().length; k++) {
                if (k != place) {
                    rest = rest.subtract(x[row.columns()[k]].multiply(row.values()[k]));
                }
            }
            x[row.columns()[place]] = rest.divide(row.values()[place]);
        }
        return x;
    }

    private static int[][] shortRowsByColumn(IntegerRow[] rows) {
        int[] counts = new int[rows.length];
        for (IntegerRow row : rows) {
            if (row.columns().length <= LONGEST_ROW) {
                for (int column : row.columns()) {
                    counts[column]++;
                }
            }
        }
        int[][] holders = new int[rows.length][];
        for (int column = 0; column < rows.length; column++) {
            holders[column] = new int[counts[column]];
        }
        for (int i = 0; i < rows.length; i++) {
            if (rows[i].columns().length <= LONGEST_ROW) {
                for (int column : rows[i].columns()) {
                    holders[column][--counts[column]] = i;
                }
            }
        }
        return holders;
    }
}
