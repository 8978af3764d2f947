package org.conecert.numerics.integer;

import java.math.BigInteger;
import org.conecert.model.Ratio;
import org.jspecify.annotations.Nullable;

/** Euclid's algorithm in subquadratic time: quotients are found on leading bits, recursively, and applied in bulk. */
public final class Euclid {
    /** A quotient this long marks a fraction: by chance it comes once in 2^40 steps. */
    private static final int TELLING_BITS = 40;

    private static final int RECURSION_BITS = 1200;
    private static final int SAFETY_BITS = 2;
    private static final int CHEAP_BITS = 512;

    /** Each row is a remainder, then as many of its cofactors as are wanted. The larger remainder is first. */
    private BigInteger[] upper;

    private BigInteger[] lower;

    private Euclid(BigInteger[] upper, BigInteger[] lower) {
        this.upper = upper;
        this.lower = lower;
        order();
    }

    public static BigInteger gcd(BigInteger a, BigInteger b) {
        if (a.bitLength() < 63 && b.bitLength() < 63) {
            return BigInteger.valueOf(gcd(Math.abs(a.longValue()), Math.abs(b.longValue())));
        }
        if (a.signum() == 0 || b.signum() == 0) {
            return a.add(b).abs();
        }
        int twos = Math.min(a.getLowestSetBit(), b.getLowestSetBit());
        Euclid euclid = new Euclid(new BigInteger[] {oddPart(a)}, new BigInteger[] {oddPart(b)});
        euclid.reduce(62, Integer.MAX_VALUE);
        BigInteger last = euclid.lower[0];
        return (last.signum() == 0 ? euclid.upper[0] : gcd(last, euclid.upper[0].mod(last))).shiftLeft(twos);
    }

    public static BigInteger lcm(BigInteger a, BigInteger b) {
        if (a.equals(b) || b.equals(BigInteger.ONE)) {
            return a;
        }
        return a.equals(BigInteger.ONE) ? b : a.multiply(b.divide(gcd(a, b)));
    }

    public static Ratio lowestTerms(Ratio value) {
        return cancel(value, gcd(value.numerator(), value.denominator()));
    }

    /** In lowest terms if those are short; a fraction that is long in any terms is not worth a gcd. */
    public static Ratio shortened(Ratio value) {
        int bits = Math.min(value.numerator().bitLength(), value.denominator().bitLength());
        if (bits <= 2 * CHEAP_BITS) {
            return lowestTerms(value);
        }
        Euclid euclid = new Euclid(new BigInteger[] {value.numerator()}, new BigInteger[] {value.denominator()});
        euclid.reduce(bits - CHEAP_BITS / 4, Integer.MAX_VALUE);
        return euclid.lower[0].signum() == 0 ? cancel(value, euclid.upper[0]) : value;
    }

    /**
     * The fraction congruent to {@code residue} that is tellingly shorter than the modulus, whatever the balance of its
     * two parts, or null when none has a denominator of at most {@code denominatorBits}.
     */
    public static @Nullable Ratio reconstruct(BigInteger residue, BigInteger modulus, int denominatorBits) {
        Euclid euclid = new Euclid(
                new BigInteger[] {modulus, BigInteger.ZERO}, new BigInteger[] {residue.mod(modulus), BigInteger.ONE});
        euclid.reduce(Math.max(0, modulus.bitLength() - denominatorBits - 8), TELLING_BITS);
        return euclid.quotientBits() >= TELLING_BITS ? Ratio.of(euclid.lower[0], euclid.lower[1]) : null;
    }

    /** Runs until the smaller remainder has at most {@code stop} bits or the next quotient has {@code gap}. */
    private void reduce(int stop, int gap) {
        while (lower[0].bitLength() > stop && quotientBits() < gap) {
            int bits = upper[0].bitLength();
            int wanted = Math.min(bits - stop, bits / 4);
            if (quotientBits() > 24) {
                divide();
            } else if (bits < RECURSION_BITS || wanted < 128) {
                reduceLeadingWord(stop);
            } else {
                int shift = bits - 2 * wanted;
                Euclid leading = new Euclid(
                        new BigInteger[] {upper[0].shiftRight(shift), BigInteger.ONE, BigInteger.ZERO},
                        new BigInteger[] {lower[0].shiftRight(shift), BigInteger.ZERO, BigInteger.ONE});
                leading.reduce(wanted + SAFETY_BITS, gap);
                apply(leading.upper[1], leading.upper[2], leading.lower[1], leading.lower[2]);
            }
        }
    }

    /** Lehmer's step. A last quotient that is off by one does no harm, since the matrix is unimodular anyway. */
    private void reduceLeadingWord(int stop) {
        int shift = Math.max(0, upper[0].bitLength() - 62);
        long a = upper[0].shiftRight(shift).longValue();
        long b = lower[0].shiftRight(shift).longValue();
        int floor = Math.max(shift == 0 ? 0 : 31 + SAFETY_BITS, stop - shift);
        long a0 = 1;
        long a1 = 0;
        long b0 = 0;
        long b1 = 1;
        do {
            long quotient = a / b;
            long rest = a - quotient * b;
            long rest0 = a0 - quotient * b0;
            long rest1 = a1 - quotient * b1;
            a = b;
            a0 = b0;
            a1 = b1;
            b = rest;
            b0 = rest0;
            b1 = rest1;
        } while (b >> floor != 0 && a >> 24 < b);
        apply(BigInteger.valueOf(a0), BigInteger.valueOf(a1), BigInteger.valueOf(b0), BigInteger.valueOf(b1));
    }

    private void divide() {
        BigInteger[] division = upper[0].divideAndRemainder(lower[0]);
        upper[0] = division[1];
        for (int k = 1; k < upper.length; k++) {
            upper[k] = upper[k].subtract(division[0].multiply(lower[k]));
        }
        order();
    }

    private void apply(BigInteger a0, BigInteger a1, BigInteger b0, BigInteger b1) {
        for (int k = 0; k < upper.length; k++) {
            BigInteger first = upper[k].multiply(a0).add(lower[k].multiply(a1));
            lower[k] = upper[k].multiply(b0).add(lower[k].multiply(b1));
            upper[k] = first;
        }
        order();
    }

    private void order() {
        makePositive(upper);
        makePositive(lower);
        if (upper[0].compareTo(lower[0]) < 0) {
            BigInteger[] larger = lower;
            lower = upper;
            upper = larger;
        }
    }

    private int quotientBits() {
        return upper[0].bitLength() - lower[0].bitLength();
    }

    private static void makePositive(BigInteger[] row) {
        if (row[0].signum() < 0) {
            for (int k = 0; k < row.length; k++) {
                row[k] = row[k].negate();
            }
        }
    }

    private static BigInteger oddPart(BigInteger value) {
        return value.shiftRight(value.getLowestSetBit());
    }

    private static Ratio cancel(Ratio value, BigInteger common) {
        return common.equals(BigInteger.ONE)
                ? value
                : Ratio.of(value.numerator().divide(common), value.denominator().divide(common));
    }

    private static long gcd(long first, long second) {
        long a = first;
        long b = second;
        while (b != 0) {
            long rest = a % b;
            a = b;
            b = rest;
        }
        return a;
    }
}
