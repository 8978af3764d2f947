package org.conecert.solver.nearby;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import org.conecert.model.Ratio;
import org.conecert.solver.round.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * A number of the data as it was probably written, and what that says of the number that was meant. Integers, and
 * fractions that no decimal spells, are taken to be exact.
 */
final class Numeral {
    /** The relative error of a double after a few dozen operations. */
    static final double NOISE = 0x1p-46;

    /** A fraction is taken to be meant when a random number would have one as simple this near only so often. */
    private static final Ratio CHANCE = Ratio.of(1, 10_000);

    /** Every decimal with fewer digits than this is the shortest name of its double. */
    private static final int DOUBLE_DIGITS = 15;

    private static final int MOST_DOUBLE_DIGITS = 25;

    /** People do not type this many digits, unless most are 0 or 9. */
    private static final int UNTYPED_DIGITS = 10;

    private static final Pattern RUN = Pattern.compile("0{6}|9{6}");
    private static final BigInteger FIVE = BigInteger.valueOf(5);

    private final Ratio value;

    /** Null for a number that is exact on its face. */
    private final @Nullable BigDecimal written;

    Numeral(Ratio value) {
        this.value = value;
        BigDecimal decimal = decimal(value.reduced());
        written =
                decimal != null && decimal.precision() > DOUBLE_DIGITS && isDouble(value) ? shortest(decimal) : decimal;
    }

    /** The relative error that rounding seems to have left in it: 0 if it looks exact. */
    double roundingError() {
        if (written == null) {
            return 0;
        }
        if (printsADouble(written) || !Ratio.of(written).equals(value)) {
            return Math.max(NOISE, isCutOff(written) && written.precision() < DOUBLE_DIGITS ? lastPlace(written) : 0);
        }
        // A double that its own few digits spell in full, such as 72.001953125, has lost nothing.
        return !isDouble(value) && isCutOff(written) ? lastPlace(written) : 0;
    }

    /** The place of its last written digit: 0 if it is exact on its face. */
    double lastUnit() {
        return written == null ? 0 : written.ulp().doubleValue();
    }

    /**
     * The short number that this one is but for rounding, or else this one.
     *
     * @param neighbours the size of the numbers that it was probably computed from
     */
    Ratio snapped(double neighbours) {
        double size = Math.abs(value.toDouble());
        if (size <= NOISE * neighbours) {
            return Ratio.ZERO;
        }
        if (written == null) {
            return value;
        }
        Ratio meant = repeatingFraction(written);
        if (meant == null
                && written.precision() >= DOUBLE_DIGITS
                && (written.precision() <= 17 || printsADouble(written))) {
            meant = shortNear(NOISE * size);
            meant = meant != null ? meant : shortNear(NOISE * neighbours);
        }
        if (meant != null) {
            return meant;
        }
        return written.precision() < DOUBLE_DIGITS ? Ratio.of(written) : value;
    }

    private static boolean isCutOff(BigDecimal written) {
        return repeatingFraction(written) != null
                || (written.precision() >= UNTYPED_DIGITS
                        && !RUN.matcher(written.unscaledValue().toString()).find());
    }

    private static double lastPlace(BigDecimal written) {
        return Math.max(Double.MIN_NORMAL, 1 / Math.abs(written.unscaledValue().doubleValue()));
    }

    /** A simple fraction whose digits, rounded or cut off, are these. */
    private static @Nullable Ratio repeatingFraction(BigDecimal written) {
        Ratio fraction = simpleNear(Ratio.of(written), Ratio.of(written.ulp()).times(Ratio.of(99, 100)));
        return fraction == null || fraction.equals(Ratio.of(written)) ? null : fraction;
    }

    /** A simple fraction or a short decimal within this error. */
    private @Nullable Ratio shortNear(double error) {
        if (!(error > 0 && Double.isFinite(error))) {
            return null;
        }
        Ratio tolerance = Ratio.ofDouble(error);
        Ratio fraction = simpleNear(value, tolerance);
        int places = Decimals.places(error / CHANCE.toDouble()) - 1;
        if (fraction != null || places < 0) {
            return fraction;
        }
        Ratio decimal = new Decimals().round(value, places);
        return decimal.minus(value).abs().compareTo(tolerance) <= 0 ? decimal.reduced() : null;
    }

    /** The first convergent within the tolerance, unless there are so many fractions as simple that one had to be. */
    private static @Nullable Ratio simpleNear(Ratio value, Ratio tolerance) {
        BigInteger top = value.numerator().abs();
        BigInteger bottom = value.denominator();
        BigInteger[] p = {BigInteger.ZERO, BigInteger.ONE};
        BigInteger[] q = {BigInteger.ONE, BigInteger.ZERO};
        while (true) {
            BigInteger[] division = top.divideAndRemainder(bottom);
            p = new BigInteger[] {p[1], division[0].multiply(p[1]).add(p[0])};
            q = new BigInteger[] {q[1], division[0].multiply(q[1]).add(q[0])};
            if (tolerance.times(Ratio.of(q[1].pow(2))).compareTo(CHANCE) > 0) {
                return null;
            }
            Ratio convergent = Ratio.of(value.signum() < 0 ? p[1].negate() : p[1], q[1]);
            if (convergent.minus(value).abs().compareTo(tolerance) <= 0) {
                return convergent;
            }
            top = bottom;
            bottom = division[1];
        }
    }

    /** Whether these are many digits, and just those that printing some double to this length would give. */
    private static boolean printsADouble(BigDecimal written) {
        double nearest = written.doubleValue();
        return written.precision() >= DOUBLE_DIGITS
                && written.precision() <= MOST_DOUBLE_DIGITS
                && Double.isFinite(nearest)
                && new BigDecimal(nearest)
                                .round(new MathContext(written.precision(), RoundingMode.HALF_EVEN))
                                .compareTo(written)
                        == 0;
    }

    private static boolean isDouble(Ratio value) {
        double nearest = value.toDouble();
        return Double.isFinite(nearest) && Ratio.ofDouble(nearest).equals(value);
    }

    private static BigDecimal shortest(BigDecimal exactDouble) {
        for (int digits = DOUBLE_DIGITS; ; digits++) {
            BigDecimal rounded = exactDouble.round(new MathContext(digits, RoundingMode.HALF_EVEN));
            if (rounded.doubleValue() == exactDouble.doubleValue()) {
                return rounded.stripTrailingZeros();
            }
        }
    }

    /** Null for an integer, and for a fraction whose decimals never end. */
    private static @Nullable BigDecimal decimal(Ratio lowest) {
        BigInteger denominator = lowest.denominator();
        BigInteger odd = denominator.shiftRight(denominator.getLowestSetBit());
        boolean ends = FIVE.modPow(BigInteger.valueOf(odd.bitLength()), odd).signum() == 0;
        return denominator.equals(BigInteger.ONE) || !ends
                ? null
                : new BigDecimal(lowest.numerator())
                        .divide(new BigDecimal(denominator))
                        .stripTrailingZeros();
    }
}
