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

/**
 * The face {V Z Vᵀ : Z ⪰ 0}, where the columns of V are independent.
 *
 * <p>A Hermitian matrix R + iS is taken as the real matrix [R −S; S R]. That has the same eigenvalues, each twice, and its
 * kernel is the complex one with the real and imaginary parts written apart.
 */
final class SemidefiniteFace implements BlockCone {
    /**
     * About 20,000 digits. Each step can multiply the length of V's entries, so that a chain of a few kilobytes would
     * take hours.
     */
    private static final int LONGEST_BASIS_BITS = 66_500;

    private final int size;
    private final boolean complex;

    /** Of the real matrix. */
    private final int order;

    private final Semidefinite semidefinite;

    /** V, or null while it is the identity. */
    private final FieldVector @Nullable [] basis;

    SemidefiniteFace(int size, boolean complex, Semidefinite semidefinite) {
        this(size, complex, semidefinite, null);
    }

    private SemidefiniteFace(int size, boolean complex, Semidefinite semidefinite, FieldVector @Nullable [] basis) {
        this.size = size;
        this.complex = complex;
        this.order = complex ? 2 * size : size;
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
            return new SemidefiniteFace(
                    size, complex, semidefinite, signature.vectors().toArray(new FieldVector[0]));
        }
        if (Arrays.stream(v).anyMatch(column -> column.longestBits() > LONGEST_BASIS_BITS)) {
            throw Violation.pastLimit("the basis of the face that is left has numbers past the limit of 20,000 digits");
        }
        Signature<FieldVector> signature = semidefinite.decide(product(transpose(v), product(y, v, order), v.length));
        if (!signature.semidefinite()) {
            throw new Violation("not positive semidefinite on the face that is left, of rank " + rank());
        }
        FieldVector[] left = product(v, signature.vectors().toArray(new FieldVector[0]), order);
        Arrays.setAll(left, j -> left[j].shortened());
        return new SemidefiniteFace(size, complex, semidefinite, left);
    }

    /** The block's rows as the whole columns of its matrix. */
    private SparseVector[] matrix(SparseVector rows) {
        SparseVector.Builder[] columns = Vectors.builders(order);
        for (int k = 0; k < rows.nonZeros(); k++) {
            int row = rows.index(k);
            Ratio value = rows.value(k);
            if (complex) {
                int j = Block.hermitianColumn(row);
                int i = (row - j * j) / 2;
                boolean real = (row - j * j) % 2 == 0;
                set(columns, size + i, real ? size + j : j, value);
                set(columns, i, real ? j : size + j, real ? value : value.negate());
            } else {
                int j = Block.entryColumn(row);
                set(columns, row - Block.entry(0, j), j, value);
            }
        }
        return Vectors.build(columns, order);
    }

    private static void set(SparseVector.Builder[] columns, int i, int j, Ratio value) {
        columns[j].add(i, value);
        if (i != j) {
            columns[i].add(j, value);
        }
    }

    private int diagonal(int j) {
        return complex ? Block.hermitianEntry(j, j) : Block.entry(j, j);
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

    private Violation notSemidefinite(FieldVector[] y, IntFunction<String> rowNames) {
        for (int i = 0; i < size; i++) {
            if (!y[i].isZero() && y[i].get(i).signum() <= 0) {
                return new Violation("not positive semidefinite: " + rowNames.apply(diagonal(i)) + ", entry (" + i + ","
                        + i + "), is " + Words.number(y[i].get(i)) + " on the diagonal of a column that is not 0");
            }
        }
        return new Violation("not positive semidefinite");
    }

    @Override
    public int rank() {
        return basis == null ? size : basis.length / (complex ? 2 : 1);
    }

    /** Lowers each diagonal entry by its row's spread. Any matrix of the box exceeds that by a dominant one. */
    @Override
    public List<FieldVector> corners(FieldVector centre, SparseVector spread) {
        SparseVector.Builder lowering = SparseVector.builder();
        SparseVector[] columns = matrix(spread);
        for (int j = 0; j < size; j++) {
            Ratio sum = Ratio.ZERO;
            for (int k = 0; k < columns[j].nonZeros(); k++) {
                sum = sum.minus(columns[j].value(k).abs());
            }
            lowering.add(diagonal(j), sum);
        }
        return List.of(centre.plus(lowering.build(centre.size())));
    }

    @Override
    public String describe(int rank) {
        return "has rank at most " + rank;
    }
}
