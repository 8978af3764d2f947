package org.conecert.proved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.conecert.certificate.Algebraic;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;
import org.conecert.model.SparseVector;

/** Forms the matrices that the proved checker will meet in a claim, and finds a hint for each. */
final class HintFinder {
    /** The hint for the block that starts at this row, at this vector of a claim. */
    record Placed(int vector, int row, MatrixHint hint) {}

    private final Model model;
    private final Runnable checkpoint;
    private final int[] blocks;
    private final BitSet rows = new BitSet();

    /** Blocks of a higher order than {@code largestOrder} get no hints. */
    HintFinder(Model model, int largestOrder, Runnable checkpoint) {
        this.model = model;
        this.checkpoint = checkpoint;
        blocks = IntStream.range(0, model.blocks().size())
                .filter(k -> block(k).isMatrix() && CoqCones.order(block(k)) <= largestOrder)
                .toArray();
        Arrays.stream(blocks).forEach(k -> rows.set(model.firstRow(k), model.firstRow(k) + block(k).rows()));
    }

    private Block block(int k) {
        return model.blocks().get(k);
    }

    /** A block's hints end at the first matrix that is not semidefinite, where the claim fails. */
    List<Placed> blockHints(Claim claim) {
        List<Placed> hints = new ArrayList<>();
        if (blocks.length == 0) {
            return hints;
        }
        List<Algebraic[]> images = IntStream.range(0, claim.vectors().size())
                .mapToObj(k -> image(claim, k, rows))
                .toList();
        Optional<Algebraic[]> errors = Optional.ofNullable(claim.radius()).map(radius -> errors(claim.side(), radius));
        for (int k : blocks) {
            int first = model.firstRow(k);
            Algebraic[][] face = null;
            for (int step = 0; step < images.size(); step++) {
                Algebraic[] image = images.get(step);
                Algebraic[][] y = CoqCones.matrix(block(k), i -> image[first + i]);
                errors.ifPresent(e -> lowerDiagonal(y, CoqCones.matrix(block(k), i -> e[first + i])));
                Optional<MatrixHint> hint = Factoring.hint(face == null ? y : Matrices.congruence(y, face), checkpoint);
                if (hint.isEmpty()) {
                    break;
                }
                hints.add(new Placed(step, first, hint.get()));
                face = face == null
                        ? hint.get().kernel()
                        : Matrices.product(face, hint.get().kernel());
            }
        }
        return hints;
    }

    /** What must be in a cone or a face's dual: y, A x or A x + b. Only the wanted rows are right. */
    private Algebraic[] image(Claim claim, int k, BitSet wanted) {
        Algebraic[] vector = ClaimVectors.vector(claim, k);
        if ((claim.side() == Side.PRIMAL) != claim.kind().hasPoint()) {
            return vector;
        }
        boolean isPoint = claim.kind().hasPoint()
                || (claim.kind() == Kind.BOUND && k == claim.vectors().size() - 1);
        return addProduct(isPoint ? model.b() : SparseVector.zero(model.rows()), a -> a, vector, wanted);
    }

    private Algebraic[] errors(Side side, Claim.Radius radius) {
        Algebraic[] r = ClaimVectors.dense(radius.entries());
        return side == Side.DUAL ? r : addProduct(SparseVector.zero(model.rows()), Ratio::abs, r, rows);
    }

    private Algebraic[] addProduct(SparseVector start, UnaryOperator<Ratio> entry, Algebraic[] x, BitSet wanted) {
        Algebraic[] sum = ClaimVectors.dense(start);
        for (int j = 0; j < model.variables(); j++) {
            checkpoint.run();
            SparseVector column = model.column(j);
            for (int k = 0; k < column.nonZeros() && !Matrices.isZero(x[j]); k++) {
                int i = column.index(k);
                if (wanted.get(i)) {
                    sum[i] = sum[i].plus(x[j].times(Algebraic.of(entry.apply(column.value(k)))));
                }
            }
        }
        return sum;
    }

    private static void lowerDiagonal(Algebraic[][] matrix, Algebraic[][] errors) {
        for (int i = 0; i < matrix.length; i++) {
            for (Algebraic error : errors[i]) {
                matrix[i][i] =
                        matrix[i][i].minus(Algebraic.of(error.coefficient(0).abs()));
            }
        }
    }

    /** For Q, negated if the model maximizes. */
    Optional<MatrixHint> convexity() {
        return model.isQuadratic()
                ? Factoring.hint(
                        Matrices.of(
                                model.variables(),
                                (i, j) -> signed(model.qColumn(j).get(i))),
                        checkpoint)
                : Optional.empty();
    }

    private Algebraic signed(Ratio value) {
        return Algebraic.of(model.sense() == Sense.MIN ? value : value.negate());
    }

    /** The primal rows that a radius makes exact. */
    BitSet exactRows(Claim.Radius radius) {
        BitSet exact = new BitSet();
        IntStream.range(0, model.rows())
                .filter(i -> block(model.blockOf(i)).isEquations())
                .forEach(exact::set);
        radius.tight().forEach(exact::set);
        return exact;
    }

    /** For E D² Eᵀ bordered by ρ and 1, where the side's equations are E p = f and ρ = f − E·point. */
    Optional<MatrixHint> existence(Claim claim, Claim.Radius radius) {
        Algebraic[] point = ClaimVectors.vector(claim, 0);
        List<Algebraic[]> equations = new ArrayList<>();
        List<Algebraic> rightSides = new ArrayList<>();
        if (claim.side() == Side.PRIMAL) {
            exactRows(radius).stream().forEach(i -> {
                equations.add(IntStream.range(0, point.length)
                        .mapToObj(j -> Algebraic.of(model.column(j).get(i)))
                        .toArray(Algebraic[]::new));
                rightSides.add(Algebraic.of(model.b().get(i).negate()));
            });
        } else {
            for (int j = 0; j < model.variables(); j++) {
                equations.add(dualEquation(j, point.length));
                rightSides.add(signed(model.c().get(j)));
            }
        }
        Algebraic[] r = ClaimVectors.dense(radius.entries());
        Algebraic[] rho = new Algebraic[equations.size() + 1];
        int border = equations.size();
        rho[border] = Matrices.ONE;
        for (int k = 0; k < border; k++) {
            Algebraic[] equation = equations.get(k);
            rho[k] = rightSides.get(k).minus(dot(equation, point));
            Arrays.setAll(equation, j -> equation[j].times(r[j]));
        }
        Algebraic[][] bordered = Matrices.of(
                rho.length,
                (i, j) -> Math.max(i, j) == border ? rho[Math.min(i, j)] : dot(equations.get(i), equations.get(j)));
        return Factoring.hint(bordered, checkpoint);
    }

    private Algebraic[] dualEquation(int j, int length) {
        Algebraic[] equation = new Algebraic[length];
        Arrays.setAll(
                equation,
                i -> i < model.rows()
                        ? Algebraic.of(model.column(j).get(i).times(Ratio.of(model.weight(i))))
                        : signed(model.qColumn(j).get(i - model.rows())).negate());
        return equation;
    }

    private static Algebraic dot(Algebraic[] a, Algebraic[] b) {
        return IntStream.range(0, a.length)
                .filter(i -> !Matrices.isZero(a[i]))
                .mapToObj(i -> a[i].times(b[i]))
                .reduce(Matrices.ZERO, Algebraic::plus);
    }
}
