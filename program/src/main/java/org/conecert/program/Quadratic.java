package org.conecert.program;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;
import org.conecert.model.SparseVector;

/**
 * The symmetric matrix Q of an objective's term ½xᵀQx.
 *
 * @param columns whole, on both sides of the diagonal; none at all if Q is 0
 */
public record Quadratic(List<SparseVector> columns) {
    public static final Quadratic NONE = new Quadratic(List.of());

    public Quadratic {
        columns = columns.stream().anyMatch(column -> column.nonZeros() > 0) ? List.copyOf(columns) : List.of();
    }

    /** Of the model as a minimization. */
    public static Quadratic of(Model model) {
        if (!model.isQuadratic()) {
            return NONE;
        }
        return new Quadratic(IntStream.range(0, model.variables())
                .mapToObj(model::qColumn)
                .map(column -> model.sense() == Sense.MIN ? column : column.times(Ratio.of(-1)))
                .toList());
    }

    public boolean isZero() {
        return columns.isEmpty();
    }

    /** Whether the term depends on this variable. */
    public boolean involves(int variable) {
        return !isZero() && columns.get(variable).nonZeros() > 0;
    }

    /** Q x. */
    public Ratio[] times(Ratio[] x) {
        Ratio[] product = new Ratio[x.length];
        Arrays.setAll(product, j -> isZero() ? Ratio.ZERO : Program.dot(columns.get(j), x));
        return product;
    }

    /** ½xᵀQx. */
    public Ratio value(Ratio[] x) {
        return isZero() ? Ratio.ZERO : Program.dot(SparseVector.of(times(x)), x).timesPowerOfTwo(-1);
    }

    /** With every other variable held at 0. The kept ones ascend. */
    public Quadratic principal(int[] kept) {
        if (isZero()) {
            return this;
        }
        int[] place = new int[columns.size()];
        Arrays.fill(place, -1);
        IntStream.range(0, kept.length).forEach(k -> place[kept[k]] = k);
        return new Quadratic(Arrays.stream(kept)
                .mapToObj(j -> ExactVectors.move(columns.get(j), place, kept.length))
                .toList());
    }
}
