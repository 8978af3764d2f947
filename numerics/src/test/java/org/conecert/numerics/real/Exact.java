package org.conecert.numerics.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.conecert.model.Ratio;
import org.conecert.numerics.blas.Blas;
import org.conecert.numerics.dense.Matrix;
import org.conecert.numerics.threads.Parallel;

/** Random operands that use every bit, and comparisons with exact results. */
public final class Exact {
    private Exact() {}

    public static List<Arithmetic> arithmetics() {
        return List.of(
                Arithmetic.DOUBLE, Arithmetic.DOUBLE_DOUBLE, Arithmetic.withBits(200), Arithmetic.withBits(1200));
    }

    /** Chooses the native kernels with two threads, or the Java ones with one. Says whether native ones are in use. */
    public static boolean useBlas(boolean wanted) {
        Blas.allow(wanted);
        Blas.warmUp();
        Parallel.threads(wanted ? 2 : 1);
        return Blas.takes(1e9);
    }

    /** Between −1 and 1. */
    public static Real real(Arithmetic arithmetic, Random random) {
        int bits = arithmetic.bits() + 10;
        return arithmetic.of(
                Ratio.of(new BigInteger(bits, random)).timesPowerOfTwo(1 - bits).minus(Ratio.ONE));
    }

    /** A view into a longer vector, so that offsets are exercised. */
    public static Reals vector(Arithmetic arithmetic, int size, Random random) {
        Reals vector = arithmetic.zeros(size + 5).fill(7).slice(random.nextInt(5), size);
        for (int i = 0; i < size; i++) {
            vector.set(i, real(arithmetic, random));
        }
        return vector;
    }

    public static Matrix matrix(Arithmetic arithmetic, int rows, int columns, Random random) {
        return Matrix.over(vector(arithmetic, rows * columns, random), rows, columns);
    }

    public static Ratio dot(Reals a, Reals b) {
        Ratio sum = Ratio.ZERO;
        for (int k = 0; k < a.size(); k++) {
            sum = sum.plus(a.get(k).toRatio().times(b.get(k).toRatio()));
        }
        return sum;
    }

    /** Within this many times 2^−bits. */
    public static void assertNear(Ratio expected, Real actual, double units) {
        double error = expected.minus(actual.toRatio())
                .timesPowerOfTwo(actual.arithmetic().bits())
                .toDouble();
        assertTrue(Math.abs(error) <= units, () -> "off by " + error + " units, allowed " + units);
    }

    public static void assertNear(Reals expected, Reals actual, double units) {
        assertEquals(expected.size(), actual.size());
        for (int i = 0; i < expected.size(); i++) {
            assertNear(expected.get(i).toRatio(), actual.get(i), units);
        }
    }
}
