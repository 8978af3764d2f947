package org.conecert.solver.run;

import org.conecert.numerics.real.Arithmetic;
import org.conecert.search.CentralPath;

/** The precisions that a search climbs through: doubles, double-doubles, then 256 bits and doubling. */
public final class PrecisionLadder {
    public static final int TOP_BITS = 2048;

    private PrecisionLadder() {}

    /** Moves the search up one rung, unless that would pass {@code mostBits}. */
    public static boolean climb(CentralPath path, int mostBits, Control control) {
        int bits = path.arithmetic().bits();
        Arithmetic next = bits <= Arithmetic.DOUBLE.bits()
                ? Arithmetic.DOUBLE_DOUBLE
                : Arithmetic.withBits(Math.max(256, 2 * Integer.highestOneBit(bits)));
        if (next.bits() > mostBits) {
            return false;
        }
        control.progress("going on in " + next.label());
        control.countLargest("bits", next.bits());
        path.climb(next);
        return true;
    }
}
