package org.conecert.numerics.exact;

import java.util.Arrays;

/** Rows by increasing cost, then by index: a tournament tree, in which a row's cost can change. */
final class RowQueue {
    private static final long ABSENT = Long.MAX_VALUE;
    private static final long MAX_COST = Integer.MAX_VALUE - 1;

    private final long[] tree;
    private final int rows;

    RowQueue(int rows) {
        this.rows = Math.max(1, rows);
        tree = new long[2 * this.rows];
        Arrays.fill(tree, ABSENT);
    }

    boolean isEmpty() {
        return tree[1] == ABSENT;
    }

    int first() {
        return (int) tree[1];
    }

    long cost(int row) {
        return tree[rows + row] >> 32;
    }

    void set(int row, long cost) {
        update(row, (Math.min(cost, MAX_COST) << 32) | row);
    }

    void remove(int row) {
        update(row, ABSENT);
    }

    private void update(int row, long key) {
        int node = rows + row;
        long least = key;
        while (node > 0 && tree[node] != least) {
            tree[node] = least;
            least = Math.min(least, tree[node ^ 1]);
            node >>= 1;
        }
    }
}
