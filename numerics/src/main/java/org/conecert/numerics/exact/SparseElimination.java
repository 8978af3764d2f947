package org.conecert.numerics.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.integer.Euclid;
import org.jspecify.annotations.Nullable;

/**
 * A choice of independent rows and pivot columns in a sparse rational matrix, and exact solutions on them.
 *
 * <p>The rank is taken modulo a fixed prime of 54 bits, so it is too low if that prime happens to divide a minor. An
 * instance is for one thread at a time.
 */
public final class SparseElimination {
    /** How many violated rows are compared in the search for a sparse contradiction. */
    private static final int CONTRADICTIONS_TRIED = 16;

    private static final int ROWS_PER_CHECKPOINT = 64;

    private final List<SparseVector> rows;
    private final double[] freedom;
    private final PrimeField field;
    private final Runnable checkpoint;
    private final int[] pivotRows;
    private final int[] pivotColumns;
    private final int[] dependentRows;
    private final boolean hasSmallPivot;

    /** For each column, its place among the pivots, or -1. */
    private final int[] places;

    private @Nullable SquareSystem basis;
    private @Nullable SquareSystem transposedBasis;

    private SparseElimination(
            List<SparseVector> rows, double[] freedom, PrimeField field, Pivots pivots, Runnable checkpoint) {
        this.rows = rows;
        this.freedom = freedom;
        this.field = field;
        this.checkpoint = checkpoint;
        hasSmallPivot = pivots.hasSmallPivot;
        int[] columnOf = new int[rows.size()];
        Arrays.fill(columnOf, -1);
        for (int step = 0; step < pivots.count; step++) {
            columnOf[pivots.rows[step]] = pivots.columns[step];
        }
        pivotRows = new int[pivots.count];
        pivotColumns = new int[pivots.count];
        dependentRows = new int[rows.size() - pivots.count];
        places = new int[freedom.length];
        Arrays.fill(places, -1);
        int place = 0;
        for (int i = 0; i < columnOf.length; i++) {
            if (columnOf[i] < 0) {
                dependentRows[i - place] = i;
            } else {
                pivotRows[place] = i;
                pivotColumns[place] = columnOf[i];
                places[columnOf[i]] = place++;
            }
        }
    }

    /**
     * Eliminates, on pivots that are sparse, and well conditioned once each column is multiplied by its freedom.
     *
     * @param freedom how far each unknown may move; a column of freedom 0 is never a pivot
     * @param checkpoint run now and then, by the other methods too; it may throw to cancel
     */
    public static SparseElimination of(List<SparseVector> rows, int columns, double[] freedom, Runnable checkpoint) {
        return Objects.requireNonNull(of(rows, columns, freedom, false, Long.MAX_VALUE, checkpoint));
    }

    /**
     * The same, but takes a rather small pivot too if it gives its unknown by substitution and brings no new prime into
     * the denominators. A recurrence then stays triangular, and its solution short, however it magnifies a residual.
     */
    public static SparseElimination preferringSubstitution(
            List<SparseVector> rows, int columns, double[] freedom, Runnable checkpoint) {
        return Objects.requireNonNull(of(rows, columns, freedom, true, Long.MAX_VALUE, checkpoint));
    }

    /** Either of the two, but null once the sparse elimination has taken about so many operations. */
    public static @Nullable SparseElimination of(
            List<SparseVector> rows,
            int columns,
            double[] freedom,
            boolean preferSubstitution,
            long mostWork,
            Runnable checkpoint) {
        requireLength("freedom", freedom.length, columns);
        for (double room : freedom) {
            if (!(room >= 0)) {
                throw new IllegalArgumentException("a freedom of " + room + " is not allowed");
            }
        }
        List<SparseVector> kept = List.copyOf(rows);
        PrimeField field = new PrimeField(PrimeField.FIRST_PRIME);
        ActiveRow[] active = new ActiveRow[kept.size()];
        int next = 0;
        while (next < active.length) {
            if (next % ROWS_PER_CHECKPOINT == 0) {
                checkpoint.run();
            }
            SparseVector row = kept.get(next);
            if (row.nonZeros() > 0 && row.index(row.nonZeros() - 1) >= columns) {
                throw new IllegalArgumentException("row " + next + " has an entry past " + columns + " columns");
            }
            ActiveRow converted = ActiveRow.of(row, freedom, field);
            if (converted == null) {
                field = field.next();
                next = 0;
            } else {
                active[next++] = converted;
            }
        }
        Pivots pivots = Markowitz.select(active, columns, field, preferSubstitution, mostWork, checkpoint);
        return pivots == null ? null : new SparseElimination(kept, freedom.clone(), field, pivots, checkpoint);
    }

