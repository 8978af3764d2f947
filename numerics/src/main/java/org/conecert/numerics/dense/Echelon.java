package org.conecert.numerics.dense;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.conecert.numerics.real.Reals;
import org.conecert.numerics.threads.Cancellation;

/** The reduced row echelon form of inexact rows, built a row at a time. Each row's largest entry becomes its pivot. */
public final class Echelon {
    private final int columns;
    private final List<Reals> rows = new ArrayList<>();
    private final List<Integer> pivots = new ArrayList<>();

    public Echelon(int columns) {
        this.columns = columns;
    }

    /** Adds a row, unless the earlier ones leave less than this share of its largest entry. */
    public void add(Reals given, double tolerance) {
        Cancellation.check();
        Reals row = given.copy();
        for (int k = 0; k < rank(); k++) {
            clear(row, k);
        }
        double largest = row.maxAbs();
        if (!(largest > tolerance * given.maxAbs())) {
            return;
        }
        int pivot = IntStream.range(0, columns)
                .filter(i -> Math.abs(row.getDouble(i)) >= largest)
                .findFirst()
                .orElseThrow();
        rows.add(row.scale(row.arithmetic().of(1).over(row.get(pivot))));
        pivots.add(pivot);
        for (int k = 0; k < rank() - 1; k++) {
            clear(rows.get(k), rank() - 1);
        }
    }

    private void clear(Reals row, int k) {
        if (row.get(pivot(k)).signum() != 0) {
            row.addScaled(row.get(pivot(k)).negate(), rows.get(k));
        }
    }

    public int rank() {
        return rows.size();
    }

    /** 1 at its own pivot and 0 at the others, but for rounding. */
    public Reals row(int k) {
        return rows.get(k);
    }

    public int pivot(int k) {
        return pivots.get(k);
    }

    /** The columns that hold no pivot, in order. */
    public int[] freeColumns() {
        return IntStream.range(0, columns).filter(i -> !pivots.contains(i)).toArray();
    }
}
