package org.conecert.audit.algebra;

import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.conecert.model.Block;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.program.reduce.Restriction;

/** A second-order cone, whose head is one row, or two if it is rotated. */
record SecondOrderRows(Block block, boolean rotated) implements AuditedCone {
    private int head() {
        return rotated ? 2 : 1;
    }

    @Override
    public Ratio distance(Ratio[] s) {
        Ratio squares =
                Arrays.stream(s).skip(head()).map(entry -> entry.times(entry)).reduce(Ratio.ZERO, Ratio::plus);
        if (!rotated) {
            return excess(s[0], squares);
        }
        // The rotation to a plain cone, with both sides √2 times too long until the end.
        Ratio difference = s[0].minus(s[1]);
        return excess(s[0].plus(s[1]), squares.timesPowerOfTwo(1).plus(difference.times(difference)))
                .over(ModelAlgebra.root(Ratio.of(2)));
    }

    /** One Newton step on the cone's quadratic form, which is the projection for a vector just outside. */
    @Override
    public Ratio[] inside(Ratio[] s) {
        Ratio[] gradient = IntStream.range(0, s.length)
                .mapToObj(row -> row >= head() ? s[row].negate() : s[head() - 1 - row])
                .toArray(Ratio[]::new);
        Ratio form = ModelAlgebra.dot(SparseVector.of(s), gradient);
        if (form.signum() >= 0 || s[0].plus(s[head() - 1]).signum() <= 0) {
            return AuditedCone.super.inside(s);
        }
        Ratio step = ModelAlgebra.rounded(
                form.negate().over(ModelAlgebra.dot(SparseVector.of(s), s).timesPowerOfTwo(1)),
                new MathContext(4, RoundingMode.UP));
        return AuditedCone.super.inside(IntStream.range(0, s.length)
                .mapToObj(row -> s[row].plus(step.times(gradient[row])))
                .toArray(Ratio[]::new));
    }

    /** ‖z‖ − t if that is positive, worked out without cancellation. */
    private static Ratio excess(Ratio t, Ratio squares) {
        Ratio norm = ModelAlgebra.root(squares);
        Ratio excess =
                t.signum() <= 0 ? norm.minus(t) : squares.minus(t.times(t)).over(norm.plus(t));
        return excess.signum() > 0 ? excess : Ratio.ZERO;
    }

    /** The cone goes whole with its head. */
    @Override
    public Optional<Restriction> restrictedTo(int[] indices) {
        return indices.length < head() || indices[head() - 1] != head() - 1
                ? Optional.empty()
                : Optional.of(new Restriction(new Block(block.cone(), indices.length), indices));
    }

    @Override
    public Ratio[] centre() {
        return IntStream.range(0, block.size())
                .mapToObj(row -> row < head() ? Ratio.ONE : Ratio.ZERO)
                .toArray(Ratio[]::new);
    }
}
