package org.conecert.numerics.exact;

/** The pivots of an elimination in their order and, if asked for, its triangular factors modulo the prime. */
final class Pivots {
    final int[] rows;
    final int[] columns;
    final boolean keepsFactors;
    int count;

    /** Whether a pivot was smaller than is safe. */
    boolean hasSmallPivot;

    private final PrimeField field;
    private final long[] inverses;

    /** By row: the multiples of earlier steps' rows that were taken from it. */
    private final Terms[] lower;

    /** By step: the pivot row without its pivot. */
    private final Terms[] upper;

    Pivots(int rowCount, PrimeField field, boolean keepsFactors) {
        this.field = field;
        this.keepsFactors = keepsFactors;
        rows = new int[rowCount];
        columns = new int[rowCount];
        inverses = new long[rowCount];
        lower = new Terms[keepsFactors ? rowCount : 0];
        upper = new Terms[lower.length];
        for (int i = 0; i < lower.length; i++) {
            lower[i] = new Terms();
            upper[i] = new Terms();
        }
    }

    /** Returns the number of the step. */
    int add(int row, int column, long inverse) {
        rows[count] = row;
        columns[count] = column;
        inverses[count] = inverse;
        return count++;
    }

    void addLower(int row, int step, long multiplier) {
        if (keepsFactors) {
            lower[row].add(step, multiplier);
        }
    }

    void addUpper(int step, int column, long residue) {
        if (keepsFactors) {
            upper[step].add(column, residue);
        }
    }

    /** Solves a square non-singular system from its factors. */
    long[] solve(long[] rhs) {
        Wide sum = new Wide();
        long[] forward = new long[count];
        for (int step = 0; step < count; step++) {
            sum.clear();
            lower[rows[step]].addDotTo(sum, forward);
            forward[step] = field.minus(rhs[rows[step]], field.reduce(sum));
        }
        long[] x = new long[count];
        for (int step = count - 1; step >= 0; step--) {
            sum.clear();
            upper[step].addDotTo(sum, x);
            x[columns[step]] = field.times(field.minus(forward[step], field.reduce(sum)), inverses[step]);
        }
        return x;
    }
}
