package org.conecert.solver.round;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.conecert.model.Ratio;
import org.conecert.numerics.real.Reals;

/** Rounds numbers to multiples of powers of ten, which is what keeps a certificate short and readable. */
public final class Decimals {
    private final Map<Integer, BigInteger> powers = new HashMap<>();
    private static final double[] SMALL_POWERS =
            IntStream.rangeClosed(0, 22).mapToDouble(k -> Math.pow(10, k)).toArray();

    /** The places to keep so that the error is at most {@code tolerance}. */
    public static int places(double tolerance) {
        return (int) Math.ceil(-Math.log10(Math.min(Math.max(tolerance, Double.MIN_NORMAL), Double.MAX_VALUE)));
    }

    public Ratio round(Reals vector, int i, int places) {
        if (places >= 0 && places < SMALL_POWERS.length) {
            double scaled = vector.getDouble(i) * SMALL_POWERS[places];
            if (Math.abs(scaled) < 0x1p51) {
                return Ratio.of(BigInteger.valueOf(Math.round(scaled)), power(places));
            }
        }
        return round(vector.get(i).toRatio(), places);
    }

    public Ratio round(Ratio value, int places) {
        BigInteger top = places >= 0 ? value.numerator().multiply(power(places)) : value.numerator();
        BigInteger bottom =
                places >= 0 ? value.denominator() : value.denominator().multiply(power(-places));
        BigInteger half = bottom.shiftRight(1);
        BigInteger nearest = (top.signum() < 0 ? top.subtract(half) : top.add(half)).divide(bottom);
        return places >= 0 ? Ratio.of(nearest, power(places)) : Ratio.of(nearest.multiply(power(-places)));
    }

    /** To this many significant digits, up or down. */
    public static Ratio outward(Ratio value, int digits, boolean up) {
        MathContext context = new MathContext(digits, up ? RoundingMode.CEILING : RoundingMode.FLOOR);
        return Ratio.of(new BigDecimal(value.numerator()).divide(new BigDecimal(value.denominator()), context));
    }

    /** A positive number to two digits, rounded up. */
    public static String briefly(Ratio value) {
        return new BigDecimal(value.numerator())
                .divide(new BigDecimal(value.denominator()), new MathContext(2, RoundingMode.UP))
                .stripTrailingZeros()
                .toString()
                .replace('E', 'e');
    }

    private BigInteger power(int exponent) {
        BigInteger power = powers.get(exponent);
        if (power == null) {
            power = BigInteger.TEN.pow(exponent);
            powers.put(exponent, power);
        }
        return power;
    }
}
