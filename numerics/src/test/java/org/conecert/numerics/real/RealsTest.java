package org.conecert.numerics.real;

import static org.conecert.numerics.real.Exact.assertNear;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import org.conecert.model.Ratio;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RealsTest {
    private static final String ALL = "org.conecert.numerics.real.Exact#arithmetics";
    private final Random random = new Random(2);

    private Real spread(Arithmetic arithmetic) {
        return Exact.real(arithmetic, random).times(Math.scalb(1.0, random.nextInt(300) - 150));
    }

    private static void assertRounded(Ratio expected, Real actual) {
        Ratio error = expected.minus(actual.toRatio())
                .abs()
                .timesPowerOfTwo(actual.arithmetic().bits() - 4);
        assertEquals(-1, Integer.signum(error.compareTo(expected.abs())));
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void scalarsAreAccurateToTheirBits(Arithmetic arithmetic) {
        for (int trial = 0; trial < 300; trial++) {
            Real a = spread(arithmetic);
            Real b = trial % 3 == 0 ? a.times(1 + 0x1p-40) : spread(arithmetic);
            Ratio x = a.toRatio();
            Ratio y = b.toRatio();
            assertRounded(x.plus(y), a.plus(b));
            assertRounded(x.minus(y), a.minus(b));
            assertRounded(x.times(y), a.times(b));
            assertRounded(x.over(y), a.over(b));
            assertRounded(x.over(y), arithmetic.of(x.over(y)));
            assertRounded(x.abs(), a.abs().sqrt().times(a.abs().sqrt()));
            assertEquals(Integer.signum(x.compareTo(y)), Integer.signum(a.compareTo(b)));
            assertEquals(x.toDouble(), a.toDouble(), Math.ulp(x.toDouble()));
            assertEquals(0, a.minus(a).signum());
            assertEquals(0, a.minus(a).sqrt().negate().compareTo(arithmetic.of(0)));
            double plain = Math.scalb(random.nextGaussian(), random.nextInt(2000) - 1060);
            assertEquals(Ratio.ofDouble(plain), arithmetic.of(plain).toRatio());
            assertEquals(plain + 0.0, arithmetic.of(plain).toDouble() + 0.0);
        }
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void vectorsAgreeWithExactScalars(Arithmetic arithmetic) {
        int n = 37;
        Reals x = Exact.vector(arithmetic, n, random);
        Reals y = Exact.vector(arithmetic, n, random);
        Real a = Exact.real(arithmetic, random);
        int[] p = random.ints(n + 3, 0, n).toArray();
        int[] q = random.ints(n + 3, 0, n).toArray();
        assertNear(Exact.dot(x, y), x.dot(y), 8 * n);
        for (int i = 0; i < n; i++) {
            Ratio u = x.get(i).toRatio();
            Ratio v = y.get(i).toRatio();
            assertNear(u.plus(a.toRatio().times(v)), x.copy().addScaled(a, y).get(i), 16);
            assertNear(
                    u.plus(a.toRatio().times(v)),
                    x.copy().addScaled(a, y.copy()).get(i),
                    16);
            assertRounded(u.times(a.toRatio()), x.copy().scale(a).get(i));
            assertRounded(u.times(v), x.copy().multiply(y).get(i));
            assertRounded(u.over(v), x.copy().divide(y).get(i));
            assertRounded(u.abs(), x.copy().multiply(x).sqrt().get(i));
            assertNear(y.get(p[i]).toRatio(), x.copy().gather(y, p).get(i), 0);
            Ratio product = x.get(p[i])
                    .toRatio()
                    .times(y.get(q[i]).toRatio())
                    .plus(x.get(q[i]).toRatio().times(y.get(p[i]).toRatio()));
            Reals sum = x.copy().addSymmetricProducts(new Reals[] {x, y}, new Reals[] {y, x}, p, q);
            assertNear(u.plus(product.timesPowerOfTwo(1)), sum.get(i), 64);
        }
        assertThrows(IllegalArgumentException.class, () -> x.dot(y.slice(0, 3)));
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void longSumsCarry(Arithmetic arithmetic) {
        Real third = arithmetic.of(Ratio.of(1, 3));
        Reals x = arithmetic.zeros(5000).fill(1).scale(third);
        assertNear(third.toRatio().times(third.toRatio()).times(Ratio.of(5000)), x.dot(x), 5000.0 * 5000);
        assertEquals(Ratio.of(7), arithmetic.of(49).sqrt().toRatio());
        assertEquals(Ratio.of(7), arithmetic.of(21).over(3).toRatio());
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void precisionsConvertBothWays(Arithmetic arithmetic) {
        Reals x = Exact.vector(arithmetic, 9, random);
        for (Arithmetic other : Exact.arithmetics()) {
            Reals copy = other.copyOf(x);
            assertEquals(other, copy.get(0).arithmetic());
            assertNear(x, copy, 2);
        }
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void sparseProductsFollowTheColumns(Arithmetic arithmetic) {
        Reals values = arithmetic.copyOf(new double[] {9, 1, 2, 3}).slice(1, 3);
        SparseMatrix a = new SparseMatrix(2, new int[] {0, 2, 2, 3}, new int[] {0, 1, 1}, values);
        assertArrayEquals(new double[] {1, 11}, a.times(values).toDoubles());
        assertArrayEquals(
                new double[] {8, 0, 9}, a.transposeTimes(values.slice(1, 2)).toDoubles());
        Reals out = values.copy();
        a.transposeTimes(values.slice(1, 2), 1, out.slice(1, 2));
        assertArrayEquals(new double[] {1, 0, 9}, out.toDoubles());
    }
}
