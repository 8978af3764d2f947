package org.conecert.numerics.real;

import org.conecert.model.Ratio;

/** One double. */
record DoubleReal(double value) implements Real {
    @Override
    public Arithmetic arithmetic() {
        return Arithmetic.DOUBLE;
    }

    @Override
    public Real plus(Real other) {
        return new DoubleReal(value + other.toDouble());
    }

    @Override
    public Real plus(double other) {
        return new DoubleReal(value + other);
    }

    @Override
    public Real minus(Real other) {
        return new DoubleReal(value - other.toDouble());
    }

    @Override
    public Real minus(double other) {
        return new DoubleReal(value - other);
    }

    @Override
    public Real times(Real other) {
        return new DoubleReal(value * other.toDouble());
    }

    @Override
    public Real times(double other) {
        return new DoubleReal(value * other);
    }

    @Override
    public Real over(Real other) {
        return new DoubleReal(value / other.toDouble());
    }

    @Override
    public Real over(double other) {
        return new DoubleReal(value / other);
    }

    @Override
    public Real negate() {
        return new DoubleReal(-value);
    }

    @Override
    public Real sqrt() {
        return new DoubleReal(Math.sqrt(value));
    }

    @Override
    public Real exp() {
        return new DoubleReal(Math.exp(value));
    }

    @Override
    public Real log() {
        return new DoubleReal(Math.log(value));
    }

    @Override
    public int signum() {
        return (int) Math.signum(value);
    }

    @Override
    public double toDouble() {
        return value;
    }

    @Override
    public Ratio toRatio() {
        return Ratio.ofDouble(value);
    }

    @Override
    public int compareTo(Real other) {
        // Adding zero makes the two zeros equal.
        return Double.compare(value + 0.0, other.toDouble() + 0.0);
    }
}
