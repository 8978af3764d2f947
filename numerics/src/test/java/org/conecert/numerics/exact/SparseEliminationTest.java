package org.conecert.numerics.exact;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.junit.jupiter.api.Test;

class SparseEliminationTest {
    @Test
    void prefersFreedomToAShortPivotOnlyWhenItMust() {
        List<SparseVector> row = List.of(Plain.vector(7, 1, 3));
        assertArrayEquals(new int[] {1}, eliminate(row, 1, 1, 1).pivotColumns());
        assertArrayEquals(new int[] {2}, eliminate(row, 1e-30, 1, 1e30).pivotColumns());
    }

    @Test
    void correctionsStayInProportionToFreedom() {
        Random random = new Random(1);
        int n = 120;
        double[] freedom = random.doubles(n).map(u -> Math.pow(10, 40 * u - 20)).toArray();
        Ratio[] move = Arrays.stream(freedom).mapToObj(Ratio::ofDouble).toArray(Ratio[]::new);
        for (double density : new double[] {0.06, 1}) {
            List<SparseVector> rows = doubles(40, n, density, random);
            Ratio[] u = eliminate(rows, freedom).complete(Plain.filled(n, Ratio.ZERO), Plain.times(rows, move));
            for (int j = 0; j < n; j++) {
                assertTrue(Math.abs(u[j].toDouble()) < 1e3 * freedom[j]);
            }
        }
    }

    @Test
    void noiseInFreeColumnsIsNeverAPivotOfADenseMatrix() {
        List<SparseVector> rows = new ArrayList<>();
        for (SparseVector row : doubles(40, 60, 1, new Random(4))) {
            Ratio[] entries = row.toArray();
            for (int j = 1; j < 20; j++) {
                entries[j] = entries[0].times(Ratio.of(j, 7));
            }
            rows.add(SparseVector.of(entries));
        }
        rows.add(0, rows.get(5).times(Ratio.of(1, 3)));
        double[] freedom = ones(60);
        Arrays.fill(freedom, 0, 20, 1e25);
        SparseElimination elimination = eliminate(rows, freedom);
        assertEquals(40, elimination.rank());
        assertEquals(
                1, Arrays.stream(elimination.pivotColumns()).filter(j -> j < 20).count());
        Ratio[] rhs = Plain.times(rows, Plain.filled(60, Ratio.ONE));
        assertArrayEquals(rhs, Plain.times(rows, elimination.complete(Plain.filled(60, Ratio.ZERO), rhs)));
    }

    @Test
    void aLongChainUnderADenseRowGetsShortEntries() {
        int n = 20_000;
        List<SparseVector> rows = new ArrayList<>(List.of(SparseVector.of(Plain.filled(n, Ratio.ONE))));
        for (int j = 1; j < n; j++) {
            rows.add(SparseVector.builder()
                    .add(j - 1, Ratio.of(3, 10))
                    .add(j, Ratio.of(-3, 10))
                    .build(n));
        }
        Ratio[] rhs = Plain.filled(n, Ratio.ZERO);
        rhs[0] = Ratio.ONE;
        for (Ratio entry : eliminate(rows, ones(n)).complete(Plain.filled(n, Ratio.ZERO), rhs)) {
            assertEquals("1/20000", entry.toString());
        }
    }

    @Test
    void aDenseBlockSharesOneDenominator() {
        List<SparseVector> rows = doubles(30, 30, 1, new Random(2));
        Ratio[] rhs = Plain.filled(30, Ratio.of(1, 3));
        Ratio[] u = eliminate(rows, ones(30)).complete(rhs, rhs);
        assertArrayEquals(rhs, Plain.times(rows, u));
        Arrays.stream(u).forEach(entry -> assertSame(u[0].denominator(), entry.denominator()));
    }

    @Test
    void seesAnInconsistencyThatIsAMultipleOfThePrime() {
        SparseElimination twice = eliminate(List.of(Plain.vector(1), Plain.vector(1)), 1);
        assertNull(twice.complete(
                new Ratio[] {Ratio.ZERO},
                Plain.vector(1, 1 + PrimeField.FIRST_PRIME).toArray()));
    }

    @Test
    void choosesTheSparserContradiction() {
        List<SparseVector> rows =
                List.of(Plain.vector(1, 0), Plain.vector(0, 1), Plain.vector(1, 1), Plain.vector(0, 2));
        assertEquals(
                2,
                eliminate(rows, 1, 1)
                        .contradiction(Plain.vector(1, 1, 5, 5).toArray())
                        .nonZeros());
    }

    @Test
    void stopsWhenTheCheckpointThrowsAndWorksAfterwards() {
        boolean[] cancelled = {false};
        List<SparseVector> rows = doubles(5, 5, 1, new Random(3));
        SparseElimination elimination = SparseElimination.of(rows, 5, ones(5), () -> {
            if (cancelled[0]) {
                throw new CancellationException();
            }
        });
        Ratio[] rhs = Plain.filled(5, Ratio.ONE);
        cancelled[0] = true;
        assertThrows(CancellationException.class, () -> elimination.complete(rhs, rhs));
        cancelled[0] = false;
        assertArrayEquals(rhs, Plain.times(rows, elimination.complete(rhs, rhs)));
    }

    @Test
    void refusesWrongShapesAndFreedoms() {
        List<SparseVector> row = List.of(Plain.vector(1, 2));
        assertThrows(IllegalArgumentException.class, () -> eliminate(row, 1));
        assertThrows(IllegalArgumentException.class, () -> eliminate(row, 1, Double.NaN));
        assertThrows(IllegalArgumentException.class, () -> eliminate(row, 1, 1).contradiction(new Ratio[0]));
    }

    private static SparseElimination eliminate(List<SparseVector> rows, double... freedom) {
        return SparseElimination.of(rows, freedom.length, freedom, Plain.NEVER_CANCEL);
    }

    private static double[] ones(int length) {
        double[] ones = new double[length];
        Arrays.fill(ones, 1);
        return ones;
    }

    private static List<SparseVector> doubles(int height, int width, double density, Random random) {
        List<SparseVector> rows = new ArrayList<>();
        for (int i = 0; i < height; i++) {
            Ratio[] row = new Ratio[width];
            Arrays.setAll(row, j -> random.nextDouble() < density ? Ratio.ofDouble(random.nextGaussian()) : Ratio.ZERO);
            rows.add(SparseVector.of(row));
        }
        return rows;
    }
}
