package org.conecert.numerics.real;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * A sum of long numbers and their products, which is rounded only when it is stored.
 *
 * <p>A number is an exponent e followed by digits d₀, d₁, … between −2^51 and 2^51, and means Σ dᵢ · 2^(52 (e − i)).
 * d₀ is zero only in zero. Signed digits need no sign to branch on, and cutting them off rounds to nearest; the spare
 * bits of each long put off the carries.
 */
final class Accumulator {
    static final int DIGIT = 52;
    private static final long HALF = 1L << (DIGIT - 1);
    /** How many digits can be added into one long. */
    private static final int ROOM = 1500;

    private final int digits;
    /** A place for carries, the digits, and two guards. */
    private final long[] sum;

    private long top;
    private int load;

    Accumulator(int digits) {
        this.digits = digits;
        sum = new long[digits + 3];
    }

    /** Adds sign times the number at an index, which may have any number of digits. */
    Accumulator add(int sign, long[] x, int at, int length) {
        if (x[at + 1] != 0) {
            int place = reserve(x[at], 1);
            for (int i = 0, n = Math.min(length, sum.length - place); i < n; i++) {
                sum[place + i] += sign * x[at + 1 + i];
            }
        }
        return this;
    }

    Accumulator add(double value) {
        if (!Double.isFinite(value)) {
            throw new ArithmeticException(value + " is not a finite number");
        }
        if (value != 0) {
            int exponent = Math.floorDiv(Math.getExponent(value), DIGIT);
            double scaled = Math.scalb(value, -DIGIT * exponent);
            double whole = Math.rint(scaled);
            int place = reserve(exponent, 2);
            if (place < sum.length) {
                sum[place] += (long) whole;
            }
            if (place + 1 < sum.length) {
                sum[place + 1] += (long) ((scaled - whole) * 0x1p52);
            }
        }
        return this;
    }

    /** Adds integer · 2^(52 exponent). */
    Accumulator add(BigInteger integer, long exponent) {
        int highest = integer.bitLength() / DIGIT;
        int place = reserve(exponent + highest, 2);
        for (int i = 0; i <= highest && place + i < sum.length; i++) {
            long digit = integer.shiftRight(DIGIT * (highest - i)).longValue();
            sum[place + i] += i == 0 ? digit : digit & (2 * HALF - 1);
        }
        return this;
    }

    /** Adds integer · 2^exponent, for an integer of at most 54 bits. */
    Accumulator addShifted(long integer, long exponent) {
        if (integer != 0) {
            int shift = Math.floorMod(exponent, DIGIT);
            int place = reserve(Math.floorDiv(exponent, DIGIT) + 1, 4);
            if (place < sum.length) {
                sum[place] += integer >> (DIGIT - shift);
            }
            if (place + 1 < sum.length) {
                sum[place + 1] += (integer << shift) & (2 * HALF - 1);
            }
        }
        return this;
    }

    Accumulator addProduct(int sign, long[] x, int at, long[] y, int from) {
        if (x[at + 1] == 0 || y[from + 1] == 0) {
            return this;
        }
        int place = reserve(x[at] + y[from] + 1, digits);
        long[] s = sum;
        for (int i = 0; i < digits && place < s.length - 1; i++, place++) {
            // The shifts make the two halves of a 128-bit product fall on two digits.
            long a = (sign * x[at + 1 + i]) << 11;
            if (a == 0) {
                continue;
            }
            int length = Math.min(digits, s.length - 1 - place);
            long low = 0;
            for (int j = 0; j < length; j++) {
                long b = y[from + 1 + j] << 1;
                s[place + j] += Math.multiplyHigh(a, b) + low;
                low = (a * b) >>> 12;
            }
            s[place + length] += low;
        }
        return this;
    }

    /** Makes room for a term whose first digit has this exponent, and returns that digit's place. */
    private int reserve(long exponent, int weight) {
        if (load == 0) {
            top = exponent + 1;
        } else if (exponent >= top) {
            int shift = (int) Math.min(exponent + 1 - top, sum.length);
            System.arraycopy(sum, 0, sum, shift, sum.length - shift);
            Arrays.fill(sum, 0, shift, 0);
            top = exponent + 1;
        }
        if (load + weight > ROOM) {
            carry();
            load = 1;
        }
        load += weight;
        return (int) Math.min(top - exponent, sum.length);
    }

    private void carry() {
        long carry = 0;
        for (int i = sum.length - 1; i > 0; i--) {
            long value = sum[i] + carry;
            carry = (value + HALF) >> DIGIT;
            sum[i] = value - (carry << DIGIT);
        }
        sum[0] += carry;
    }

    /** Writes the rounded sum, and starts again from zero. */
    void store(long[] x, int at) {
        carry();
        int lead = 0;
        while (lead < sum.length && sum[lead] == 0) {
            lead++;
        }
        x[at] = lead == sum.length ? 0 : top - lead;
        for (int i = 0; i < digits; i++) {
            x[at + 1 + i] = lead + i < sum.length ? sum[lead + i] : 0;
        }
        Arrays.fill(sum, 0);
        load = 0;
    }

    BigReal toReal(BigArithmetic arithmetic) {
        long[] words = new long[digits + 1];
        store(words, 0);
        return new BigReal(arithmetic, words);
    }
}
