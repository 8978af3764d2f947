package org.conecert.check.cone;

import java.util.function.IntFunction;
import org.conecert.check.matrix.FieldVector;
import org.conecert.check.matrix.Vectors;
import org.conecert.model.SparseVector;

/** What the cones share in which the first rows, the head, must be large and the others small. */
final class Heads {
    private Heads() {}

    static void requireNonNegative(FieldVector image, int row, IntFunction<String> rowNames) throws Violation {
        if (image.get(row).signum() < 0) {
            throw new Violation(rowNames.apply(row) + " is negative: " + Words.number(image.get(row)));
        }
    }

    /** Logarithms are enclosed for rationals alone. */
    static SparseVector rational(FieldVector image) throws Violation {
        if (!image.isRational()) {
            throw Violation.pastLimit("irrational numbers in an exponential or power cone are not supported");
        }
        return image.part(0);
    }

    /** The corner of the box with the least head, and with the other rows farthest from 0. */
    static FieldVector worst(FieldVector centre, SparseVector spread, int head) {
        return centre.plus(Vectors.map(
                spread, (row, size) -> row < head || centre.get(row).signum() < 0 ? size.negate() : size));
    }
}
