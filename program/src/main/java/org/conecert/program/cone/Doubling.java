package org.conecert.program.cone;

import java.util.function.IntPredicate;
import org.conecert.model.Block;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.threads.Cancellation;
import org.conecert.program.ExactVectors;
import org.conecert.program.Membership;

/** The search for a power of two that is large enough. */
public final class Doubling {
    /** The largest exponent tried. Along a long chain each multiple can be the square of the last. */
    public static final int LIMIT = 1 << 13;

    private static final int LEAST_STRIDE = 8;

    /** An exponent may be too large by one part in so many. */
    private static final int TOLERATED_EXCESS = 16;

    private Doubling() {}

    /** {@link ExactCone#exponentToEnter} for any block, by exact tests. */
    static int toEnter(Block block, Ratio[] point, SparseVector step, int least) {
        Ratio[] direction = step.toArray();
        return search(least, LIMIT, exponent -> {
            Cancellation.check();
            return Membership.interior(
                    block, SparseVector.of(ExactVectors.plus(point, Ratio.ONE.timesPowerOfTwo(exponent), direction)));
        });
    }

    /** An exponent that is enough, or one above {@code most}. */
    static int search(int least, int most, IntPredicate enough) {
        int failed = least - 1;
        int exponent = least;
        while (exponent <= most && !enough.test(exponent)) {
            failed = exponent;
            exponent += Math.max(LEAST_STRIDE, exponent / 2);
        }
        // The next step's multiple grows with this one, so a large one is worth trimming.
        while (exponent <= most && exponent - failed > 1 + exponent / TOLERATED_EXCESS) {
            int middle = (exponent + failed) / 2;
            if (enough.test(middle)) {
                exponent = middle;
            } else {
                failed = middle;
            }
        }
        // One more doubling keeps the sum clear of the boundary.
        return exponent == least ? least : exponent + 1;
    }
}
