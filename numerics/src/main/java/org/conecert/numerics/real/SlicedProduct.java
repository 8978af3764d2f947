package org.conecert.numerics.real;

import java.util.Arrays;
import org.conecert.numerics.blas.Blas;
import org.conecert.numerics.threads.Cancellation;

/**
 * A product of matrices of long numbers by Ozaki's scheme. Each row of one factor and each column of the other is cut
 * into slices of about 20 bits, below its own largest entry. Products of slices are exact in doubles, so the native
 * kernel does nearly all the work.
 *
 * <p>An entry's error is small beside the largest entries of its row and column of the factors, not beside each term.
 */
final class SlicedProduct {
    /** With a shorter side, cutting and joining cost more than they save. */
    private static final int LEAST_SIDE = 12;

    /** A product of long numbers is never the only one, so this many of them decide whether to load the library. */
    private static final int REPEATS = 20;

    private static final int GUARD_BITS = 16;

    /** The size of 0, far below every other. */
    private static final long ZERO = Long.MIN_VALUE / 8;

    /** The bits in a slice, and the number of slices. */
    private final int width;

    private final int count;
    private final int depth;

    private SlicedProduct(int bits, int depth) {
        this.depth = depth;
        int most = 26;
        // A slice is below 2^width, and count · depth products of two must add up exactly.
        while (Math.scalb((double) depth * slices(bits, most), 2 * most) > 0x1p53) {
            most--;
        }
        width = most;
        count = slices(bits, width);
    }

    private static int slices(int bits, int width) {
        return (bits + GUARD_BITS + width - 1) / width;
    }

    /** Whether to add a product with this left factor to c in this way. */
    static boolean takes(Panel c, Panel a) {
        if (!(c.data() instanceof BigReals) || Math.min(Math.min(c.rows(), c.columns()), a.columns()) < LEAST_SIDE) {
            return false;
        }
        double work = (double) c.rows()
                * c.columns()
                * a.columns()
                * c.data().arithmetic().cost();
        Blas.expect(REPEATS * work);
        return Blas.takes(work);
    }

    /** The longest side of a tile whose slices take a modest amount of memory. */
    static int side(Panel c) {
        return c.data().arithmetic().bits() <= 512 ? 256 : 96;
    }

    static void add(Panel c, int sign, Panel a, Panel b, boolean upper) {
        int parts = (a.columns() + side(c) - 1) / side(c);
        for (int part = 0; part < parts; part++) {
            int from = (int) ((long) a.columns() * part / parts);
            int depth = (int) ((long) a.columns() * (part + 1) / parts) - from;
            new SlicedProduct(c.data().arithmetic().bits(), depth)
                    .multiply(
                            c,
                            sign,
                            a.part(0, from, c.rows(), depth),
                            b.part(from, 0, depth, c.columns()).transpose(),
                            upper);
        }
    }

    /** Adds sign · a bᵀ. */
    private void multiply(Panel c, int sign, Panel a, Panel b, boolean upper) {
        // Moving a power of two from a's column to b's changes no product, and keeps small columns from being cut off.
        long[] left = relativeSizes(a);
        long[] right = relativeSizes(b);
        long[] toA = new long[depth];
        long[] toB = new long[depth];
        for (int k = 0; k < depth; k++) {
            boolean vanishes = left[k] == ZERO || right[k] == ZERO;
            toA[k] = vanishes ? ZERO : (right[k] - left[k]) / 2;
            toB[k] = vanishes ? ZERO : -toA[k];
        }
        long[] rowTops = new long[a.rows()];
        long[] columnTops = new long[b.rows()];
        Panel aSlices = cut(a, toA, rowTops, false);
        Panel bSlices = cut(b, toB, columnTops, true);
        // Level l is the sum of the products of slices i and l − i. They lie side by side, so it is one product.
        double[][] levels = new double[count][a.rows() * b.rows()];
        for (int l = 0; l < count; l++) {
            Cancellation.check();
            DoubleProducts.add(
                    Panel.of(Reals.over(levels[l]), 0, a.rows(), b.rows()),
                    sign,
                    aSlices.part(0, 0, a.rows(), (l + 1) * depth),
                    bSlices.part(0, (count - 1 - l) * depth, b.rows(), (l + 1) * depth)
                            .transpose(),
                    false);
        }
        BigReals out = (BigReals) c.data();
        Accumulator sum = out.arithmetic.accumulator();
        for (int i = 0; i < c.rows(); i++) {
            for (int j = upper ? i : 0; j < c.columns(); j++) {
                for (int l = 0; l < count; l++) {
                    sum.addShifted(
                            (long) levels[l][i * c.columns() + j], rowTops[i] + columnTops[j] - (l + 2L) * width);
                }
                int at = out.at(c.at(i, j));
                sum.add(1, out.words, at, out.arithmetic.digits()).store(out.words, at);
            }
        }
    }

