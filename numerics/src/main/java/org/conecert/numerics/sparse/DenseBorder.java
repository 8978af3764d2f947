package org.conecert.numerics.sparse;

import org.conecert.numerics.dense.Cholesky;
import org.conecert.numerics.dense.Matrix;
import org.conecert.numerics.real.Arithmetic;
import org.conecert.numerics.real.Real;
import org.conecert.numerics.real.Reals;
import org.conecert.numerics.real.SparseMatrix;

/**
 * Border columns too long for the pattern, eliminated last through their Schur complement Bᵀ K⁻¹ B, which is positive
 * definite. K is the system without them.
 */
final class DenseBorder implements Factor {
    private final Factor inner;
    private final int[] innerUnknowns;
    private final int[] outerUnknowns;
    /** Bᵀ and (K⁻¹ B)ᵀ. */
    private final Matrix columns;

    private final Matrix solved;
    private final Matrix schur;
    private final int skipped;

    DenseBorder(Factor inner, SparseMatrix border, int[] sparseColumns, int[] denseColumns) {
        this.inner = inner;
        int rows = border.rows();
        int count = denseColumns.length;
        Arithmetic arithmetic = border.values().arithmetic();
        innerUnknowns = new int[rows + sparseColumns.length];
        for (int i = 0; i < innerUnknowns.length; i++) {
            innerUnknowns[i] = i < rows ? i : rows + sparseColumns[i - rows];
        }
        outerUnknowns = new int[count];
        columns = Matrix.zeros(arithmetic, count, innerUnknowns.length);
        solved = Matrix.zeros(arithmetic, count, innerUnknowns.length);
        for (int b = 0; b < count; b++) {
            outerUnknowns[b] = rows + denseColumns[b];
            columns.row(b).slice(0, rows).assign(NormalEquations.column(border, denseColumns[b]));
            solved.row(b).assign(inner.solve(columns.row(b)));
        }
        schur = columns.timesTranspose(solved);
        Reals floors = arithmetic.zeros(count);
        floors.assign(0, 1, schur.entries(), 0, count + 1, count);
        skipped =
                Cholesky.factor(schur.panel(), floors.scale(arithmetic.epsilon().times(2)), 0);
    }

    @Override
    public Reals solve(Reals rhs) {
        Arithmetic arithmetic = rhs.arithmetic();
        int count = outerUnknowns.length;
        Reals x = inner.solve(arithmetic.zeros(innerUnknowns.length).gather(rhs, innerUnknowns));
        Reals f = arithmetic.zeros(count).gather(rhs, outerUnknowns).scale(-1);
        for (int b = 0; b < count; b++) {
            f.set(b, overPivot(f.get(b).plus(columns.row(b).dot(x)), b));
            f.addScaled(b + 1, f.get(b).negate(), schur.row(b), b + 1, count - b - 1);
        }
        Reals solution = arithmetic.zeros(rhs.size());
        for (int b = count - 1; b >= 0; b--) {
            f.set(b, overPivot(f.get(b).minus(f.dot(b + 1, schur.row(b), b + 1, count - b - 1)), b));
            x.addScaled(f.get(b).negate(), solved.row(b));
            solution.set(outerUnknowns[b], f.get(b));
        }
        solution.addScattered(0, innerUnknowns, 0, arithmetic.of(1), x, 0, x.size());
        return solution;
    }

    private Real overPivot(Real value, int b) {
        Real pivot = schur.get(b, b);
        return pivot.signum() == 0 ? pivot : value.over(pivot);
    }

    @Override
    public int skippedPivots() {
        return inner.skippedPivots() + skipped;
    }
}
