package org.conecert.numerics.real;

import org.conecert.model.Ratio;

/** The double-double hi + lo, where hi is that sum rounded to a double. */
record DoubleDouble(double hi, double lo) implements Real {
    static DoubleDouble of(Real value) {
        if (value instanceof DoubleDouble pair) {
            return pair;
        }
        return value instanceof DoubleReal ? new DoubleDouble(value.toDouble(), 0) : nearest(value.toRatio());
    }

    static DoubleDouble nearest(Ratio value) {
        double hi = value.toDouble();
        return new DoubleDouble(
                hi, Double.isFinite(hi) ? value.minus(Ratio.ofDouble(hi)).toDouble() : 0);
    }

    static DoubleDouble sum(double a, double b) {
        double sum = a + b;
        return new DoubleDouble(sum, sumError(a, b, sum));
    }

    /** Exactly a + b − sum, where sum is the rounded a + b (Knuth). */
    static double sumError(double a, double b, double sum) {
        double part = sum - a;
        return (a - (sum - part)) + (b - part);
    }

    /** What the rounded product of the high parts lacks of the product of two double-doubles. */
    static double productError(double aHi, double aLo, double bHi, double bLo, double product) {
        return Math.fma(aLo, bHi, Math.fma(aHi, bLo, Math.fma(aHi, bHi, -product)));
    }

    @Override
    public Arithmetic arithmetic() {
        return Arithmetic.DOUBLE_DOUBLE;
    }

    @Override
    public Real plus(Real other) {
        DoubleDouble b = of(other);
        return add(b.hi, b.lo);
    }

    @Override
    public Real minus(Real other) {
        DoubleDouble b = of(other);
        return add(-b.hi, -b.lo);
    }

    private DoubleDouble add(double otherHi, double otherLo) {
        double high = hi + otherHi;
        double low = lo + otherLo;
        double middle = sumError(hi, otherHi, high) + low;
        double total = high + middle;
        return sum(total, (middle - (total - high)) + sumError(lo, otherLo, low));
    }

    @Override
    public Real times(Real other) {
        DoubleDouble b = of(other);
        double product = hi * b.hi;
        return sum(product, productError(hi, lo, b.hi, b.lo, product));
    }

    @Override
    public Real over(Real other) {
        DoubleDouble b = of(other);
        double quotient = hi / b.hi;
        double rest = Math.fma(-quotient, b.lo, Math.fma(-quotient, b.hi, hi) + lo);
        return sum(quotient, rest / b.hi);
    }

    @Override
    public Real negate() {
        return new DoubleDouble(-hi, -lo);
    }

    @Override
    public Real sqrt() {
        double root = Math.sqrt(hi);
        return root == 0 ? this : sum(root, (Math.fma(-root, root, hi) + lo) / (2 * root));
    }

    @Override
    public int signum() {
        return (int) Math.signum(hi);
    }

    @Override
    public double toDouble() {
        return hi;
    }

    @Override
    public Ratio toRatio() {
        return Ratio.ofDouble(hi).plus(Ratio.ofDouble(lo));
    }

    @Override
    public int compareTo(Real other) {
        DoubleDouble b = of(other);
        int order = Double.compare(hi + 0.0, b.hi + 0.0);
        return order != 0 ? order : Double.compare(lo + 0.0, b.lo + 0.0);
    }
}
