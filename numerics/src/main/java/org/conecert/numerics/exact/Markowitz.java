package org.conecert.numerics.exact;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Sparse elimination, each time on a pivot that promises little fill, until what is left is dense. */
final class Markowitz {
    /** A pivot is at least this part of its row's largest scaled entry. */
    private static final double THRESHOLD = 0.1;

    /** The same for a pivot that {@link SparseElimination#preferringSubstitution} prefers. */
    private static final double SUBSTITUTION_THRESHOLD = 1e-4;

    /** A column this short is worth telling its rows about. Other costs are corrected when a row comes first. */
    private static final int SHORT_COLUMN = 4;

    private static final double DENSE = 0.3;
    private static final int DENSE_COST = 400;
    private static final int WORK_PER_CHECKPOINT = 1 << 16;

    private final ActiveRow[] rows;
    private final PrimeField field;
    private final double threshold;
    private final double substitutionThreshold;
    private final Runnable checkpoint;
    private final Pivots pivots;
    private final RowQueue queue;
    private final boolean[] done;

    /** By column, the rows that have or once had an entry there; the first {@code listed} are in use. */
    private final int[][] holders;

    private final int[] listed;
    private final int[] counts;

    /** By row, the count of its best pivot's column when it was last searched. */
    private final int[] lastCounts;

    private final ActiveRow retired = new ActiveRow(0);
    private int activeRows;
    private int activeColumns;
    private long entries;
    private long work;
    private long workLeft = Long.MAX_VALUE;

    private Markowitz(
            ActiveRow[] rows,
            int columns,
            PrimeField field,
            boolean factor,
            boolean preferSubstitution,
            Runnable checkpoint) {
        this.rows = rows;
        this.field = field;
        this.checkpoint = checkpoint;
        threshold = factor ? 0 : THRESHOLD;
        substitutionThreshold = preferSubstitution ? SUBSTITUTION_THRESHOLD : threshold;
        pivots = new Pivots(rows.length, field, factor);
        queue = new RowQueue(rows.length);
        done = new boolean[rows.length];
        holders = new int[columns][];
        listed = new int[columns];
        counts = new int[columns];
        lastCounts = new int[rows.length];
    }

    /** Chooses well-conditioned pivots, or gives null after about so many operations. Consumes the rows. */
    static @Nullable Pivots select(
            ActiveRow[] rows,
            int columns,
            PrimeField field,
            boolean preferSubstitution,
            long mostWork,
            Runnable checkpoint) {
        Markowitz elimination = new Markowitz(rows, columns, field, false, preferSubstitution, checkpoint);
        elimination.workLeft = mostWork;
        Pivots pivots = elimination.run();
        return elimination.workLeft < 0 ? null : pivots;
    }

    /** Factors a square matrix modulo the prime, where only sparsity matters. Consumes the rows. */
    static Pivots factor(ActiveRow[] rows, PrimeField field, Runnable checkpoint) {
        return new Markowitz(rows, rows.length, field, true, false, checkpoint).run();
    }

    private Pivots run() {
        activeRows = rows.length;
        for (int i = 0; i < rows.length; i++) {
            for (int column : rows[i].columns) {
                if (column != ActiveRow.EMPTY) {
                    enter(i, column);
                }
            }
            queue.set(i, 0);
        }
        while (!queue.isEmpty() && workLeft >= 0) {
            int i = queue.first();
            ActiveRow row = rows[i];
            if (row.size == 0) {
                retire(i);
                continue;
            }
            spend(row.columns.length);
            int slot = bestSlot(row);
            lastCounts[i] = counts[row.columns[slot]];
            long cost = (row.size - 1L) * (lastCounts[i] - 1);
            queue.set(i, cost);
            if (queue.cost(i) > queue.cost(queue.first())) {
                continue;
            }
            if (cost >= DENSE_COST && entries >= DENSE * activeRows * activeColumns) {
                DenseElimination.finish(rows, done, counts, pivots, field, checkpoint);
                break;
            }
            pivots.hasSmallPivot |= Math.abs(row.scaled[slot]) < threshold * row.largest;
            eliminate(i, slot);
        }
        return pivots;
    }

