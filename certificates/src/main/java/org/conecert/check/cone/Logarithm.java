package org.conecert.check.cone;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.conecert.model.Ratio;

/** Rigorous enclosures of natural logarithms, in integer arithmetic. They decide the exponential and power cones. */
final class Logarithm {
    static final int FIRST_BITS = 64;
    private static final int MOST_BITS = 1 << 14;

    /** By precision. Every logarithm needs it. */
    private static final Map<Integer, Bounds> LOG_TWO = new ConcurrentHashMap<>();

    /** weight·log(base), for a positive base. */
    record Term(Ratio weight, Ratio base) {}

    /** In units of 2^-bits. */
    record Bounds(BigInteger low, BigInteger high) {
        Bounds plus(Bounds other) {
            return new Bounds(low.add(other.low), high.add(other.high));
        }

        /** Division cuts off less than 1, towards 0. */
        Bounds times(Ratio factor) {
            BigInteger a = low.multiply(factor.numerator()).divide(factor.denominator());
            BigInteger b = high.multiply(factor.numerator()).divide(factor.denominator());
            return new Bounds(a.min(b).subtract(BigInteger.ONE), a.max(b).add(BigInteger.ONE));
        }
    }

    private Logarithm() {}

    /** The sign of the terms' sum plus the constant, which must not be 0. */
    static int sign(List<Term> terms, Ratio constant, Runnable checkpoint) throws Violation {
        for (int bits = FIRST_BITS; bits <= MOST_BITS; bits *= 2) {
            int sign = sign(terms, constant, bits, checkpoint);
            if (sign != 0) {
                return sign;
            }
        }
        throw Violation.pastLimit("it is too near the boundary to be settled by the limit of 16,384 bits");
    }

    /** The sign of the terms' sum plus the constant, or 0 if this precision does not settle it. */
    static int sign(List<Term> terms, Ratio constant, int bits, Runnable checkpoint) {
        BigInteger one = BigInteger.ONE.shiftLeft(bits);
        Bounds sum = new Bounds(one, one).times(constant);
        for (Term term : terms) {
            checkpoint.run();
            sum = sum.plus(of(term.base(), bits).times(term.weight()));
        }
        return sum.low().signum() == sum.high().signum() ? sum.low().signum() : 0;
    }

    /** With x = 2^k·m and m between 1/2 and 2, log x = k·log 2 + log m. */
    static Bounds of(Ratio x, int bits) {
        int k = x.numerator().bitLength() - x.denominator().bitLength();
        Bounds logTwo = LOG_TWO.computeIfAbsent(bits, precision -> nearOne(Ratio.of(2), precision));
        return nearOne(x.timesPowerOfTwo(-k), bits).plus(logTwo.times(Ratio.of(k)));
    }

    /** log m = ±2·(z + z³/3 + z⁵/5 + …), where z = |m − 1|/(m + 1) is at most 1/3. */
    private static Bounds nearOne(Ratio m, int bits) {
        BigInteger difference = m.numerator().subtract(m.denominator());
        BigInteger z = difference.abs().shiftLeft(bits).divide(m.numerator().add(m.denominator()));
        BigInteger square = z.multiply(z).shiftRight(bits);
        BigInteger sum = BigInteger.ZERO;
        int count = 0;
        for (BigInteger power = z;
                power.signum() > 0;
                power = power.multiply(square).shiftRight(bits)) {
            sum = sum.add(power.divide(BigInteger.valueOf(2L * count + 1)));
            count++;
        }
        // Everything was rounded down. The square is short by less than 2/3 + 1 units. So if one power is short by less
        // than 2, the next is by less than 2/9 + (5/3)/3 + 1, which is below 2 again, and each term by less than 3.
        // The terms that are left out start below 2 and fall ninefold, so they add up to less than 3.
        return new Bounds(sum, sum.add(BigInteger.valueOf(3L * count + 3))).times(Ratio.of(2L * difference.signum()));
    }
}
