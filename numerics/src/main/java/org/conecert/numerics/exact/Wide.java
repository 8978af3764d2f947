package org.conecert.numerics.exact;

import java.math.BigInteger;

/** A mutable signed 128-bit sum of products of longs. */
final class Wide {
    long high;
    long low;

    void clear() {
        high = 0;
        low = 0;
    }

    void addProduct(long a, long b) {
        add(Math.multiplyHigh(a, b), a * b);
    }

    /** Adds the sum of {@code values[k] * x[indices[k]]} for k below the length. */
    void addDot(long[] values, int[] indices, int length, long[] x) {
        long highs = 0;
        long middles = 0;
        long lows = 0;
        for (int k = 0; k < length; k++) {
            long a = values[k];
            long b = x[indices[k]];
            long product = a * b;
            highs += Math.multiplyHigh(a, b);
            middles += product >>> 32;
            lows += product;
        }
        addSums(highs, middles, lows);
    }

    /** Adds the dot product of the first {@code length} entries. */
    void addDot(long[] values, long[] x, int length) {
        long highs = 0;
        long middles = 0;
        long lows = 0;
        for (int k = 0; k < length; k++) {
            long product = values[k] * x[k];
            highs += Math.multiplyHigh(values[k], x[k]);
            middles += product >>> 32;
            lows += product;
        }
        addSums(highs, middles, lows);
    }

    /** Divides by an odd divisor of this number, given its inverse modulo 2^64. */
    void divideExactly(long divisor, long inverse) {
        low *= inverse;
        long unsignedHigh = Math.multiplyHigh(low, divisor) + ((low >> 63) & divisor);
        high = (high - unsignedHigh) * inverse;
    }

    BigInteger toBigInteger() {
        BigInteger signedLow = BigInteger.valueOf(low);
        long rest = high - (low >> 63);
        return rest == 0 ? signedLow : BigInteger.valueOf(rest).shiftLeft(64).add(signedLow);
    }

    /** The sum of the low words' upper halves recovers the carries that {@code lows} lost, outside the hot loop. */
    private void addSums(long highs, long middles, long lows) {
        long lowerHalves = lows - (middles << 32);
        add(highs + ((middles + (lowerHalves >>> 32)) >>> 32), lows);
    }

    private void add(long otherHigh, long otherLow) {
        long sum = low + otherLow;
        high += otherHigh + (((low & otherLow) | ((low | otherLow) & ~sum)) >>> 63);
        low = sum;
    }
}
