package org.conecert.program.cone;

import java.util.List;
import org.conecert.model.Block;
import org.conecert.model.SparseVector;
import org.conecert.program.ExactVectors;

/** S ↦ Tᵀ S T on a semidefinite block, of which the leading {@code kept} rows and columns stay semidefinite. */
final class Congruence implements BlockMap {
    private final List<SparseVector> columns;
    private final List<SparseVector> rows;
    private final List<Block> blocks;

    /** The other entries become equations; they already follow the leading matrix in the packed order. */
    Congruence(int order, List<SparseVector> columns, int kept) {
        this.columns = columns;
        rows = ExactVectors.transpose(columns, order);
        blocks = BlockMap.withEquations(
                kept > 0 ? List.of(ExactCones.semidefinite(kept)) : List.of(), packed(columns.size()) - packed(kept));
    }

    @Override
    public List<Block> blocks() {
        return blocks;
    }

    @Override
    public SparseVector apply(SparseVector matrix) {
        return congruence(matrix, rows, columns.size());
    }

    @Override
    public SparseVector transpose(SparseVector weighted) {
        return scaleOffDiagonal(congruence(scaleOffDiagonal(weighted, -1), columns, rows.size()), 1);
    }

    private static int packed(int order) {
        return Block.entry(0, order);
    }

    private static SparseVector congruence(SparseVector matrix, List<SparseVector> factorRows, int order) {
        SparseVector.Builder result = SparseVector.builder();
        ExactVectors.matrixRows(matrix, factorRows.size()).forEach((i, row) -> {
            SparseVector left = factorRows.get(i);
            SparseVector right = left.nonZeros() == 0 ? left : ExactVectors.combine(factorRows, row, order);
            for (int k = 0; k < left.nonZeros(); k++) {
                for (int l = right.nonZeros() - 1; l >= 0 && right.index(l) >= left.index(k); l--) {
                    result.add(
                            Block.entry(left.index(k), right.index(l)),
                            left.value(k).times(right.value(l)));
                }
            }
        });
        return result.build(packed(order));
    }

    private static SparseVector scaleOffDiagonal(SparseVector matrix, int exponent) {
        SparseVector.Builder result = SparseVector.builder();
        for (int k = 0; k < matrix.nonZeros(); k++) {
            int row = matrix.index(k);
            boolean diagonal = Block.entryRow(row) == Block.entryColumn(row);
            result.add(row, diagonal ? matrix.value(k) : ExactVectors.timesPowerOfTwo(matrix.value(k), exponent));
        }
        return result.build(matrix.size());
    }
}
