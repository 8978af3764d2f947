package org.conecert.certificate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.conecert.model.Ratio;

/**
 * Decides whether an integer polynomial f has a proper factor over the rationals, by Zassenhaus's method with one large
 * prime. Such a factor, scaled to f's leading coefficient, has integer coefficients within Mignotte's bound. So it can be
 * read off a product of f's irreducible factors modulo any prime above twice that bound.
 */
final class Irreducibility {
    private static final Ratio[] X = {Ratio.ZERO, Ratio.ONE};
    private static final Ratio[] ONE = {Ratio.ONE};

    /** With a prime this many bits above the bound, nearly every wrong product shows by its size alone. */
    private static final int SPARE_BITS = 20;

    private final BigInteger prime;
    private final Polynomials ring;
    private final List<Ratio[]> factors = new ArrayList<>();

    /** Chance decides how long splitting takes, never the answer. */
    private final Random random = new Random(1);

    private Irreducibility(BigInteger prime) {
        this.prime = prime;
        this.ring = Polynomials.modulo(prime);
    }

    /** The coefficients are integers, and the degree is at least 1. */
    static boolean holds(Ratio[] f) {
        if (hasRepeatedFactor(Polynomials.RATIONAL, f)) {
            return false;
        }
        Ratio norm = Arrays.stream(f).map(Ratio::abs).reduce(Ratio.ZERO, Ratio::plus);
        BigInteger bound =
                norm.times(f[f.length - 1].abs()).timesPowerOfTwo(f.length).numerator();
        BigInteger prime = bound.shiftLeft(SPARE_BITS).nextProbablePrime();
        while (hasRepeatedFactor(Polynomials.modulo(prime), f)) {
            prime = prime.nextProbablePrime();
        }
        Irreducibility modular = new Irreducibility(prime);
        modular.factor(modular.ring.monic(f));
        return !modular.someProductDivides(f, bound, new Ratio[] {f[f.length - 1]}, 1);
    }

    private static boolean hasRepeatedFactor(Polynomials ring, Ratio[] f) {
        return ring.gcd(ring.of(f), ring.derivative(f)).length > 1;
    }

    /** Tries the product with each choice of the factors from this one on. The first is left to the cofactor. */
    private boolean someProductDivides(Ratio[] f, BigInteger bound, Ratio[] product, int next) {
        if (next < factors.size()) {
            return someProductDivides(f, bound, product, next + 1)
                    || someProductDivides(f, bound, ring.times(product, factors.get(next)), next + 1);
        }
        Ratio[] lifted = new Ratio[product.length];
        Arrays.setAll(
                lifted,
                k -> product[k].numerator().compareTo(bound) > 0 ? product[k].minus(Ratio.of(prime)) : product[k]);
        return lifted.length > 1
                && Arrays.stream(lifted).allMatch(a -> a.numerator().abs().compareTo(bound) <= 0)
                && Polynomials.RATIONAL.remainder(f, lifted).length == 0;
    }

    /** x^(p^d) − x is the product of the irreducible polynomials whose degree divides d. */
    private void factor(Ratio[] monic) {
        Ratio[] rest = monic;
        Ratio[] power = X;
        for (int degree = 1; 2 * degree < rest.length; degree++) {
            power = power(power, prime, rest);
            Ratio[] ofThisDegree = ring.gcd(rest, ring.minus(power, X));
            split(ofThisDegree, degree);
            rest = ring.quotient(rest, ofThisDegree);
        }
        split(rest, rest.length - 1);
    }

    /** Cantor and Zassenhaus: modulo about half of the factors, all of this degree, a random polynomial is a square. */
    private void split(Ratio[] product, int degree) {
        if (product.length == 1) {
            return;
        }
        if (product.length == degree + 1) {
            factors.add(product);
            return;
        }
        Ratio[] trial = new Ratio[product.length - 1];
        Arrays.setAll(trial, k -> Ratio.of(new BigInteger(prime.bitLength(), random)));
        Ratio[] character = power(ring.of(trial), prime.pow(degree).shiftRight(1), product);
        Ratio[] part = ring.gcd(product, ring.minus(character, ONE));
        split(part, degree);
        split(ring.quotient(product, part), degree);
    }

    private Ratio[] power(Ratio[] base, BigInteger exponent, Ratio[] modulus) {
        Ratio[] power = ONE;
        for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
            power = ring.remainder(ring.times(power, power), modulus);
            if (exponent.testBit(bit)) {
                power = ring.remainder(ring.times(power, base), modulus);
            }
        }
        return power;
    }
}
