package org.conecert.certificate;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.conecert.model.Ratio;

/**
 * Polynomials over the rationals, or modulo a prime. One is the array of its coefficients, the constant term first and
 * the last one not 0, so that 0 is the empty array.
 *
 * @param normal brings a coefficient to its standard form
 */
record Polynomials(UnaryOperator<Ratio> normal) {
    static final Polynomials RATIONAL = new Polynomials(Ratio::reduced);

    static Polynomials modulo(BigInteger prime) {
        return new Polynomials(a -> Ratio.of(
                a.denominator().equals(BigInteger.ONE)
                        ? a.numerator().mod(prime)
                        : a.numerator()
                                .multiply(a.denominator().modInverse(prime))
                                .mod(prime)));
    }

    Ratio[] of(Ratio... coefficients) {
        Ratio[] p = new Ratio[coefficients.length];
        Arrays.setAll(p, k -> normal.apply(coefficients[k]));
        int length = p.length;
        while (length > 0 && p[length - 1].signum() == 0) {
            length--;
        }
        return Arrays.copyOf(p, length);
    }

    Ratio[] minus(Ratio[] p, Ratio[] q) {
        Ratio[] difference = new Ratio[Math.max(p.length, q.length)];
        Arrays.setAll(difference, k -> (k < p.length ? p[k] : Ratio.ZERO).minus(k < q.length ? q[k] : Ratio.ZERO));
        return of(difference);
    }

    Ratio[] times(Ratio[] p, Ratio... q) {
        Ratio[] product = new Ratio[p.length + q.length];
        Arrays.fill(product, Ratio.ZERO);
        for (int i = 0; i < p.length; i++) {
            for (int j = 0; j < q.length; j++) {
                product[i + j] = product[i + j].plus(p[i].times(q[j]));
            }
        }
        return of(product);
    }

    Ratio[] quotient(Ratio[] p, Ratio[] q) {
        return of(Arrays.copyOfRange(divide(p, q), Math.min(p.length, q.length - 1), p.length));
    }

    Ratio[] remainder(Ratio[] p, Ratio[] q) {
        return of(Arrays.copyOf(divide(p, q), Math.min(p.length, q.length - 1)));
    }

    /** Long division in place: the remainder's coefficients, and then the quotient's. */
    private Ratio[] divide(Ratio[] p, Ratio[] q) {
        Ratio[] work = p.clone();
        int degree = q.length - 1;
        for (int k = work.length - 1; k >= degree; k--) {
            work[k] = normal.apply(work[k].over(q[degree]));
            for (int j = 0; j < degree; j++) {
                work[k - degree + j] = work[k - degree + j].minus(work[k].times(q[j]));
            }
        }
        return work;
    }

    Ratio[] monic(Ratio[] p) {
        return times(p, Ratio.ONE.over(p[p.length - 1]));
    }

    /** Monic. The first must not be 0. */
    Ratio[] gcd(Ratio[] p, Ratio[] q) {
        return q.length == 0 ? monic(p) : gcd(q, remainder(p, q));
    }

    Ratio[] derivative(Ratio[] p) {
        Ratio[] derivative = new Ratio[p.length - 1];
        Arrays.setAll(derivative, k -> p[k + 1].times(Ratio.of(k + 1L)));
        return of(derivative);
    }

    static Ratio at(Ratio[] p, Ratio x) {
        Ratio value = Ratio.ZERO;
        for (int k = p.length - 1; k >= 0; k--) {
            value = value.times(x).plus(p[k]);
        }
        return value;
    }

    /** The multiple whose coefficients are integers with no common factor, the last one positive. */
    static Ratio[] primitive(Ratio[] p) {
        Ratio[] multiple = RATIONAL.monic(p);
        for (int k = 0; k < p.length; k++) {
            multiple = RATIONAL.times(multiple, Ratio.of(multiple[k].denominator()));
        }
        return multiple;
    }
}
