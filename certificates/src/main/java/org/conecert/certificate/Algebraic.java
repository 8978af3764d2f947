package org.conecert.certificate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.conecert.certificate.NumberField.Interval;
import org.conecert.model.Ratio;
import org.jspecify.annotations.Nullable;

/**
 * An exact real number a0 + a1·θ + … of a {@link NumberField}, or a rational. Immutable.
 *
 * <p>Combining irrational numbers of two fields throws {@link IllegalArgumentException}.
 */
public final class Algebraic implements Comparable<Algebraic> {
    private static final Polynomials RING = Polynomials.RATIONAL;

    private final NumberField field;

    /** Fewer than the field's polynomial has. As that is irreducible, the number is irrational if there are two. */
    private final Ratio[] coefficients;

    Algebraic(NumberField field, Ratio[] coefficients) {
        this.field = coefficients.length > 1 ? field : NumberField.RATIONALS;
        this.coefficients = coefficients.length > 0 ? coefficients : new Ratio[] {Ratio.ZERO};
    }

    public static Algebraic of(Ratio value) {
        return new Algebraic(NumberField.RATIONALS, new Ratio[] {value});
    }

    /** For a rational number, a field of degree 1. */
    public NumberField field() {
        return field;
    }

    /** a0, a1, …: at least one, and after that no trailing zeros. */
    public List<Ratio> coefficients() {
        return List.of(coefficients);
    }

    /** Of θ to this power. */
    public Ratio coefficient(int power) {
        return power < coefficients.length ? coefficients[power] : Ratio.ZERO;
    }

    public boolean isRational() {
        return coefficients.length == 1;
    }

    public Algebraic plus(Algebraic other) {
        return minus(other.negate());
    }

    public Algebraic minus(Algebraic other) {
        return isRational() && other.isRational()
                ? of(coefficients[0].minus(other.coefficients[0]))
                : new Algebraic(common(other), RING.minus(coefficients, other.coefficients));
    }

    public Algebraic negate() {
        Ratio[] negated = new Ratio[coefficients.length];
        Arrays.setAll(negated, k -> coefficients[k].negate());
        return new Algebraic(field, negated);
    }

    public Algebraic times(Algebraic other) {
        return isRational() && other.isRational()
                ? of(coefficients[0].times(other.coefficients[0]))
                : common(other).number(List.of(RING.times(coefficients, other.coefficients)));
    }

    /** By Euclid's algorithm on this number's polynomial and the field's. It throws {@link ArithmeticException} for 0. */
    public Algebraic inverse() {
        // Each remainder is its multiplier times this number.
        Ratio[][] remainders = {field.polynomial().toArray(new Ratio[0]), coefficients};
        Ratio[][] multipliers = {{}, {Ratio.ONE}};
        while (remainders[1].length > 1) {
            Ratio[] quotient = RING.quotient(remainders[0], remainders[1]);
            remainders = new Ratio[][] {remainders[1], RING.remainder(remainders[0], remainders[1])};
            multipliers =
                    new Ratio[][] {multipliers[1], RING.minus(multipliers[0], RING.times(quotient, multipliers[1]))};
        }
        return new Algebraic(field, RING.times(multipliers[1], Ratio.ONE.over(remainders[1][0])));
    }

    private NumberField common(Algebraic other) {
        if (!isRational() && !other.isRational() && !field.equals(other.field)) {
            throw new IllegalArgumentException("the numbers are of different fields");
        }
        return isRational() ? other.field : field;
    }

    public int signum() {
        return lower(0).signum();
    }

    /** A rational that is at most this number, and off by at most 2^-bits of it. */
    public Ratio lower(int bits) {
        if (isRational()) {
            return coefficients[0];
        }
        // An irrational number is not 0, so a narrow enough enclosure is short beside it.
        for (int level = 0; ; level++) {
            Interval value = at(field.enclosure(level));
            Ratio width = value.high().minus(value.low());
            if (width.timesPowerOfTwo(bits + 2).compareTo(value.low().abs()) < 0) {
                return floor(value.low(), bits + 3);
            }
        }
    }

    /** A rational that is at least this number, and off by at most 2^-bits of it. */
    public Ratio upper(int bits) {
        return negate().lower(bits).negate();
    }

    /** Horner's rule in interval arithmetic. */
    private Interval at(Interval theta) {
        Interval value = new Interval(Ratio.ZERO, Ratio.ZERO);
        for (int k = coefficients.length - 1; k >= 0; k--) {
            List<Ratio> products = Stream.of(value.low(), value.high())
                    .flatMap(end -> Stream.of(end.times(theta.low()), end.times(theta.high())))
                    .toList();
            value = new Interval(
                    Collections.min(products).plus(coefficients[k]),
                    Collections.max(products).plus(coefficients[k]));
        }
        return value;
    }

    /** Rounded down to about this many significant bits. */
    private static Ratio floor(Ratio value, int bits) {
        int shift =
                bits + 1 - value.numerator().bitLength() + value.denominator().bitLength();
        Ratio scaled = value.timesPowerOfTwo(shift);
        BigInteger down = scaled.numerator().subtract(scaled.numerator().mod(scaled.denominator()));
        return Ratio.of(down.divide(scaled.denominator())).timesPowerOfTwo(-shift);
    }

    /** The polynomial of least degree with this root: integers with no common factor, the constant term first. */
    public List<Ratio> minimalPolynomial() {
        // Gaussian elimination on 1, a, a², …, each with the polynomial in a that gives it, until one vanishes.
        List<Ratio[][]> rows = new ArrayList<>();
        Algebraic power = of(Ratio.ONE);
        for (Ratio[] monomial = {Ratio.ONE}; ; monomial = RING.times(monomial, Ratio.ZERO, Ratio.ONE)) {
            Ratio[] value = RING.of(power.coefficients);
            Ratio[] polynomial = monomial;
            for (Ratio[][] row : rows) {
                int last = row[0].length - 1;
                Ratio factor = last < value.length ? value[last].over(row[0][last]) : Ratio.ZERO;
                value = RING.minus(value, RING.times(row[0], factor));
                polynomial = RING.minus(polynomial, RING.times(row[1], factor));
            }
            if (value.length == 0) {
                return List.of(Polynomials.primitive(polynomial));
            }
            rows.add(new Ratio[][] {value, polynomial});
            power = power.times(this);
        }
    }

    @Override
    public int compareTo(Algebraic other) {
        return minus(other).signum();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Algebraic number
                && Arrays.equals(coefficients, number.coefficients)
                && field.equals(number.field);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(coefficients);
    }

    /** As people write it: 7/12, or 3 − 2√3, or a root of its minimal polynomial with its first digits. */
    @Override
    public String toString() {
        return isRational() ? coefficients[0].toString() : ClosedForm.of(this);
    }
}
