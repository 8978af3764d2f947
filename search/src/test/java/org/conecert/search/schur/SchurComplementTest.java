package org.conecert.search.schur;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import org.conecert.numerics.dense.Matrix;
import org.conecert.numerics.real.Arithmetic;
import org.conecert.numerics.real.SparseMatrix;
import org.conecert.search.tuning.Tuning;
import org.junit.jupiter.api.Test;

class SchurComplementTest {
    private static final int ORDER = 24;
    private final Random random = new Random(1);

    /** Entries for p ≤ q: one of each shape that has its own way of being multiplied. */
    private final List<IntBinaryOperator> shapes = List.of(
            (p, q) -> p == 3 && q == 3 ? -2 : 0,
            (p, q) -> p == 1 && q == 7 ? 5 : 0,
            (p, q) -> -(p + 1) * (q + 1),
            (p, q) -> (p + 1) * (q + 1) + (p == 5 && q == 9 ? 1 : 0),
            (p, q) -> p % 7 == 2 && q % 7 == 2 ? 3 : 0,
            (p, q) -> p == 4 || q == 4 ? p + q : 0,
            (p, q) -> p == q ? 1 : 0,
            (p, q) -> (p == 0 && q <= 1) || (p == 2 && q == 2) ? 1 : 0,
            (p, q) -> random.nextInt(9) - 4);

    private static Matrix symmetric(IntBinaryOperator upper) {
        Matrix matrix = Matrix.zeros(Arithmetic.DOUBLE, ORDER, ORDER);
        for (int p = 0; p < ORDER; p++) {
            for (int q = p; q < ORDER; q++) {
                matrix.set(p, q, Arithmetic.DOUBLE.of(upper.applyAsInt(p, q)));
                matrix.set(q, p, matrix.get(p, q));
            }
        }
        return matrix;
    }

    private static SparseMatrix rows(List<Matrix> matrices) {
        int[] start = new int[ORDER * ORDER + 1];
        List<Integer> index = new ArrayList<>();
        List<Double> values = new ArrayList<>();
        for (int place = 0; place < ORDER * ORDER; place++) {
            for (int j = 0; j < matrices.size(); j++) {
                if (matrices.get(j).entries().getDouble(place) != 0) {
                    index.add(j);
                    values.add(matrices.get(j).entries().getDouble(place));
                }
            }
            start[place + 1] = index.size();
        }
        return new SparseMatrix(
                matrices.size(),
                start,
                index.stream().mapToInt(j -> j).toArray(),
                Arithmetic.DOUBLE.copyOf(values.stream().mapToDouble(v -> v).toArray()));
    }

    @Test
    void everyShapeGivesThePlainProducts() {
        assertGivesThePlainProducts(
                shapes.stream().map(SchurComplementTest::symmetric).toList());
    }

    @Test
    void manyDenseMatricesAmongSparseOnesGiveThemToo() {
        List<Matrix> a = new ArrayList<>(
                shapes.stream().map(SchurComplementTest::symmetric).toList());
        for (int k = 0; k < Tuning.SCHUR_BATCH + 3; k++) {
            int band = ORDER - k / 3;
            a.add(symmetric((p, q) -> q - p < band ? random.nextInt(9) - 4 : 0));
        }
        assertGivesThePlainProducts(a);
    }

    private void assertGivesThePlainProducts(List<Matrix> a) {
        Matrix y = symmetric((p, q) -> random.nextInt(9) - 4);
        for (Matrix z : List.of(y, symmetric((p, q) -> random.nextInt(9) - 4))) {
            Matrix schur = new SchurComplement(ORDER, rows(a)).of(y, z);
            for (int i = 0; i < a.size(); i++) {
                for (int j = i; j < a.size(); j++) {
                    double expected = a.get(i)
                            .entries()
                            .dot(y.times(a.get(j)).times(z).entries())
                            .toDouble();
                    assertEquals(expected, schur.get(i, j).toDouble(), 1e-5, i + ", " + j);
                }
            }
        }
    }
}
