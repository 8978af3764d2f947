package org.conecert.solver.loop;

import org.conecert.numerics.blas.Blas;
import org.conecert.numerics.real.Arithmetic;
import org.conecert.program.Program;
import org.conecert.search.CentralPath;
import org.conecert.solver.control.Control;
import org.conecert.solver.control.Tuning;

/** The precisions that a search climbs through: doubles, double-doubles, then 256 bits and doubling. */
public final class PrecisionLadder {
    private PrecisionLadder() {}

    /** Loads the native kernels of the first rung, if the program is large enough to repay that. */
    public static void loadKernels(Program program) {
        if (program.largestMatrixOrder() >= Tuning.NATIVE_ORDER) {
            Blas.warmUp();
        }
    }

    /** Moves the search up one rung, unless that would pass {@code mostBits}. */
    static boolean climb(CentralPath path, int mostBits, Control control) {
        int bits = path.arithmetic().bits();
        Arithmetic next = bits <= Arithmetic.DOUBLE.bits()
                ? Arithmetic.DOUBLE_DOUBLE
                : Arithmetic.withBits(Math.max(Tuning.FIRST_LONG_BITS, 2 * Integer.highestOneBit(bits)));
        if (next.bits() > mostBits) {
            return false;
        }
        control.progress("going on in " + next.label());
        control.countLargest("bits", next.bits());
        path.climb(next);
        return true;
    }
}
