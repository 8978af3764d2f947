package org.conecert.program.reduce;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.conecert.certificate.Side;
import org.conecert.model.Cone;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.exact.SparseElimination;
import org.conecert.numerics.threads.Cancellation;
import org.conecert.program.ExactVectors;
import org.conecert.program.Program;

/** The program without zero rows: x is written in a basis of their solutions. For programs with b = 0 and c = 0. */
public final class EquationsSolved implements Reduction {
    private final Program outer;
    private final int[] zeroRows;
    private final List<SparseVector> basis;
    private final RowMap rows;

    public EquationsSolved(Program outer) {
        this.outer = outer;
        zeroRows = outer.rowsOf(Cone.ZERO);
        int n = outer.variables();
        basis = zeroRows.length == 0
                ? IntStream.range(0, n).mapToObj(j -> ExactVectors.unit(n, j)).toList()
                : ExactVectors.complement(outer.transposed(zeroRows), n);
        List<SparseVector> columns = basis.stream()
                .map(x -> ExactVectors.combine(outer.columns(), x, outer.rows()))
                .toList();
        Map<Integer, BlockMap> maps = new HashMap<>();
        for (int k = 0; k < outer.blocks().size(); k++) {
            if (outer.blocks().get(k).cone() == Cone.ZERO) {
                maps.put(k, new BlockMap.Selection(outer.blocks().get(k).size(), List.of(), new int[0]));
            }
        }
        rows = new RowMap(
                new Program(outer.blocks(), columns, outer.b(), SparseVector.zero(basis.size()), Ratio.ZERO), maps);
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
        if (zeroRows.length == 0) {
            return y;
        }
        double[] freedom = new double[outer.rows()];
        Arrays.stream(zeroRows).forEach(row -> freedom[row] = 1);
        List<SparseVector> equations =
                outer.columns().stream().map(outer::weighted).toList();
        Ratio[] completed = SparseElimination.of(equations, outer.rows(), freedom, Cancellation::check)
                .complete(y, outer.c().toArray());
        return completed == null ? y : completed;
    }
}
