package org.conecert.audit.algebra;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.conecert.model.Block;
import org.conecert.model.Ratio;
import org.conecert.numerics.dense.Eigen;
import org.conecert.numerics.dense.Matrix;
import org.conecert.numerics.real.Arithmetic;
import org.conecert.program.reduce.Restriction;

/** A positive semidefinite matrix, real or Hermitian. An index is a row of the matrix with its column. */
record MatrixRows(Block block, boolean complex) implements AuditedCone {
    private static final int LARGEST_PRECISE_ORDER = 60;

    @Override
    public Ratio distance(Ratio[] s) {
        if (AuditedCones.contains(block, s)) {
            return Ratio.ZERO;
        }

        int exponent = exponent(s);
        double least = matrix(s, exponent).eigen().values().getDouble(0);
        // The checker has found it outside, even if by less than the eigenvalues can show.
        return Ratio.ofDouble(Math.max(-least, Math.scalb(1.0, -arithmetic().bits())))
                .timesPowerOfTwo(exponent);
    }

    /** Takes the negative part away, which is the projection but for rounding. */
    @Override
    public Ratio[] inside(Ratio[] s) {
        if (AuditedCones.contains(block, s)) {
            return s;
        }
        if (complex) {
            return AuditedCone.super.inside(s);
        }
        int exponent = exponent(s);
        Eigen eigen = matrix(s, exponent).eigen();
        double[] negative = new double[s.length];
        for (int k = 0; k < order() && eigen.values().getDouble(k) < 0; k++) {
            for (int row = 0; row < s.length; row++) {
                negative[row] += eigen.values().getDouble(k)
                        * eigen.vectors().get(Block.entryRow(row), k).toDouble()
                        * eigen.vectors().get(Block.entryColumn(row), k).toDouble();
            }
        }
        return AuditedCone.super.inside(IntStream.range(0, s.length)
                .mapToObj(row -> s[row].minus(Ratio.ofDouble(negative[row]).timesPowerOfTwo(exponent)))
                .toArray(Ratio[]::new));
    }

    /** A Hermitian matrix has the eigenvalues of the real one [Re −Im; Im Re]. */
    private int order() {
        return block.size() * (complex ? 2 : 1);
    }

    private Arithmetic arithmetic() {
        return order() <= LARGEST_PRECISE_ORDER ? Arithmetic.DOUBLE_DOUBLE : Arithmetic.DOUBLE;
    }

    private static int exponent(Ratio[] s) {
        return Arrays.stream(s)
                .filter(entry -> entry.signum() != 0)
                .mapToInt(entry ->
                        entry.numerator().bitLength() - entry.denominator().bitLength())
                .max()
                .orElse(0);
    }

    /** Divided by 2^exponent. */
    private Matrix matrix(Ratio[] s, int exponent) {
        Matrix matrix = Matrix.zeros(arithmetic(), order(), order());
        for (int i = 0; i < order(); i++) {
            for (int j = 0; j < order(); j++) {
                matrix.set(
                        i,
                        j,
                        arithmetic().of(entry(s, Math.min(i, j), Math.max(i, j)).timesPowerOfTwo(-exponent)));
            }
        }
        return matrix;
    }

    private Ratio entry(Ratio[] s, int i, int j) {
        int n = block.size();
        if (i / n == j / n) {
            return s[row(i % n, j % n)];
        }
        return i == j - n ? Ratio.ZERO : i < j - n ? s[row(i, j - n) + 1].negate() : s[row(j - n, i) + 1];
    }

    /** The row of an entry, for i ≤ j, or of its real part. */
    private int row(int i, int j) {
        return complex ? j * j + 2 * i : Block.entry(i, j);
    }

    @Override
    public Optional<Restriction> restrictedTo(int[] indices) {
        int[] rows = IntStream.range(0, indices.length)
                .flatMap(j -> IntStream.rangeClosed(0, j)
                        .flatMap(i -> IntStream.range(0, complex && i < j ? 2 : 1)
                                .map(part -> row(indices[i], indices[j]) + part)))
                .toArray();
        return indices.length == 0
                ? Optional.empty()
                : Optional.of(new Restriction(new Block(block.cone(), indices.length), rows));
    }

    @Override
    public Ratio[] centre() {
        return IntStream.range(0, block.rows())
                .mapToObj(row -> block.weight(row) == 1 ? Ratio.ONE : Ratio.ZERO)
                .toArray(Ratio[]::new);
    }
}
