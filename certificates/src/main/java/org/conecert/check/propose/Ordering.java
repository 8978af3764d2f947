package org.conecert.check.propose;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An order of elimination with little fill, by approximate minimum degree (Amestoy, Davis and Duff). Eliminating an index
 * makes a clique of its neighbours, which is kept as one list under that index's number.
 */
final class Ordering {
    private static final int[] NONE = new int[0];

    private final int order;

    /** For each index that is left: its neighbours that no clique accounts for, and its cliques. */
    private final int[][] neighbours;

    private final int[][] cliques;

    /** For each clique, its members; none once a later clique has absorbed it. */
    private final int[][] members;

    private final boolean[] gone;
    private final int[] degrees;

    /** A ring of the indices of each degree. The ring of degree d starts and ends at the place order + d. */
    private final int[] next;

    private final int[] previous;
    private int leastDegree;

    /** The number of the last step whose new clique holds this index, or touches this clique. */
    private final int[] stamps;

    /** For a clique that the new one touches, how many of its members lie outside the new one. */
    private final int[] outside;

    private int step;
    private int left;

    private Ordering(int[][] pattern) {
        order = pattern.length;
        neighbours = pattern.clone();
        cliques = new int[order][];
        members = new int[order][];
        Arrays.fill(cliques, NONE);
        Arrays.fill(members, NONE);
        gone = new boolean[order];
        degrees = new int[order];
        stamps = new int[order];
        outside = new int[order];
        next = IntStream.range(0, 2 * order).toArray();
        previous = next.clone();
    }

    /** The indices, first to last, given those of each column's non-zeros. */
    static int[] of(int[][] pattern, Runnable checkpoint) {
        return new Ordering(pattern).run(checkpoint);
    }

    private int[] run(Runnable checkpoint) {
        // A nearly full column would be updated at every step, and comes last anyway.
        for (int i = 0; i < order; i++) {
            gone[i] = neighbours[i].length > 10 * Math.sqrt(order);
        }
        for (int i = 0; i < order; i++) {
            if (!gone[i]) {
                left++;
                int index = i;
                link(i, (int) Arrays.stream(neighbours[i])
                        .filter(j -> j != index && !gone[j])
                        .count());
            }
        }
        IntStream.Builder sequence = IntStream.builder();
        boolean[] placed = new boolean[order];
        while (left > 0) {
            int pivot = next[order + leastDegree];
            if (pivot >= order) {
                leastDegree++;
            } else {
                checkpoint.run();
                sequence.add(pivot);
                placed[pivot] = true;
                if (eliminate(pivot) == left) {
                    // What is left is one clique, in which no order is better than another.
                    break;
                }
            }
        }
        IntStream.range(0, order).filter(i -> !gone[i]).forEach(sequence);
        IntStream.range(0, order).filter(i -> gone[i] && !placed[i]).forEach(sequence);
        return sequence.build().toArray();
    }

    /** Returns the size of the new clique. */
    private int eliminate(int pivot) {
        unlink(pivot);
        gone[pivot] = true;
        left--;
        step++;
        IntStream.Builder found = IntStream.builder();
        gather(neighbours[pivot], found);
        for (int clique : cliques[pivot]) {
            gather(members[clique], found);
            members[clique] = NONE;
        }
        int[] clique = found.build().toArray();
        members[pivot] = clique;
        neighbours[pivot] = NONE;
        cliques[pivot] = NONE;
        for (int i : clique) {
            for (int other : cliques[i]) {
                outside[other] = (stamps[other] == step ? outside[other] : members[other].length) - 1;
                stamps[other] = step;
            }
        }
        for (int i : clique) {
            update(i, pivot);
        }
        return clique.length;
    }

    private void gather(int[] indices, IntStream.Builder found) {
        for (int i : indices) {
            if (!gone[i] && stamps[i] != step) {
                stamps[i] = step;
                found.add(i);
            }
        }
    }

    /** Drops what the new clique covers, and bounds the degree by the sizes of the rest. */
    private void update(int i, int pivot) {
        long degree = members[pivot].length - 1L;
        int[] kept = new int[Math.max(cliques[i].length + 1, neighbours[i].length)];
        int count = 0;
        for (int other : cliques[i]) {
            if (outside[other] > 0) {
                kept[count++] = other;
                degree += outside[other];
            } else {
                members[other] = NONE;
            }
        }
        kept[count++] = pivot;
        cliques[i] = Arrays.copyOf(kept, count);
        count = 0;
        for (int j : neighbours[i]) {
            if (!gone[j] && stamps[j] != step) {
                kept[count++] = j;
            }
        }
        neighbours[i] = Arrays.copyOf(kept, count);
        int bound = (int) Math.min(Math.min(degree + count, left - 1L), degrees[i] + members[pivot].length - 1L);
        unlink(i);
        link(i, bound);
    }

    private void link(int i, int degree) {
        degrees[i] = degree;
        leastDegree = Math.min(leastDegree, degree);
        next[i] = next[order + degree];
        previous[i] = order + degree;
        previous[next[i]] = i;
        next[order + degree] = i;
    }

    private void unlink(int i) {
        next[previous[i]] = next[i];
        previous[next[i]] = previous[i];
    }
}
