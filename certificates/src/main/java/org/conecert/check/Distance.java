package org.conecert.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import org.conecert.certificate.Nearby;
import org.conecert.check.matrix.Vectors;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;

/**
 * How far a changed model is from the original: the largest of ‖ΔA‖₂/(1 + ‖A‖∞), and the same for b, c and Q. Each norm
 * takes the entries as one plain list, those of Q on and above its diagonal. The square is rational, and is held exactly.
 */
public final class Distance {
    private static final int DIGITS = 6;

    private final Ratio square;

    private Distance(Ratio square) {
        this.square = square;
    }

    /**
     * Not symmetric: the first model's entries set the scale.
     *
     * @throws IllegalArgumentException if the models differ in anything but A, b, c, Q and names
     */
    public static Distance between(Model model, Model changed) {
        Nearby.requireSameShape(model, changed);
        return new Distance(Collections.max(List.of(
                square(model, changed, model.variables(), Model::column),
                square(model, changed, 1, (m, j) -> m.b()),
                square(model, changed, 1, (m, j) -> m.c()),
                square(
                        model,
                        changed,
                        model.isQuadratic() || changed.isQuadratic() ? model.variables() : 0,
                        (m, j) -> Vectors.window(m.qColumn(j), 0, j + 1)))));
    }

    private static Ratio square(
            Model model, Model changed, int count, BiFunction<Model, Integer, SparseVector> column) {
        Ratio largest = Ratio.ZERO;
        SparseVector.Builder changes = SparseVector.builder();
        int listed = 0;
        for (int j = 0; j < count; j++) {
            SparseVector before = column.apply(model, j);
            for (int k = 0; k < before.nonZeros(); k++) {
                Ratio size = before.value(k).abs();
                largest = size.compareTo(largest) > 0 ? size : largest;
            }
            SparseVector change = Vectors.sum(column.apply(changed, j), before.times(Ratio.of(-1)));
            for (int k = 0; k < change.nonZeros(); k++) {
                changes.add(listed++, change.value(k));
            }
        }
        SparseVector all = changes.build(listed);
        Ratio scale = Ratio.ONE.plus(largest);
        return Vectors.dot(all, all).over(scale.times(scale));
    }

    /** Whether the exact distance is at most this. */
    public boolean isWithin(Ratio limit) {
        return limit.signum() >= 0 && square.compareTo(limit.times(limit)) <= 0;
    }

    /** The distance, rounded up to six significant digits. */
    public Ratio roundedUp() {
        return Ratio.of(decimal());
    }

    private BigDecimal decimal() {
        MathContext up = new MathContext(DIGITS, RoundingMode.UP);
        BigDecimal root = new BigDecimal(square.numerator())
                .divide(new BigDecimal(square.denominator()), new MathContext(2 * DIGITS, RoundingMode.UP))
                .sqrt(up);
        // The library's root is not taken on trust.
        if (!isWithin(Ratio.of(root))) {
            throw new IllegalStateException("a square root was rounded down");
        }
        return root.stripTrailingZeros();
    }

    /** {@link #roundedUp} as a decimal, such as {@code 1.66667e-17}. */
    @Override
    public String toString() {
        BigDecimal decimal = decimal();
        return decimal.scale() < 0 && decimal.scale() > -DIGITS
                ? decimal.toPlainString()
                : decimal.toString().replace('E', 'e');
    }
}
