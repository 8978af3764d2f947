package org.conecert.numerics.sparse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.conecert.model.SparseVector;
import org.conecert.numerics.real.Reals;
import org.conecert.numerics.real.SparseMatrix;

/** Finds the vectors that are combinations of others but for rounding, by the pivots of their Gram matrix. */
public final class NearDependence {
    /**
     * The Gram matrix's diagonal is lowered by this share, well above the noise of its factorization. A vector within an
     * angle of about the root of this from the others' span then has a negative pivot.
     */
    private static final double SHIFT = 1e-13;

    private NearDependence() {}

    /** The places of some vectors that are clearly independent, and that nearly span the rest. */
    public static int[] independent(List<SparseVector> vectors, int length) {
        int count = vectors.size();
        if (count == 0) {
            return new int[0];
        }
        int[] start = new int[count + 1];
        for (int j = 0; j < count; j++) {
            start[j + 1] = start[j] + vectors.get(j).nonZeros();
        }
        int[] index = new int[start[count]];
        double[] values = new double[index.length];
        double[] largest = new double[length];
        for (int j = 0; j < count; j++) {
            SparseVector vector = vectors.get(j);
            double size = IntStream.range(0, vector.nonZeros())
                    .mapToDouble(k -> Math.abs(vector.value(k).toDouble()))
                    .max()
                    .orElse(1);
            for (int k = 0; k < vector.nonZeros(); k++) {
                index[start[j] + k] = vector.index(k);
                values[start[j] + k] = vector.value(k).toDouble() / size;
                largest[vector.index(k)] = Math.max(largest[vector.index(k)], Math.abs(values[start[j] + k]));
            }
        }
        // Each coordinate gets the same scale, unless all that it holds may itself be rounding error.
        Arrays.setAll(values, k -> largest[index[k]] > SHIFT ? values[k] / largest[index[k]] : values[k]);
        double[] lowering = new double[count];
        Arrays.setAll(
                lowering,
                j -> -SHIFT
                        * Arrays.stream(values, start[j], start[j + 1])
                                .map(v -> v * v)
                                .sum());
        SparseMatrix diagonal = new SparseMatrix(
                count,
                IntStream.rangeClosed(0, count).toArray(),
                IntStream.range(0, count).toArray(),
                Reals.over(lowering));
        SparseMatrix rows = new SparseMatrix(length, start, index, Reals.over(values)).transpose();
        SparseMatrix none = rows.columns(0, 0);
        ProductForm factor = (ProductForm) NormalEquations.analyse(diagonal, rows, List.of(), none)
                .factor(diagonal, rows, List.of(), List.of(), List.of(), none);
        return IntStream.range(0, count).filter(j -> !factor.skipped(j)).toArray();
    }
}
