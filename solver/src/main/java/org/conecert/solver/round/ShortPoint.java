package org.conecert.solver.round;

import java.util.Arrays;
import java.util.List;
import org.conecert.certificate.Side;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.exact.SparseElimination;
import org.conecert.numerics.real.Reals;
import org.conecert.numerics.threads.Cancellation;
import org.conecert.program.Membership;
import org.conecert.program.Program;
import org.conecert.search.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * Spends spare gap on short numbers, for a certificate that is to be printed. {@link Rounding} keeps enough digits to
 * succeed at once. This tries one common denominator after another, from 1 up, and tests each exactly.
 */
public final class ShortPoint {
    private static final int[] LEADING_DIGITS = {1, 2, 5};
    private static final long LARGEST_POWER = 10_000_000;

    private ShortPoint() {}

    /** The first interior point that costs at most {@code spare} more than the estimate, or null. For a linear objective. */
    public static Ratio @Nullable [] of(Program program, Estimate estimate, double spare) {
        Side side = estimate.side();
        Reals vector = estimate.vector();
        int[] rows = program.equationRows();
        List<SparseVector> equations = side == Side.PRIMAL
                ? program.transposed(rows)
                : program.columns().stream().map(program::weighted).toList();
        Ratio[] rhs = side == Side.PRIMAL
                ? Arrays.stream(rows)
                        .mapToObj(row -> program.b().get(row).negate())
                        .toArray(Ratio[]::new)
                : program.c().toArray();
        double[] equal = new double[vector.size()];
        Arrays.fill(equal, 1);
        SparseElimination pivots = SparseElimination.of(equations, equal.length, equal, Cancellation::check);
        Ratio[] guess = new Ratio[vector.size()];
        Arrays.setAll(guess, i -> vector.get(i).toRatio());
        Ratio limit = program.cost(side, guess).plus(Ratio.ofDouble(spare));
        for (long power = 1; power <= LARGEST_POWER; power *= 10) {
            for (int leading : LEADING_DIGITS) {
                long denominator = leading * power;
                Arrays.setAll(guess, i -> Ratio.of(Math.round(vector.getDouble(i) * denominator), denominator));
                Ratio[] point = pivots.complete(guess, rhs);
                if (point != null
                        && program.cost(side, point).compareTo(limit) <= 0
                        && Membership.holds(program, side, SparseVector.of(program.image(side, point, false)), true)) {
                    return point;
                }
            }
        }
        return null;
    }
}
