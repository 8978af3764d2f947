package org.conecert.numerics.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.conecert.model.SparseVector;

/**
 * The irreducible diagonal blocks of a non-singular matrix.
 *
 * @param columnOf for each row, the column of its diagonal entry
 * @param blocks the rows of each block; a block's rows have entries in its own columns and those of earlier blocks
 */
record BlockTriangularForm(int[] columnOf, List<int[]> blocks) {
    static BlockTriangularForm of(SparseVector[] rows, Runnable checkpoint) {
        int[] rowOf = match(rows, checkpoint);
        int[] columnOf = new int[rows.length];
        for (int column = 0; column < rows.length; column++) {
            columnOf[rowOf[column]] = column;
        }
        return new BlockTriangularForm(columnOf, components(rows, rowOf));
    }

    /** A row for each column: the diagonal where it has an entry, and shortest augmenting paths for the rest. */
    private static int[] match(SparseVector[] rows, Runnable checkpoint) {
        int n = rows.length;
        int[] rowOf = new int[n];
        int[] columnOf = new int[n];
        for (int i = 0; i < n; i++) {
            rowOf[i] = rows[i].get(i).signum() == 0 ? -1 : i;
            columnOf[i] = rowOf[i];
        }
        int[] reachedFrom = new int[n];
        int[] seenBy = new int[n];
        Arrays.fill(seenBy, -1);
        int[] queue = new int[n];
        for (int start = 0; start < n; start++) {
            if (columnOf[start] >= 0) {
                continue;
            }
            checkpoint.run();
            int free = -1;
            int end = 0;
            queue[end++] = start;
            for (int head = 0; free < 0; head++) {
                if (head == end) {
                    throw new IllegalArgumentException("the matrix is structurally singular");
                }
                SparseVector row = rows[queue[head]];
                for (int k = 0; k < row.nonZeros() && free < 0; k++) {
                    int column = row.index(k);
                    if (seenBy[column] != start) {
                        seenBy[column] = start;
                        reachedFrom[column] = queue[head];
                        if (rowOf[column] < 0) {
                            free = column;
                        } else {
                            queue[end++] = rowOf[column];
                        }
                    }
                }
            }
            while (free >= 0) {
                int row = reachedFrom[free];
                int released = columnOf[row];
                columnOf[row] = free;
                rowOf[free] = row;
                free = released;
            }
        }
        return rowOf;
    }

    /** Tarjan's strong components, without recursion: a chain may be as long as the matrix. */
    private static List<int[]> components(SparseVector[] rows, int[] rowOf) {
        int n = rows.length;
        List<int[]> blocks = new ArrayList<>();
        int[] number = new int[n];
        int[] low = new int[n];
        int[] nextEntry = new int[n];
        int[] path = new int[n];
        int[] pending = new int[n];
        int waiting = 0;
        int visited = 0;
        for (int root = 0; root < n; root++) {
            int depth = number[root] == 0 ? 0 : -1;
            path[0] = root;
            while (depth >= 0) {
                int i = path[depth];
                if (number[i] == 0) {
                    number[i] = ++visited;
                    low[i] = visited;
                    pending[waiting++] = i;
                }
                if (nextEntry[i] < rows[i].nonZeros()) {
                    int next = rowOf[rows[i].index(nextEntry[i])];
                    if (number[next] == 0) {
                        path[++depth] = next;
                    } else {
                        low[i] = Math.min(low[i], low[next]);
                        nextEntry[i]++;
                    }
                    continue;
                }
                depth--;
                if (low[i] == number[i]) {
                    int end = waiting;
                    do {
                        low[pending[--waiting]] = Integer.MAX_VALUE;
                    } while (pending[waiting] != i);
                    blocks.add(Arrays.copyOfRange(pending, waiting, end));
                }
            }
        }
        return blocks;
    }
}
