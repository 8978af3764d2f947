package org.conecert.io.lower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.conecert.model.Block;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;

/** A model with each block lowered into a set of cones, and the way back for a dual vector. */
public final class Lowered {
    private final Model original;
    private final List<Lowering> lowerings = new ArrayList<>();

    /** Per old block, where its image starts. */
    private final int[] firstRows;

    private final Model model;

    private Lowered(Model original, ConeSet cones, boolean grouped) {
        cones.obstacle(original).ifPresent(obstacle -> {
            throw new IllegalArgumentException("no exact lowering for " + obstacle);
        });
        this.original = original;
        List<Block> targets = new ArrayList<>();
        for (Block block : original.blocks()) {
            Lowering lowering = Objects.requireNonNull(cones.lowering(block));
            lowerings.add(lowering);
            targets.add(lowering.target(block));
        }
        firstRows = new int[targets.size()];
        Model.Builder next = Rows.without(original);
        if (grouped) {
            group(targets, next);
        } else {
            Arrays.setAll(firstRows, k -> next.addBlock(targets.get(k)));
        }
        model = !grouped && targets.equals(original.blocks()) ? original : fill(next);
    }

    /**
     * With the blocks in their order.
     *
     * @throws IllegalArgumentException if {@link ConeSet#obstacle} finds one
     */
    public static Lowered inPlace(Model model, ConeSet cones) {
        return new Lowered(model, cones, false);
    }

    /**
     * With the equations first, then the curved cones, and then all inequalities in one block.
     *
     * @throws IllegalArgumentException if {@link ConeSet#obstacle} finds one
     */
    public static Lowered grouped(Model model, ConeSet cones) {
        return new Lowered(model, cones, true);
    }

    private void group(List<Block> targets, Model.Builder next) {
        int row = place(targets, Block::isEquations, 0, next);
        row = place(targets, block -> !block.isPolyhedral(), row, next);
        int first = row;
        for (int k = 0; k < firstRows.length; k++) {
            if (targets.get(k).isInequalities()) {
                firstRows[k] = row;
                row += targets.get(k).rows();
            }
        }
        if (row > first) {
            next.addBlock(Block.inequalities(row - first));
        }
    }

    /** Appends the chosen blocks from row {@code first} on, and returns the row after them. */
    private int place(List<Block> targets, Predicate<Block> chosen, int first, Model.Builder next) {
        int row = first;
        for (int k = 0; k < firstRows.length; k++) {
            if (chosen.test(targets.get(k))) {
                firstRows[k] = next.addBlock(targets.get(k));
                row += targets.get(k).rows();
            }
        }
        return row;
    }

    private Model fill(Model.Builder next) {
        for (int row = 0; row < original.rows(); row++) {
            String name = original.rowName(row);
            if (!name.isEmpty() && lowerings.get(original.blockOf(row)).keepsRows()) {
                map(row, (to, factor) -> next.rowName(to, name));
            }
        }
        return Rows.map(
                original,
                next,
                (row, value, entries) ->
                        map(row, (to, factor) -> entries.add(to, factor == 1 ? value : value.times(Ratio.of(factor)))));
    }

    private void map(int row, Lowering.Image image) {
        int k = original.blockOf(row);
        lowerings
                .get(k)
                .map(
                        original.blocks().get(k),
                        row - original.firstRow(k),
                        (i, factor) -> image.add(firstRows[k] + i, factor));
    }

    public Model model() {
        return model;
    }

    /** The lowerings that changed rows, in the order of the blocks. */
    public List<Lowering> changes() {
        return lowerings.stream()
                .filter(lowering -> !lowering.keepsRows())
                .distinct()
                .toList();
    }

    /** Whether every row is the same, and in the same place. */
    public boolean keepsRows() {
        return changes().isEmpty()
                && IntStream.range(0, firstRows.length).allMatch(k -> firstRows[k] == original.firstRow(k));
    }

    /** The adjoint of the map of rows: the original's dual vector that has the same inner product with every slack. */
    public SparseVector dual(SparseVector y) {
        SparseVector.Builder sums = SparseVector.builder();
        for (int i = 0; i < original.rows(); i++) {
            int row = i;
            map(
                    row,
                    (to, factor) -> sums.add(
                            row,
                            y.get(to)
                                    .times(Ratio.of((long) factor * model.weight(to), original.weight(row))
                                            .reduced())));
        }
        return sums.build(original.rows());
    }
}
