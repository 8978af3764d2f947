package org.conecert.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.conecert.numerics.dense.Matrix;
import org.conecert.numerics.real.Arithmetic;
import org.conecert.numerics.real.Reals;
import org.conecert.numerics.real.SparseMatrix;

/** The parts of the matrix AᵀG GᵀA, as the cone's factors hand them in. */
final class NormalTerms {
    /** Where the parts lie. Factors declare and contribute in the same order. */
    static final class Pattern {
        final List<int[]> cliques = new ArrayList<>();
        private final IntStream.Builder starts = IntStream.builder().add(0);
        private final IntStream.Builder indices = IntStream.builder();
        private int entries;

        void column(int[] index, int from, int to) {
            for (int k = from; k < to; k++) {
                indices.add(index[k]);
            }
            entries += to - from;
            starts.add(entries);
        }

        /** Declares the columns of {@code part} as they stand. */
        void columns(SparseMatrix part) {
            for (int i = 0; i < part.columns(); i++) {
                column(part.index(), part.start()[i], part.start()[i + 1]);
            }
        }

        SparseMatrix finish(int order, Arithmetic arithmetic) {
            return new SparseMatrix(
                    order, starts.build().toArray(), indices.build().toArray(), arithmetic.zeros(entries));
        }
    }

    /** C, of the term C Cᵀ. */
    final SparseMatrix columns;

    final List<Matrix> cliques = new ArrayList<>();
    final List<Reals> updates = new ArrayList<>();
    final List<Reals> downdates = new ArrayList<>();
    private int filled;

    NormalTerms(SparseMatrix pattern) {
        Reals values = pattern.values().arithmetic().zeros(pattern.values().size());
        columns = new SparseMatrix(pattern.rows(), pattern.start(), pattern.index(), values);
    }

    /** The next entries of C, to be written. */
    Reals next(int count) {
        filled += count;
        return columns.values().slice(filled - count, count);
    }
}
