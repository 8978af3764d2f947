package org.conecert.program.reduce;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.conecert.certificate.Side;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.exact.SparseElimination;
import org.conecert.numerics.threads.Cancellation;
import org.conecert.program.ExactVectors;
import org.conecert.program.Program;

/** The program without equations: x is written in a basis of their solutions. For programs with b = 0 and c = 0. */
public final class EquationsSolved implements Reduction {
    private final Program outer;
    private final int[] equationRows;
    private final List<SparseVector> basis;
    private final RowMap rows;

    public EquationsSolved(Program outer) {
        this.outer = outer;
        equationRows = outer.equationRows();
        int n = outer.variables();
        basis = equationRows.length == 0
                ? IntStream.range(0, n).mapToObj(j -> ExactVectors.unit(n, j)).toList()
                : ExactVectors.complement(outer.transposed(equationRows), n);
        List<SparseVector> columns = basis.stream()
                .map(x -> ExactVectors.combine(outer.columns(), x, outer.rows()))
                .toList();
        rows = RowMap.keepingEquations(
                new Program(outer.blocks(), columns, outer.b(), SparseVector.zero(basis.size()), Ratio.ZERO),
                new BitSet());
    }

    @Override
    public Program program() {
        return rows.program();
    }

    @Override
    public Ratio[] lift(Side side, Ratio[] vector, boolean direction) {
        if (side == Side.PRIMAL) {
            return ExactVectors.combine(basis, SparseVector.of(vector), outer.variables())
                    .toArray();
        }
        Ratio[] y = rows.lift(side, vector, direction);
        if (equationRows.length == 0) {
            return y;
        }
        double[] freedom = new double[outer.rows()];
        Arrays.stream(equationRows).forEach(row -> freedom[row] = 1);
        List<SparseVector> equations =
                outer.columns().stream().map(outer::weighted).toList();
        Ratio[] completed = SparseElimination.of(equations, outer.rows(), freedom, Cancellation::check)
                .complete(y, outer.c().toArray());
        return completed == null ? y : completed;
    }
}
