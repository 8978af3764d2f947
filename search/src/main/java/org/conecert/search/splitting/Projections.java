package org.conecert.search.splitting;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.conecert.model.Block;
import org.conecert.numerics.dense.CholeskyFactor;
import org.conecert.numerics.dense.Eigen;
import org.conecert.numerics.dense.Matrix;
import org.conecert.numerics.real.Arithmetic;
import org.conecert.numerics.real.Reals;
import org.conecert.program.Program;

/**
 * A program's cone in doubles. A matrix's entries off the diagonal are held times √2, which makes the model's inner
 * product the plain one.
 */
final class Projections {
    private static final double ROOT_TWO = Math.sqrt(2);

    private final Program program;

    Projections(Program program) {
        this.program = program;
    }

    double weight(int row) {
        return program.offDiagonal(row) ? ROOT_TWO : 1;
    }

    /** The identity of each matrix, 1 on the inequalities, and 0 on the equations. */
    double[] centre() {
        return IntStream.range(0, program.rows())
                .mapToDouble(
                        row -> program.offDiagonal(row) || program.blockAt(row).isEquations() ? 0 : 1)
                .toArray();
    }

    /** The nearest point of the cone. */
    double[] project(double[] v) {
        double[] s = new double[v.length];
        for (int k = 0; k < program.blocks().size(); k++) {
            Block block = program.blocks().get(k);
            int first = program.firstRow(k);
            if (block.isMatrix()) {
                projectMatrix(v, first, block.size(), s);
            }
            for (int row = first; block.isInequalities() && row < first + block.size(); row++) {
                s[row] = Math.max(0, v[row]);
            }
        }
        return s;
    }

    /** Whether a vector stays in the cone when this multiple of the centre is added. The equations are not looked at. */
    boolean holds(double[] v, double shift) {
        for (int k = 0; k < program.blocks().size(); k++) {
            Block block = program.blocks().get(k);
            int first = program.firstRow(k);
            if (block.isMatrix() && CholeskyFactor.of(matrix(v, first, block.size(), shift)) == null) {
                return false;
            }
            if (block.isInequalities()
                    && !Arrays.stream(v, first, first + block.size()).allMatch(entry -> entry + shift > 0)) {
                return false;
            }
        }
        return true;
    }

    private static Matrix matrix(double[] v, int first, int order, double shift) {
        double[] full = new double[order * order];
        int row = first;
        for (int j = 0; j < order; j++) {
            for (int i = 0; i < j; i++) {
                full[i * order + j] = v[row++] / ROOT_TWO;
                full[j * order + i] = full[i * order + j];
            }
            full[j * order + j] = v[row++] + shift;
        }
        return Matrix.over(Reals.over(full), order, order);
    }

    /** Builds the positive part or the negative one, whichever has the lower rank. */
    private static void projectMatrix(double[] v, int first, int order, double[] s) {
        Eigen eigen = matrix(v, first, order, 0).eigen();
        double[] values = eigen.values().toDoubles();
        int negative = (int) Arrays.stream(values).filter(value -> value < 0).count();
        boolean byNegative = 2 * negative < order;
        int from = byNegative ? 0 : negative;
        int rank = byNegative ? negative : order - negative;
        double[] part = new double[order * order];
        if (rank > 0) {
            Matrix factor = Matrix.zeros(Arithmetic.DOUBLE, order, rank);
            for (int i = 0; i < order; i++) {
                factor.row(i).assign(eigen.vectors().row(i).slice(from, rank));
            }
            double[] roots = Arrays.stream(values, from, from + rank)
                    .map(value -> Math.sqrt(Math.abs(value)))
                    .toArray();
            part = factor.scaleColumns(Reals.over(roots)).gram().entries().toDoubles();
        }
        int row = first;
        for (int j = 0; j < order; j++) {
            for (int i = 0; i <= j; i++, row++) {
                s[row] = (byNegative ? v[row] : 0) + part[j * order + i] * (i == j ? 1 : ROOT_TWO);
            }
        }
    }
}
