package org.conecert.check.cone;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import org.conecert.model.Ratio;

class LogarithmProperties {
    private static final MathContext DIGITS = new MathContext(150);

    /** By the Taylor series at t/2^20 and repeated squaring, which shares nothing with the logarithm's series. */
    private static BigDecimal exp(BigInteger units, int bits) {
        BigDecimal t = new BigDecimal(units).divide(new BigDecimal(BigInteger.ONE.shiftLeft(bits + 20)), DIGITS);
        BigDecimal sum = BigDecimal.ONE;
        for (int k = 40; k > 0; k--) {
            sum = BigDecimal.ONE.add(sum.multiply(t).divide(BigDecimal.valueOf(k), DIGITS));
        }
        return sum.pow(1 << 20, DIGITS);
    }

    @Property(tries = 400, seed = "1")
    @Tag("K10")
    void theEnclosureHoldsTheLogarithmAndIsNarrow(@ForAll @IntRange(min = 2, max = 256) int bits, @ForAll long seed) {
        Random random = new Random(seed);
        BigInteger numerator = new BigInteger(1 + random.nextInt(100), random).add(BigInteger.ONE);
        BigInteger denominator = random.nextBoolean()
                ? new BigInteger(1 + random.nextInt(100), random).add(BigInteger.ONE)
                : new BigInteger(numerator.bitLength() - 1, random).setBit(numerator.bitLength() - 1);
        Ratio x = Ratio.of(numerator, denominator);
        Logarithm.Bounds bounds = Logarithm.of(x, bits);
        assertTrue(Ratio.of(exp(bounds.low(), bits)).compareTo(x) < 0);
        assertTrue(Ratio.of(exp(bounds.high(), bits)).compareTo(x) > 0);
        int doublings = Math.abs(numerator.bitLength() - denominator.bitLength());
        assertTrue(bounds.high().subtract(bounds.low()).intValueExact() <= (doublings + 1) * (2 * bits + 20));
    }

    @Property(tries = 200, seed = "2")
    void scalingRoundsOutward(
            @ForAll @IntRange(min = -9, max = 9) int value, @ForAll @IntRange(min = -9, max = 9) int factor) {
        Ratio exact = Ratio.of((long) value * factor, 7);
        Logarithm.Bounds bounds =
                new Logarithm.Bounds(BigInteger.valueOf(value), BigInteger.valueOf(value)).times(Ratio.of(factor, 7));
        assertTrue(Ratio.of(bounds.low()).compareTo(exact) <= 0 && exact.compareTo(Ratio.of(bounds.high())) <= 0);
    }
}
