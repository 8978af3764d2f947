package org.conecert.program.cone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.conecert.model.Block;
import org.conecert.model.SparseVector;
import org.conecert.program.ExactVectors;

/** A linear map from the rows of one block to the rows of some new blocks. */
public interface BlockMap {
    List<Block> blocks();

    SparseVector apply(SparseVector rows);

    /** The transpose, for the plain dot product. */
    SparseVector transpose(SparseVector newRows);

    static int rows(List<Block> blocks) {
        return blocks.stream().mapToInt(Block::rows).sum();
    }

    /** So many inequalities and then so many equations, without an empty block. */
    static List<Block> linear(int inequalities, int equations) {
        return withEquations(inequalities > 0 ? List.of(Block.inequalities(inequalities)) : List.of(), equations);
    }

    /** These blocks and then so many equations, which may be none. */
    static List<Block> withEquations(List<Block> first, int equations) {
        List<Block> blocks = new ArrayList<>(first);
        if (equations > 0) {
            blocks.add(Block.equations(equations));
        }
        return blocks;
    }

    /** One map and then another. */
    record Composition(BlockMap first, BlockMap second) implements BlockMap {
        @Override
        public List<Block> blocks() {
            return second.blocks();
        }

        @Override
        public SparseVector apply(SparseVector rows) {
            return second.apply(first.apply(rows));
        }

        @Override
        public SparseVector transpose(SparseVector newRows) {
            return first.transpose(second.transpose(newRows));
        }
    }

    /** New row k is old row {@code sources[k]}. */
    final class Selection implements BlockMap {
        private final List<Block> blocks;
        private final int[] sources;
        private final int[] targets;

        public Selection(int oldRows, List<Block> blocks, int[] sources) {
            this.blocks = blocks;
            this.sources = sources;
            targets = new int[oldRows];
            Arrays.fill(targets, -1);
            for (int k = 0; k < sources.length; k++) {
                targets[sources[k]] = k;
            }
        }

        @Override
        public List<Block> blocks() {
            return blocks;
        }

        @Override
        public SparseVector apply(SparseVector rows) {
            return ExactVectors.move(rows, targets, sources.length);
        }

        @Override
        public SparseVector transpose(SparseVector newRows) {
            return ExactVectors.move(newRows, sources, targets.length);
        }
    }

    /** Each new row is a combination of the old ones. */
    final class Combination implements BlockMap {
        private final List<Block> blocks;
        private final List<SparseVector> rows;
        private final List<SparseVector> columns;

        Combination(int oldRows, List<Block> blocks, List<SparseVector> rows) {
            this.blocks = blocks;
            this.rows = rows;
            columns = ExactVectors.transpose(rows, oldRows);
        }

        @Override
        public List<Block> blocks() {
            return blocks;
        }

        @Override
        public SparseVector apply(SparseVector old) {
            return ExactVectors.combine(columns, old, rows.size());
        }

        @Override
        public SparseVector transpose(SparseVector newRows) {
            return ExactVectors.combine(rows, newRows, columns.size());
        }
    }
}
