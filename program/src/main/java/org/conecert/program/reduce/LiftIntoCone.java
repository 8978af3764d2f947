package org.conecert.program.reduce;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntPredicate;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.dense.CholeskyFactor;
import org.conecert.numerics.dense.Matrix;
import org.conecert.numerics.real.Arithmetic;
import org.conecert.numerics.threads.Cancellation;
import org.conecert.program.ExactVectors;
import org.conecert.program.Membership;
import org.conecert.program.Program;
import org.jspecify.annotations.Nullable;

/**
 * Brings a point of a relaxed side back into the cone.
 *
 * <p>A step that confines one side is a direction of the other, at no cost in its objective. A point that is interior
 * on the step's face becomes interior on the whole cone when enough of the step is added.
 */
final class LiftIntoCone {
    /** Along a long chain each multiple can be the square of the last, so there has to be an end. */
    private static final int LARGEST_EXPONENT = 1 << 13;

    /** From this order on, an exact test for every multiple that is tried would cost more than the search did. */
    private static final int LEAST_ESTIMATED_ORDER = 20;

    private static final int ESTIMATED_RANGE = 90;
    private static final double NOISE = 0x1p-100;

    private LiftIntoCone() {}

    /** Null when no multiple was found, as for a point on the boundary of a curved block. */
    static Ratio @Nullable [] inside(Program program, Side side, Ratio[] point, boolean direction, Ratio[] step) {
        Ratio[] image = program.image(side, point, direction);
        Map<Integer, SparseVector> parts =
                ExactVectors.byBlock(program, SparseVector.of(program.image(side, step, true)));
        int exponent = 0;
        for (Map.Entry<Integer, SparseVector> entry : parts.entrySet()) {
            int k = entry.getKey();
            Block block = program.blocks().get(k);
            SparseVector push = entry.getValue();
            Ratio[] rows = Arrays.copyOfRange(image, program.firstRow(k), program.firstRow(k + 1));
            if (block.cone() == Cone.NONNEG) {
                for (int l = 0; l < push.nonZeros(); l++) {
                    Ratio needed = rows[push.index(l)].over(push.value(l));
                    exponent = needed.signum() < 0 ? Math.max(exponent, magnitude(needed) + 2) : exponent;
                }
            } else if (block.cone() != Cone.ZERO) {
                exponent = curved(block, rows, push.toArray(), exponent);
                if (exponent > LARGEST_EXPONENT) {
                    return null;
                }
            }
        }
        return ExactVectors.plus(point, Ratio.ONE.timesPowerOfTwo(exponent), step);
    }

    private static int magnitude(Ratio value) {
        return value.numerator().bitLength() - value.denominator().bitLength();
    }

    private static int curved(Block block, Ratio[] rows, Ratio[] push, int least) {
        if (block.cone() == Cone.PSD && block.size() >= LEAST_ESTIMATED_ORDER) {
            Matrix point = matrix(block.size(), rows);
            Matrix direction = matrix(block.size(), push);
            int exponent = search(least, least + ESTIMATED_RANGE, e -> looksDefinite(point, direction, e));
            if (exponent <= least + ESTIMATED_RANGE) {
                return exponent;
            }
        }
        return search(least, LARGEST_EXPONENT, exponent -> {
            Cancellation.check();
            return Membership.interior(
                    block, SparseVector.of(ExactVectors.plus(rows, Ratio.ONE.timesPowerOfTwo(exponent), push)));
        });
    }

    /** The upper triangle, in double-doubles. */
    private static Matrix matrix(int order, Ratio[] rows) {
        Matrix matrix = Matrix.zeros(Arithmetic.DOUBLE_DOUBLE, order, order);
        int row = 0;
        for (int j = 0; j < order; j++) {
            for (int i = 0; i <= j; i++) {
                matrix.set(i, j, Arithmetic.DOUBLE_DOUBLE.of(rows[row++]));
            }
        }
        return matrix;
    }

    private static boolean looksDefinite(Matrix point, Matrix direction, int exponent) {
        Matrix sum = point.copy();
        sum.entries().addScaled(Math.scalb(1.0, exponent), direction.entries());
        for (int i = 0; i < sum.rows(); i++) {
            sum.add(i, i, sum.get(i, i).times(-NOISE * sum.rows()));
        }
        return CholeskyFactor.of(sum) != null;
    }

    /** An exponent that is enough, or one above {@code most}. */
    private static int search(int least, int most, IntPredicate enough) {
        int failed = least - 1;
        int exponent = least;
        while (exponent <= most && !enough.test(exponent)) {
            failed = exponent;
            exponent += Math.max(8, exponent / 2);
        }
        // The next step's multiple grows with this one, so a large one is worth trimming.
        while (exponent <= most && exponent - failed > 16) {
            int middle = (exponent + failed) / 2;
            if (enough.test(middle)) {
                exponent = middle;
            } else {
                failed = middle;
            }
        }
        // One doubling past the least that works keeps the sum clear of the boundary.
        return exponent == least ? least : exponent + 1;
    }
}
