package org.conecert.numerics.sparse;

import java.util.Arrays;
import java.util.List;
import org.conecert.numerics.real.SparseMatrix;

/** A list of sets of integers below a bound: set s holds members[k] for start[s] ≤ k &lt; start[s + 1]. */
record Sets(int bound, int[] start, int[] members) {
    static Sets of(int bound, List<int[]> sets) {
        int[] start = new int[sets.size() + 1];
        for (int s = 0; s < sets.size(); s++) {
            start[s + 1] = start[s] + sets.get(s).length;
        }
        int[] members = new int[start[sets.size()]];
        for (int s = 0; s < sets.size(); s++) {
            System.arraycopy(sets.get(s), 0, members, start[s], sets.get(s).length);
        }
        return new Sets(bound, start, members);
    }

    /** The patterns of the columns, with those whose length is outside least..most left empty. */
    static Sets columns(SparseMatrix a, int least, int most) {
        int[] start = new int[a.columns() + 1];
        int[] members = new int[a.start()[a.columns()]];
        for (int j = 0; j < a.columns(); j++) {
            int length = a.start()[j + 1] - a.start()[j];
            length = length < least || length > most ? 0 : length;
            System.arraycopy(a.index(), a.start()[j], members, start[j], length);
            start[j + 1] = start[j] + length;
        }
        return new Sets(a.rows(), start, members);
    }

    /** A pair for each entry above a matrix's diagonal. */
    static Sets edges(SparseMatrix a) {
        int[] members = new int[2 * a.index().length];
        int size = 0;
        for (int j = 0; j < a.columns(); j++) {
            for (int k = a.start()[j]; k < a.start()[j + 1]; k++) {
                if (a.index()[k] < j) {
                    members[size++] = a.index()[k];
                    members[size++] = j;
                }
            }
        }
        int[] start = new int[size / 2 + 1];
        Arrays.setAll(start, s -> 2 * s);
        return new Sets(a.rows(), start, Arrays.copyOf(members, size));
    }

    int count() {
        return start.length - 1;
    }

    int size(int s) {
        return start[s + 1] - start[s];
    }

    int total() {
        return start[count()];
    }

    int largest() {
        int most = 0;
        for (int s = 0; s < count(); s++) {
            most = Math.max(most, size(s));
        }
        return most;
    }

    Sets followedBy(Sets other) {
        int[] starts = Arrays.copyOf(start, start.length + other.count());
        for (int s = 1; s <= other.count(); s++) {
            starts[count() + s] = total() + other.start[s];
        }
        int[] all = Arrays.copyOf(members, total() + other.total());
        System.arraycopy(other.members, 0, all, total(), other.total());
        return new Sets(Math.max(bound, other.bound), starts, all);
    }

    /** For each integer, the sets that hold it, ascending. */
    Sets transpose() {
        int[] starts = new int[bound + 1];
        for (int k = 0, total = total(); k < total; k++) {
            starts[members[k] + 1]++;
        }
        for (int i = 0; i < bound; i++) {
            starts[i + 1] += starts[i];
        }
        int[] next = starts.clone();
        int[] holders = new int[total()];
        for (int s = 0; s < count(); s++) {
            for (int k = start[s]; k < start[s + 1]; k++) {
                holders[next[members[k]]++] = s;
            }
        }
        return new Sets(count(), starts, holders);
    }

    static int[] inverse(int[] permutation) {
        int[] inverse = new int[permutation.length];
        for (int i = 0; i < inverse.length; i++) {
            inverse[permutation[i]] = i;
        }
        return inverse;
    }

    static int[] filled(int size, int value) {
        int[] array = new int[size];
        Arrays.fill(array, value);
        return array;
    }
}
