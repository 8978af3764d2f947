package org.conecert.check.matrix;

import static org.conecert.check.Fixtures.vector;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.conecert.check.Fixtures;
import org.conecert.check.propose.Attempts;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A wrong hint changes no answer. */
class HintsTest {
    private static final Symmetric DEFINITE = Matrices.of("2", "1 2", "1 1 2");
    private static final Symmetric RANK_ONE = Matrices.of("1", "1 1", "1 1 1");
    private static final Symmetric INDEFINITE = Matrices.of("1", "1 1", "1 1 1-");

    private static Optional<Integer> nullity(Symmetric matrix, Hint hint) {
        return Matrices.kernel(matrix, (part, checkpoint) -> part.order() == matrix.order() ? List.of(hint) : List.of())
                .map(List::size);
    }

    private static Hint kernel(String... vectors) {
        return new Hint.Kernel(Arrays.stream(vectors).map(Fixtures::vector).toList());
    }

    private static Hint.Factor factor(int exponent, long... column) {
        int[] exponents = new int[column.length];
        Arrays.fill(exponents, exponent);
        return new Hint.Factor(exponents, i -> new BigInteger[] {BigInteger.valueOf(column[i])}, List.of());
    }

    @Test
    @Tag("K11")
    void wrongHintsAreIgnored() {
        for (Hint hint : List.of(
                kernel(),
                kernel("0 0 0"),
                kernel("1 -1"),
                new Hint.Direction(vector("1 -1 0 1")),
                kernel("1 -1 0"),
                kernel("1 -1 0", "1 -1 0"),
                kernel("1 -1 0", "0 0 0"),
                kernel("1 -1 0", "1 0 -1"),
                kernel("1 -1 0", "1 0 -1", "0 1 -1"),
                kernel("1 0 0", "0 1 0", "0 0 1"),
                new Hint.Direction(vector("0 0 0")),
                new Hint.Direction(vector("1 -1 0")),
                new Hint.Direction(vector("1 1 1")),
                factor(4, 0, 0, 0),
                factor(4, 16, 16, 16),
                factor(4, 15, 15, 15),
                factor(4, 17, 17, 17),
                factor(-4, 0, 0, 0))) {
            assertEquals(Optional.of(0), nullity(DEFINITE, hint), hint::toString);
            assertEquals(Optional.of(2), nullity(RANK_ONE, hint), hint::toString);
            assertEquals(Optional.empty(), nullity(INDEFINITE, hint), hint::toString);
        }
    }

    @Test
    void aKernelVectorIsTestedAgainstEveryRow() {
        assertEquals(Optional.empty(), nullity(Matrices.of("1", "1 1", "0 0+ 1"), kernel("1 -1 0")));
        assertEquals(Optional.empty(), nullity(Matrices.of("1", "0 1", "0+ 1 1"), kernel("0 1 -1")));
    }

    @Test
    void dominanceChargesForTheFractionsThatItCuts() {
        // Cut to integers, this indefinite matrix would be 2 times the identity.
        Symmetric matrix = Matrices.of("2", "-.9 2", "-.9 -.9 2", "-.9 -.9 -.9 2");
        assertFalse(Matrices.proves(matrix, factor(0, 0, 0, 0, 0)));
        assertTrue(Matrices.proves(Matrices.of("3", "1 3"), factor(0, 0, 0)));
        assertFalse(Matrices.proves(Matrices.of("3", "1 3-"), factor(0, 0, 0)));
        assertFalse(Matrices.proves(Matrices.of("3-", "-1 3"), factor(0, 0, 0)));
        assertTrue(Matrices.proves(DEFINITE, factor(4, 16, 16, 16)));
    }

    @Test
    void longSumsOfLargeProductsDoNotOverflow() {
        for (int bits : new int[] {55, 62, 110, 117}) {
            for (int length : new int[] {(1 << 16) - 1, 1 << 16, 1 << 17}) {
                BigInteger[] row = new BigInteger[length];
                Arrays.fill(row, BigInteger.ONE.shiftLeft(bits).negate());
                assertEquals(BigInteger.valueOf(length).shiftLeft(2 * bits), new Gram(i -> row, 1).get(0, 0));
            }
        }
    }

    @Test
    void aKernelIsFoundDespiteUnluckyPrimes() {
        // The first prime that is tried divides a pivot, the second a denominator, and the fourth a pivot again.
        Ratio[] diagonal = vector("67108859 1/67108837 67108777 1 1 1 1 1 0").toArray();
        Ratio[][] lower = new Ratio[diagonal.length][];
        Ratio trace = Ratio.ZERO;
        for (int i = 0; i < 8; i++) {
            lower[i] = SparseVector.builder().add(i, diagonal[i]).build(i + 1).toArray();
            trace = trace.plus(diagonal[i]);
        }
        lower[8] = diagonal;
        lower[8][8] = trace;
        List<Hint> kernels = new ArrayList<>();
        Attempts.PROPOSER.hints(Matrices.of(lower), () -> {}).forEach(kernels::add);
        assertTrue(kernels.contains(kernel("-1 -1 -1 -1 -1 -1 -1 -1 1")), kernels::toString);
    }
}
