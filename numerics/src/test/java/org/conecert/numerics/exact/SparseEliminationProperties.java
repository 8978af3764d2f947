package org.conecert.numerics.exact;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;

@PropertyDefaults(tries = 200, shrinking = ShrinkingMode.OFF)
class SparseEliminationProperties {
    private static final int KINDS = 6;

    private record Case(List<SparseVector> rows, double[] freedom, Random random, int kind) {
        static Case small(long seed) {
            Random random = new Random(seed);
            int kind = random.nextInt(KINDS);
            int columns = 1 + random.nextInt(7);
            List<SparseVector> rows = matrix(random, kind, random.nextInt(6), columns, 0.2 + random.nextDouble());
            double[] freedom = random.doubles(columns)
                    .map(u -> u < 0.15 ? 0 : Math.pow(10, 60 * u - 30))
                    .toArray();
            return new Case(rows, freedom, random, kind);
        }

        SparseElimination eliminate() {
            return SparseElimination.of(rows, freedom.length, freedom, Plain.NEVER_CANCEL);
        }

        Ratio[] vector(int length) {
            return Arrays.stream(new Ratio[length])
                    .map(unused -> entry(random, kind))
                    .toArray(Ratio[]::new);
        }

        /** Of the free columns and any further ones. */
        int rankWith(Ratio[]... extra) {
            List<Ratio[]> columns = new ArrayList<>(List.of(extra));
            free().forEach(j -> columns.add(column(j)));
            return Plain.rank(columns);
        }

        Ratio[] column(int j) {
            return rows.stream().map(row -> row.get(j)).toArray(Ratio[]::new);
        }

        IntStream free() {
            return IntStream.range(0, freedom.length).filter(j -> freedom[j] > 0);
        }
    }

    @Property(seed = "1")
    void pivotsFormALargestNonSingularSubmatrix(@ForAll long seed) {
        Case given = Case.small(seed);
        SparseElimination elimination = given.eliminate();
        assertEquals(given.rankWith(), elimination.rank());
        int[] columns = elimination.pivotColumns();
        List<Ratio[]> square = Arrays.stream(elimination.independentRows())
                .mapToObj(i -> Arrays.stream(columns)
                        .mapToObj(given.rows().get(i)::get)
                        .toArray(Ratio[]::new))
                .toList();
        assertEquals(elimination.rank(), Plain.rank(square));
        assertTrue(Arrays.stream(columns).allMatch(j -> given.freedom()[j] > 0));
        assertArrayEquals(
                Arrays.stream(elimination.independentRows()).sorted().toArray(), elimination.independentRows());
    }

    @Property(seed = "2")
    void completesExactlyWhenThatIsPossible(@ForAll long seed) {
        Case given = Case.small(seed);
        SparseElimination elimination = given.eliminate();
        for (int round = 0; round < 2; round++) {
            Ratio[] guess = given.vector(given.freedom().length);
            Ratio[] target = guess.clone();
            given.free().forEach(j -> target[j] = entry(given.random(), given.kind()));
            Ratio[] rhs = round == 0
                    ? Plain.times(given.rows(), target)
                    : given.vector(given.rows().size());
            Ratio[] reached = Plain.times(given.rows(), guess);
            Ratio[] missing = new Ratio[rhs.length];
            Arrays.setAll(missing, i -> rhs[i].minus(reached[i]));
            Ratio[] u = elimination.complete(guess, rhs);
            assertEquals(given.rankWith(missing) == elimination.rank(), u != null);
            if (u != null) {
                assertArrayEquals(rhs, Plain.times(given.rows(), u));
                Arrays.stream(elimination.pivotColumns()).forEach(j -> u[j] = guess[j]);
                assertArrayEquals(guess, u);
            }
        }
    }

    @Property(seed = "3")
    void contradictsJustTheInconsistent(@ForAll long seed) {
        Case given = Case.small(seed);
        SparseElimination elimination = given.eliminate();
        Ratio[] rhs = given.vector(given.rows().size());
        SparseVector multipliers = elimination.contradiction(rhs);
        assertEquals(given.rankWith(rhs) == elimination.rank(), multipliers == null);
        if (multipliers != null) {
            assertNotEquals(Ratio.ZERO, Plain.dot(multipliers, rhs));
            given.free().forEach(j -> assertEquals(Ratio.ZERO, Plain.dot(multipliers, given.column(j))));
        }
        given.free().forEach(j -> assertNull(elimination.contradiction(given.column(j))));
    }

