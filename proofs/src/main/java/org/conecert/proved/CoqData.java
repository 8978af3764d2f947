package org.conecert.proved;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.conecert.certificate.Algebraic;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Kind;
import org.conecert.certificate.NumberField;
import org.conecert.certificate.Side;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;
import org.conecert.model.SparseVector;

/** A model, and its claims with their hints, as Coq terms. */
final class CoqData {
    /** How closely the root of a number field is given. */
    private static final int ROOT_BITS = 256;

    private final boolean algebraic;
    private final HintFinder finder;

    /** With {@code algebraic}, each number of a claim is a list of coefficients. */
    CoqData(Model model, boolean algebraic) {
        this.algebraic = algebraic;
        finder = new HintFinder(model, Integer.MAX_VALUE, () -> {});
    }

    static String model(Model model) {
        return "{|\n  goal := " + (model.sense() == Sense.MIN ? "Minimize" : "Maximize")
                + ";\n  variables := " + model.variables()
                + ";\n  cones := " + CoqText.list(model.blocks().stream().map(CoqCones::term))
                + ";\n  A_entries := " + matrix(model, model::column, false)
                + ";\n  b_entries := " + CoqText.list(entries(model.b()).map(CoqData::entry))
                + ";\n  c_entries := " + CoqText.list(entries(model.c()).map(CoqData::entry))
                + ";\n  c0 := " + CoqText.rational(model.c0())
                + ";\n  Q_entries := " + matrix(model, model::qColumn, true) + " |}";
    }

    private record Entry(int row, int column, Ratio value) {}

    private static Stream<Entry> entries(SparseVector vector) {
        return entries(1, j -> vector);
    }

    private static Stream<Entry> entries(int count, IntFunction<SparseVector> columns) {
        return IntStream.range(0, count).boxed().flatMap(j -> {
            SparseVector column = columns.apply(j);
            return IntStream.range(0, column.nonZeros()).mapToObj(k -> new Entry(column.index(k), j, column.value(k)));
        });
    }

    private static String entry(Entry entry) {
        return "(" + entry.row() + ", " + CoqText.rational(entry.value()) + ")";
    }

    private static String matrix(Model model, IntFunction<SparseVector> columns, boolean upper) {
        return CoqText.list(entries(model.variables(), columns)
                .filter(e -> !upper || e.row() <= e.column())
                .map(e -> "(" + e.row() + ", " + e.column() + ", " + CoqText.rational(e.value()) + ")"));
    }

    /** The change from this model to the one with that name, as Nearby.v has it. */
    static String change(Model model, String name) {
        Entry a = peak(entries(model.variables(), model::column));
        Entry q = peak(entries(model.variables(), model::qColumn).filter(e -> e.row() <= e.column()));
        return "{|\n  new_A := A_entries " + name + "; new_b := b_entries " + name + "; new_c := c_entries " + name
                + "; new_Q := Q_entries " + name + ";\n  peak_A := (" + a.row() + ", " + a.column() + "); peak_b := "
                + peak(entries(model.b())).row() + "; peak_c := "
                + peak(entries(model.c())).row()
                + "; peak_Q := (" + q.row() + ", " + q.column() + ") |}";
    }

    private static Entry peak(Stream<Entry> entries) {
        return entries.reduce(
                new Entry(0, 0, Ratio.ZERO),
                (a, b) -> b.value().abs().compareTo(a.value().abs()) > 0 ? b : a);
    }

    static String field(NumberField field) {
        Algebraic root = field.number(List.of(Ratio.ZERO, Ratio.ONE));
        Ratio low = root.lower(ROOT_BITS);
        Ratio high = root.upper(ROOT_BITS);
        return "{|\n  polynomial := " + CoqText.list(field.polynomial().stream().map(CoqText::rational))
                + ";\n  centre := " + CoqText.rational(low.plus(high).timesPowerOfTwo(-1))
                + ";\n  width := " + CoqText.rational(high.minus(low).timesPowerOfTwo(-1)) + " |}";
    }

    static String side(Side side) {
        return side == Side.PRIMAL ? "Primal" : "Dual";
    }

    String convexity() {
        return advice(finder.convexity());
    }

    String claim(Claim claim) {
        List<HintFinder.Placed> hints = finder.blockHints(claim);
        List<String> vectors = new ArrayList<>();
        for (int k = 0; k < claim.vectors().size(); k++) {
            int step = k;
            Stream<String> own = hints.stream()
                    .filter(placed -> placed.vector() == step)
                    .map(placed -> "(" + placed.row() + ", " + advice(Optional.of(placed.hint())) + ")");
            vectors.add("(listed_witness " + sized(ClaimVectors.vector(claim, k)) + "\n    " + CoqText.list(own) + ")");
        }
        String side = " " + side(claim.side()) + " ";
        String steps = CoqText.list(vectors.stream().limit(vectors.size() - 1L));
        String last = vectors.get(vectors.size() - 1);
        Optional<String> value = ClaimVectors.value(claim).map(this::number);
        return switch (claim.kind()) {
            case FEASIBLE, STRICTLY_FEASIBLE ->
                "PointClaim" + side + (claim.kind() == Kind.STRICTLY_FEASIBLE) + " " + last + " " + radius(claim) + " "
                        + value.map(v -> "(Some " + v + ")").orElse("None");
            case NO_INTERIOR -> "NoInteriorClaim" + side + CoqText.list(vectors.stream());
            case INFEASIBLE -> "InfeasibleClaim" + side + steps + " " + last;
            case BOUND -> "BoundClaim" + side + steps + " " + last + " " + value.orElseThrow();
        };
    }

    private String radius(Claim claim) {
        Claim.Radius radius = claim.radius();
        if (radius == null) {
            return "None";
        }
        return "(Some (listed_radius " + sized(ClaimVectors.dense(radius.entries())) + " "
                + CoqText.list(finder.exactRows(radius).stream().mapToObj(Integer::toString)) + " "
                + advice(finder.existence(claim, radius)) + "))";
    }

    private String advice(Optional<MatrixHint> found) {
        if (found.isEmpty()) {
            return "[]";
        }
        MatrixHint hint = found.get();
        Stream<String> rows = IntStream.range(0, hint.kept().length).mapToObj(k -> {
            BigInteger[] row = hint.factor()[k];
            String scale = number(Algebraic.of(Ratio.ONE.timesPowerOfTwo(hint.exponents()[k])));
            return "(" + hint.kept()[k] + ", (" + scale + ", " + CoqText.integers(row) + "))";
        });
        Stream<String> vectors = IntStream.range(0, hint.kernel().length)
                .filter(j -> Arrays.binarySearch(hint.kept(), j) < 0)
                .mapToObj(j -> "(" + j + ", "
                        + vector(Arrays.stream(hint.kernel()).map(row -> row[j]).toArray(Algebraic[]::new)) + ")");
        return "(listed_hint " + CoqText.list(rows) + "\n    " + CoqText.list(vectors) + ")";
    }

    private String sized(Algebraic[] entries) {
        return entries.length + " " + vector(entries);
    }

    private String vector(Algebraic[] entries) {
        return CoqText.list(IntStream.range(0, entries.length)
                .filter(i -> !Matrices.isZero(entries[i]))
                .mapToObj(i -> "(" + i + ", " + number(entries[i]) + ")"));
    }

    private String number(Algebraic value) {
        return algebraic
                ? CoqText.list(value.coefficients().stream().map(CoqText::rational))
                : "(" + CoqText.rational(value.coefficient(0)) + ")";
    }
}
