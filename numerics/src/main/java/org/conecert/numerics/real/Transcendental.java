package org.conecert.numerics.real;

/** exp and log by series, for the arithmetics that are finer than doubles. */
final class Transcendental {
    /** No arithmetic holds the exponential of a larger number. */
    private static final double LARGEST_ARGUMENT = 0x1p40;

    /** The bits of a logarithm that doubles get right, however large it is. */
    private static final int GUESSED_BITS = 40;

    private Transcendental() {}

    /** The argument is halved until Taylor's series is short, and the result is squared as often. */
    static Real exp(Real x) {
        Arithmetic arithmetic = x.arithmetic();
        double size = Math.abs(x.toDouble());
        if (!(size < LARGEST_ARGUMENT)) {
            throw new ArithmeticException("the exponential of " + x.toDouble() + " is out of range");
        }
        int smallness = (int) Math.sqrt(arithmetic.bits());
        int halvings = Math.max(0, Math.getExponent(size) + 1 + smallness);
        Real r = x.abs().times(Math.scalb(1.0, -halvings));
        // Horner's rule on whole coefficients n!/k! needs one division in all.
        Real sum = r;
        Real coefficient = arithmetic.of(1);
        for (int k = arithmetic.bits() / smallness + 1; k > 1; k--) {
            coefficient = coefficient.times(k);
            sum = sum.plus(coefficient).times(r);
        }
        // Squaring exp(r) − 1, not exp(r), keeps the digits that adding 1 would round away.
        Real excess = sum.over(coefficient);
        for (int k = 0; k < halvings; k++) {
            excess = excess.times(excess.plus(2));
        }
        return x.signum() < 0 ? arithmetic.of(1).over(excess.plus(1)) : excess.plus(1);
    }

    /** With g the logarithm in doubles, log x = g + 2 artanh u for the tiny u = (x − exp g) / (x + exp g). */
    static Real log(Real x) {
        if (x.signum() <= 0) {
            throw new ArithmeticException("the logarithm of a number that is not positive");
        }
        double rough = x.toDouble();
        if (rough < 0x1p-900 || rough > 0x1p900) {
            return log(x.sqrt()).times(2);
        }
        Real guess = x.arithmetic().of(Math.log(rough));
        Real power = exp(guess);
        Real u = x.minus(power).over(x.plus(power));
        Real square = u.times(u);
        Real sum = u;
        for (int k = 3; k * GUESSED_BITS < x.arithmetic().bits(); k += 2) {
            u = u.times(square);
            sum = sum.plus(u.over(k));
        }
        return guess.plus(sum.times(2));
    }
}
