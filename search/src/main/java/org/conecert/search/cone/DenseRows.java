package org.conecert.search.cone;

import java.util.Arrays;
import org.conecert.numerics.dense.Matrix;
import org.conecert.numerics.real.Panel;
import org.conecert.numerics.real.SparseMatrix;
import org.conecert.search.schur.NormalTerms;
import org.conecert.search.tuning.Tuning;

/** A block's rows of A, held dense on the variables that they have. The block enters the normal equations as Rᵀ A. */
final class DenseRows {
    private final int[] variables;
    private final Matrix entries;

    /** @param rows each as a column */
    DenseRows(SparseMatrix rows) {
        variables = rows.usedRows();
        entries = Matrix.zeros(rows.values().arithmetic(), rows.columns(), variables.length);
        for (int i = 0; i < rows.columns(); i++) {
            for (int k = rows.start()[i]; k < rows.start()[i + 1]; k++) {
                entries.set(
                        i,
                        Arrays.binarySearch(variables, rows.index()[k]),
                        rows.values().get(k));
            }
        }
    }

    /** Many rows are better multiplied out at once than added one by one. */
    private boolean isClique() {
        return entries.rows() > Tuning.MOST_SEPARATE_ROWS && variables.length > 0;
    }

    void declare(NormalTerms.Pattern pattern) {
        if (isClique()) {
            pattern.clique(variables);
            return;
        }
        for (int i = 0; i < entries.rows(); i++) {
            pattern.column(variables, 0, variables.length);
        }
    }

    /** Adds Aᵀ R Rᵀ A, given the square matrix Rᵀ. */
    void contribute(Matrix transposedRoot, NormalTerms terms) {
        if (isClique()) {
            terms.clique(transposedRoot.times(entries).transpose().gram());
        } else {
            Panel columns = Panel.of(terms.next(entries.entries().size()), 0, entries.rows(), variables.length);
            columns.addProduct(1, transposedRoot.panel(), entries.panel(), false);
        }
    }
}
