package org.conecert.solver.field;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.conecert.certificate.Algebraic;
import org.conecert.certificate.NumberField;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.lattice.IntegerRelations;
import org.conecert.numerics.threads.Cancellation;
import org.conecert.program.ExactVectors;
import org.conecert.solver.control.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * A number field with its primitive element θ in floating point, which links inexact numbers to exact ones.
 *
 * @param powers 1, θ, θ², …, as many as the degree
 */
record PrimitiveElement(NumberField field, Ratio[] powers) {
    /** The most decimals with which to part a root from the others. */
    private static final int MOST_PLACES = 12;

    static final PrimitiveElement RATIONAL = of(Algebraic.of(Ratio.ZERO).field());

    static PrimitiveElement of(NumberField field) {
        Ratio theta = field.number(List.of(Ratio.ZERO, Ratio.ONE)).lower(Tuning.TOP_BITS);
        return new PrimitiveElement(field, powers(theta, field.degree()));
    }

    /** The field that x generates, if its degree is a multiple of {@code least} above it, and within the limit. */
    static @Nullable PrimitiveElement recognize(Ratio x, int bits, int least) {
        for (int degree = 2 * least; degree <= Tuning.LARGEST_DEGREE; degree += least) {
            SparseVector polynomial = relation(powers(x, degree + 1), bits);
            if (polynomial != null) {
                return rootNear(List.of(polynomial.toArray()), x);
            }
        }
        return null;
    }

    /** Null if the polynomial is reducible, so that it was found by chance or at too high a degree. */
    static @Nullable PrimitiveElement rootNear(List<Ratio> polynomial, Ratio x) {
        for (int places = 0; places <= MOST_PLACES; places++) {
            BigInteger scale = BigInteger.TEN.pow(places);
            BigInteger top = x.numerator().multiply(scale);
            BigInteger below = top.subtract(top.mod(x.denominator())).divide(x.denominator());
            try {
                return of(
                        NumberField.of(polynomial, Ratio.of(below, scale), Ratio.of(below.add(BigInteger.ONE), scale)));
            } catch (IllegalArgumentException notOneRoot) {
                Cancellation.check();
            }
        }
        return null;
    }

    private static Ratio[] powers(Ratio x, int count) {
        Ratio[] powers = new Ratio[count];
        for (int k = 0; k < count; k++) {
            powers[k] = k == 0 ? Ratio.ONE : powers[k - 1].times(x);
        }
        return powers;
    }

    private static @Nullable SparseVector relation(Ratio[] numbers, int bits) {
        List<SparseVector> found = IntegerRelations.among(new Ratio[][] {numbers}, bits, Cancellation::check);
        return found.isEmpty() ? null : found.get(0);
    }

    int degree() {
        return field.degree();
    }

    /** θ, or 0 for the rationals. */
    Ratio value() {
        return degree() > 1 ? powers[1] : Ratio.ZERO;
    }

    /** The number of this field that x is, or null if its bits show none. */
    @Nullable
    Algebraic express(Ratio x, int bits) {
        SparseVector found = relation(ExactVectors.join(powers, new Ratio[] {x}), bits);
        if (found == null || found.get(degree()).signum() == 0) {
            return null;
        }
        Ratio divisor = found.get(degree()).negate();
        return field.number(IntStream.range(0, degree())
                .mapToObj(k -> found.get(k).over(divisor))
                .toList());
    }
}
