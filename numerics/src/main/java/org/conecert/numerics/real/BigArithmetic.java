package org.conecert.numerics.real;

import java.math.BigInteger;
import org.conecert.model.Ratio;

/** Binary floating point of a chosen precision, in the format of {@link Accumulator}. */
record BigArithmetic(int bits) implements Arithmetic {
    /** The first digit may hold a single bit, and a product loses a few. */
    int digits() {
        return (bits + 3) / Accumulator.DIGIT + 2;
    }

    Accumulator accumulator() {
        return new Accumulator(digits());
    }

    @Override
    public String label() {
        return bits + "-bit";
    }

    @Override
    public BigReal of(double value) {
        return accumulator().add(value).toReal(this);
    }

    @Override
    public BigReal of(Ratio value) {
        BigInteger numerator = value.numerator();
        BigInteger denominator = value.denominator();
        if (denominator.equals(BigInteger.ONE)) {
            return accumulator().add(numerator, 0).toReal(this);
        }
        int shift = Math.max(0, digits() + 2 + (denominator.bitLength() - numerator.bitLength()) / Accumulator.DIGIT);
        return accumulator()
                .add(numerator.shiftLeft(shift * Accumulator.DIGIT).divide(denominator), -shift)
                .toReal(this);
    }

    @Override
    public BigReal of(Real value) {
        if (value instanceof BigReal big) {
            return big.arithmetic().bits == bits
                    ? big
                    : accumulator()
                            .add(1, big.words(), 0, big.words().length - 1)
                            .toReal(this);
        }
        return value instanceof DoubleDouble pair
                ? accumulator().add(pair.hi()).add(pair.lo()).toReal(this)
                : of(value.toDouble());
    }

    @Override
    public Reals zeros(int size) {
        long words = (long) size * (digits() + 1);
        if (words > Integer.MAX_VALUE - 8) {
            throw new OutOfMemoryError(size + " numbers of " + bits + " bits do not fit in one array");
        }
        return new BigReals(this, new long[(int) words], 0, size);
    }

    @Override
    public String toString() {
        return label();
    }
}
