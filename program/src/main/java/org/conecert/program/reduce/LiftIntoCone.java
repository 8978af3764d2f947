package org.conecert.program.reduce;

import java.util.Arrays;
import java.util.Map;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.program.ExactVectors;
import org.conecert.program.Program;
import org.conecert.program.cone.Doubling;
import org.conecert.program.cone.ExactCones;
import org.jspecify.annotations.Nullable;

/**
 * Brings a point of a relaxed side back into the cone.
 *
 * <p>A step that confines one side is a direction of the other, at no cost in its objective. A point that is interior
 * on the step's face becomes interior on the whole cone when enough of the step is added.
 */
final class LiftIntoCone {
    private LiftIntoCone() {}

    /** Null when no multiple was found, as for a point on the boundary of a curved block. */
    static Ratio @Nullable [] inside(Program program, Side side, Ratio[] point, boolean direction, Ratio[] step) {
        Ratio[] image = program.image(side, point, direction);
        Map<Integer, SparseVector> parts =
                ExactVectors.byBlock(program, SparseVector.of(program.image(side, step, true)));
        int exponent = 0;
        for (Map.Entry<Integer, SparseVector> part : parts.entrySet()) {
            int k = part.getKey();
            Block block = program.blocks().get(k);
            Ratio[] rows = Arrays.copyOfRange(image, program.firstRow(k), program.firstRow(k + 1));
            exponent = ExactCones.of(block, side).exponentToEnter(rows, part.getValue(), exponent);
            if (exponent > Doubling.LIMIT && !block.isPolyhedral()) {
                return null;
            }
        }
        // A dual step leaves w as it is.
        Ratio[] padded = ExactVectors.join(step, ExactVectors.zeros(point.length - step.length));
        return ExactVectors.plus(point, Ratio.ONE.timesPowerOfTwo(exponent), padded);
    }
}
