package org.conecert.program.reduce;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.conecert.certificate.Side;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.exact.SparseElimination;
import org.conecert.program.ExactVectors;
import org.conecert.program.Program;
import org.jspecify.annotations.Nullable;

/** The program without its dependent columns and dependent equations, which the normal equations cannot take. */
public final class Independence implements Reduction {
    private final Program outer;
    private final int[] equationRows;
    private final SparseElimination ofColumns;
    private final SparseElimination ofEquations;
    private final int[] keptColumns;
    private final RowMap rows;

    public Independence(Program outer) {
        this.outer = outer;
        // A column depends on others only if its column of Q does so in the same way.
        Program stacked = outer.constraints(Side.DUAL);
        ofColumns = ExactVectors.eliminate(stacked.columns(), stacked.rows());
        keptColumns = ofColumns.independentRows();
        equationRows = outer.equationRows();
        ofEquations = ExactVectors.eliminate(outer.transposed(equationRows), outer.variables());
        BitSet kept = new BitSet();
        Arrays.stream(ofEquations.independentRows()).forEach(k -> kept.set(equationRows[k]));
        rows = RowMap.keepingEquations(keptColumns.length == outer.variables() ? outer : withKeptColumns(), kept);
    }

    private Program withKeptColumns() {
        List<SparseVector> columns =
                Arrays.stream(keptColumns).mapToObj(outer.columns()::get).toList();
        Ratio[] c = Arrays.stream(keptColumns).mapToObj(outer.c()::get).toArray(Ratio[]::new);
        return new Program(outer.blocks(), columns, outer.b(), SparseVector.of(c), outer.offset())
                .with(outer.q().principal(keptColumns));
    }

    /** When a side's equations alone have no solution: the Farkas vector that says so, in the old program. */
    public Ratio @Nullable [] contradiction(Side side) {
        SparseVector combination = side == Side.DUAL
                ? ofColumns.contradiction(outer.c().toArray())
                : ofEquations.contradiction(
                        Arrays.stream(equationRows).mapToObj(outer.b()::get).toArray(Ratio[]::new));
        if (combination == null) {
            return null;
        }
        Ratio[] vector = (side == Side.DUAL ? combination : ExactVectors.move(combination, equationRows, outer.rows()))
                .toArray();
        return ExactVectors.times(
                vector, Ratio.of(-outer.cost(side.other(), vector).signum()));
    }

    @Override
    public Program program() {
        return rows.program();
    }

    @Override
    public Ratio[] lift(Side side, Ratio[] vector, boolean direction) {
        if (side == Side.PRIMAL) {
            return withDroppedColumns(vector);
        }
        Ratio[] dual = rows.lift(side, vector, direction);
        return direction || !outer.isQuadratic()
                ? dual
                : ExactVectors.join(Arrays.copyOf(dual, outer.rows()), withDroppedColumns(outer.w(dual)));
    }

    private Ratio[] withDroppedColumns(Ratio[] x) {
        return ExactVectors.move(SparseVector.of(x), keptColumns, outer.variables())
                .toArray();
    }
}
