package org.conecert.numerics.lattice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.exact.Plain;

@PropertyDefaults(tries = 20, shrinking = ShrinkingMode.OFF)
class RationalSubspaceProperties {
    @Property(seed = "1")
    void findsPartOfAUnimodularMatrixThoughTheAccuracyIsMisjudged(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 8 + random.nextInt(13);
        List<Ratio[]> truth = unimodular(n, random).subList(0, 1 + random.nextInt(n - 1));
        double noise = Math.pow(10, random.nextBoolean() ? -7 : -7 - random.nextInt(94));
        double estimate = noise * Math.pow(10, random.nextInt(7) - 3);
        List<List<SparseVector>> found =
                RationalSubspace.near(blurred(truth, noise, random), estimate, Plain.NEVER_CANCEL);
        assertFalse(found.isEmpty());
        assertShortBasisOf(truth, found.get(0));
        found.stream().skip(1).forEach(other -> assertTrue(jointRank(truth, other) > truth.size()));
    }

    @Property(seed = "2", tries = 6)
    void findsALargeSparseSubspace(@ForAll long seed) {
        Random random = new Random(seed);
        int k = random.nextBoolean() ? 30 : 130;
        int n = 2 * k + 10;
        Ratio[][] spanning = new Ratio[k][n];
        List<SparseVector> relations = new ArrayList<>();
        double noise = random.nextBoolean() ? 1e-3 : 1e-20;
        for (int i = 0; i < k; i++) {
            Arrays.setAll(spanning[i], j -> Ratio.ofDouble(noise * random.nextGaussian()));
            Ratio slope = Ratio.of(random.nextInt(5) - 2, 2);
            spanning[i][i] = spanning[i][i].plus(Ratio.ONE);
            spanning[i][k + i] = spanning[i][k + i].plus(slope);
            relations.add(SparseVector.builder()
                    .add(i, slope)
                    .add(k + i, Ratio.of(-1))
                    .build(n));
        }
        List<SparseVector> basis =
                RationalSubspace.near(spanning, noise, Plain.NEVER_CANCEL).get(0);
        assertEquals(k, basis.size());
        for (SparseVector vector : basis) {
            assertTrue(vector.nonZeros() == 1 || vector.nonZeros() == 2);
            relations.forEach(relation -> assertEquals(Ratio.ZERO, Plain.dot(relation, vector.toArray())));
        }
    }

    @Property(seed = "3", tries = 15)
    void findsNothingInARandomSubspace(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 4 + random.nextInt(12);
        Ratio[][] spanning = new Ratio[1 + random.nextInt(n - 1)][n];
        for (Ratio[] row : spanning) {
            Arrays.setAll(
                    row,
                    j -> Ratio.of(new BigInteger(400, random))
                            .timesPowerOfTwo(-399)
                            .minus(Ratio.ONE));
        }
        assertEquals(
                List.of(), RationalSubspace.near(spanning, Math.pow(10, -12 - random.nextInt(50)), Plain.NEVER_CANCEL));
    }

    @Example
    void findsNothingWhenOneEntryIsIrrational() {
        Ratio root = Ratio.of(BigInteger.ONE.shiftLeft(801).sqrt()).timesPowerOfTwo(-400);
        Ratio[][] spanning = {
            Plain.vector(1, 0, 0, 0, 0).toArray(), Plain.vector(0, 1, 1, 0, 0).toArray()
        };
        spanning[0][3] = root;
        for (double accuracy : new double[] {1e-10, 1e-30, 1e-100}) {
            assertEquals(List.of(), RationalSubspace.near(spanning, accuracy, Plain.NEVER_CANCEL));
        }
    }

    @Property(seed = "4")
    void shortBasisUndoesARationalMixing(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 3 + random.nextInt(12);
        List<Ratio[]> truth = unimodular(n, random).subList(0, 1 + random.nextInt(n));
        List<Ratio[]> mixed = new ArrayList<>();
        for (int i = 0; i < truth.size(); i++) {
            Ratio[] row = Plain.filled(n, Ratio.ZERO);
            for (Ratio[] vector : truth) {
                Ratio weight = Ratio.of(random.nextInt(), 1 + random.nextInt(12));
                Arrays.setAll(row, j -> row[j].plus(weight.times(vector[j])));
            }
            mixed.add(row);
        }
        assertShortBasisOf(truth, RationalSubspace.shortBasis(mixed, Plain.NEVER_CANCEL));
    }

    private static void assertShortBasisOf(List<Ratio[]> truth, List<SparseVector> basis) {
        assertEquals(truth.size(), basis.size());
        assertEquals(truth.size(), jointRank(List.of(), basis));
        assertEquals(truth.size(), jointRank(truth, basis));
        for (SparseVector vector : basis) {
            for (Ratio entry : vector.toArray()) {
                assertEquals(BigInteger.ONE, entry.denominator());
                assertTrue(Math.abs(entry.toDouble()) <= 150, vector::toString);
            }
        }
    }

    private static int jointRank(List<Ratio[]> first, List<SparseVector> second) {
        List<Ratio[]> both = new ArrayList<>(first);
        second.forEach(vector -> both.add(vector.toArray()));
        return Plain.rank(both);
    }

    /** With entries of at most 50. */
    static List<Ratio[]> unimodular(int n, Random random) {
        long[][] rows = new long[n][n];
        for (int i = 0; i < n; i++) {
            rows[i][i] = 1;
        }
        for (int step = 0; step < 20 * n; step++) {
            int i = random.nextInt(n);
            long[] other = rows[(i + 1 + random.nextInt(n - 1)) % n];
            int sign = random.nextBoolean() ? 1 : -1;
            long[] sum = new long[n];
            Arrays.setAll(sum, j -> rows[i][j] + sign * other[j]);
            if (Arrays.stream(sum).allMatch(entry -> Math.abs(entry) <= 50)) {
                rows[i] = sum;
            }
        }
        return Arrays.stream(rows).map(row -> Plain.vector(row).toArray()).toList();
    }

    /** An orthogonal basis of the span, of lengths near 1, plus noise. */
    static Ratio[][] blurred(List<Ratio[]> truth, double noise, Random random) {
        List<Ratio[]> orthogonal = new ArrayList<>();
        for (Ratio[] vector : truth) {
            Ratio[] row = vector.clone();
            for (Ratio[] earlier : orthogonal) {
                Ratio along = Ratio.ofDouble(dot(row, earlier) / dot(earlier, earlier));
                Arrays.setAll(row, j -> row[j].minus(along.times(earlier[j])));
            }
            Ratio scale = Ratio.ofDouble(1 / Math.sqrt(dot(row, row)));
            orthogonal.add(Arrays.stream(row).map(scale::times).toArray(Ratio[]::new));
        }
        return orthogonal.stream()
                .map(row -> Arrays.stream(row)
                        .map(entry -> entry.plus(Ratio.ofDouble(noise * random.nextGaussian())))
                        .toArray(Ratio[]::new))
                .toArray(Ratio[][]::new);
    }

    private static double dot(Ratio[] a, Ratio[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += a[j].toDouble() * b[j].toDouble();
        }
        return sum;
    }
}
