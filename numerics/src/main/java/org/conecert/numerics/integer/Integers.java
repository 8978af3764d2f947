package org.conecert.numerics.integer;

import java.math.BigInteger;
import java.util.Arrays;
import org.conecert.model.Ratio;

/** Small operations on long integers and vectors of them. */
public final class Integers {
    private Integers() {}

    /** value · 2^exponent, for a value that may itself be too long for a double. */
    public static double scaled(BigInteger value, int exponent) {
        int shift = Math.max(0, value.bitLength() - 62);
        return Math.scalb((double) value.shiftRight(shift).longValue(), shift + exponent);
    }

    /** Of the magnitude; minus infinity for zero. */
    public static double log2(BigInteger value) {
        return value.bitLength() + log2(Math.abs(scaled(value, -value.bitLength())));
    }

    public static double log2(double value) {
        return Math.log(value) / Math.log(2);
    }

    public static int longest(BigInteger[] vector) {
        int bits = 0;
        for (BigInteger entry : vector) {
            bits = Math.max(bits, entry.bitLength());
        }
        return bits;
    }

    public static BigInteger dot(BigInteger[] a, BigInteger[] b) {
        BigInteger sum = BigInteger.ZERO;
        for (int j = 0; j < a.length; j++) {
            sum = sum.add(a[j].multiply(b[j]));
        }
        return sum;
    }

    public static void addMultiple(BigInteger[] target, BigInteger factor, BigInteger[] vector) {
        if (factor.signum() != 0) {
            for (int j = 0; j < target.length; j++) {
                target[j] = target[j].add(vector[j].multiply(factor));
            }
        }
    }

    public static BigInteger[] zeros(int length) {
        BigInteger[] zeros = new BigInteger[length];
        Arrays.fill(zeros, BigInteger.ZERO);
        return zeros;
    }

    public static BigInteger commonDenominator(Ratio[] vector) {
        BigInteger common = BigInteger.ONE;
        for (Ratio entry : vector) {
            common = entry.signum() == 0 ? common : Euclid.lcm(common, entry.denominator());
        }
        return common;
    }

    /** The vector times a common denominator of its entries. */
    public static BigInteger[] numerators(Ratio[] vector, BigInteger common) {
        BigInteger[] numerators = new BigInteger[vector.length];
        for (int j = 0; j < vector.length; j++) {
            numerators[j] = vector[j].numerator().multiply(common.divide(vector[j].denominator()));
        }
        return numerators;
    }
}
