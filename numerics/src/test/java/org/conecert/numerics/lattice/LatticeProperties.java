package org.conecert.numerics.lattice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.conecert.model.Ratio;
import org.conecert.numerics.exact.Plain;
import org.conecert.numerics.integer.Integers;

class LatticeProperties {
    /** The lattice is that of (z, z·A), so membership is read off and the Gram determinant shows that none is lost. */
    @Property(seed = "1", tries = 60, shrinking = ShrinkingMode.OFF)
    void givesAReducedBasisOfTheSameLattice(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(10);
        int width = n + 1 + random.nextInt(3);
        int bits = 1 + random.nextInt(700);
        boolean uneven = random.nextBoolean();
        BigInteger[][] basis = new BigInteger[n][];
        for (int i = 0; i < n; i++) {
            basis[i] = Integers.zeros(width);
            basis[i][i] = BigInteger.ONE;
            int rowBits = uneven ? random.nextInt(bits) : bits;
            for (int j = n; j < width; j++) {
                basis[i][j] = new BigInteger(rowBits, random);
            }
        }
        BigInteger[][] reduced = Lattice.reduce(basis, Plain.NEVER_CANCEL);
        for (BigInteger[] row : reduced) {
            BigInteger[] expected = Integers.zeros(width);
            for (int i = 0; i < n; i++) {
                Integers.addMultiple(expected, row[i], basis[i]);
            }
            assertEquals(Arrays.asList(expected), Arrays.asList(row));
        }
        BigInteger[][] minors = gramMinors(reduced);
        assertEquals(gramMinors(basis)[n - 1][n - 1], minors[n - 1][n - 1]);
        for (int i = 1; i < n; i++) {
            for (int j = 0; j < i; j++) {
                assertTrue(Math.abs(Ratio.of(minors[i][j], minors[j][j]).toDouble()) < 0.511);
            }
            BigInteger before = i > 1 ? minors[i - 2][i - 2] : BigInteger.ONE;
            BigInteger swapped = minors[i][i].multiply(before).add(minors[i][i - 1].pow(2));
            assertTrue(Ratio.of(swapped, minors[i - 1][i - 1].pow(2)).toDouble() > 0.979);
        }
    }

    @Example
    void refusesDependentRows() {
        BigInteger[][] rows = {{BigInteger.TWO, BigInteger.TEN}, {BigInteger.ONE, BigInteger.valueOf(5)}};
        assertThrows(IllegalArgumentException.class, () -> Lattice.reduce(rows, Plain.NEVER_CANCEL));
    }

    /** Bareiss's elimination of the Gram matrix. */
    private static BigInteger[][] gramMinors(BigInteger[][] basis) {
        int n = basis.length;
        BigInteger[][] minors = new BigInteger[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                BigInteger minor = Integers.dot(basis[i], basis[j]);
                for (int l = 0; l < j; l++) {
                    minor = minor.multiply(minors[l][l]).subtract(minors[i][l].multiply(minors[j][l]));
                    minor = l == 0 ? minor : minor.divide(minors[l - 1][l - 1]);
                }
                minors[i][j] = minor;
            }
        }
        return minors;
    }
}
