package org.conecert.check.propose;

/** A sparse factorization, one column at a time, in the arithmetic of a subclass. */
abstract class LeftLooking {
    final Pattern pattern;
    final Scaled scaled;

    LeftLooking(Pattern pattern, Scaled scaled) {
        this.pattern = pattern;
        this.scaled = scaled;
    }

    /** Puts the matrix's entry at these places into the work column, which is otherwise 0. */
    abstract void load(int row, int column);

    /** Takes from the work column an earlier column's entries from this position on, times the one there. */
    abstract void subtract(int column, int position);

    /** Turns the work column into a column of the factor, and clears it. Returns whether there was a pivot. */
    abstract boolean finish(int column);

    /** Returns the first column with no pivot, or the order. */
    final int run() {
        int[] positions = new int[pattern.order()];
        for (int j = 0; j < pattern.order(); j++) {
            scaled.checkpoint();
            for (int row : pattern.given[j]) {
                load(row, j);
            }
            for (int k : pattern.rows[j]) {
                subtract(k, ++positions[k]);
            }
            if (!finish(j)) {
                return j;
            }
        }
        return pattern.order();
    }
}
