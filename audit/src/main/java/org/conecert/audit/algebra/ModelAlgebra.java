package org.conecert.audit.algebra;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.conecert.certificate.Side;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;
import org.conecert.model.SparseVector;
import org.jspecify.annotations.Nullable;

/** Exact products with vectors that need not be feasible. A primal vector is an x, and a dual one a y. */
public final class ModelAlgebra {
    private ModelAlgebra() {}

    /**
     * In the model's own sense, with its constant. With a quadratic objective, a dual point is y followed by w.
     */
    public static Ratio objective(Model model, Side side, SparseVector point) {
        Ratio[] entries = point.toArray();
        Ratio cost = cost(model, side, entries);
        Ratio value = model.c0().plus((side == Side.PRIMAL) == (model.sense() == Sense.MIN) ? cost : cost.negate());
        if (!model.isQuadratic()) {
            return value;
        }
        Ratio[] x = side == Side.PRIMAL ? entries : Arrays.copyOfRange(entries, model.rows(), entries.length);
        Ratio half = dot(SparseVector.of(x), quadratic(model, x)).timesPowerOfTwo(-1);
        return side == Side.PRIMAL ? value.plus(half) : value.minus(half);
    }

    /** A y as the checker takes it: with a quadratic objective, followed by the x at which it is a multiplier. */
    public static @Nullable SparseVector dualPoint(Model model, @Nullable SparseVector y, @Nullable SparseVector x) {
        if (!model.isQuadratic() || y == null) {
            return y;
        }
        return x == null
                ? null
                : SparseVector.of(Stream.of(y, x)
                        .flatMap(part -> Arrays.stream(part.toArray()))
                        .toArray(Ratio[]::new));
    }

    /** A part of a vector. */
    public static SparseVector slice(SparseVector vector, int from, int to) {
        return SparseVector.of(Arrays.copyOfRange(vector.toArray(), from, to));
    }

    /** The c, in the model's own sense, for which a dual point meets its equations. */
    public static Ratio[] costFor(Model model, SparseVector point) {
        Ratio[] c = adjoint(model, slice(point, 0, model.rows()));
        Ratio[] curvature = model.isQuadratic()
                ? quadratic(model, slice(point, model.rows(), point.size()).toArray())
                : null;
        Arrays.setAll(
                c,
                j -> (model.sense() == Sense.MIN ? c[j] : c[j].negate())
                        .minus(curvature == null ? Ratio.ZERO : curvature[j]));
        return c;
    }

    private static Ratio[] quadratic(Model model, Ratio[] x) {
        return IntStream.range(0, x.length)
                .mapToObj(j -> dot(model.qColumn(j), x))
                .toArray(Ratio[]::new);
    }

    /** 1 + ‖b‖∞ for the primal, and 1 + ‖c‖∞ for the dual: what that side's residuals and changes are measured by. */
    public static Ratio scale(Model model, Side side) {
        return Ratio.ONE.plus(largest(side == Side.PRIMAL ? model.b() : model.c()));
    }

    /** At least the Euclidean norm, and within a billionth of it. */
    public static Ratio norm(SparseVector vector) {
        MathContext up = new MathContext(20, RoundingMode.UP);
        BigDecimal squares = BigDecimal.ZERO;
        for (int k = 0; k < vector.nonZeros(); k++) {
            Ratio entry = vector.value(k);
            squares = squares.add(
                    new BigDecimal(entry.numerator())
                            .divide(new BigDecimal(entry.denominator()), up)
                            .pow(2),
                    up);
        }
        return Ratio.of(
                squares.sqrt(up).multiply(new BigDecimal("1.0000000001"), new MathContext(12, RoundingMode.UP)));
    }

    /** The c of the problem as a minimization. */
    public static SparseVector c(Model model) {
        return model.sense() == Sense.MIN ? model.c() : model.c().times(Ratio.of(-1));
    }

