package org.conecert.certificate;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import org.conecert.model.Ratio;

/** Writes an irrational algebraic number for a reader. */
final class ClosedForm {
    private static final int DIGITS = 20;
    private static final int BITS = 80;

    /** Squares of larger primes stay under the root, unless nothing else is there. The form is right either way. */
    private static final int LARGEST_TRIAL_DIVISOR = 100_000;

    private ClosedForm() {}

    static String of(Algebraic number) {
        List<Ratio> polynomial = number.minimalPolynomial();
        if (polynomial.size() == 3) {
            return quadratic(number, polynomial.get(2), polynomial.get(1), polynomial.get(0));
        }
        StringBuilder text = new StringBuilder();
        for (int k = polynomial.size() - 1; k >= 0; k--) {
            append(text, polynomial.get(k).numerator(), k == 0 ? "" : k == 1 ? "x" : "x^" + k);
        }
        Ratio near = number.lower(BITS);
        BigDecimal digits =
                new BigDecimal(near.numerator()).divide(new BigDecimal(near.denominator()), new MathContext(DIGITS));
        return "the root of " + text + " near " + digits.toString().replace('E', 'e');
    }

    /** (−b ± √(b² − 4ac)) / 2a, in lowest terms. */
    private static String quadratic(Algebraic number, Ratio a, Ratio b, Ratio c) {
        Ratio centre = b.negate().over(a.timesPowerOfTwo(1));
        BigInteger radicand = b.times(b).minus(a.times(c).timesPowerOfTwo(2)).numerator();
        BigInteger outside = squareRootOfSquareFactor(radicand);
        radicand = radicand.divide(outside.pow(2));
        BigInteger whole = b.numerator().negate();
        BigInteger below = a.numerator().shiftLeft(1);
        BigInteger common = whole.gcd(outside).gcd(below);
        BigInteger sign = BigInteger.valueOf(number.compareTo(Algebraic.of(centre)));
        StringBuilder text = new StringBuilder();
        append(text, whole.divide(common), "");
        append(text, outside.divide(common).multiply(sign), "√" + radicand);
        if (below.equals(common)) {
            return text.toString();
        }
        return (whole.signum() == 0 ? text : "(" + text + ")") + "/" + below.divide(common);
    }

    private static BigInteger squareRootOfSquareFactor(BigInteger radicand) {
        BigInteger root = BigInteger.ONE;
        BigInteger rest = radicand;
        for (int trial = 2; trial <= LARGEST_TRIAL_DIVISOR && !rest.equals(BigInteger.ONE); trial++) {
            BigInteger divisor = BigInteger.valueOf(trial);
            for (int count = 1; rest.mod(divisor).signum() == 0; count++) {
                rest = rest.divide(divisor);
                root = count % 2 == 0 ? root.multiply(divisor) : root;
            }
        }
        return rest.sqrt().pow(2).equals(rest) ? root.multiply(rest.sqrt()) : root;
    }

    private static void append(StringBuilder text, BigInteger coefficient, String unit) {
        if (coefficient.signum() == 0) {
            return;
        }
        if (text.isEmpty()) {
            text.append(coefficient.signum() < 0 ? "−" : "");
        } else {
            text.append(coefficient.signum() < 0 ? " − " : " + ");
        }
        BigInteger size = coefficient.abs();
        text.append(size.equals(BigInteger.ONE) && !unit.isEmpty() ? "" : size).append(unit);
    }
}
