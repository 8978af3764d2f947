package org.conecert.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.conecert.certificate.Algebraic;
import org.conecert.model.Ratio;
import org.jspecify.annotations.Nullable;

/**
 * Bounds on an optimum as decimals. They are rounded outward, so what is printed is proved too.
 *
 * @param irrational the optimum, if it is known exactly and is irrational
 */
public record Enclosure(
        @Nullable Ratio lower,
        @Nullable Ratio upper,
        @Nullable Algebraic irrational) {
    private static final int LEAST_DIGITS = 12;

    /** Past those in which the bounds agree, so that rounding widens the gap by a few thousandths at most. */
    private static final int SPARE_DIGITS = 5;

    /** In characters. A large LP's optimum would fill many screens. */
    private static final int LONGEST_FRACTION = 400;

    public Enclosure(@Nullable Ratio lower, @Nullable Ratio upper) {
        this(lower, upper, null);
    }

    /** The optimum in lowest terms, if the bounds meet. */
    public @Nullable Ratio optimum() {
        return lower != null && lower.equals(upper) ? lower.reduced() : null;
    }

    public @Nullable String lowerText() {
        return lower == null ? null : decimal(lower, digits(), RoundingMode.FLOOR);
    }

    public @Nullable String upperText() {
        return upper == null ? null : decimal(upper, digits(), RoundingMode.CEILING);
    }

    /** Such as "the optimum is in [1.5, 1.6]". Empty if there is no bound. */
    public Optional<String> sentence() {
        String low = lowerText();
        String high = upperText();
        if (irrational != null) {
            return Optional.of("the optimum is exactly " + irrational + ", which is in [" + low + ", " + high + "]");
        }
        Ratio optimum = optimum();
        if (optimum != null) {
            boolean terminates = String.valueOf(low).equals(high);
            String decimals = terminates ? " = " + low : ", which is in [" + low + ", " + high + "]";
            String exact = optimum.toString();
            String shown = exact.length() > LONGEST_FRACTION ? "the long fraction that --json prints" : exact;
            return Optional.of("the optimum is exactly " + shown + (exact.equals(low) ? "" : decimals));
        }
        if (low != null && high != null) {
            return Optional.of("the optimum is in [" + low + ", " + high + "]");
        }
        if (low != null) {
            return Optional.of("the optimum is at least " + low);
        }
        return Optional.ofNullable(high).map(text -> "the optimum is at most " + text);
    }

    /** Whether there are both bounds, and (upper − lower) / max(1, (|upper| + |lower|)/2) is at most the gap. */
    public boolean isWithin(Ratio gap) {
        if (lower == null || upper == null) {
            return false;
        }
        Ratio mean = lower.abs().plus(upper.abs()).timesPowerOfTwo(-1);
        Ratio scale = mean.compareTo(Ratio.ONE) > 0 ? mean : Ratio.ONE;
        return irrational != null || upper.minus(lower).compareTo(gap.times(scale)) <= 0;
    }

    private int digits() {
        if (lower == null || upper == null || lower.equals(upper) || irrational != null) {
            return LEAST_DIGITS;
        }
        Ratio agreement = lower.abs().plus(upper.abs()).over(upper.minus(lower));
        int bits = agreement.numerator().bitLength() - agreement.denominator().bitLength();
        return Math.max(LEAST_DIGITS, (int) (bits * Math.log10(2)) + SPARE_DIGITS);
    }

    private static String decimal(Ratio value, int digits, RoundingMode mode) {
        BigDecimal rounded = new BigDecimal(value.numerator())
                .divide(new BigDecimal(value.denominator()), new MathContext(digits, mode))
                .stripTrailingZeros();
        boolean shortInteger = rounded.scale() < 0 && rounded.precision() - rounded.scale() <= digits;
        return shortInteger ? rounded.toPlainString() : rounded.toString().replace('E', 'e');
    }
}
