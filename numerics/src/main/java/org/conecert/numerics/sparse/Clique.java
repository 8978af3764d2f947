package org.conecert.numerics.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A node of a clique tree of a chordal graph. Each vertex is owned by the clique nearest the root that holds it.
 *
 * @param separator the vertices that it shares with its parent
 * @param parent its place in the tree's list, which is after this one's; −1 at a root
 */
public record Clique(int[] own, int[] separator, int parent) {
    /** A clique tree of the graph that a sparse Cholesky factorization fills these edges in to. */
    public static List<Clique> tree(int vertices, List<int[]> edges) {
        List<int[]> all = new ArrayList<>(edges);
        IntStream.range(0, vertices).forEach(i -> all.add(new int[] {i}));
        Sets sets = Sets.of(vertices, all);
        Supernodes shape = new Supernodes(Ordering.of(sets).tree(), sets, vertices);
        List<Clique> tree = new ArrayList<>();
        for (int s = 0; s < shape.count(); s++) {
            int[] members = Arrays.stream(shape.columns[s])
                    .map(position -> shape.order[position])
                    .toArray();
            int own = shape.rows(s);
            tree.add(new Clique(
                    Arrays.copyOf(members, own),
                    Arrays.copyOfRange(members, own, members.length),
                    own == members.length ? -1 : shape.owner[shape.columns[s][own]]));
        }
        return tree;
    }

    /** The separator, then its own vertices. */
    public int[] members() {
        return IntStream.concat(Arrays.stream(separator), Arrays.stream(own)).toArray();
    }

    public int size() {
        return own.length + separator.length;
    }
}
