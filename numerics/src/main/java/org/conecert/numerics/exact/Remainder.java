package org.conecert.numerics.exact;

import java.math.BigInteger;
import org.conecert.model.Ratio;
import org.conecert.numerics.integer.Euclid;

/** What is left of a right-hand side as products are taken from it, exactly. */
final class Remainder {
    private static final int LONG_BITS = 256;

    private Ratio rest;

    // Terms over one long denominator are added up without it, and meet the others once.
    private Ratio shared = Ratio.ZERO;
    private BigInteger sharedDenominator = BigInteger.ONE;

    Remainder(Ratio start) {
        rest = start;
    }

    void subtract(Ratio coefficient, Ratio value) {
        if (value.signum() == 0) {
            return;
        }
        if (value.denominator().bitLength() < LONG_BITS) {
            rest = sum(rest, coefficient.negate().times(value));
            return;
        }
        if (!value.denominator().equals(sharedDenominator)) {
            rest = value();
            shared = Ratio.ZERO;
            sharedDenominator = value.denominator();
        }
        shared = sum(shared, coefficient.negate().times(Ratio.of(value.numerator())));
    }

    Ratio value() {
        return shared.signum() == 0 ? rest : sum(rest, shared.over(Ratio.of(sharedDenominator)));
    }

    private static Ratio sum(Ratio a, Ratio b) {
        if (a.signum() == 0 || b.signum() == 0 || a.denominator().equals(b.denominator())) {
            return a.plus(b);
        }
        if (a.denominator().bitCount() == 1 && b.denominator().bitCount() == 1) {
            int shift = a.denominator().bitLength() - b.denominator().bitLength();
            return shift > 0
                    ? Ratio.of(a.numerator().add(b.numerator().shiftLeft(shift)), a.denominator())
                    : Ratio.of(b.numerator().add(a.numerator().shiftLeft(-shift)), b.denominator());
        }
        BigInteger common = Euclid.gcd(a.denominator(), b.denominator());
        BigInteger forA = b.denominator().divide(common);
        BigInteger forB = a.denominator().divide(common);
        return Ratio.of(
                a.numerator().multiply(forA).add(b.numerator().multiply(forB)),
                a.denominator().multiply(forA));
    }
}
