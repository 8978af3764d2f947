package org.conecert.certificate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.conecert.model.Ratio;
import org.jspecify.annotations.Nullable;

/** The real numbers a0 + a1·θ + …, where θ is the only root of an irreducible polynomial in an interval. Immutable. */
public final class NumberField {
    public static final int LARGEST_DEGREE = 16;

    /** About 100 digits, in a coefficient once the denominators are cleared. */
    private static final int LONGEST_BITS = 333;

    private static final int FIRST_BITS = 64;

    /** The rationals. Any of its numbers may be combined with those of another field. */
    static final NumberField RATIONALS = new NumberField(new Ratio[] {Ratio.ZERO, Ratio.ONE}, Ratio.ZERO, Ratio.ZERO);

    /** Both ends belong to it. */
    record Interval(Ratio low, Ratio high) {}

    private final Ratio[] polynomial;
    private final Interval given;

    /** Ever narrower intervals around θ, kept because every sign needs them. */
    private final List<Interval> enclosures = new ArrayList<>();

    private NumberField(Ratio[] polynomial, Ratio low, Ratio high) {
        this.polynomial = polynomial;
        this.given = new Interval(low, high);
    }

    /**
     * The field of the polynomial's root between {@code low} and {@code high}.
     *
     * @param polynomial its coefficients, the constant term first
     * @throws IllegalArgumentException if it is reducible or too large, or has not exactly one root there
     */
    public static NumberField of(List<Ratio> polynomial, Ratio low, Ratio high) {
        Ratio[] f = Polynomials.RATIONAL.of(polynomial.toArray(new Ratio[0]));
        if (f.length < 2 || f.length > LARGEST_DEGREE + 1) {
            throw new IllegalArgumentException("the polynomial's degree must be from 1 to " + LARGEST_DEGREE);
        }
        f = Polynomials.primitive(f);
        if (Arrays.stream(f).anyMatch(a -> a.numerator().bitLength() > LONGEST_BITS)) {
            throw new IllegalArgumentException("the polynomial's coefficients are past the limit of 100 digits");
        }
        if (!Irreducibility.holds(f)) {
            throw new IllegalArgumentException("the polynomial is reducible");
        }
        // By Sturm's theorem, this counts the roots above the low end and up to the high one.
        int roots = signChanges(f, low)
                - signChanges(f, high)
                + (Polynomials.at(f, low).signum() == 0 ? 1 : 0);
        if (low.compareTo(high) > 0 || roots != 1) {
            throw new IllegalArgumentException("the interval must hold exactly one root of the polynomial, and holds "
                    + (low.compareTo(high) > 0 ? 0 : roots));
        }
        return new NumberField(f, low, high);
    }

    private static int signChanges(Ratio[] f, Ratio x) {
        int changes = 0;
        int last = 0;
        Ratio[] p = f;
        Ratio[] q = Polynomials.RATIONAL.derivative(f);
        while (p.length > 0) {
            int sign = Polynomials.at(p, x).signum();
            changes += sign * last < 0 ? 1 : 0;
            last = sign == 0 ? last : sign;
            Ratio[] next = q.length == 0 ? q : Polynomials.RATIONAL.remainder(p, q);
            p = q;
            // A positive factor keeps the signs, and this one keeps the numbers short.
            q = next.length == 0
                    ? next
                    : Polynomials.RATIONAL.times(next, Ratio.of(-1).over(next[next.length - 1].abs()));
        }
        return changes;
    }

    /** Integers with no common factor, the constant term first. */
    public List<Ratio> polynomial() {
        return List.of(polynomial);
    }

    public Ratio low() {
        return given.low();
    }

    public Ratio high() {
        return given.high();
    }

    public int degree() {
        return polynomial.length - 1;
    }

    /** a0 + a1·θ + …, from any number of coefficients. */
    public Algebraic number(List<Ratio> coefficients) {
        return new Algebraic(this, Polynomials.RATIONAL.remainder(coefficients.toArray(new Ratio[0]), polynomial));
    }

    /** An interval around an irrational θ, at most 2^-(64·2^level) wide. */
    synchronized Interval enclosure(int level) {
        while (enclosures.size() <= level) {
            Interval interval = enclosures.isEmpty() ? given : enclosures.get(enclosures.size() - 1);
            int bits = FIRST_BITS << enclosures.size();
            while (interval.high().minus(interval.low()).timesPowerOfTwo(bits).compareTo(Ratio.ONE) > 0) {
                interval = narrowed(interval, bits + 2);
            }
            enclosures.add(interval);
        }
        return enclosures.get(level);
    }

    /** Cuts at the middle, and on both sides of Newton's next guess. Only the polynomial's signs decide. */
    private Interval narrowed(Interval interval, int bits) {
        Ratio middle = interval.low().plus(interval.high()).timesPowerOfTwo(-1);
        Interval narrower = cut(interval, middle);
        Ratio slope = Polynomials.at(Polynomials.RATIONAL.derivative(polynomial), middle);
        if (slope.signum() == 0) {
            return narrower;
        }
        Ratio step = Polynomials.at(polynomial, middle).over(slope);
        Ratio guess = middle.minus(step);
        // Newton's error is about the square of its step. Trusting it a little less allows for the curvature.
        int known =
                Math.max(0, step.denominator().bitLength() - step.numerator().bitLength());
        int places = Math.min(bits, known + known / 2);
        Ratio scaled = guess.timesPowerOfTwo(places);
        Ratio rounded = Ratio.of(scaled.numerator().divide(scaled.denominator()));
        narrower = cut(narrower, rounded.minus(Ratio.of(2)).timesPowerOfTwo(-places));
        return cut(narrower, rounded.plus(Ratio.of(2)).timesPowerOfTwo(-places));
    }

    private Interval cut(Interval interval, Ratio x) {
        if (x.compareTo(interval.low()) <= 0 || x.compareTo(interval.high()) >= 0) {
            return interval;
        }
        boolean below = Polynomials.at(polynomial, x).signum()
                == Polynomials.at(polynomial, interval.low()).signum();
        return below ? new Interval(x, interval.high()) : new Interval(interval.low(), x);
    }

    /** The same polynomial, and intervals that hold the same root. */
    @Override
    public boolean equals(@Nullable Object other) {
        if (this == other) {
            return true;
        }
        if (!(other instanceof NumberField field) || !Arrays.equals(polynomial, field.polynomial)) {
            return false;
        }
        Ratio low = low().compareTo(field.low()) > 0 ? low() : field.low();
        Ratio high = high().compareTo(field.high()) < 0 ? high() : field.high();
        return low.compareTo(high) <= 0
                && Polynomials.at(polynomial, low).signum()
                                * Polynomials.at(polynomial, high).signum()
                        <= 0;
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(polynomial);
    }

    @Override
    public String toString() {
        return "the root of " + polynomial() + " in [" + low() + ", " + high() + "]";
    }
}
