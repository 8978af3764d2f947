package org.conecert.numerics.real;

import org.conecert.numerics.threads.Cancellation;

/** Matrix products in double-doubles. */
final class DoubleDoubleProducts {
    private static final int DEPTH = 32;
    private static final int LEAST_PACKED_WIDTH = 16;
    private static final ThreadLocal<DoubleDoubleReals[]> SCRATCH =
            ThreadLocal.withInitial(() -> new DoubleDoubleReals[DEPTH + 1]);

    private DoubleDoubleProducts() {}

    static void add(Panel c, int sign, Panel a, Panel b, boolean upper) {
        if (c.columns() >= LEAST_PACKED_WIDTH && c.rows() > 1) {
            addPacked(c, sign, a, b, upper);
            return;
        }
        DoubleDoubleReals left = (DoubleDoubleReals) a.data();
        DoubleDoubleReals right = (DoubleDoubleReals) b.data();
        DoubleDoubleReals out = (DoubleDoubleReals) c.data();
        for (int i = 0; i < c.rows(); i++) {
            for (int j = upper ? i : 0; j < c.columns(); j++) {
                DoubleDouble sum = left.dot(
                        left.offset + a.at(i, 0),
                        a.columnStep(),
                        right,
                        right.offset + b.at(0, j),
                        b.rowStep(),
                        a.columns());
                out.accumulate(out.offset + c.at(i, j), sign * sum.hi(), sign * sum.lo());
            }
        }
    }

    /** As in {@link DoubleProducts}, rows get arrays of their own so that the loop over them is vectorised. */
    private static void addPacked(Panel c, int sign, Panel a, Panel b, boolean upper) {
        DoubleDoubleReals left = (DoubleDoubleReals) a.data();
        int width = c.columns();
        DoubleDoubleReals[] packed = scratch(width);
        DoubleDoubleReals sum = packed[DEPTH];
        for (int k = 0; k < a.columns(); k += DEPTH) {
            Cancellation.check();
            int depth = Math.min(DEPTH, a.columns() - k);
            for (int l = 0; l < depth; l++) {
                packed[l].assign(0, 1, b.data(), b.at(k + l, 0), b.columnStep(), width);
            }
            for (int i = 0; i < c.rows(); i++) {
                int first = upper ? i : 0;
                sum.assign(first, 1, c.data(), c.at(i, first), 1, width - first);
                for (int l = 0, at = left.offset + a.at(i, k); l < depth; l++, at += a.columnStep()) {
                    if (left.hi[at] != 0) {
                        DoubleDoubleLoops.addScaled(
                                sum.hi,
                                sum.lo,
                                sign * left.hi[at],
                                sign * left.lo[at],
                                packed[l].hi,
                                packed[l].lo,
                                first,
                                width);
                    }
                }
                DoubleDoubleLoops.normalize(sum.hi, sum.lo, first, width);
                c.data().assign(c.at(i, first), 1, sum, first, 1, width - first);
            }
        }
    }

    private static DoubleDoubleReals[] scratch(int width) {
        DoubleDoubleReals[] rows = SCRATCH.get();
        if (rows[DEPTH] == null || rows[DEPTH].size() < width) {
            for (int l = 0; l <= DEPTH; l++) {
                rows[l] = DoubleDoubleReals.zeros(width + width / 2);
            }
        }
        return rows;
    }
}
