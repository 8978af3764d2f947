package org.conecert.numerics.real;

import org.conecert.model.Ratio;
import org.conecert.numerics.threads.Cancellation;

/** Double-doubles: each number is the unevaluated sum of two doubles. */
final class DoubleDoubleArithmetic implements Arithmetic {
    @Override
    public int bits() {
        return 106;
    }

    @Override
    public String label() {
        return "double-double";
    }

    @Override
    public Real of(double value) {
        return new DoubleDouble(value, 0);
    }

    @Override
    public Real of(Ratio value) {
        return DoubleDouble.nearest(value);
    }

    @Override
    public Real of(Real value) {
        return DoubleDouble.of(value);
    }

    @Override
    public Reals zeros(int size) {
        Cancellation.checkBefore(size);
        return DoubleDoubleReals.zeros(size);
    }

    @Override
    public String toString() {
        return label();
    }
}
