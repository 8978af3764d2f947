package org.conecert.check.cone;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.conecert.check.matrix.FieldVector;
import org.conecert.check.matrix.Semidefinite;
import org.conecert.check.matrix.Signature;
import org.conecert.check.matrix.Vectors;
import org.conecert.model.Block;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.jspecify.annotations.Nullable;

/** The face {V Z Vᵀ : Z ⪰ 0}, where the columns of V are independent. */
final class SemidefiniteFace implements BlockCone {
    /**
     * About 20,000 digits. Each step can multiply the length of V's entries, so that a chain of a few kilobytes would
     * take hours.
     */
    private static final int LONGEST_BASIS_BITS = 66_500;

    private final int order;
    private final Semidefinite semidefinite;

    /** V, or null while it is the identity. */
    private final FieldVector @Nullable [] basis;

    SemidefiniteFace(int order, Semidefinite semidefinite) {
        this(order, semidefinite, null);
    }

    private SemidefiniteFace(int order, Semidefinite semidefinite, FieldVector @Nullable [] basis) {
        this.order = order;
        this.semidefinite = semidefinite;
        this.basis = basis;
    }

    /** Y is in F* when VᵀYV ⪰ 0. Then trace(Y V Z Vᵀ) = 0 exactly when the range of Z is in the kernel of VᵀYV. */
    @Override
    public BlockFace cut(FieldVector image, IntFunction<String> rowNames) throws Violation {
        FieldVector[] y = image.split(this::matrix);
        FieldVector[] v = basis;
        if (v == null) {
            Signature<FieldVector> signature = semidefinite.decide(y);
            if (!signature.semidefinite()) {
                throw notSemidefinite(y, rowNames);
            }
            return new SemidefiniteFace(order, semidefinite, signature.vectors().toArray(new FieldVector[0]));
        }
        if (Arrays.stream(v).anyMatch(column -> column.longestBits() > LONGEST_BASIS_BITS)) {
            throw Violation.pastLimit("the basis of the face that is left has numbers past the limit of 20,000 digits");
        }
        Signature<FieldVector> signature = semidefinite.decide(product(transpose(v), product(y, v, order), v.length));
        if (!signature.semidefinite()) {
            throw new Violation("not positive semidefinite on the face that is left, of rank " + v.length);
        }
        FieldVector[] left = product(v, signature.vectors().toArray(new FieldVector[0]), order);
        Arrays.setAll(left, j -> left[j].shortened());
        return new SemidefiniteFace(order, semidefinite, left);
    }

    /** The block's rows as the whole columns of its matrix. */
    private SparseVector[] matrix(SparseVector rows) {
        SparseVector.Builder[] columns = Vectors.builders(order);
        for (int k = 0; k < rows.nonZeros(); k++) {
            int j = Block.entryColumn(rows.index(k));
            int i = rows.index(k) - Block.entry(0, j);
            columns[j].add(i, rows.value(k));
            if (i != j) {
                columns[i].add(j, rows.value(k));
            }
        }
        return Vectors.build(columns, order);
    }

    private FieldVector[] product(FieldVector[] left, FieldVector[] right, int rows) {
        FieldVector[] product = new FieldVector[right.length];
        for (int j = 0; j < product.length; j++) {
            semidefinite.checkpoint().run();
            product[j] = right[j].combine(k -> left[k], rows);
        }
        return product;
    }

    private FieldVector[] transpose(FieldVector[] columns) {
        FieldVector.Builder[] rows = new FieldVector.Builder[order];
        Arrays.setAll(rows, i -> FieldVector.builder());
        for (int j = 0; j < columns.length; j++) {
            for (int i : columns[j].support()) {
                rows[i].add(j, columns[j].get(i));
            }
        }
        return Arrays.stream(rows).map(row -> row.build(columns.length)).toArray(FieldVector[]::new);
    }

    private static Violation notSemidefinite(FieldVector[] y, IntFunction<String> rowNames) {
        for (int i = 0; i < y.length; i++) {
            if (!y[i].isZero() && y[i].get(i).signum() <= 0) {
                return new Violation(
                        "not positive semidefinite: " + rowNames.apply(Block.entry(i, i)) + ", entry (" + i + "," + i
                                + "), is " + Words.number(y[i].get(i)) + " on the diagonal of a column that is not 0");
            }
        }
        return new Violation("not positive semidefinite");
    }

    @Override
    public int rank() {
        return basis == null ? order : basis.length;
    }

    /** Lowers each diagonal entry by its row's spread. Any matrix of the box exceeds that by a dominant one. */
    @Override
    public List<FieldVector> corners(FieldVector centre, SparseVector spread) {
        SparseVector.Builder lowering = SparseVector.builder();
        SparseVector[] columns = matrix(spread);
        for (int j = 0; j < order; j++) {
            Ratio sum = Ratio.ZERO;
            for (int k = 0; k < columns[j].nonZeros(); k++) {
                sum = sum.minus(columns[j].value(k));
            }
            lowering.add(Block.entry(j, j), sum);
        }
        return List.of(centre.plus(lowering.build(centre.size())));
    }

    @Override
    public String describe(int rank) {
        return "has rank at most " + rank;
    }
}
