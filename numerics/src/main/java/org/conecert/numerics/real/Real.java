package org.conecert.numerics.real;

import org.conecert.model.Ratio;

/** An immutable floating-point number. An operand of another precision is first rounded to this one's. */
public interface Real extends Comparable<Real> {
    Arithmetic arithmetic();

    Real plus(Real other);

    Real minus(Real other);

    Real times(Real other);

    Real over(Real other);

    Real negate();

    Real sqrt();

    /** Its relative error is a few units in the last place, times the size of this number if that is above 1. */
    default Real exp() {
        return Transcendental.exp(this);
    }

    /** The natural logarithm, of a positive number. Its error is a few units in the last place of itself or of 1. */
    default Real log() {
        return Transcendental.log(this);
    }

    /** Zero for NaN. */
    int signum();

    double toDouble();

    /** The exact value; throws {@link ArithmeticException} if it is not finite. */
    Ratio toRatio();

    default Real plus(double other) {
        return plus(arithmetic().of(other));
    }

    default Real minus(double other) {
        return minus(arithmetic().of(other));
    }

    default Real times(double other) {
        return times(arithmetic().of(other));
    }

    default Real over(double other) {
        return over(arithmetic().of(other));
    }

    default Real abs() {
        return signum() < 0 ? negate() : this;
    }
}
