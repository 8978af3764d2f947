package org.conecert.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.conecert.certificate.Algebraic;
import org.conecert.certificate.NumberField;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.program.ExactVectors;
import org.conecert.program.Membership;
import org.conecert.program.Program;

/**
 * Rational problems whose one side is feasible only on a face over a number field.
 *
 * <p>The point S = V Z Vᵀ and the step Y = U W Uᵀ have complementary ranges over the field. Z is chosen so that every
 * coefficient of S is orthogonal to every coefficient of Y, which lets rational data hold both.
 */
final class PlantedField {
    private static final Algebraic ZERO = Algebraic.of(Ratio.ZERO);

    private final Random random;
    private final NumberField field;
    private final int order;
    private final int rank;

    private PlantedField(Random random, int degree, int order) {
        this.random = random;
        this.order = order;
        field = field(degree);
        rank = 3 + random.nextInt(order - 4);
    }

    /** The order is at least 5. */
    static Model of(long seed, int degree, int order, Side side) {
        Random random = new Random(seed);
        Model model = null;
        while (model == null) {
            model = new PlantedField(random, degree, order).plant(side);
        }
        return model;
    }

    private NumberField field(int degree) {
        List<Ratio> polynomial =
                new ArrayList<>(random.ints(degree, -3, 4).mapToObj(Ratio::of).toList());
        polynomial.add(Ratio.ONE);
        long low = random.nextInt(4) - 2L;
        try {
            return NumberField.of(polynomial, Ratio.of(low), Ratio.of(low + 1));
        } catch (IllegalArgumentException noField) {
            return field(degree);
        }
    }

    private Algebraic small() {
        return field.number(
                random.ints(field.degree(), -1, 2).mapToObj(Ratio::of).toList());
    }

    private Model plant(Side side) {
        // V = [I; B] and U = [−Bᵀ; I].
        Algebraic[][] range = new Algebraic[rank][order];
        Algebraic[][] kernel = new Algebraic[order - rank][order];
        for (int i = 0; i < order; i++) {
            Algebraic[] vector = i < rank ? range[i] : kernel[i - rank];
            Arrays.fill(vector, ZERO);
            vector[i] = Algebraic.of(Ratio.ONE);
        }
        for (int i = 0; i < rank; i++) {
            for (int j = rank; j < order; j++) {
                range[i][j] = small();
                kernel[j - rank][i] = range[i][j].negate();
            }
        }
        Algebraic[] step = new Algebraic[Block.entry(0, order)];
        Arrays.fill(step, ZERO);
        for (Algebraic[] u : kernel) {
            Algebraic weight = small();
            if (weight.signum() == 0) {
                return null;
            }
            Algebraic[] term = outer(weight.signum() > 0 ? weight : weight.negate(), u, u);
            Arrays.setAll(step, row -> step[row].plus(term[row]));
        }
        List<SparseVector> y = coefficients(step);
        List<SparseVector> s = point(range, y);
        return s == null
                ? null
                : side == Side.PRIMAL
                        ? model(s.get(0), s.subList(1, s.size()), y, side)
                        : model(s.get(0), y, s.subList(1, s.size()), side);
    }

    /** The coefficients of S, or null if no Z was found that is definite. */
    private List<SparseVector> point(Algebraic[][] range, List<SparseVector> y) {
        // The unknowns are the coefficients of Z's entries. Each gives a term of S, and a multiple of an entry of Z.
        List<Algebraic[]> terms = new ArrayList<>();
        List<SparseVector> pairings = new ArrayList<>();
        List<SparseVector> entries = new ArrayList<>();
        Block small = new Block(Cone.PSD, rank);
        for (int entry = 0; entry < small.rows(); entry++) {
            for (int power = 0; power < field.degree(); power++) {
                Algebraic weight = field.number(
                        List.of(ExactVectors.unit(field.degree(), power).toArray()));
                Algebraic[] term = outer(weight, range[Block.entryRow(entry)], range[Block.entryColumn(entry)]);
                terms.add(term);
                pairings.add(SparseVector.of(coefficients(term).stream()
                        .flatMap(part -> Arrays.stream(products(weighted(y), part.toArray())))
                        .toArray(Ratio[]::new)));
                entries.add(ExactVectors.unit(small.rows(), entry)
                        .times(weight.lower(40).over(Ratio.of(small.weight(entry)))));
            }
        }
        List<SparseVector> allowed =
                ExactVectors.complement(ExactVectors.transpose(pairings, y.size() * y.size()), terms.size());
        List<SparseVector> matrices = allowed.stream()
                .map(z -> ExactVectors.combine(entries, z, small.rows()))
                .toList();
        Ratio[] identity = IntStream.range(0, small.rows())
                .mapToObj(row -> Ratio.of(2L - small.weight(row)))
                .toArray(Ratio[]::new);
        Ratio[] weights = leastSquares(matrices, identity);
        for (double scale = 4; weights != null && scale < 1e4; scale *= 4) {
            SparseVector whole = rounded(weights, scale);
            if (Membership.interior(small, ExactVectors.combine(matrices, whole, small.rows()))) {
                SparseVector z = ExactVectors.combine(allowed, whole, terms.size());
                Algebraic[] s = new Algebraic[Block.entry(0, order)];
                Arrays.setAll(
                        s,
                        row -> IntStream.range(0, z.nonZeros())
                                .mapToObj(k -> terms.get(z.index(k))[row].times(Algebraic.of(z.value(k))))
                                .reduce(ZERO, Algebraic::plus));
                return coefficients(s);
            }
        }
        return null;
    }

