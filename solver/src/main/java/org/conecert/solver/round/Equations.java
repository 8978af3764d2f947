package org.conecert.solver.round;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.conecert.certificate.Side;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.program.Program;

/** The equations rows · v = rhs that one side's vector must meet. */
record Equations(Side side, List<SparseVector> rows, Ratio[] rhs) {
    /** @param tightRows where the primal's s must vanish; the dual ignores them */
    static Equations of(Program program, Side side, int[] tightRows) {
        if (side == Side.DUAL) {
            return new Equations(
                    side,
                    program.constraints(side).columns().stream()
                            .map(program::weighted)
                            .toList(),
                    program.c().toArray());
        }
        Ratio[] rhs = Arrays.stream(tightRows)
                .mapToObj(row -> program.b().get(row).negate())
                .toArray(Ratio[]::new);
        return new Equations(side, program.transposed(tightRows), rhs);
    }

    /** With the sign that the search's corrections take: A x + b, or c + Q w − Aᵀy. */
    Ratio[] residual(Ratio[] vector) {
        Ratio[] residual = new Ratio[rhs.length];
        for (int k = 0; k < residual.length; k++) {
            Ratio excess = Program.dot(rows.get(k), vector).minus(rhs[k]);
            residual[k] = side == Side.PRIMAL ? excess : excess.negate();
        }
        return residual;
    }

    /** Whether each equation, taken alone, could lose its residual by a move of at most this much in each unknown. */
    boolean canBeMet(Ratio[] residual, double move) {
        return IntStream.range(0, residual.length)
                .allMatch(k -> Math.abs(residual[k].toDouble()) <= move * sumOfSizes(rows.get(k)));
    }

    static double sumOfSizes(SparseVector v) {
        return IntStream.range(0, v.nonZeros())
                .mapToDouble(k -> Math.abs(v.value(k).toDouble()))
                .sum();
    }

    /** In how many equations each of so many unknowns is. */
    int[] uses(int unknowns) {
        int[] uses = new int[unknowns];
        for (SparseVector row : rows) {
            for (int k = 0; k < row.nonZeros(); k++) {
                uses[row.index(k)]++;
            }
        }
        return uses;
    }
}
