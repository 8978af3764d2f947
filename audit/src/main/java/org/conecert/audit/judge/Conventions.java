package org.conecert.audit.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.conecert.audit.algebra.ModelAlgebra;
import org.conecert.audit.results.ClaimedStatus;
import org.conecert.audit.results.SolverResult;
import org.conecert.certificate.Side;
import org.conecert.io.lower.Rows;
import org.conecert.model.Block;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.jspecify.annotations.Nullable;

/**
 * The usual slips in the glue around a solver: a matrix's entries in the other order or scaled by √2 or 2, on the way
 * in or on the way out, and the opposite sign. A slip is named only if undoing it makes bad vectors good.
 */
public final class Conventions {
    /** Every note of a slip starts so. */
    public static final String NOTE = "The result would be right ";

    /** The search measures the vectors a few hundred times. */
    private static final int MOST_ROWS = 20_000;

    private static final Ratio ROOT = Ratio.parse("1.4142135623730950488");

    private record Factor(Ratio value, String words) {}

    private static final List<Factor> FACTORS = List.of(
            new Factor(Ratio.ONE, ""),
            new Factor(Ratio.parse("0.7071067811865475244"), "divided by √2"),
            new Factor(ROOT, "multiplied by √2"),
            new Factor(Ratio.of(1, 2), "halved"),
            new Factor(Ratio.of(2), "doubled"));

    /** A way to read a vector over the rows: its matrices row by row, their off-diagonal entries scaled, or negated. */
    private record Slip(boolean byRows, Factor factor, Sign sign) {
        String words() {
            return Stream.of(
                            byRows ? "each matrix in the other triangle order" : "",
                            factor.words().isEmpty() ? "" : "the off-diagonal entries " + factor.words(),
                            sign.words)
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(" and "));
        }
    }

    private enum Sign {
        KEPT(""),
        OPPOSITE("the opposite sign"),
        EQUATIONS("the opposite sign on the equations");

        private final String words;

        Sign(String words) {
            this.words = words;
        }
    }

    private final Model model;
    private final Ratio tolerance;

    private Conventions(Model model, Ratio tolerance) {
        this.model = model;
        this.tolerance = tolerance;
    }

    /** At most one note, on the simplest slip that explains the vectors. */
    static List<String> ofVectors(Model model, SolverResult result, Ratio tolerance) {
        SparseVector x = result.vectors().x();
        SparseVector y = result.vectors().y();
        return x == null || y == null || model.rows() > MOST_ROWS
                ? List.of()
                : new Conventions(model, tolerance)
                        .explain(x, y, result.vectors().slack()).stream().toList();
    }

    private Optional<String> explain(SparseVector x, SparseVector y, @Nullable SparseVector slack) {
        if (areGood(model, x, y, null)) {
            return slack == null || areGood(model, x, y, slack)
                    ? Optional.empty()
                    : slips(Sign.values()).stream()
                            .filter(slip -> areGood(model, x, y, read(slack, slip)))
                            .findFirst()
                            .map(slip -> NOTE + "if its slack were read with " + slip.words() + ".");
        }
        for (Slip in : slips(Sign.KEPT)) {
            Model given = in.words().isEmpty() ? model : misread(in);
            for (SparseVector point : List.of(x, x.times(Ratio.of(-1)))) {
                if (!areGood(given, point, null, null)) {
                    continue;
                }
                for (Slip out : slips(Sign.values())) {
                    if (areGood(given, point, read(y, out), null)) {
                        return Optional.of(Stream.of(
                                        in.words().isEmpty()
                                                ? ""
                                                : "for the problem with " + in.words()
                                                        + ", as if the solver was given that",
                                        point.equals(x) ? "" : "if x had the opposite sign",
                                        out.words().isEmpty() ? "" : "if y were read with " + out.words())
                                .filter(part -> !part.isEmpty())
                                .collect(Collectors.joining(", and ", NOTE, ".")));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Those that can make a difference here, the simplest first. */
    private List<Slip> slips(Sign... signs) {
        int order = model.blocks().stream()
                .filter(Conventions::isReal)
                .mapToInt(Block::size)
                .max()
                .orElse(0);
        List<Slip> slips = new ArrayList<>();
        for (boolean byRows : order > 2 ? List.of(false, true) : List.of(false)) {
            for (Factor factor : order > 1 ? FACTORS : FACTORS.subList(0, 1)) {
                Stream.of(signs).forEach(sign -> slips.add(new Slip(byRows, factor, sign)));
            }
        }
        return slips;
    }

    private static boolean isReal(Block block) {
        return block.isMatrix() && block.rows() == Block.entry(block.size() - 1, block.size() - 1) + 1;
    }

    private Model misread(Slip slip) {
        Model.Builder next = Rows.without(model);
        model.blocks().forEach(next::addBlock);
        return Rows.map(model, next, (row, value, entries) -> send(row, value, slip, entries));
    }

    private SparseVector read(SparseVector vector, Slip slip) {
        SparseVector.Builder read = SparseVector.builder();
        for (int k = 0; k < vector.nonZeros(); k++) {
            send(vector.index(k), vector.value(k), slip, read::add);
        }
        return read.build(vector.size());
    }

    private void send(int row, Ratio value, Slip slip, Rows.Entries entries) {
        int k = model.blockOf(row);
        Block block = model.blocks().get(k);
        int to = row;
        if (slip.byRows() && isReal(block)) {
            int i = 0;
            int rest = row - model.firstRow(k);
            for (; rest >= block.size() - i; i++) {
                rest -= block.size() - i;
            }
            to = model.firstRow(k) + Block.entry(i, i + rest);
        }
        boolean negated = slip.sign() == Sign.OPPOSITE || (slip.sign() == Sign.EQUATIONS && block.isEquations());
        Ratio scaled = model.weight(to) == 2 ? value.times(slip.factor().value()) : value;
        entries.add(to, negated ? scaled.negate() : scaled);
    }

    /** The equations are tried first, since they cost far less than the cones. */
    private boolean areGood(Model given, SparseVector x, @Nullable SparseVector y, @Nullable SparseVector slack) {
        SparseVector point = ModelAlgebra.dualPoint(given, y, x);
        if (point != null) {
            Ratio[] cost = ModelAlgebra.costFor(given, point);
            Ratio allowed = tolerance.times(ModelAlgebra.scale(given, Side.DUAL));
            if (IntStream.range(0, cost.length)
                    .anyMatch(j -> cost[j].minus(given.c().get(j)).abs().compareTo(allowed) > 0)) {
                return false;
            }
        }
        SolverResult result =
                SolverResult.bare("", ClaimedStatus.OPTIMAL, "").withVectors(new SolverResult.Vectors(x, slack, y));
        return Objects.requireNonNull(DimacsErrors.of(given, result, tolerance, tolerance))
                .withinTolerance();
    }
}
