package org.conecert.numerics.real;

import java.math.BigInteger;
import org.conecert.model.Ratio;

/** One number in the format of {@link Accumulator}. */
record BigReal(BigArithmetic arithmetic, long[] words) implements Real {
    private static final int BITS_OF_A_GUESS = 50;

    @Override
    public BigReal plus(Real other) {
        return start().add(1, arithmetic.of(other).words, 0, words.length - 1).toReal(arithmetic);
    }

    @Override
    public BigReal minus(Real other) {
        return start().add(-1, arithmetic.of(other).words, 0, words.length - 1).toReal(arithmetic);
    }

    @Override
    public BigReal times(Real other) {
        return arithmetic
                .accumulator()
                .addProduct(1, words, 0, arithmetic.of(other).words, 0)
                .toReal(arithmetic);
    }

    private Accumulator start() {
        return arithmetic.accumulator().add(1, words, 0, words.length - 1);
    }

    private BigReal plusProduct(int sign, BigReal a, BigReal b) {
        return start().addProduct(sign, a.words, 0, b.words, 0).toReal(arithmetic);
    }

    /** Newton's method finds the reciprocal to half the bits, and one correction of the quotient does the rest. */
    @Override
    public BigReal over(Real other) {
        BigReal b = arithmetic.of(other);
        if (b.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        BigReal one = arithmetic.of(1);
        BigReal reciprocal = guess(1 / leading(b.words, 0), -b.words[0]);
        for (int known = BITS_OF_A_GUESS; 2 * known < Accumulator.DIGIT * arithmetic.digits() + 8; known *= 2) {
            reciprocal = reciprocal.plusProduct(1, reciprocal, one.plusProduct(-1, b, reciprocal));
        }
        BigReal quotient = times(reciprocal);
        return quotient.plusProduct(1, reciprocal, plusProduct(-1, b, quotient));
    }

    /** As in division, by way of the reciprocal of the root. */
    @Override
    public BigReal sqrt() {
        if (signum() < 0) {
            throw new ArithmeticException("the square root of a negative number");
        }
        if (signum() == 0) {
            return this;
        }
        BigReal one = arithmetic.of(1);
        BigReal half = arithmetic.of(0.5);
        BigReal inverse =
                guess(1 / Math.sqrt(leading(words, 0) * ((words[0] & 1) == 0 ? 1 : 0x1p52)), -(words[0] >> 1));
        for (int known = BITS_OF_A_GUESS; 2 * known < Accumulator.DIGIT * arithmetic.digits() + 8; known *= 2) {
            inverse = inverse.plusProduct(1, half.times(inverse), one.plusProduct(-1, times(inverse), inverse));
        }
        BigReal root = times(inverse);
        return root.plusProduct(1, half.times(inverse), plusProduct(-1, root, root));
    }

    private BigReal guess(double value, long exponent) {
        BigReal guess = arithmetic.of(value);
        guess.words[0] += exponent;
        return guess;
    }

    @Override
    public BigReal negate() {
        long[] negated = words.clone();
        for (int i = 1; i < negated.length; i++) {
            negated[i] = -negated[i];
        }
        return new BigReal(arithmetic, negated);
    }

    @Override
    public int signum() {
        return Long.signum(words[1]);
    }

    private static double leading(long[] words, int at) {
        return (double) words[at + 1] + ((double) words[at + 2] + (double) words[at + 3] * 0x1p-52) * 0x1p-52;
    }

    static double toDouble(long[] words, int at) {
        return Math.scalb(leading(words, at), Accumulator.DIGIT * (int) Math.max(-100, Math.min(100, words[at])));
    }

    @Override
    public double toDouble() {
        return toDouble(words, 0);
    }

    @Override
    public Ratio toRatio() {
        if (signum() == 0) {
            return Ratio.ZERO;
        }
        BigInteger integer = BigInteger.ZERO;
        for (int i = 1; i < words.length; i++) {
            integer = integer.shiftLeft(Accumulator.DIGIT).add(BigInteger.valueOf(words[i]));
        }
        int zeros = integer.getLowestSetBit();
        return Ratio.of(integer.shiftRight(zeros))
                .timesPowerOfTwo(Math.toIntExact(Accumulator.DIGIT * (words[0] - words.length + 2) + zeros));
    }

    @Override
    public int compareTo(Real other) {
        return minus(other).signum();
    }

    @Override
    public String toString() {
        return Double.toString(toDouble());
    }
}
