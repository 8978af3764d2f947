package org.conecert.solver.nearby;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;
import org.conecert.model.SparseVector;
import org.conecert.numerics.real.Arithmetic;
import org.conecert.numerics.real.Reals;
import org.conecert.numerics.real.SparseMatrix;
import org.conecert.numerics.sparse.NormalEquations;
import org.conecert.program.Quadratic;
import org.conecert.solver.round.Decimals;

/**
 * About the least raise of Q's diagonal that makes a model's objective convex. Each connected component of Q is raised
 * by one share of its rows' largest entries, so that Q stays as sparse as it was, and a row of small entries changes little.
 *
 * @param byRounding whether errors in the last written digits of Q could account for all of it
 */
record DiagonalShift(Model model, boolean byRounding) {
    /** No component is put down to rounding if it needs a larger share than this, however few digits it has. */
    private static final double MOST_ROUNDING = 1e-3;
    /** The share is found to within this factor, and then multiplied by it. */
    private static final double SPARE = 1.02;
    /** For each row of a component, this share more covers the errors of a Cholesky factorization in doubles. */
    private static final double CHOLESKY_ERROR = 0x1p-50;

    static DiagonalShift of(Model model) {
        Quadratic q = Quadratic.of(model);
        double noise = Numeral.NOISE
                * q.columns().stream().mapToDouble(Perturbations::largest).max().orElse(0);
        Model.Builder shifted = model.toBuilder();
        boolean byRounding = true;
        for (int[] members : components(q)) {
            List<SparseVector> columns =
                    Arrays.stream(members).mapToObj(q.columns()::get).toList();
            double[] sizes =
                    columns.stream().mapToDouble(Perturbations::largest).toArray();
            double share = leastShare(balanced(columns, members, sizes));
            for (int k = 0; share > 0 && k < members.length; k++) {
                Ratio raise = Decimals.outward(Ratio.ofDouble(share * sizes[k]), 3, true);
                shifted.q(members[k], members[k], model.sense() == Sense.MIN ? raise : raise.negate());
            }
            double most = share * Arrays.stream(sizes).max().orElseThrow();
            byRounding &= most <= noise * members.length
                    || (share <= MOST_ROUNDING && columns.stream().anyMatch(column -> most <= roundingError(column)));
        }
        return new DiagonalShift(shifted.build(), byRounding);
    }

    /** By Gershgorin's theorem, rounding moves no eigenvalue by more than the largest such sum. */
    private static double roundingError(SparseVector column) {
        return IntStream.range(0, column.nonZeros())
                .mapToDouble(k -> new Numeral(column.value(k)).lastUnit())
                .sum();
    }

    /** Each one's variables, ascending. A variable that Q does not use is in none. */
    private static List<int[]> components(Quadratic q) {
        List<int[]> components = new ArrayList<>();
        boolean[] seen = new boolean[q.columns().size()];
        int[] queue = new int[seen.length];
        for (int first = 0; first < seen.length; first++) {
            if (seen[first] || !q.involves(first)) {
                continue;
            }
            seen[first] = true;
            queue[0] = first;
            int size = 1;
            for (int next = 0; next < size; next++) {
                SparseVector column = q.columns().get(queue[next]);
                for (int k = 0; k < column.nonZeros(); k++) {
                    if (!seen[column.index(k)]) {
                        seen[column.index(k)] = true;
                        queue[size++] = column.index(k);
                    }
                }
            }
            components.add(Arrays.stream(queue, 0, size).sorted().toArray());
        }
        return components;
    }

    /** A component in doubles, with each row and column divided by the root of its size. No entry then exceeds 1. */
    private static SparseMatrix balanced(List<SparseVector> columns, int[] members, double[] sizes) {
        int[] start = new int[members.length + 1];
        IntStream.range(0, members.length)
                .forEach(j -> start[j + 1] = start[j] + columns.get(j).nonZeros());
        int[] index = new int[start[members.length]];
        double[] values = new double[index.length];
        for (int j = 0; j < members.length; j++) {
            for (int k = 0; k < columns.get(j).nonZeros(); k++) {
                int i = Arrays.binarySearch(members, columns.get(j).index(k));
                index[start[j] + k] = i;
                values[start[j] + k] = columns.get(j).value(k).toDouble() / Math.sqrt(sizes[i]) / Math.sqrt(sizes[j]);
            }
        }
        return new SparseMatrix(members.length, start, index, Reals.over(values));
    }

    /** A multiple of the identity, near the least, whose addition makes the matrix safely definite; 0 if it is so already. */
    private static double leastShare(SparseMatrix q) {
        int order = q.rows();
        Trial trial = new Trial(q);
        double low = CHOLESKY_ERROR * order;
        if (trial.isDefinite(-low)) {
            return 0;
        }
        double high = 2.0 * order;
        while (high > SPARE * low) {
            double middle = Math.sqrt(low * high);
            if (trial.isDefinite(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return SPARE * high + CHOLESKY_ERROR * order;
    }

    /** Cholesky factorizations of one matrix plus multiples of the identity. */
    private static final class Trial {
        private final SparseMatrix q;
        private final SparseMatrix none;
        private final NormalEquations equations;

        Trial(SparseMatrix q) {
            this.q = q;
            none = new SparseMatrix(q.rows(), new int[1], new int[0], Arithmetic.DOUBLE.zeros(0));
            equations = NormalEquations.analyse(q, none, List.of(), none);
        }

        boolean isDefinite(double shift) {
            // A column's diagonal entry may be missing, so the shift is listed as one more entry, and the two add up.
            int[] start = new int[q.columns() + 1];
            Arrays.setAll(start, j -> q.start()[j] + j);
            int[] index = new int[start[q.columns()]];
            double[] values = new double[index.length];
            for (int j = 0; j < q.columns(); j++) {
                index[start[j]] = j;
                values[start[j]] = shift;
                for (int k = q.start()[j]; k < q.start()[j + 1]; k++) {
                    index[k + j + 1] = q.index()[k];
                    values[k + j + 1] = q.values().getDouble(k);
                }
            }
            SparseMatrix shifted = new SparseMatrix(q.rows(), start, index, Reals.over(values));
            return equations
                            .factor(shifted, none, List.of(), List.of(), List.of(), none)
                            .skippedPivots()
                    == 0;
        }
    }
}