    /** Of the columns of positive freedom. */
    public int rank() {
        return pivotRows.length;
    }

    /** Whether a pivot was taken that only {@link #preferringSubstitution} would take. */
    public boolean hasSmallPivot() {
        return hasSmallPivot;
    }

    /** In increasing order. */
    public int[] independentRows() {
        return pivotRows.clone();
    }

    /** The pivot's column for each of {@link #independentRows}. */
    public int[] pivotColumns() {
        return pivotColumns.clone();
    }

    /** About how many bits, in all, solving for the pivots adds to their numerators and denominators. */
    public double growth() {
        return basis().growth();
    }

    /** A copy of the guess, changed in the pivot columns alone so that rows · u = rhs exactly; null if none is. */
    public Ratio @Nullable [] complete(Ratio[] guess, Ratio[] rhs) {
        requireLength("guess", guess.length, places.length);
        requireLength("rhs", rhs.length, rows.size());
        Ratio[] u = guess.clone();
        for (int column : pivotColumns) {
            u[column] = Ratio.ZERO;
        }
        Ratio[] rest = new Ratio[rhs.length];
        for (int i = 0; i < rest.length; i++) {
            if (i % ROWS_PER_CHECKPOINT == 0) {
                checkpoint.run();
            }
            rest[i] = SquareSystem.remainder(rows.get(i), u, rhs[i]);
        }
        int[] violated = violatedModulo(rest);
        if (violated != null && violated.length > 0) {
            return null;
        }
        solveInto(u, rest);
        return violatedExactly(u, rhs).length == 0 ? u : null;
    }

    /**
     * Multipliers λ of the rows, with λᵀ rows = 0 on the columns of positive freedom and λ · rhs ≠ 0, on a minimal set of
     * rows; null when those columns can meet the right-hand side.
     */
    public @Nullable SparseVector contradiction(Ratio[] rhs) {
        requireLength("rhs", rhs.length, rows.size());
        int[] violated = violatedModulo(rhs);
        if (violated == null) {
            Ratio[] u = zeros(places.length);
            solveInto(u, rhs);
            violated = violatedExactly(u, rhs);
        }
        if (violated.length == 0) {
            return null;
        }
        int row = sparsestDependence(violated);
        Ratio[] weights = transposedBasis().solve(onPivots(row).toArray());
        SparseVector.Builder multipliers = SparseVector.builder().add(row, Ratio.ONE);
        for (int place = 0; place < weights.length; place++) {
            multipliers.add(pivotRows[place], weights[place].negate());
        }
        return multipliers.build(rows.size());
    }

    /**
     * A basis of the null space on the columns of positive freedom, in lowest terms: for each such column that is no
     * pivot, in order, the vector with 1 there and 0 at the others.
     */
    public List<Ratio[]> kernel() {
        List<Ratio[]> kernel = new ArrayList<>();
        for (int column = 0; column < places.length; column++) {
            if (freedom[column] > 0 && places[column] < 0) {
                checkpoint.run();
                Ratio[] rhs = zeros(rows.size());
                for (int i : pivotRows) {
                    rhs[i] = rows.get(i).get(column).negate();
                }
                Ratio[] vector = zeros(places.length);
                solveInto(vector, rhs);
                for (int pivot : pivotColumns) {
                    vector[pivot] = Euclid.lowestTerms(vector[pivot]);
                }
                vector[column] = Ratio.ONE;
                kernel.add(vector);
            }
        }
        return kernel;
    }

    private void solveInto(Ratio[] u, Ratio[] rhs) {
        Ratio[] independent = new Ratio[rank()];
        for (int place = 0; place < independent.length; place++) {
            independent[place] = rhs[pivotRows[place]];
        }
        Ratio[] solution = basis().solve(independent);
        for (int place = 0; place < solution.length; place++) {
            u[pivotColumns[place]] = solution[place];
        }
    }

