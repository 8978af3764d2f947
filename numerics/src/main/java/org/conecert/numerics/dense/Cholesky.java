package org.conecert.numerics.dense;

import org.conecert.numerics.blas.Blas;
import org.conecert.numerics.blas.OpenBlas;
import org.conecert.numerics.real.Panel;
import org.conecert.numerics.real.Real;
import org.conecert.numerics.real.Reals;
import org.conecert.numerics.threads.Cancellation;
import org.conecert.numerics.threads.Parallel;

/**
 * Cholesky elimination of the leading rows of a symmetric matrix: (A₁₁ A₁₂) becomes (U₁₁ U₁₂) with A = UᵀU. The
 * recursion leaves nearly all the work to matrix products. Entries below the diagonal are ignored and left undefined.
 */
public final class Cholesky {
    private static final int LEAF = 8;
    private static final int NATIVE_ROWS = 256;
    private static final int NATIVE_COLUMNS = 512;

    private Cholesky() {}

    /**
     * Factors in place. The row of a pivot that is not above its floor becomes zero, diagonal included, so that it
     * takes no part in the rest.
     *
     * @param floors the floor of row i is floors[first + i]
     * @return how many pivots were skipped
     */
    public static int factor(Panel a, Reals floors, int first) {
        int rows = a.rows();
        if (rows <= LEAF) {
            return factorLeaf(a, floors, first);
        }
        Cancellation.check();
        if (rows <= NATIVE_ROWS && factorNatively(a, floors, first)) {
            return 0;
        }
        int top = (rows / 2 + LEAF - 1) / LEAF * LEAF;
        int skipped = factor(a.part(0, 0, top, a.columns()), floors, first);
        Panel rest = a.part(top, top, rows - top, a.columns() - top);
        rest.addProduct(-1, a.part(0, top, top, rest.rows()).transpose(), a.part(0, top, top, rest.columns()), true);
        return skipped + factor(rest, floors, first + top);
    }

    /** False, with nothing changed, if LAPACK is not in use or a pivot has to be skipped. */
    private static boolean factorNatively(Panel a, Reals floors, int first) {
        int rows = a.rows();
        double work = (double) rows * rows * a.columns() / 2;
        Panel corner = a.part(0, 0, rows, rows);
        if (!a.data().inDoubles()
                || !Blas.takesLapack(work)
                || !OpenBlas.cholesky(
                        corner.doubles(), floors.slice(first, rows).toDoubles())) {
            return false;
        }
        int rest = a.columns() - rows;
        Parallel.forEach((rest + NATIVE_COLUMNS - 1) / NATIVE_COLUMNS, work, k -> {
            int from = k * NATIVE_COLUMNS;
            OpenBlas.solveTransposed(
                    corner.doubles(),
                    a.part(0, rows + from, rows, Math.min(NATIVE_COLUMNS, rest - from))
                            .doubles());
        });
        return true;
    }

    private static int factorLeaf(Panel a, Reals floors, int first) {
        Reals data = a.data();
        int skipped = 0;
        for (int i = 0; i < a.rows(); i++) {
            int diagonal = a.at(i, i);
            int length = a.columns() - i;
            for (int k = 0; k < i; k++) {
                data.addScaled(diagonal, data.get(a.at(k, i)).negate(), data, a.at(k, i), length);
            }
            Real pivot = data.get(diagonal);
            if (pivot.minus(floors.get(first + i)).signum() > 0) {
                Real root = pivot.sqrt();
                data.set(diagonal, root);
                data.scale(diagonal + 1, data.arithmetic().of(1).over(root), length - 1);
            } else {
                data.slice(diagonal, length).fill(0);
                skipped++;
            }
        }
        return skipped;
    }
}
