package org.conecert.numerics.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A chosen order of elimination, and what it costs.
 *
 * @param full whether the matrix is treated as full, in its own order
 */
record Ordering(EliminationTree tree, boolean full) {
    private static final double NEARLY_FULL = 0.7;
    /** A second ordering is tried when a factorization takes this many flops for each entry of the pattern. */
    private static final double WORTH_A_SECOND = 2e4;

    private static final int CROWD = 200;

    static Ordering of(Sets cliques) {
        Ordering full = new Ordering(EliminationTree.full(cliques.bound()), true);
        if (Math.pow(cliques.largest(), 3) / 3 >= NEARLY_FULL * full.flops()) {
            return full;
        }
        EliminationTree tree = EliminationTree.of(cliques, MinimumDegree.order(cliques, MinimumDegree.Rule.MEAN_FILL));
        if (tree.flops() > WORTH_A_SECOND * cliques.total()) {
            EliminationTree other =
                    EliminationTree.of(cliques, MinimumDegree.order(cliques, MinimumDegree.Rule.DEGREE));
            tree = other.flops() < tree.flops() ? other : tree;
        }
        return tree.flops() >= NEARLY_FULL * full.flops() ? full : new Ordering(tree, false);
    }

    double flops() {
        return tree.flops();
    }

    /**
     * The factor's shape with one more variable for each set of the border. It follows the supernode of its last row:
     * there its pivot is negative, and it splits no supernode. Those that follow one supernode fill in completely, so
     * where they crowd, each follows a row that no other set has. The border stays independent on the rows before it,
     * which is all that its sign needs.
     */
    Supernodes bordered(Sets cliques, Sets border) {
        int rows = cliques.bound();
        int size = rows + border.count();
        if (full || size == rows) {
            return new Supernodes(full ? EliminationTree.full(size) : tree, cliques, rows);
        }
        int[] first = Supernodes.partition(tree, rows);
        int[] supernode = new int[size];
        for (int s = 0; s < first.length - 1; s++) {
            for (int i = first[s]; i < first[s + 1]; i++) {
                supernode[tree.order()[i]] = s;
            }
        }
        List<int[]> links = new ArrayList<>();
        for (int b = 0; b < border.count(); b++) {
            int[] link = Sets.filled(border.size(b) + 1, rows + b);
            for (int k = 0; k < border.size(b); k++) {
                link[k] = border.members()[border.start()[b] + k];
                supernode[rows + b] = Math.max(supernode[rows + b], supernode[link[k]]);
            }
            links.add(link);
        }
        disperse(border, supernode);
        long[] keys = new long[size];
        for (int i = 0; i < size; i++) {
            keys[i] = (long) supernode[i < rows ? tree.order()[i] : i] << 32 | i;
        }
        Arrays.sort(keys);
        int[] order = new int[size];
        for (int k = 0; k < size; k++) {
            int i = (int) keys[k];
            order[k] = i < rows ? tree.order()[i] : i;
        }
        Sets all = cliques.followedBy(Sets.of(size, links));
        return new Supernodes(EliminationTree.of(all, order), all, rows);
    }

    private static void disperse(Sets border, int[] supernode) {
        int rows = border.bound();
        int[] followers = new int[rows];
        for (int b = 0; b < border.count(); b++) {
            followers[supernode[rows + b]]++;
        }
        Sets holders = border.transpose();
        for (int b = 0; b < border.count(); b++) {
            boolean crowded = followers[supernode[rows + b]] > CROWD;
            for (int k = border.start()[b]; crowded && k < border.start()[b + 1]; k++) {
                int row = border.members()[k];
                if (holders.size(row) == 1) {
                    supernode[rows + b] = Math.min(supernode[rows + b], supernode[row]);
                }
            }
        }
    }
}