    /** The dependent rows that the pivot columns cannot meet; null when the prime divides a part of an entry. */
    private int @Nullable [] violatedModulo(Ratio[] rhs) {
        if (dependentRows.length == 0) {
            return dependentRows;
        }
        long[] residues = new long[rhs.length];
        for (int i = 0; i < rhs.length; i++) {
            residues[i] = field.residue(rhs[i]);
            if (rhs[i].signum() != 0 && (residues[i] == 0 || residues[i] == PrimeField.UNDEFINED)) {
                return null;
            }
        }
        long[] independent = new long[rank()];
        for (int place = 0; place < independent.length; place++) {
            independent[place] = rhs[pivotRows[place]].signum() == 0 ? 0 : residues[pivotRows[place]];
        }
        long[] solution = basis().solveModulo(independent);
        long[] u = new long[places.length];
        for (int place = 0; place < solution.length; place++) {
            u[pivotColumns[place]] = solution[place];
        }
        int[] violated = new int[dependentRows.length];
        int count = 0;
        for (int i : dependentRows) {
            if (SquareSystem.remainder(rows.get(i), u, rhs[i].signum() == 0 ? 0 : residues[i], field) != 0) {
                violated[count++] = i;
            }
        }
        return Arrays.copyOf(violated, count);
    }

    private int[] violatedExactly(Ratio[] u, Ratio[] rhs) {
        int[] violated = new int[dependentRows.length];
        int count = 0;
        for (int i : dependentRows) {
            checkpoint.run();
            if (SquareSystem.remainder(rows.get(i), u, rhs[i]).signum() != 0) {
                violated[count++] = i;
            }
        }
        return Arrays.copyOf(violated, count);
    }

    /** Among the shortest of these dependent rows, the one that is a combination of the fewest independent ones. */
    private int sparsestDependence(int[] candidates) {
        long[] byLength = new long[candidates.length];
        for (int k = 0; k < candidates.length; k++) {
            byLength[k] = ((long) rows.get(candidates[k]).nonZeros() << 32) | candidates[k];
        }
        Arrays.sort(byLength);
        int best = -1;
        int fewest = Integer.MAX_VALUE;
        for (int k = 0; k < Math.min(byLength.length, CONTRADICTIONS_TRIED); k++) {
            checkpoint.run();
            SparseVector row = onPivots((int) byLength[k]);
            long[] residues = new long[rank()];
            for (int entry = 0; entry < row.nonZeros(); entry++) {
                residues[row.index(entry)] = field.residue(row.value(entry));
            }
            int support = 0;
            for (long weight : transposedBasis().solveModulo(residues)) {
                support += weight == 0 ? 0 : 1;
            }
            if (support < fewest) {
                fewest = support;
                best = (int) byLength[k];
            }
        }
        return best;
    }

    private SquareSystem basis() {
        if (basis == null) {
            SparseVector[] square = new SparseVector[rank()];
            for (int place = 0; place < square.length; place++) {
                square[place] = onPivots(pivotRows[place]);
            }
            basis = new SquareSystem(square, field, checkpoint);
        }
        return basis;
    }

    private SquareSystem transposedBasis() {
        if (transposedBasis == null) {
            SparseVector.Builder[] columns = new SparseVector.Builder[rank()];
            for (int place = 0; place < columns.length; place++) {
                columns[place] = SparseVector.builder();
            }
            for (int place = 0; place < columns.length; place++) {
                SparseVector row = onPivots(pivotRows[place]);
                for (int k = 0; k < row.nonZeros(); k++) {
                    columns[row.index(k)].add(place, row.value(k));
                }
            }
            SparseVector[] square = new SparseVector[columns.length];
            for (int place = 0; place < square.length; place++) {
                square[place] = columns[place].build(square.length);
            }
            transposedBasis = new SquareSystem(square, field, checkpoint);
        }
        return transposedBasis;
    }

    private SparseVector onPivots(int index) {
        SparseVector row = rows.get(index);
        SparseVector.Builder restricted = SparseVector.builder();
        for (int k = 0; k < row.nonZeros(); k++) {
            if (places[row.index(k)] >= 0) {
                restricted.add(places[row.index(k)], row.value(k));
            }
        }
        return restricted.build(rank());
    }

    private static Ratio[] zeros(int length) {
        Ratio[] zeros = new Ratio[length];
        Arrays.fill(zeros, Ratio.ZERO);
        return zeros;
    }

    private static void requireLength(String name, int length, int expected) {
        if (length != expected) {
            throw new IllegalArgumentException(name + " has " + length + " entries, not " + expected);
        }
    }
}
