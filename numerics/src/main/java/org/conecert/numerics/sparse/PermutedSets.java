package org.conecert.numerics.sparse;

import org.conecert.numerics.real.SparseMatrix;

/** Sets whose members are replaced by their positions and sorted again, with an index by position. */
final class PermutedSets {
    final int[] start;
    /** The position of each entry. */
    final int[] row;
    /** Where each entry was within its set before sorting. */
    final int[] rank;
    /** The set of each entry. */
    final int[] set;
    /** The entries at each position. */
    final Sets byRow;

    PermutedSets(Sets sets, int[] position) {
        start = sets.start();
        int total = sets.total();
        int[] members = sets.members();
        row = new int[total];
        rank = new int[total];
        set = new int[total];
        int[] rowStart = new int[position.length + 1];
        for (int k = 0; k < total; k++) {
            rowStart[position[members[k]] + 1]++;
        }
        for (int i = 0; i < position.length; i++) {
            rowStart[i + 1] += rowStart[i];
        }
        int[] entries = new int[total];
        int[] next = rowStart.clone();
        for (int s = 0; s < start.length - 1; s++) {
            for (int k = start[s]; k < start[s + 1]; k++) {
                set[k] = s;
                entries[next[position[members[k]]]++] = k;
            }
        }
        next = start.clone();
        for (int h = 0; h < total; h++) {
            int k = entries[h];
            int sorted = next[set[k]]++;
            row[sorted] = position[members[k]];
            rank[sorted] = k - start[set[k]];
            entries[h] = sorted;
        }
        byRow = new Sets(total, rowStart, entries);
    }

    /** Where each entry's value is, in a matrix whose columns these sets are. */
    int[] sources(SparseMatrix a) {
        int[] sources = new int[row.length];
        int[] columnStart = a.start();
        for (int k = 0; k < sources.length; k++) {
            sources[k] = columnStart[set[k]] + rank[k];
        }
        return sources;
    }
}