    private static SparseVector rounded(Ratio[] v, double scale) {
        return SparseVector.of(Arrays.stream(v)
                .map(x -> Ratio.of(Math.round(scale * x.toDouble())))
                .toArray(Ratio[]::new));
    }

    /** With a ridge, which keeps the weights small. */
    private static Ratio[] leastSquares(List<SparseVector> vectors, Ratio[] target) {
        List<SparseVector> gram = new ArrayList<>();
        for (SparseVector v : vectors) {
            Ratio[] row = products(vectors, v.toArray());
            row[gram.size()] = row[gram.size()].plus(Ratio.of(1, 100));
            gram.add(rounded(row, 1e6));
        }
        return ExactVectors.eliminate(gram, gram.size())
                .complete(
                        ExactVectors.zeros(gram.size()),
                        rounded(products(vectors, target), 1e6).toArray());
    }

    /** Its columns are the given ones and a few random matrices that are orthogonal to the others. */
    private Model model(SparseVector constant, List<SparseVector> given, List<SparseVector> others, Side side) {
        List<SparseVector> columns = new ArrayList<>(given);
        List<SparseVector> free = ExactVectors.complement(weighted(others), constant.size());
        for (int extra = 1 + random.nextInt(order); extra > 0; extra--) {
            Ratio[] mix = random.ints(free.size(), -1, 2).mapToObj(Ratio::of).toArray(Ratio[]::new);
            columns.add(ExactVectors.combine(free, SparseVector.of(mix), constant.size()));
        }
        Model.Builder model = Model.builder();
        model.addBlock(Cone.PSD, order);
        Ratio[] costs = products(weighted(columns), constant.toArray());
        for (SparseVector column : columns) {
            int j = model.addVariables(1);
            IntStream.range(0, column.nonZeros()).forEach(k -> model.a(column.index(k), j, column.value(k)));
            model.c(j, side == Side.DUAL ? costs[j] : Ratio.ZERO);
        }
        IntStream.range(0, side == Side.PRIMAL ? constant.size() : 0).forEach(row -> model.b(row, constant.get(row)));
        return model.build();
    }

    /** weight·(u vᵀ + v uᵀ)/2, packed, and doubled to keep it whole. */
    private Algebraic[] outer(Algebraic weight, Algebraic[] u, Algebraic[] v) {
        Algebraic[] packed = new Algebraic[Block.entry(0, order)];
        Arrays.setAll(packed, row -> {
            int i = Block.entryRow(row);
            int j = Block.entryColumn(row);
            return weight.times(u[i].times(v[j]).plus(v[i].times(u[j])));
        });
        return packed;
    }

    private List<SparseVector> coefficients(Algebraic[] v) {
        return IntStream.range(0, field.degree())
                .mapToObj(power -> SparseVector.of(
                        Arrays.stream(v).map(x -> x.coefficient(power)).toArray(Ratio[]::new)))
                .toList();
    }

    private List<SparseVector> weighted(List<SparseVector> matrices) {
        Program shape = new Program(
                List.of(new Block(Cone.PSD, order)), List.of(), SparseVector.zero(0), SparseVector.zero(0), Ratio.ZERO);
        return matrices.stream().map(shape::weighted).toList();
    }

    private static Ratio[] products(List<SparseVector> vectors, Ratio[] v) {
        return vectors.stream().map(u -> Program.dot(u, v)).toArray(Ratio[]::new);
    }
}
