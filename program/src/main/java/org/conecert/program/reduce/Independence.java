package org.conecert.program.reduce;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.exact.SparseElimination;
import org.conecert.program.ExactVectors;
import org.conecert.program.Program;
import org.jspecify.annotations.Nullable;

/** The program without its dependent columns and dependent zero rows, which the normal equations cannot take. */
public final class Independence implements Reduction {
    private final Program outer;
    private final int[] zeroRows;
    private final SparseElimination ofColumns;
    private final SparseElimination ofZeroRows;
    private final int[] keptColumns;
    private final RowMap rows;

    public Independence(Program outer) {
        this.outer = outer;
        ofColumns = ExactVectors.eliminate(outer.columns(), outer.rows());
        keptColumns = ofColumns.independentRows();
        zeroRows = outer.rowsOf(Cone.ZERO);
        ofZeroRows = ExactVectors.eliminate(outer.transposed(zeroRows), outer.variables());
        BitSet kept = new BitSet();
        Arrays.stream(ofZeroRows.independentRows()).forEach(k -> kept.set(zeroRows[k]));
        Map<Integer, BlockMap> maps = new HashMap<>();
        for (int k = 0; k < outer.blocks().size(); k++) {
            Block block = outer.blocks().get(k);
            if (block.cone() == Cone.ZERO) {
                int[] sources = kept.get(outer.firstRow(k), outer.firstRow(k + 1)).stream()
                        .toArray();
                if (sources.length < block.size()) {
                    maps.put(
                            k,
                            new BlockMap.Selection(
                                    block.size(), BlockMap.blocks(Cone.ZERO, 0, sources.length), sources));
                }
            }
        }
        rows = new RowMap(keptColumns.length == outer.variables() ? outer : withKeptColumns(), maps);
    }

    private Program withKeptColumns() {
        List<SparseVector> columns =
                Arrays.stream(keptColumns).mapToObj(outer.columns()::get).toList();
        Ratio[] c = Arrays.stream(keptColumns).mapToObj(outer.c()::get).toArray(Ratio[]::new);
        return new Program(outer.blocks(), columns, outer.b(), SparseVector.of(c), outer.offset());
    }

    /** When a side's equations alone have no solution: the Farkas vector that says so, in the old program. */
    public Ratio @Nullable [] contradiction(Side side) {
        SparseVector combination = side == Side.DUAL
                ? ofColumns.contradiction(outer.c().toArray())
                : ofZeroRows.contradiction(
                        Arrays.stream(zeroRows).mapToObj(outer.b()::get).toArray(Ratio[]::new));
        if (combination == null) {
            return null;
        }
        Ratio[] vector =
                (side == Side.DUAL ? combination : ExactVectors.move(combination, zeroRows, outer.rows())).toArray();
        return ExactVectors.times(
                vector, Ratio.of(-outer.cost(side.other(), vector).signum()));
    }

    @Override
    public Program program() {
        return rows.program();
    }

    @Override
    public Ratio[] lift(Side side, Ratio[] vector, boolean direction) {
        return side == Side.DUAL
                ? rows.lift(side, vector, direction)
                : ExactVectors.move(SparseVector.of(vector), keptColumns, outer.variables())
                        .toArray();
    }
}