    /** Among the safe pivots: the least fill, then the shortest answer, then the largest. */
    private int bestSlot(ActiveRow row) {
        row.measure();
        int best = -1;
        long bestScore = Long.MAX_VALUE;
        for (int slot = 0; slot < row.columns.length; slot++) {
            if (row.columns[slot] != ActiveRow.EMPTY && isSafe(row, slot)) {
                int length = row.lengths[slot];
                long score = (counts[row.columns[slot]] - 1L) * (length <= ActiveRow.ROUND ? 256 : 384) + length;
                if (score < bestScore
                        || (score == bestScore && Math.abs(row.scaled[slot]) > Math.abs(row.scaled[best]))) {
                    best = slot;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    private boolean isSafe(ActiveRow row, int slot) {
        boolean substituted = counts[row.columns[slot]] == 1 && row.lengths[slot] <= ActiveRow.ROUND;
        return Math.abs(row.scaled[slot]) >= (substituted ? substitutionThreshold : threshold) * row.largest;
    }

    private void eliminate(int pivotRow, int pivotSlot) {
        ActiveRow row = rows[pivotRow];
        int pivotColumn = row.columns[pivotSlot];
        long inverse = field.inverse(row.residues[pivotSlot]);
        int step = pivots.add(pivotRow, pivotColumn, inverse);
        retire(pivotRow);
        int[] others = new int[row.size - 1];
        int found = 0;
        for (int slot = 0; slot < row.columns.length; slot++) {
            if (row.columns[slot] != ActiveRow.EMPTY && slot != pivotSlot) {
                others[found++] = slot;
                pivots.addUpper(step, row.columns[slot], row.residues[slot]);
            }
        }
        for (int k = 0; k < listed[pivotColumn]; k++) {
            int i = holders[pivotColumn][k];
            ActiveRow target = rows[i];
            int slot = target.slot(pivotColumn);
            if (target.columns[slot] == pivotColumn) {
                long multiplier = field.times(target.residues[slot], inverse);
                double ratio = target.scaled[slot] / row.scaled[pivotSlot];
                pivots.addLower(i, step, multiplier);
                target.remove(slot);
                leave(pivotColumn);
                subtract(i, row, others, multiplier, ratio);
                // A guess that errs on the low side, since the true cost is found when the row comes first.
                queue.set(i, Math.max(0, target.size - 1L) * Math.max(1, lastCounts[i] - 2));
                spend(row.size);
            }
        }
        leave(pivotColumn);
        for (int slot : others) {
            leave(row.columns[slot]);
            announce(row.columns[slot]);
        }
    }

    private void subtract(int i, ActiveRow row, int[] slots, long multiplier, double ratio) {
        ActiveRow target = rows[i];
        target.reserve(slots.length);
        boolean unit = multiplier == field.one || multiplier == field.prime - field.one;
        for (int from : slots) {
            int column = row.columns[from];
            long product = field.times(multiplier, row.residues[from]);
            double change = ratio * row.scaled[from];
            int slot = target.slot(column);
            if (target.columns[slot] != column) {
                byte length = unit ? row.lengths[from] : ActiveRow.COMPUTED;
                target.put(column, field.prime - product, nonZero(-change, change), length);
                enter(i, column);
            } else if (target.residues[slot] == product) {
                target.remove(slot);
                leave(column);
            } else {
                target.residues[slot] = field.minus(target.residues[slot], product);
                target.scaled[slot] = nonZero(target.scaled[slot] - change, change);
                target.lengths[slot] = ActiveRow.COMPUTED;
            }
        }
        if (Math.abs(ratio) > 1e100) {
            target.measure();
        }
    }

    /** What cancels in doubles but not exactly is about as large as the rounding error. */
    private static double nonZero(double value, double operand) {
        return Math.abs(value) >= ActiveRow.TINY ? value : Math.max(ActiveRow.TINY, 0x1p-54 * Math.abs(operand));
    }

    /** Lowers the cost of the rows for which a column that has become short is a safe pivot. */
    private void announce(int column) {
        if (counts[column] == 0 || counts[column] > SHORT_COLUMN) {
            return;
        }
        int kept = 0;
        for (int k = 0; k < listed[column]; k++) {
            int i = holders[column][k];
            ActiveRow row = rows[i];
            int slot = row.slot(column);
            if (row.columns[slot] == column) {
                holders[column][kept++] = i;
                long cost = (row.size - 1L) * (counts[column] - 1);
                if (cost < queue.cost(i) && isSafe(row, slot)) {
                    queue.set(i, cost);
                }
            }
        }
        listed[column] = kept;
    }

    private void enter(int row, int column) {
        if (holders[column] == null) {
            holders[column] = new int[2];
        } else if (listed[column] == holders[column].length) {
            holders[column] = Arrays.copyOf(holders[column], 2 * listed[column]);
        }
        holders[column][listed[column]++] = row;
        entries++;
        if (counts[column]++ == 0) {
            activeColumns++;
        }
    }

    private void leave(int column) {
        entries--;
        if (--counts[column] == 0) {
            activeColumns--;
        }
    }

    private void retire(int row) {
        rows[row] = retired;
        done[row] = true;
        queue.remove(row);
        activeRows--;
    }

    private void spend(int amount) {
        work += amount;
        workLeft -= amount;
        if (work > WORK_PER_CHECKPOINT) {
            work = 0;
            checkpoint.run();
        }
    }
}
