package org.conecert.check.matrix;

import java.util.Arrays;
import java.util.BitSet;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;

/** An immutable symmetric matrix of rationals, which stores its non-zero entries alone. */
public final class Symmetric {
    private final SparseVector[] columns;

    /** Each column is whole: on both sides of the diagonal. */
    Symmetric(SparseVector[] columns) {
        this.columns = columns;
    }

    public int order() {
        return columns.length;
    }

    public Ratio get(int i, int j) {
        return columns[i].get(j);
    }

    public SparseVector column(int j) {
        return columns[j];
    }

    /** M v. */
    SparseVector times(SparseVector v) {
        BitSet rows = new BitSet();
        for (int k = 0; k < v.nonZeros(); k++) {
            SparseVector column = columns[v.index(k)];
            for (int i = 0; i < column.nonZeros(); i++) {
                rows.set(column.index(i));
            }
        }
        SparseVector.Builder product = SparseVector.builder();
        rows.stream().forEach(i -> product.add(i, Vectors.dot(v, columns[i])));
        return product.build(order());
    }

    /** vᵀ M v. */
    Ratio form(SparseVector v) {
        return Vectors.dot(v, times(v));
    }

    /** The submatrix on these indices, which are in order. */
    Symmetric principal(int[] indices) {
        SparseVector[] part = new SparseVector[indices.length];
        Arrays.setAll(part, j -> Vectors.select(columns[indices[j]], indices));
        return new Symmetric(part);
    }
}
