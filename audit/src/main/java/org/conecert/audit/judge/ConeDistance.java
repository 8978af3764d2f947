package org.conecert.audit.judge;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.check.Checker;
import org.conecert.check.Verdict;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.dense.Matrix;
import org.conecert.numerics.real.Arithmetic;

/** How far a vector is outside the cone: minus its least eigenvalue. It is 0 exactly when the vector is inside. */
final class ConeDistance {
    private static final int LARGEST_PRECISE_ORDER = 60;

    private ConeDistance() {}

    /** The zero blocks are left out. */
    static Ratio of(Model model, Ratio[] vector) {
        Ratio worst = Ratio.ZERO;
        for (int k = 0; k < model.blocks().size(); k++) {
            Block block = model.blocks().get(k);
            Ratio[] s = Arrays.copyOfRange(vector, model.firstRow(k), model.firstRow(k) + block.rows());
            Ratio outside = switch (block.cone()) {
                case ZERO -> Ratio.ZERO;
                case NONNEG -> Collections.min(Arrays.asList(s)).negate();
                case SOC -> secondOrder(s[0], squares(s, 1));
                case RSOC -> rotated(s);
                case PSD -> semidefinite(block.size(), s);
            };
            worst = outside.compareTo(worst) > 0 ? outside : worst;
        }
        return worst;
    }

    /** ‖z‖ − t, worked out without cancellation. */
    private static Ratio secondOrder(Ratio t, Ratio squares) {
        Ratio norm = Measures.root(squares);
        return t.signum() <= 0 ? norm.minus(t) : squares.minus(t.times(t)).over(norm.plus(t));
    }

    /** The rotation to a second-order cone, with both sides √2 times too long until the end. */
    private static Ratio rotated(Ratio[] s) {
        Ratio difference = s[0].minus(s[1]);
        Ratio squares = squares(s, 2).timesPowerOfTwo(1).plus(difference.times(difference));
        return secondOrder(s[0].plus(s[1]), squares).over(Measures.root(Ratio.of(2)));
    }

    private static Ratio squares(Ratio[] s, int from) {
        return Arrays.stream(s).skip(from).map(entry -> entry.times(entry)).reduce(Ratio.ZERO, Ratio::plus);
    }

    private static Ratio semidefinite(int order, Ratio[] s) {
        Model.Builder constant = Model.builder();
        constant.addBlock(Cone.PSD, order);
        for (int row = 0; row < s.length; row++) {
            constant.b(row, s[row]);
        }
        Claim inside = new Claim(Side.PRIMAL, Kind.FEASIBLE, List.of(SparseVector.zero(0)), null);
        if (Checker.check(constant.build(), inside) instanceof Verdict.Holds) {
            return Ratio.ZERO;
        }
        int exponent = Arrays.stream(s)
                .filter(entry -> entry.signum() != 0)
                .mapToInt(entry ->
                        entry.numerator().bitLength() - entry.denominator().bitLength())
                .max()
                .orElse(0);
        Arithmetic arithmetic = order <= LARGEST_PRECISE_ORDER ? Arithmetic.DOUBLE_DOUBLE : Arithmetic.DOUBLE;
        Matrix matrix = Matrix.zeros(arithmetic, order, order);
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < order; j++) {
                matrix.set(i, j, arithmetic.of(s[Block.entry(i, j)].timesPowerOfTwo(-exponent)));
            }
        }
        double least = matrix.eigen().values().getDouble(0);
        // The checker has found it outside, even if by less than the eigenvalues can show.
        return Ratio.ofDouble(Math.max(-least, Math.scalb(1.0, -arithmetic.bits())))
                .timesPowerOfTwo(exponent);
    }
}
