package org.conecert.generate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.conecert.model.Ratio;

/** Completes independent integer vectors with random ones that are orthogonal to some others. */
final class RandomBasis {
    private static final long PRIME = Integer.MAX_VALUE;
    private static final BigInteger MODULUS = BigInteger.valueOf(PRIME);

    private record Equation(int pivot, Ratio[] row) {}

    private record Residue(int pivot, long[] row) {}

    private final List<Equation> equations = new ArrayList<>();
    private final List<Residue> echelon = new ArrayList<>();

    private RandomBasis() {}

    /** Returns {@code count} independent vectors, the given ones first. There must be room for them. */
    static List<Ratio[]> complete(List<Ratio[]> given, List<Ratio[]> normals, int rows, int count, Random random) {
        RandomBasis work = new RandomBasis();
        normals.forEach(work::require);
        given.forEach(work::extend);
        List<Ratio[]> columns = new ArrayList<>(given);
        while (columns.size() < count) {
            Ratio[] column = work.solution(rows, random);
            if (work.extend(column)) {
                columns.add(column);
            }
        }
        return columns;
    }

    private void require(Ratio[] normal) {
        Ratio[] row = normal;
        for (Equation equation : equations) {
            row = DenseVectors.plus(row, row[equation.pivot()].negate(), equation.row());
        }
        // The smallest pivot keeps the solutions' denominators small.
        int pivot = -1;
        for (int i = 0; i < row.length; i++) {
            if (row[i].signum() != 0 && (pivot < 0 || row[i].abs().compareTo(row[pivot].abs()) < 0)) {
                pivot = i;
            }
        }
        equations.add(new Equation(pivot, DenseVectors.times(Ratio.ONE.over(row[pivot]), row)));
    }

    private Ratio[] solution(int rows, Random random) {
        Ratio[] x = new Ratio[rows];
        Arrays.setAll(x, i -> DenseVectors.between(-2, 2, random));
        BigInteger scale = BigInteger.ONE;
        for (int k = equations.size() - 1; k >= 0; k--) {
            int pivot = equations.get(k).pivot();
            x[pivot] =
                    x[pivot].minus(DenseVectors.dot(equations.get(k).row(), x)).reduced();
            BigInteger denominator = x[pivot].denominator();
            scale = scale.multiply(denominator.divide(denominator.gcd(scale)));
        }
        return DenseVectors.times(Ratio.of(scale), x);
    }

    /** Vectors that are independent modulo a prime are independent. */
    private boolean extend(Ratio[] column) {
        long[] row = Arrays.stream(column)
                .mapToLong(entry -> entry.reduced().numerator().mod(MODULUS).longValue())
                .toArray();
        for (Residue known : echelon) {
            long scale = known.row()[known.pivot()];
            long factor = row[known.pivot()];
            for (int i = 0; i < row.length; i++) {
                row[i] = Math.floorMod(scale * row[i] - factor * known.row()[i], PRIME);
            }
        }
        for (int i = 0; i < row.length; i++) {
            if (row[i] != 0) {
                return echelon.add(new Residue(i, row));
            }
        }
        return false;
    }
}
