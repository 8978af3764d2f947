package org.conecert.io.read.mps;

import org.conecert.io.read.BoundedProblem;
import org.conecert.model.Ratio;
import org.jspecify.annotations.Nullable;

/** A row of an MPS file, whose bounds follow from its type, its right-hand side and its range. */
final class MpsRow extends BoundedProblem.Interval {
    final int index;
    final char type;

    @Nullable
    Ratio rhs;

    @Nullable
    Ratio range;

    MpsRow(String name, int index, char type) {
        super(name);
        this.index = index;
        this.type = type;
    }

    /** Sets the bounds, once the file is read. An N row has none. */
    void settle() {
        if (type == 'N') {
            return;
        }
        Ratio side = rhs == null ? Ratio.ZERO : rhs;
        Ratio width = range != null ? range : type == 'E' ? Ratio.ZERO : BoundedProblem.INFINITY;
        if (type == 'G' || (type == 'E' && width.signum() >= 0)) {
            lo = side;
            hi = BoundedProblem.isFinite(width) ? side.plus(width.abs()) : hi;
        } else {
            lo = BoundedProblem.isFinite(width) ? side.minus(width.abs()) : lo;
            hi = side;
        }
    }
}