    /** c·x or ⟨b,y⟩, for the problem as a minimization: each side wants it small. */
    public static Ratio cost(Model model, Side side, Ratio[] vector) {
        return dot(side == Side.PRIMAL ? c(model) : weighted(model, model.b()), vector);
    }

    /** The vector whose plain dot product with y is ⟨v,y⟩. */
    public static SparseVector weighted(Model model, SparseVector v) {
        SparseVector.Builder result = SparseVector.builder();
        for (int k = 0; k < v.nonZeros(); k++) {
            result.add(
                    v.index(k),
                    v.index(k) < model.rows() && model.weight(v.index(k)) == 2
                            ? v.value(k).timesPowerOfTwo(1)
                            : v.value(k));
        }
        return result.build(v.size());
    }

    /** A x + b, or A x alone for a direction. */
    public static Ratio[] image(Model model, Ratio[] x, boolean direction) {
        Ratio[] s = (direction ? SparseVector.zero(model.rows()) : model.b()).toArray();
        for (int j = 0; j < x.length; j++) {
            SparseVector column = model.column(j);
            for (int k = 0; x[j].signum() != 0 && k < column.nonZeros(); k++) {
                s[column.index(k)] = s[column.index(k)].plus(column.value(k).times(x[j]));
            }
        }
        return s;
    }

    /** ⟨A_j, y⟩ for each column j. */
    public static Ratio[] adjoint(Model model, SparseVector y) {
        Ratio[] weighted = weighted(model, y).toArray();
        return IntStream.range(0, model.variables())
                .mapToObj(j -> dot(model.column(j), weighted))
                .toArray(Ratio[]::new);
    }

    /** The rows of the zero blocks, in order. */
    public static int[] equations(Model model) {
        return IntStream.range(0, model.blocks().size())
                .filter(k -> model.blocks().get(k).isEquations())
                .flatMap(k -> IntStream.range(model.firstRow(k), model.firstRow(k + 1)))
                .toArray();
    }

    /** These rows of A, which must be in order. */
    public static List<SparseVector> rows(Model model, int[] rows) {
        List<SparseVector.Builder> builders =
                Stream.generate(SparseVector::builder).limit(rows.length).toList();
        for (int j = 0; j < model.variables(); j++) {
            SparseVector column = model.column(j);
            for (int k = 0; k < column.nonZeros(); k++) {
                int place = Arrays.binarySearch(rows, column.index(k));
                if (place >= 0) {
                    builders.get(place).add(j, column.value(k));
                }
            }
        }
        return builders.stream().map(row -> row.build(model.variables())).toList();
    }

    public static Ratio dot(SparseVector a, Ratio[] v) {
        return a.nonZeros() == 0 ? Ratio.ZERO : dot(a, v, 0, a.nonZeros());
    }

    /** By halves: a running sum of many different denominators would be long at nearly every term. */
    private static Ratio dot(SparseVector a, Ratio[] v, int from, int to) {
        int middle = (from + to) >>> 1;
        return middle == from
                ? a.value(from).times(v[a.index(from)])
                : dot(a, v, from, middle).plus(dot(a, v, middle, to));
    }

    /** The largest magnitude of an entry. */
    public static Ratio largest(SparseVector vector) {
        return IntStream.range(0, vector.nonZeros())
                .mapToObj(k -> vector.value(k).abs())
                .max(Ratio::compareTo)
                .orElse(Ratio.ZERO);
    }

    /** To 34 digits. */
    public static Ratio root(Ratio square) {
        return Ratio.of(new BigDecimal(square.numerator())
                .divide(new BigDecimal(square.denominator()), MathContext.DECIMAL128)
                .sqrt(MathContext.DECIMAL128));
    }

    public static Ratio rounded(Ratio value, MathContext digits) {
        return Ratio.of(new BigDecimal(value.numerator())
                .divide(new BigDecimal(value.denominator()), digits)
                .stripTrailingZeros());
    }
}
