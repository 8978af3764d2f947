package org.conecert.audit.results;

import java.math.BigDecimal;
import java.math.MathContext;
import org.conecert.model.Ratio;

/**
 * An objective value as a solver printed it.
 *
 * @param rounding how far printing may have moved it, which is not held against the solver
 */
public record PrintedValue(Ratio value, Ratio rounding) {
    public static PrintedValue exact(Ratio value) {
        return new PrintedValue(value, Ratio.ZERO);
    }

    /** A value that was rounded to this many significant digits. */
    public static PrintedValue rounded(Ratio value, int digits) {
        if (value.signum() == 0) {
            return exact(value);
        }
        BigDecimal decimal =
                new BigDecimal(value.numerator()).divide(new BigDecimal(value.denominator()), new MathContext(digits));
        return new PrintedValue(
                value, Ratio.of(BigDecimal.valueOf(5, digits + 1 - decimal.precision() + decimal.scale())));
    }
}
