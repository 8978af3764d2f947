package org.conecert.check.matrix;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;

/** The exact entries of R Rᵀ for a dense integer matrix R, whose rows are padded with zeros to one length. */
public final class Gram {
    static final int DIGIT_BITS = 55;

    /** This many products of two digits add up to at most 2^126. */
    static final int MOST_TERMS = 1 << 16;

    /** A row of short numbers is also held as two or fewer rows of their digits, which multiply faster. */
    private final long[][][] digits;

    private final BigInteger[][] wide;

    /** The zeros that each row starts with, which are most of a banded factor. */
    private final int[] leadingZeros;

    public Gram(IntFunction<BigInteger[]> rows, int count) {
        digits = new long[count][][];
        wide = new BigInteger[count][];
        leadingZeros = new int[count];
        for (int i = 0; i < count; i++) {
            BigInteger[] row = rows.apply(i).clone();
            wide[i] = row;
            digits[i] = row.length <= MOST_TERMS && bits(row) <= 2 * DIGIT_BITS ? digits(row) : new long[0][];
            while (leadingZeros[i] < row.length && row[leadingZeros[i]].signum() == 0) {
                leadingZeros[i]++;
            }
        }
    }

    private static int bits(BigInteger[] values) {
        return Arrays.stream(values).mapToInt(BigInteger::bitLength).max().orElse(0);
    }

    /** The numbers in base 2^55, the least digits first. The last digits carry the signs. */
    static long[][] digits(BigInteger[] values) {
        long[][] digits = new long[1 + (bits(values) - 1) / DIGIT_BITS][values.length];
        for (int p = 0; p < digits.length; p++) {
            long mask = p == digits.length - 1 ? -1 : (1L << DIGIT_BITS) - 1;
            for (int k = 0; k < values.length; k++) {
                digits[p][k] = values[k].shiftRight(p * DIGIT_BITS).longValue() & mask;
            }
        }
        return digits;
    }

    /** Whether the row has an entry that is not 0. */
    boolean hasRow(int i) {
        return leadingZeros[i] < wide[i].length;
    }

    public BigInteger get(int i, int j) {
        int from = Math.max(leadingZeros[i], leadingZeros[j]);
        BigInteger sum = BigInteger.ZERO;
        if (digits[i].length == 0 || digits[j].length == 0) {
            for (int k = from; k < Math.min(wide[i].length, wide[j].length); k++) {
                sum = sum.add(wide[i][k].multiply(wide[j][k]));
            }
            return sum;
        }
        for (int p = 0; p < digits[i].length; p++) {
            for (int q = 0; q < digits[j].length; q++) {
                sum = sum.add(dot(digits[i][p], digits[j][q], from).shiftLeft((p + q) * DIGIT_BITS));
            }
        }
        return sum;
    }

    /** Each product is high·2^64 + middle·2^32 + low, and the three parts are summed apart, so nothing carries. */
    private static BigInteger dot(long[] a, long[] b, int from) {
        long high = 0;
        long middle = 0;
        long low = 0;
        int end = Math.min(a.length, b.length);
        for (int k = from; k < end; k++) {
            long product = a[k] * b[k];
            high += Math.multiplyHigh(a[k], b[k]);
            middle += product >>> 32;
            low += product & 0xFFFF_FFFFL;
        }
        return join(high, middle, low);
    }

    static BigInteger join(long high, long middle, long low) {
        return BigInteger.valueOf(high)
                .shiftLeft(32)
                .add(BigInteger.valueOf(middle))
                .shiftLeft(32)
                .add(BigInteger.valueOf(low));
    }
}
