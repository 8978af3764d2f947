package org.conecert.numerics.exact;

import java.math.BigInteger;
import org.conecert.model.Ratio;

/** Arithmetic modulo a prime of 54 bits. The residue of x is x·2^64 mod p (Montgomery's form), in [0, p). */
final class PrimeField {
    /** Has no pattern in binary or decimal, and is short enough that 2^19 products add up within 128 bits. */
    static final long FIRST_PRIME = 17320508075688823L;

    /** Every prime used exceeds two to this power. */
    static final int BITS = 53;

    /** Stands for a fraction whose denominator the prime divides. */
    static final long UNDEFINED = -1;

    private static final int CACHE_BITS = 8;

    final long prime;
    final long one;

    private final BigInteger bigPrime;
    private final long wordInverse;
    private final long oneSquared;

    // Real data repeats a few denominators, and an inverse costs as much as a hundred products.
    private final long[] inverted = new long[1 << CACHE_BITS];
    private final long[] inverses = new long[1 << CACHE_BITS];

    PrimeField(long prime) {
        this.prime = prime;
        bigPrime = BigInteger.valueOf(prime);
        long inverse = prime;
        for (int i = 0; i < 5; i++) {
            inverse *= 2 - prime * inverse;
        }
        wordInverse = inverse;
        one = BigInteger.ONE.shiftLeft(64).mod(bigPrime).longValue();
        oneSquared = BigInteger.ONE.shiftLeft(128).mod(bigPrime).longValue();
    }

    PrimeField next() {
        return new PrimeField(bigPrime.nextProbablePrime().longValueExact());
    }

    long residue(BigInteger value) {
        long small = value.bitLength() < 64
                ? value.longValue()
                : value.remainder(bigPrime).longValue();
        return times(Math.floorMod(small, prime), oneSquared);
    }

    /** Or {@link #UNDEFINED}. */
    long residue(Ratio value) {
        if (value.denominator().equals(BigInteger.ONE)) {
            return residue(value.numerator());
        }
        long denominator = residue(value.denominator());
        return denominator == 0 ? UNDEFINED : times(residue(value.numerator()), inverse(denominator));
    }

    long times(long a, long b) {
        long rest = Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * wordInverse, prime);
        return rest + ((rest >> 63) & prime);
    }

    long minus(long a, long b) {
        long difference = a - b;
        return difference + ((difference >> 63) & prime);
    }

    /** The sum divided by 2^64: for a sum of products of residues, the residue of the sum of products. */
    long reduce(Wide sum) {
        return Math.floorMod(sum.high - Math.multiplyHigh(sum.low * wordInverse, prime), prime);
    }

    /** Undoes the division in {@link #reduce}, giving the representative of least magnitude. */
    long balanced(long reduced) {
        long value = times(reduced, oneSquared);
        return value > prime / 2 ? value - prime : value;
    }

    void divideByPrime(Wide multiple) {
        multiple.divideExactly(prime, wordInverse);
    }

    /** Of a non-zero residue. */
    long inverse(long residue) {
        int slot = (int) ((residue * 0x9E3779B97F4A7C15L) >>> (64 - CACHE_BITS));
        if (inverted[slot] != residue) {
            long a = prime;
            long b = times(residue, 1);
            long before = 0;
            long cofactor = 1;
            while (b > 1) {
                long quotient = a / b;
                long rest = a - quotient * b;
                long next = before - quotient * cofactor;
                a = b;
                b = rest;
                before = cofactor;
                cofactor = next;
            }
            inverted[slot] = residue;
            inverses[slot] = times(Math.floorMod(cofactor, prime), oneSquared);
        }
        return inverses[slot];
    }
}
