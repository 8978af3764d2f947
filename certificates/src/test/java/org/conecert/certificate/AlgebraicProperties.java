package org.conecert.certificate;

import static org.conecert.check.Fixtures.number;
import static org.conecert.check.Fixtures.vector;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.conecert.model.Ratio;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlgebraicProperties {
    private static List<Ratio> list(String text) {
        return List.of(vector(text).toArray());
    }

    private static NumberField field(String polynomial, String between) {
        return NumberField.of(
                list(polynomial), list(between).get(0), list(between).get(1));
    }

    /** Among the irreducible ones, x⁴ + 1 shifted and the sum of three square roots split modulo every prime. */
    @ParameterizedTest
    @Tag("K8")
    @CsvSource(delimiter = '|', textBlock = """
            -1 2                        | 1/2 1/2   |
            -1 2                        | 1/2 1     |
            -1 2 0                      | 0 1/2     |
            -1 2                        | 1 2       | holds 0
            -2/3 0 1/3                  | -1 1e30   |
            -2 0 1                      | -2 2      | holds 2
            -2 0 1                      | 2 1       | holds 0
            -2 0 1                      | 2 3       | holds 0
            2 0 1                       | -9 9      | holds 0
            1 -3 0 1                    | 0 1       |
            1 -3 0 1                    | -1 2      | holds 2
            1 -3 0 1                    | -2 2      | holds 3
            1 0 -10 0 1                 | 3 4       |
            576 0 -960 0 352 0 -40 0 1  | 5 6       |
            -4 0 1                      | 1 3       | reducible
            0 -2 0 1                    | 1 2       | reducible
            4 0 -4 0 1                  | 1 2       | reducible
            6 0 -5 0 1                  | 1 1.5     | reducible
            -2 0 -1 0 1                 | 1 2       | reducible
            5                           | 0 1       | degree
            -2 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 1   | 1 2 |
            -2 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 1 | 1 2 | degree
            -1e101 0 1                  | 0 1e60    | 100 digits
            """)
    void aFieldNeedsAnIrreduciblePolynomialWithOneRootInTheInterval(String polynomial, String between, String refusal) {
        if (refusal == null) {
            NumberField field = field(polynomial, between);
            assertEquals(0, field.number(list(polynomial)).signum());
            Algebraic theta = field.number(list("0 1"));
            assertEquals(field.polynomial(), theta.minimalPolynomial());
            assertTrue(theta.compareTo(Algebraic.of(field.low())) >= 0
                    && theta.compareTo(Algebraic.of(field.high())) <= 0);
        } else {
            String message = assertThrows(IllegalArgumentException.class, () -> field(polynomial, between))
                    .getMessage();
            assertTrue(message.contains(refusal), message);
        }
    }

    /** Irreducible by Eisenstein's criterion at 2. */
    private static Ratio[] eisenstein(int degree, Random random) {
        Ratio[] p = new Ratio[degree + 1];
        Arrays.setAll(
                p,
                k -> Ratio.of(
                        k == 0 ? 4L * random.nextInt(50) - 98 : 2L * random.nextInt(50) - (k == degree ? 49 : 50)));
        return p;
    }

    @Property(tries = 60, seed = "1")
    void productsAreReducibleAndTheirFactorsAreNot(
            @ForAll @IntRange(min = 1, max = 5) int first,
            @ForAll @IntRange(min = 1, max = 5) int second,
            @ForAll long seed) {
        Random random = new Random(seed);
        Ratio[] p = eisenstein(first, random);
        assertTrue(Irreducibility.holds(p));
        assertFalse(Irreducibility.holds(Polynomials.RATIONAL.times(p, eisenstein(second, random))));
    }

    @Property(tries = 100, seed = "2")
    void arithmeticAndSignsAgreeWithDoubles(@ForAll long seed) {
        Random random = new Random(seed);
        NumberField field = field("-3 0 0 2", "-5 5");
        double theta = Math.cbrt(1.5);
        double[] values = new double[2];
        Algebraic[] numbers = new Algebraic[2];
        for (int k = 0; k < 2; k++) {
            int[] a = random.ints(1 + random.nextInt(4), 1, 20)
                    .map(n -> random.nextBoolean() ? n : -n)
                    .toArray();
            numbers[k] = field.number(Arrays.stream(a).mapToObj(Ratio::of).toList());
            values[k] = IntStream.range(0, a.length)
                    .mapToDouble(i -> a[i] * Math.pow(theta, i))
                    .sum();
        }
        assertEquals(
                values[0] + values[1], numbers[0].plus(numbers[1]).lower(60).toDouble(), 1e-9);
        assertEquals(
                values[0] * values[1], numbers[0].times(numbers[1]).upper(60).toDouble(), 1e-9);
        assertEquals((int) Math.signum(values[0] - values[1]), numbers[0].compareTo(numbers[1]));
        assertEquals(Algebraic.of(Ratio.ONE), numbers[0].times(numbers[0].inverse()));
        int bits = random.nextInt(300);
        Ratio lower = numbers[0].lower(bits);
        Ratio upper = numbers[0].upper(bits);
        assertTrue(numbers[0].compareTo(Algebraic.of(lower)) >= 0 && numbers[0].compareTo(Algebraic.of(upper)) <= 0);
        assertTrue(upper.minus(lower)
                        .timesPowerOfTwo(bits - 1)
                        .compareTo(upper.abs().plus(lower.abs()).timesPowerOfTwo(-1))
                <= 0);
    }

    @Test
    void aSignIsFoundUnderDeepCancellation() {
        BigInteger root = BigInteger.TWO.shiftLeft(20_000).sqrt();
        NumberField field = field("-2 0 1", "0 2");
        for (int step = 0; step < 2; step++) {
            Ratio near = Ratio.of(root.add(BigInteger.valueOf(step))).timesPowerOfTwo(-10_000);
            assertEquals(
                    1 - 2 * step,
                    field.number(List.of(near.negate(), Ratio.ONE)).signum());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -2 0 1      | 1 2  | 0 2       | 2√2
            -2 0 1      | -2 0 | 0 1       | −√2
            -12 0 1     | 3 4  | 3 -1      | 3 − 2√3
            -1 -1 1     | 1 2  | 0 1       | (1 + √5)/2
            -1 -1 1     | 1 2  | -1 2      | √5
            -2 0 1      | 1 2  | 0 -3/4    | −3√2/4
            -2 0 1      | 1 2  | -1 1000003 | −1 + 1000003√2
            -2 0 1      | 1 2  | 1/2 0 1/3 | 7/6
            1 0 -10 0 1 | 3 4  | 0 0 1     | 5 + 2√6
            -2 0 0 1    | 1 2  | 1 1       | the root of x^3 − 3x^2 + 3x − 3 near 2.2599210498948731648
            """)
    void aNumberPrintsAsPeopleWriteIt(String polynomial, String between, String coefficients, String text) {
        assertEquals(text, field(polynomial, between).number(list(coefficients)).toString());
    }

    @Test
    void fieldsAreEqualWhenTheirRootsAre() {
        NumberField field = field("-2 0 1", "1 2");
        assertEquals(field, field("4 0 -2", "0 1.5"));
        assertEquals(field.hashCode(), field("4 0 -2", "0 1.5").hashCode());
        assertNotEquals(field, field("-3 0 1", "1 2"));
        assertNotEquals(field, field("-2 0 1", "-2 1.2"));
        assertNotEquals(field, field("-2 0 1", "-2 -1"));
        Algebraic conjugate = field("-2 0 1", "-2 -1").number(list("0 1"));
        assertNotEquals(field.number(list("0 1")), conjugate);
        assertThrows(
                IllegalArgumentException.class, () -> field.number(list("0 1")).plus(conjugate));
        assertThrows(ArithmeticException.class, () -> Algebraic.of(number("0")).inverse());
    }
}
