package org.conecert.check.propose;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Supplier;
import org.conecert.check.matrix.Hint;
import org.conecert.check.matrix.Proposer;
import org.conecert.check.matrix.Symmetric;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;

/** The order in which hints are tried: doubles, two words, a kernel, then ever longer fixed-point numbers. */
public final class Attempts implements Iterator<Hint> {
    public static final Proposer PROPOSER = (matrix, checkpoint) -> () -> new Attempts(matrix, checkpoint);

    /** Up to this order, elimination costs less than any hint. */
    private static final int TINY = 3;

    /** Up to this order, it costs less than any hint but those in doubles. */
    private static final int SMALL = 8;

    private static final int FIRST_PRECISION = 128;

    /** From here on, the matrix may well be indefinite behind a singular leading minor. */
    private static final int DOUBTFUL_PRECISION = 1024;

    private final Queue<Supplier<Optional<Hint>>> plan = new ArrayDeque<>();
    private Optional<Hint> next = Optional.empty();

    private Attempts(Symmetric matrix, Runnable checkpoint) {
        if (matrix.order() <= TINY) {
            return;
        }
        next = badDiagonal(matrix);
        if (next.isPresent()) {
            return;
        }
        Scaled scaled = new Scaled(matrix, checkpoint);
        Optional<Pattern> sparse = Pattern.ifSparse(matrix, checkpoint);
        if (sparse.isPresent()) {
            planSparse(matrix, scaled, sparse.get());
            return;
        }
        DoubleCholesky doubles = new DoubleCholesky(scaled);
        plan.add(doubles::factor);
        plan.add(doubles::direction);
        if (matrix.order() > SMALL) {
            plan.add(() -> TwoWordCholesky.factor(scaled));
            plan.add(() -> ModularKernel.of(matrix, checkpoint, plan::clear));
            plan.add(() -> climb(
                    (bits, lowered) -> FixedPointCholesky.hint(scaled, bits, lowered),
                    FIRST_PRECISION,
                    precisionLimit(matrix)));
        }
    }

    private void planSparse(Symmetric matrix, Scaled scaled, Pattern pattern) {
        for (double shift : DoubleCholesky.SHIFTS) {
            plan.add(() -> new SparseDoubles(pattern, scaled, shift).factor());
        }
        plan.add(() -> new SparseDoubles(pattern, scaled, -DoubleCholesky.SHIFTS[2]).direction());
        plan.add(() -> new SparseDoubleDoubles(pattern, scaled).factor());
        plan.add(() -> SparseKernel.of(pattern, matrix, scaled));
        plan.add(() -> climb(
                (bits, lowered) -> new SparseFixedPoint(pattern, scaled, bits, lowered).hint(),
                FIRST_PRECISION,
                precisionLimit(matrix)));
    }

    /** A factorization in fixed point, with the diagonal lowered, to prove, or raised, to refute. */
    private interface FixedPoint {
        Optional<Hint> hint(int precision, boolean lowered);
    }

    private Optional<Hint> climb(FixedPoint method, int precision, long limit) {
        if (precision >= DOUBTFUL_PRECISION) {
            plan.add(() -> method.hint(precision, false));
        }
        if (2L * precision <= limit) {
            plan.add(() -> climb(method, 2 * precision, limit));
        }
        return method.hint(precision, true);
    }

    /** Past this, the numbers are as long as those of elimination. */
    private static long precisionLimit(Symmetric matrix) {
        long bits = 0;
        for (int i = 0; i < matrix.order(); i++) {
            int longest = 0;
            for (int k = 0; k < matrix.column(i).nonZeros(); k++) {
                Ratio entry = matrix.column(i).value(k);
                longest = Math.max(
                        longest,
                        Math.max(
                                entry.numerator().bitLength(),
                                entry.denominator().bitLength()));
            }
            bits += longest;
        }
        return Math.min(bits, 1 << 24);
    }

    /** A direction from a negative diagonal entry, or from a zero one in a row that is not zero. */
    private static Optional<Hint> badDiagonal(Symmetric matrix) {
        int order = matrix.order();
        for (int i = 0; i < order; i++) {
            int sign = matrix.get(i, i).signum();
            if (sign < 0) {
                return Optional.of(new Hint.Direction(
                        SparseVector.builder().add(i, Ratio.ONE).build(order)));
            }
            if (sign == 0 && matrix.column(i).nonZeros() > 0) {
                int j = matrix.column(i).index(0);
                Ratio weight = matrix.get(j, j).abs().plus(Ratio.ONE).over(matrix.get(i, j));
                return Optional.of(new Hint.Direction(SparseVector.builder()
                        .add(i, weight.negate())
                        .add(j, Ratio.ONE)
                        .build(order)));
            }
        }
        return Optional.empty();
    }

    @Override
    public boolean hasNext() {
        while (next.isEmpty() && !plan.isEmpty()) {
            next = plan.remove().get();
        }
        return next.isPresent();
    }

    @Override
    public Hint next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        Hint hint = next.orElseThrow();
        next = Optional.empty();
        return hint;
    }
}
