package org.conecert.program.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.SparseVector;
import org.conecert.program.ExactVectors;

/** A linear map from the rows of one block to the rows of some new blocks. */
interface BlockMap {
    List<Block> blocks();

    SparseVector apply(SparseVector rows);

    /** The transpose, for the plain dot product. */
    SparseVector transpose(SparseVector newRows);

    static int rows(List<Block> blocks) {
        return blocks.stream().mapToInt(Block::rows).sum();
    }

    /** The blocks of these sizes, without the empty ones. */
    static List<Block> blocks(Cone cone, int size, int equations) {
        List<Block> blocks = new ArrayList<>();
        if (size > 0) {
            blocks.add(new Block(size == 1 ? Cone.NONNEG : cone, size));
        }
        if (equations > 0) {
            blocks.add(new Block(Cone.ZERO, equations));
        }
        return blocks;
    }

    /** New row k is old row {@code sources[k]}. */
    final class Selection implements BlockMap {
        private final List<Block> blocks;
        private final int[] sources;
        private final int[] targets;

        Selection(int oldRows, List<Block> blocks, int[] sources) {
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
