package org.conecert.audit.algebra;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.conecert.model.Block;
import org.conecert.model.Ratio;
import org.conecert.numerics.dense.Matrix;
import org.conecert.numerics.real.Arithmetic;

/** A positive semidefinite matrix. An index is a row of the matrix with its column. */
record MatrixRows(Block block) implements AuditedCone {
    private static final int LARGEST_PRECISE_ORDER = 60;

    @Override
    public Ratio distance(Ratio[] s) {
        if (Cones.contains(block, s)) {
            return Ratio.ZERO;
        }
        int order = block.size();
        int exponent = Arrays.stream(s)
                .filter(entry -> entry.signum() != 0)
                .mapToInt(entry ->
                        entry.numerator().bitLength() - entry.denominator().bitLength())
                .max()
                .orElse(0);
        Arithmetic arithmetic = order <= LARGEST_PRECISE_ORDER ? Arithmetic.DOUBLE_DOUBLE : Arithmetic.DOUBLE;
        Matrix matrix = Matrix.zeros(arithmetic, order, order);
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < order; j++) {
                matrix.set(i, j, arithmetic.of(s[Block.entry(i, j)].timesPowerOfTwo(-exponent)));
            }
        }
        double least = matrix.eigen().values().getDouble(0);
        // The checker has found it outside, even if by less than the eigenvalues can show.
        return Ratio.ofDouble(Math.max(-least, Math.scalb(1.0, -arithmetic.bits())))
                .timesPowerOfTwo(exponent);
    }

    @Override
    public Optional<Restriction> restrictedTo(int[] indices) {
        int[] rows = IntStream.range(0, indices.length)
                .flatMap(j -> IntStream.rangeClosed(0, j).map(i -> Block.entry(indices[i], indices[j])))
                .toArray();
        return indices.length == 0
                ? Optional.empty()
                : Optional.of(new Restriction(new Block(block.cone(), indices.length), rows));
    }
}
