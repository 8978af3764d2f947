package org.conecert.program.reduce;

import java.util.ArrayList;
import java.util.List;
import org.conecert.model.Block;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.program.ExactVectors;
import org.conecert.program.Program;
import org.conecert.program.cone.BlockMap;

/** The paper's reduction of optimization to feasibility. */
public final class OptimalPair {
    private OptimalPair() {}

    /** The program whose primal points are the (x, y), both feasible, with c·x + ⟨b,y⟩ ≤ ε. */
    public static Program within(Program program, Ratio epsilon) {
        int rows = program.rows();
        List<Block> blocks = new ArrayList<>(program.blocks());
        int[] place = new int[rows];
        int next = rows;
        for (int row = 0; row < rows; row++) {
            place[row] = program.blockAt(row).isEquations() ? -1 : next++;
        }
        program.blocks().stream()
                .filter(block -> !block.isEquations())
                .map(Block::dual)
                .forEach(blocks::add);
        int gapRow = next;
        int size = gapRow + 1 + program.variables();
        blocks.addAll(BlockMap.linear(1, program.variables()));
        List<SparseVector> columns = new ArrayList<>();
        for (int j = 0; j < program.variables(); j++) {
            SparseVector.Builder column =
                    SparseVector.builder().add(gapRow, program.c().get(j).negate());
            ExactVectors.addAt(column, 0, program.columns().get(j));
            columns.add(column.build(size));
        }
        List<SparseVector> adjoint = ExactVectors.transpose(
                program.columns().stream().map(program::weighted).toList(), rows);
        SparseVector cost = program.weighted(program.b());
        for (int row = 0; row < rows; row++) {
            SparseVector.Builder column =
                    SparseVector.builder().add(gapRow, cost.get(row).negate());
            if (place[row] >= 0) {
                column.add(place[row], Ratio.ONE);
            }
            ExactVectors.addAt(column, gapRow + 1, adjoint.get(row));
            columns.add(column.build(size));
        }
        SparseVector.Builder b = SparseVector.builder().add(gapRow, epsilon);
        ExactVectors.addAt(b, 0, program.b());
        ExactVectors.addAt(b, gapRow + 1, program.c().times(Ratio.of(-1)));
        return new Program(blocks, columns, b.build(size), SparseVector.zero(columns.size()), Ratio.ZERO);
    }
}
