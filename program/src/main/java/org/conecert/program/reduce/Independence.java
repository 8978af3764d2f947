package org.conecert.program.reduce;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.conecert.certificate.Side;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.exact.SparseElimination;
import org.conecert.numerics.threads.Cancellation;
import org.conecert.program.ExactVectors;
import org.conecert.program.Program;
import org.jspecify.annotations.Nullable;

/** The program without its dependent columns and dependent equations, which the normal equations cannot take. */
public final class Independence implements Reduction {
    private static final double PREFERRED = 1e30;

    private final Program outer;
    private final int[] equationRows;
    private final SparseElimination ofColumns;
    private final SparseElimination ofEquations;
    private final Restriction kept;

    public Independence(Program outer) {
        this.outer = outer;
        ofColumns = outer.isQuadratic() ? withQ(outer) : ExactVectors.eliminate(outer.columns(), outer.rows());

        equationRows = outer.equationRows();
        ofEquations = ExactVectors.eliminate(outer.transposed(equationRows), outer.variables());
        kept = new Restriction(outer, ofColumns.independentRows(), ofEquations.independentRows());
    }

    /**
     * A column depends on others only if its column of Q does so in the same way. A bound settles its column with no fill, so
     * it is the pivot however much larger Q's entries are.
     */
    private static SparseElimination withQ(Program program) {
        Program stacked = program.constraints(Side.DUAL);
        int[] uses = new int[stacked.rows()];
        stacked.columns()
                .forEach(column -> IntStream.range(0, column.nonZeros()).forEach(k -> uses[column.index(k)]++));
        double[] preference = Arrays.stream(uses)
                .mapToDouble(count -> count == 1 ? PREFERRED : 1)
                .toArray();
        return SparseElimination.of(stacked.columns(), stacked.rows(), preference, Cancellation::check);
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
        return kept.program();
    }

    @Override
    public Ratio @Nullable [] carry(Side side, Ratio[] point) {
        return kept.carry(side, point);
    }

    @Override
    public Ratio[] lift(Side side, Ratio[] vector, boolean direction) {
        return kept.lift(side, vector, direction);
    }
}
