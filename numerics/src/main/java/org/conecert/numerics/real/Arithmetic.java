package org.conecert.numerics.real;

import org.conecert.model.Ratio;

/**
 * A floating-point number system. Division by zero, or the root of a negative number, gives a value that is not finite
 * or throws {@link ArithmeticException}.
 */
// The two subclasses are reached only through these constants, so neither can be initialized first.
@SuppressWarnings("ClassInitializationDeadlock")
public interface Arithmetic {
    Arithmetic DOUBLE = new DoubleArithmetic();
    Arithmetic DOUBLE_DOUBLE = new DoubleDoubleArithmetic();

    /** Binary floating point with a significand of at least this many bits. */
    static Arithmetic withBits(int bits) {
        if (bits < 53 || bits > 65536) {
            throw new IllegalArgumentException("a precision has from 53 to 65536 bits, not " + bits);
        }
        return new BigArithmetic(bits);
    }

    int bits();

    String label();

    /** About how many times longer a multiplication takes than in a product of matrices of doubles. */
    default double cost() {
        return equals(DOUBLE) ? 1 : bits() * (double) bits() / 500;
    }

    /** 2^−bits. */
    default Real epsilon() {
        return bits() < 1000 ? of(Math.scalb(1.0, -bits())) : of(Ratio.ONE.timesPowerOfTwo(-bits()));
    }

    Real of(double value);

    Real of(Ratio value);

    /** A number of any precision, rounded to this one. */
    Real of(Real value);

    Reals zeros(int size);

    /** A vector of any precision, rounded to this one. */
    default Reals copyOf(Reals source) {
        return zeros(source.size()).assign(source);
    }

    default Reals copyOf(double[] source) {
        Reals copy = zeros(source.length);
        for (int i = 0; i < source.length; i++) {
            copy.set(i, source[i]);
        }
        return copy;
    }
}
