package org.conecert.numerics.integer;

import java.math.BigInteger;
import org.conecert.model.Ratio;

/** Short fractions near given numbers. */
public final class Fractions {
    private Fractions() {}

    /** The fraction of least denominator within the tolerance, ends included; among integers, the nearest to zero. */
    public static Ratio simplestWithin(Ratio value, Ratio tolerance) {
        if (tolerance.signum() < 0) {
            throw new IllegalArgumentException("the tolerance " + tolerance + " is negative");
        }
        if (value.signum() < 0) {
            return simplestWithin(value.negate(), tolerance).negate();
        }
        Ratio low = value.minus(tolerance);
        return low.signum() <= 0 ? Ratio.ZERO : simplestBetween(low, value.plus(tolerance));
    }

    /** Follows the continued fraction that two positive numbers share, and ends it with the least term that fits. */
    private static Ratio simplestBetween(Ratio from, Ratio to) {
        Ratio low = from;
        Ratio high = to;
        BigInteger[] numerators = {BigInteger.ZERO, BigInteger.ONE};
        BigInteger[] denominators = {BigInteger.ONE, BigInteger.ZERO};
        while (true) {
            BigInteger[] division = low.numerator().divideAndRemainder(low.denominator());
            BigInteger highRest = high.numerator().subtract(division[0].multiply(high.denominator()));
            boolean last = division[1].signum() == 0 || highRest.compareTo(high.denominator()) >= 0;
            BigInteger term = last && division[1].signum() != 0 ? division[0].add(BigInteger.ONE) : division[0];
            advance(numerators, term);
            advance(denominators, term);
            if (last) {
                return Ratio.of(numerators[1], denominators[1]);
            }
            Ratio nextLow = Ratio.of(high.denominator(), highRest);
            high = Ratio.of(low.denominator(), division[1]);
            low = nextLow;
        }
    }

    private static void advance(BigInteger[] lastTwo, BigInteger term) {
        BigInteger next = lastTwo[1].multiply(term).add(lastTwo[0]);
        lastTwo[0] = lastTwo[1];
        lastTwo[1] = next;
    }
}
