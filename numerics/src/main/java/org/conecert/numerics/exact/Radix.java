package org.conecert.numerics.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Converts between integers and their signed digits in base p, least significant first, by halving. */
final class Radix {
    private final long base;

    /** The base to the powers 1, 2, 4, 8 and so on. */
    private final List<BigInteger> squares = new ArrayList<>();

    Radix(long base) {
        this.base = base;
        squares.add(BigInteger.valueOf(base));
    }

    BigInteger power(int exponent) {
        return square(0).pow(exponent);
    }

    /** Each digit is below the base in magnitude, and the last is not zero. */
    long[] digits(BigInteger value) {
        if (value.bitLength() < PrimeField.BITS) {
            return value.signum() == 0 ? new long[0] : new long[] {value.longValue()};
        }
        long[] digits = new long[value.bitLength() / PrimeField.BITS + 1];
        split(value, digits, 0, digits.length);
        int length = digits.length;
        while (digits[length - 1] == 0) {
            length--;
        }
        return Arrays.copyOf(digits, length);
    }

    /** The digits may be of any size. */
    BigInteger value(List<BigInteger> digits) {
        if (digits.size() <= 1) {
            return digits.isEmpty() ? BigInteger.ZERO : digits.get(0);
        }
        int level = level(digits.size());
        return value(digits.subList(1 << level, digits.size()))
                .multiply(square(level))
                .add(value(digits.subList(0, 1 << level)));
    }

    BigInteger value(long[] digits, int from, int length) {
        if (length == 1) {
            return BigInteger.valueOf(digits[from]);
        }
        int level = level(length);
        int half = 1 << level;
        return value(digits, from + half, length - half).multiply(square(level)).add(value(digits, from, half));
    }

    private void split(BigInteger value, long[] digits, int from, int length) {
        if (value.bitLength() < 63) {
            digits[from] = value.longValue() % base;
            if (length > 1) {
                digits[from + 1] = value.longValue() / base;
            }
            return;
        }
        int level = level(length);
        int half = 1 << level;
        BigInteger[] division = value.divideAndRemainder(square(level));
        split(division[1], digits, from, half);
        split(division[0], digits, from + half, length - half);
    }

    /** Of the largest power of two below the length. */
    private static int level(int length) {
        return 31 - Integer.numberOfLeadingZeros(length - 1);
    }

    private BigInteger square(int level) {
        while (squares.size() <= level) {
            squares.add(squares.get(squares.size() - 1).pow(2));
        }
        return squares.get(level);
    }
}
