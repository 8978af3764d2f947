package org.conecert.io.number;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.conecert.io.fault.Limits;
import org.conecert.model.Ratio;
import org.jspecify.annotations.Nullable;

/** Writes numbers exactly, without reducing long ones. Use one printer for a whole file, and on one thread. */
public final class NumberPrinter {
    private static final int MOST_PADDING = 6;
    private static final int REMEMBERED = 1024;
    private static final BigInteger FIVE = BigInteger.valueOf(5);

    private final Digits decimal = new Digits();
    private final PowersOfTen powers = new PowersOfTen();
    private final Map<BigInteger, String> denominators = new HashMap<>();

    /** A decimal where the denominator is a power of ten, else n/d. */
    public String print(Ratio value) {
        if (value.signum() == 0) {
            return "0";
        }
        BigInteger denominator = value.denominator();
        int twos = denominator.getLowestSetBit();
        // 10^k has between 3k and 4k + 1 bits.
        int bits = denominator.bitLength();
        if (bits > 3L * twos && bits <= 4L * twos + 1 && denominator.equals(powers.get(twos))) {
            return scaled(value.numerator(), twos);
        }
        if (bits < Long.SIZE && value.numerator().bitLength() < Long.SIZE) {
            Ratio reduced = value.reduced();
            if (!reduced.denominator().equals(denominator)) {
                return print(reduced);
            }
        }
        if (denominators.size() == REMEMBERED) {
            denominators.clear();
        }
        return decimal.of(value.numerator()) + denominators.computeIfAbsent(denominator, d -> "/" + decimal.of(d));
    }

    /** A decimal where there is one, else n/d. */
    public String decimalIfPossible(Ratio value) {
        String decimal = decimal(value);
        return decimal == null ? print(value) : decimal;
    }

    /** The decimal, or null if it does not terminate. */
    public @Nullable String decimal(Ratio value) {
        BigInteger denominator = value.denominator();
        if (denominator.equals(BigInteger.ONE)) {
            return scaled(value.numerator(), 0);
        }
        int twos = denominator.getLowestSetBit();
        // Each factor of five takes more than two bits, so this many places are enough for any decimal.
        int fives = denominator.mod(FIVE).signum() == 0 ? (denominator.bitLength() - twos) / 2 : 0;
        int places = Math.max(twos, fives);
        BigInteger[] division = value.numerator().multiply(powers.get(places)).divideAndRemainder(denominator);
        return division[1].signum() == 0 ? scaled(division[0], places) : null;
    }

    /** The least positive integer whose product with this number is a terminating decimal. */
    public static BigInteger repeatingFactor(Ratio value) {
        BigInteger rest = value.denominator().shiftRight(value.denominator().getLowestSetBit());
        while (rest.mod(FIVE).signum() == 0) {
            rest = rest.divide(FIVE);
        }
        return rest.equals(BigInteger.ONE) ? rest : rest.divide(rest.gcd(value.numerator()));
    }

    /** The text of {@code unscaled} / 10^{@code places}. */
    private String scaled(BigInteger unscaled, int places) {
        if (unscaled.signum() == 0) {
            return "0";
        }
        String digits = decimal.of(unscaled.abs());
        int length = digits.length();
        while (digits.charAt(length - 1) == '0') {
            length--;
        }
        int point = digits.length() - places;
        StringBuilder text = new StringBuilder(unscaled.signum() < 0 ? "-" : "");
        boolean padded = point < -MOST_PADDING || point - length > 2 * MOST_PADDING;
        if (padded && Math.abs(point - 1) <= Limits.EXPONENT) {
            text.append(digits.charAt(0)).append(length > 1 ? "." : "").append(digits, 1, length);
            text.append('e').append(point - 1);
        } else if (point <= 0) {
            text.append("0.").append("0".repeat(-point)).append(digits, 0, length);
        } else if (point >= length) {
            text.append(digits, 0, point);
        } else {
            text.append(digits, 0, point).append('.').append(digits, point, length);
        }
        return text.toString();
    }
}