    @Property(seed = "4")
    void kernelIsAReducedBasisOfTheNullSpace(@ForAll long seed) {
        Case given = Case.small(seed);
        SparseElimination elimination = given.eliminate();
        List<Ratio[]> kernel = elimination.kernel();
        List<Integer> pivots = Arrays.stream(elimination.pivotColumns()).boxed().toList();
        int[] others = given.free().filter(j -> !pivots.contains(j)).toArray();
        assertEquals(others.length, kernel.size());
        for (int k = 0; k < others.length; k++) {
            Ratio[] vector = kernel.get(k);
            assertArrayEquals(Plain.filled(given.rows().size(), Ratio.ZERO), Plain.times(given.rows(), vector));
            for (int j = 0; j < vector.length; j++) {
                assertEquals(BigInteger.ONE, vector[j].numerator().gcd(vector[j].denominator()));
                assertTrue(pivots.contains(j) || vector[j].equals(j == others[k] ? Ratio.ONE : Ratio.ZERO));
            }
        }
    }

    @Property(seed = "5", tries = 25)
    void solvesLargerSystemsWithFillAndDenseEnds(@ForAll long seed) {
        Random random = new Random(seed);
        int kind = random.nextInt(3);
        int height = 25 + random.nextInt(30);
        int columns = height + random.nextInt(30) - 5;
        List<SparseVector> rows = matrix(random, kind, height, columns, random.nextBoolean() ? 0.08 : 0.7);
        Case given = new Case(
                rows, random.doubles(columns).map(u -> Math.pow(10, 8 * u)).toArray(), random, kind);
        SparseElimination elimination = given.eliminate();
        assertTrue(elimination.rank() <= height);
        Ratio[] rhs = Plain.times(rows, given.vector(columns));
        Ratio[] u = elimination.complete(given.vector(columns), rhs);
        assertNotNull(u);
        assertArrayEquals(rhs, Plain.times(rows, u));
    }

    /** Random rows, and up to three combinations of them, shuffled. */
    private static List<SparseVector> matrix(Random random, int kind, int height, int columns, double density) {
        List<SparseVector> rows = new ArrayList<>();
        for (int i = 0; i < height; i++) {
            Ratio[] row = new Ratio[columns];
            Arrays.setAll(row, j -> random.nextDouble() < density ? entry(random, kind) : Ratio.ZERO);
            rows.add(SparseVector.of(row));
        }
        for (int extra = height == 0 ? 0 : random.nextInt(4); extra > 0; extra--) {
            SparseVector first = rows.get(random.nextInt(height)).times(entry(random, kind));
            SparseVector second = rows.get(random.nextInt(height));
            Ratio[] row = new Ratio[columns];
            Arrays.setAll(row, j -> first.get(j).plus(second.get(j)));
            rows.add(SparseVector.of(row));
        }
        Collections.shuffle(rows, random);
        return rows;
    }

    private static Ratio entry(Random random, int kind) {
        Ratio small = Ratio.of(random.nextInt(5) - 2);
        return switch (kind) {
            case 0 -> small;
            case 1 -> Ratio.of(random.nextInt(2000) - 1000, random.nextBoolean() ? 10 : 1000);
            case 2 -> Ratio.ofDouble(random.nextGaussian());
            case 3 ->
                Ratio.of(new BigInteger(100, random), new BigInteger(100, random).setBit(0))
                        .times(small);
            case 4 -> small.timesPowerOfTwo(random.nextInt(3) * 1100 - 1100);
            default ->
                switch (random.nextInt(6)) {
                    case 0 -> small.times(Ratio.of(PrimeField.FIRST_PRIME));
                    case 1 -> small.over(Ratio.of(PrimeField.FIRST_PRIME));
                    default -> small;
                };
        };
    }
}
