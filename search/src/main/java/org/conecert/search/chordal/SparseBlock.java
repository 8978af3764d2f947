package org.conecert.search.chordal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.conecert.model.Block;
import org.conecert.numerics.sparse.Clique;

/** One semidefinite block's non-zeros, covered by a tree of cliques that is cheap for the interior-point method. */
final class SparseBlock {
    /** What handling one more block costs, in multiplications. */
    private static final double OVERHEAD = 3e5;

    final int order;
    final List<Clique> cliques;

    /** Each clique's vertices, by their place in its matrix. */
    private final List<Map<Integer, Integer>> places = new ArrayList<>();

    private final int[] owner;
    private double cost;

    /** {@code entries} holds, for each variable and then for b, the block's own rows in which it is not zero. */
    SparseBlock(int order, List<int[]> entries) {
        this.order = order;
        List<int[]> edges = entries.stream()
                .flatMapToInt(Arrays::stream)
                .distinct()
                .filter(row -> Block.entryRow(row) != Block.entryColumn(row))
                .mapToObj(row -> new int[] {Block.entryRow(row), Block.entryColumn(row)})
                .toList();
        owner = new int[order];
        List<Clique> fine = Clique.tree(order, edges);
        own(fine);
        cliques = merged(fine);
        own(cliques);
        int[] unknowns = overlaps(cliques);
        entries.forEach(
                rows -> Arrays.stream(rows).map(this::cliqueOf).distinct().forEach(k -> unknowns[k]++));
        for (int k = 0; k < cliques.size(); k++) {
            cost += cost(cliques.get(k).size(), unknowns[k]);
            Map<Integer, Integer> place = new HashMap<>();
            Arrays.stream(cliques.get(k).members()).forEach(vertex -> place.put(vertex, place.size()));
            places.add(place);
        }
    }

    private void own(List<Clique> tree) {
        for (int k = 0; k < tree.size(); k++) {
            for (int vertex : tree.get(k).own()) {
                owner[vertex] = k;
            }
        }
    }

    /** About the multiplications of one iteration. */
    double cost() {
        return cost;
    }

    /** The same for one whole block of this order, which this many unknowns enter. */
    static double cost(double order, double unknowns) {
        return OVERHEAD
                + Math.min(400 * order, 15 * order + 2e4) * order * order
                + unknowns * unknowns * (unknowns / 3 + 100);
    }

    /** The clique nearest the root that holds both ends of one of the block's rows. */
    int cliqueOf(int row) {
        return Math.min(owner[Block.entryRow(row)], owner[Block.entryColumn(row)]);
    }

    /** The row of entry (i, j) within a clique's own block. */
    int rowIn(int clique, int i, int j) {
        Map<Integer, Integer> place = places.get(clique);
        return Block.entry(Objects.requireNonNull(place.get(i)), Objects.requireNonNull(place.get(j)));
    }

    private static int[] overlaps(List<Clique> tree) {
        int[] unknowns = new int[tree.size()];
        for (int k = 0; k < tree.size(); k++) {
            if (tree.get(k).parent() >= 0) {
                unknowns[k] += shared(tree.get(k));
                unknowns[tree.get(k).parent()] += shared(tree.get(k));
            }
        }
        return unknowns;
    }

    private static int shared(Clique clique) {
        return Block.entry(0, clique.separator().length);
    }

    /** Joins a clique to its parent wherever one larger block costs less than the unknowns that would link the two. */
    private static List<Clique> merged(List<Clique> tree) {
        List<Clique> nodes = new ArrayList<>(tree);
        int[] unknowns = overlaps(tree);
        boolean[] joined = new boolean[tree.size()];
        for (int k = 0; k < tree.size(); k++) {
            Clique child = nodes.get(k);
            int p = child.parent();
            if (p >= 0) {
                Clique parent = nodes.get(p);
                int together = unknowns[k] + unknowns[p] - 2 * shared(child);
                joined[k] = cost(parent.size() + child.own().length, together)
                        < cost(child.size(), unknowns[k]) + cost(parent.size(), unknowns[p]);
                if (joined[k]) {
                    int[] own = IntStream.concat(Arrays.stream(parent.own()), Arrays.stream(child.own()))
                            .toArray();
                    nodes.set(p, new Clique(own, parent.separator(), parent.parent()));
                    unknowns[p] = together;
                }
            }
        }
        int[] place = new int[tree.size()];
        int count =
                (int) IntStream.range(0, joined.length).filter(k -> !joined[k]).count();
        Clique[] kept = new Clique[count];
        for (int k = tree.size() - 1; k >= 0; k--) {
            Clique node = nodes.get(k);
            int parent = node.parent() < 0 ? -1 : place[node.parent()];
            place[k] = joined[k] ? parent : --count;
            if (!joined[k]) {
                kept[place[k]] = new Clique(node.own(), node.separator(), parent);
            }
        }
        return List.of(kept);
    }
}
