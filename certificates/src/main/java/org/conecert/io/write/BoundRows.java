package org.conecert.io.write;

import java.util.Arrays;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a linear model that an MPS or LP file gives as bounds.
 *
 * <p>A reader lists bounds after the rows, in the order of the columns. Only rows that already stand so are taken, and
 * then the file gives back the rows in their order.
 */
public final class BoundRows {
    private static final int EMPTY = -1;
    private static final int GENERAL = -2;

    public final @Nullable Ratio[] lo;
    public final @Nullable Ratio[] hi;
    public final boolean[] isBound;

    private final Model model;
    /** Per row: 2j for x_j + b, 2j + 1 for −x_j + b, else negative. */
    private final int[] shapes;

    public BoundRows(Model model) {
        this.model = model;
        lo = new Ratio[model.variables()];
        hi = new Ratio[model.variables()];
        isBound = new boolean[model.rows()];
        shapes = new int[model.rows()];
        Arrays.fill(shapes, EMPTY);
        for (int j = 0; j < model.variables(); j++) {
            SparseVector column = model.column(j);
            for (int k = 0; k < column.nonZeros(); k++) {
                Ratio value = column.value(k);
                boolean alone = shapes[column.index(k)] == EMPTY && value.abs().equals(Ratio.ONE);
                shapes[column.index(k)] = alone ? 2 * j + (value.signum() < 0 ? 1 : 0) : GENERAL;
            }
        }
        takeTail(true);
        takeTail(false);
    }

    public boolean isEquation(int row) {
        return model.blocks().get(model.blockOf(row)).isEquations();
    }

    private void takeTail(boolean equations) {
        int next = Integer.MAX_VALUE;
        for (int row = model.rows() - 1; row >= 0; row--) {
            if (isEquation(row) == equations) {
                if (shapes[row] < 0 || shapes[row] >= next || !take(row, equations)) {
                    return;
                }
                isBound[row] = true;
                next = shapes[row];
            }
        }
    }

    private boolean take(int row, boolean equation) {
        int j = shapes[row] / 2;
        boolean upper = shapes[row] % 2 == 1;
        Ratio value = upper ? model.b().get(row) : model.b().get(row).negate();
        Ratio above = hi[j];
        boolean named = !model.rowName(row).isEmpty() && !model.rowName(row).startsWith("bound ");
        // Bounds that meet would come back as an equation, and bounds that cross stop some solvers.
        if (named || lo[j] != null || (equation && upper) || (above != null && value.compareTo(above) >= 0)) {
            return false;
        }
        if (!upper) {
            lo[j] = value;
        }
        if (upper || equation) {
            hi[j] = value;
        }
        return true;
    }
}