    /** An e with the entry below 2^(e − 1). */
    private static long size(Panel a, int i, int k) {
        BigReals data = (BigReals) a.data();
        int at = data.at(a.at(i, k));
        long leading = Math.abs(data.words[at + 1]);
        return leading == 0 ? ZERO : Accumulator.DIGIT * data.words[at] + 65 - Long.numberOfLeadingZeros(leading);
    }

    /** The largest size in a row, once each entry is multiplied by 2 to its shift. */
    private long top(Panel a, int i, long[] shifts) {
        long top = ZERO;
        for (int k = 0; k < depth; k++) {
            top = Math.max(top, size(a, i, k) + shifts[k]);
        }
        return top;
    }

    /** For each column, the largest size of an entry beside its own row. */
    private long[] relativeSizes(Panel a) {
        long[] sizes = new long[depth];
        Arrays.fill(sizes, ZERO);
        long[] unshifted = new long[depth];
        for (int i = 0; i < a.rows(); i++) {
            long top = top(a, i, unshifted);
            for (int k = 0; k < depth; k++) {
                long size = size(a, i, k);
                sizes[k] = size == ZERO ? sizes[k] : Math.max(sizes[k], size - top);
            }
        }
        return sizes;
    }

    /** Each row becomes its slices, side by side. Slice t counts in units of 2^(top − (t + 1) width). */
    private Panel cut(Panel a, long[] shifts, long[] tops, boolean lastFirst) {
        BigReals data = (BigReals) a.data();
        double[] slices = new double[a.rows() * count * depth];
        double radix = Math.scalb(1.0, width);
        int digits = data.arithmetic.digits();
        for (int i = 0; i < a.rows(); i++) {
            tops[i] = top(a, i, shifts);
            for (int k = 0; k < depth; k++) {
                int at = data.at(a.at(i, k));
                if (data.words[at + 1] == 0 || shifts[k] == ZERO) {
                    continue;
                }
                // How many bits below the top the digit's unit is.
                long below = tops[i] - shifts[k] - Accumulator.DIGIT * data.words[at];
                for (int d = 0; d < digits && below - Accumulator.DIGIT < (long) count * width; d++) {
                    int t = (int) Math.max(0, below - Accumulator.DIGIT) / width;
                    double rest = (double) data.words[at + 1 + d] * powerOfTwo((t + 1L) * width - below);
                    for (; t < count && rest != 0; t++) {
                        double slice = Math.rint(rest);
                        slices[(i * count + (lastFirst ? count - 1 - t : t)) * depth + k] += slice;
                        rest = (rest - slice) * radix;
                    }
                    below += Accumulator.DIGIT;
                }
            }
        }
        return Panel.of(Reals.over(slices), 0, a.rows(), count * depth);
    }

    private static double powerOfTwo(long exponent) {
        return Double.longBitsToDouble((exponent + Double.MAX_EXPONENT) << 52);
    }
}
