package org.conecert.numerics.sparse;

import org.conecert.numerics.threads.Cancellation;

/**
 * The elimination tree of a union of cliques, in postorder.
 *
 * @param order the variable at each position
 * @param parent by position; −1 at a root
 * @param count the entries in each row of the upper factor, diagonal included
 */
record EliminationTree(int[] order, int[] parent, int[] count) {
    /** The tree of an order that is equivalent to the given one. */
    static EliminationTree of(Sets cliques, int[] order) {
        // Joining each clique's first variable to the others gives the same factor as the clique itself.
        int[] first = firstPositions(cliques, Sets.inverse(order));
        Sets holders = cliques.transpose();
        int[] parent = Sets.filled(order.length, -1);
        int[] count = Sets.filled(order.length, 1);
        int[] visited = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            if (i % 1024 == 0) {
                Cancellation.check();
            }
            visited[i] = i;
            for (int h = holders.start()[order[i]]; h < holders.start()[order[i] + 1]; h++) {
                climb(first[holders.members()[h]], i, parent, count, visited);
            }
        }
        return new EliminationTree(order, parent, count).postordered();
    }

    private static void climb(int from, int top, int[] parent, int[] count, int[] visited) {
        for (int j = from; visited[j] != top; j = parent[j]) {
            visited[j] = top;
            count[j]++;
            if (parent[j] < 0) {
                parent[j] = top;
            }
        }
    }

    /** The tree of a full matrix. */
    static EliminationTree full(int size) {
        EliminationTree tree = new EliminationTree(new int[size], new int[size], new int[size]);
        for (int i = 0; i < size; i++) {
            tree.order[i] = i;
            tree.parent[i] = i + 1 < size ? i + 1 : -1;
            tree.count[i] = size - i;
        }
        return tree;
    }

    static int[] firstPositions(Sets cliques, int[] position) {
        int[] first = Sets.filled(cliques.count(), position.length);
        int[] start = cliques.start();
        int[] members = cliques.members();
        for (int s = 0; s < first.length; s++) {
            for (int k = start[s]; k < start[s + 1]; k++) {
                first[s] = Math.min(first[s], position[members[k]]);
            }
        }
        return first;
    }

    double flops() {
        double sum = 0;
        for (int c : count) {
            sum += (double) c * c;
        }
        return sum;
    }

    /** The child with the longest row comes last, next to its parent, so that the two can share a supernode. */
    private EliminationTree postordered() {
        int size = order.length;
        int[] subtree = Sets.filled(size, 1);
        int[] heir = Sets.filled(size, -1);
        for (int j = 0; j < size; j++) {
            int p = parent[j];
            if (p >= 0) {
                subtree[p] += subtree[j];
                heir[p] = heir[p] < 0 || count[j] >= count[heir[p]] ? j : heir[p];
            }
        }
        int[] place = new int[size];
        int[] free = new int[size];
        int freeForRoots = size - 1;
        EliminationTree tree = new EliminationTree(new int[size], new int[size], new int[size]);
        for (int j = size - 1; j >= 0; j--) {
            int p = parent[j];
            if (p < 0) {
                place[j] = freeForRoots;
                freeForRoots -= subtree[j];
            } else if (heir[p] == j) {
                place[j] = place[p] - 1;
            } else {
                place[j] = free[p];
                free[p] -= subtree[j];
            }
            free[j] = place[j] - 1 - (heir[j] < 0 ? 0 : subtree[heir[j]]);
            tree.order[place[j]] = order[j];
            tree.parent[place[j]] = p < 0 ? -1 : place[p];
            tree.count[place[j]] = count[j];
        }
        return tree;
    }
}
