package org.conecert.numerics.real;

import org.conecert.model.Ratio;
import org.conecert.numerics.threads.Cancellation;

/** The hardware's doubles. */
final class DoubleArithmetic implements Arithmetic {
    @Override
    public int bits() {
        return 53;
    }

    @Override
    public String label() {
        return "double";
    }

    @Override
    public Real of(double value) {
        return new DoubleReal(value);
    }

    @Override
    public Real of(Ratio value) {
        return new DoubleReal(value.toDouble());
    }

    @Override
    public Real of(Real value) {
        return new DoubleReal(value.toDouble());
    }

    @Override
    public Reals zeros(int size) {
        Cancellation.checkBefore(size);
        return new DoubleReals(new double[size], 0, size);
    }

    @Override
    public Reals copyOf(double[] source) {
        return new DoubleReals(source.clone(), 0, source.length);
    }

    @Override
    public String toString() {
        return label();
    }
}
