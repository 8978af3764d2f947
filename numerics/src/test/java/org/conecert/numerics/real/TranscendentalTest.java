package org.conecert.numerics.real;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Random;
import org.conecert.model.Ratio;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TranscendentalTest {
    private static final String ARITHMETICS = "org.conecert.numerics.real.Exact#arithmetics";
    private static final MathContext DIGITS = new MathContext(600);

    /** Taylor's series, term by term, in 600 decimals. */
    private static Ratio exp(Ratio x) {
        BigDecimal value = new BigDecimal(x.numerator().abs()).divide(new BigDecimal(x.denominator()), DIGITS);
        BigDecimal sum = BigDecimal.ONE;
        BigDecimal term = BigDecimal.ONE;
        for (int k = 1; k < 700; k++) {
            term = term.multiply(value, DIGITS).divide(BigDecimal.valueOf(k), DIGITS);
            sum = sum.add(term, DIGITS);
        }
        BigInteger power = BigInteger.TEN.pow(sum.scale());
        return x.signum() < 0 ? Ratio.of(power, sum.unscaledValue()) : Ratio.of(sum.unscaledValue(), power);
    }

    @ParameterizedTest
    @MethodSource(ARITHMETICS)
    void expAndLogAreAccurateToTheirBits(Arithmetic arithmetic) {
        Random random = new Random(1);
        for (double size : new double[] {0, 1e-12, 1e-3, 0.5, 1, 1, 7, 40, 40}) {
            Real x = Exact.real(arithmetic, random).times(size);
            Ratio power = exp(x.toRatio());
            double units = 16 * Math.max(1, size);
            Exact.assertNear(power, x.exp(), units * power.toDouble());
            Exact.assertNear(x.toRatio(), arithmetic.of(power).log(), units);
        }
    }

    @Test
    void longNumbersGoBeyondTheRangeOfDoubles() {
        Arithmetic arithmetic = Arithmetic.withBits(256);
        for (int x : new int[] {-5000, 5000}) {
            Exact.assertNear(Ratio.of(x), arithmetic.of(x).exp().log(), 1e5);
        }
        assertThrows(ArithmeticException.class, () -> arithmetic.of(0).log());
        assertThrows(ArithmeticException.class, () -> arithmetic.of(1e300).exp());
    }
}
