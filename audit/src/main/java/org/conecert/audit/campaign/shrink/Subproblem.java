package org.conecert.audit.campaign.shrink;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.conecert.audit.algebra.AuditedCones;
import org.conecert.audit.algebra.ModelAlgebra;
import org.conecert.audit.campaign.harness.LoadedProblem;
import org.conecert.certificate.Certificate;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;
import org.conecert.model.SparseVector;
import org.jspecify.annotations.Nullable;

/**
 * Takes variables and indices out of a problem. An index is a row, or a row and column of a semidefinite block.
 *
 * <p>What goes is fixed at a known feasible point of its side, so that a feasible side stays feasible. The known claims
 * are cut too, and often still hold.
 */
final class Subproblem {
    /** A number of more digits would reach a solver rounded. */
    private static final MathContext DOUBLE = new MathContext(15);

    private final LoadedProblem whole;
    private final Model model;
    private final Model.Builder next = Model.builder();

    /** The new number of each old row, and of each old variable; −1 if it goes. */
    private final int[] rows;

    private final int[] variables;
    private int rowCount;
    private int variableCount;

    private Subproblem(LoadedProblem whole, IntPredicate variableGoes, IntPredicate indexGoes) {
        this.whole = whole;
        model = whole.model();
        variables = new int[model.variables()];
        Arrays.setAll(variables, j -> variableGoes.test(j) ? -1 : variableCount++);
        next.addVariables(variableCount);
        rows = new int[model.rows()];
        Arrays.fill(rows, -1);
        int first = 0;
        for (int k = 0; k < model.blocks().size(); k++) {
            int offset = first;
            int size = model.blocks().get(k).size();
            keep(
                    k,
                    IntStream.range(0, size)
                            .filter(i -> !indexGoes.test(offset + i))
                            .toArray());
            first += size;
        }
    }

    static int indices(Model model) {
        return model.blocks().stream().mapToInt(Block::size).sum();
    }

    static LoadedProblem variables(LoadedProblem loaded, IntPredicate goes) {
        return new Subproblem(loaded, goes, i -> false).build();
    }

    static LoadedProblem indices(LoadedProblem loaded, IntPredicate goes) {
        return new Subproblem(loaded, j -> false, goes).build();
    }

    private void keep(int k, int[] kept) {
        AuditedCones.of(model.blocks().get(k)).restrictedTo(kept).ifPresent(part -> {
            next.addBlock(part.block());
            for (int row : part.rows()) {
                rows[model.firstRow(k) + row] = rowCount++;
            }
        });
    }

    private LoadedProblem build() {
        Ratio[] b = model.b().toArray();
        Ratio[] c = model.c().toArray();
        SparseVector x = point(Side.PRIMAL);
        SparseVector y = point(Side.DUAL);
        for (int j = 0; j < variables.length; j++) {
            SparseVector column = model.column(j);
            for (int k = 0; k < column.nonZeros(); k++) {
                int row = column.index(k);
                if (rows[row] >= 0 && variables[j] >= 0) {
                    next.a(rows[row], variables[j], column.value(k));
                } else if (rows[row] >= 0) {
                    b[row] = b[row].plus(column.value(k).times(x.get(j)));
                } else {
                    c[j] = c[j].minus(column.value(k).times(y.get(row)).times(weight(row)));
                }
            }
        }
        for (int j = 0; j < variables.length && model.isQuadratic(); j++) {
            SparseVector column = model.qColumn(j);
            for (int k = 0; variables[j] < 0 && k < column.nonZeros(); k++) {
                c[column.index(k)] = c[column.index(k)].plus(column.value(k).times(y.get(rows.length + j)));
            }
        }
        copyQ(model, next, variables);
        SparseVector constant = restricted(shortOr(b, model.b()), rows, rowCount);
        SparseVector cost = restricted(shortOr(c, model.c()), variables, variableCount);
        IntStream.range(0, constant.nonZeros()).forEach(k -> next.b(constant.index(k), constant.value(k)));
        IntStream.range(0, cost.nonZeros()).forEach(k -> next.c(cost.index(k), cost.value(k)));
        Model part = next.sense(model.sense()).c0(model.c0()).build();
        return new LoadedProblem(part, whole.format(), claims(part));
    }

    /** {@code places} has each variable's new number, or −1 if it goes. */
    static void copyQ(Model model, Model.Builder next, int[] places) {
        for (int j = 0; j < places.length; j++) {
            SparseVector column = model.qColumn(j);
            for (int k = 0; k < column.nonZeros() && column.index(k) <= j; k++) {
                if (places[j] >= 0 && places[column.index(k)] >= 0) {
                    next.q(places[column.index(k)], places[j], column.value(k));
                }
            }
        }
    }

    /** What a row's product with y counts for in c. */
    private Ratio weight(int row) {
        return Ratio.of((long) model.weight(row) * (model.sense() == Sense.MIN ? 1 : -1));
    }

    private List<Claim> known() {
        return whole.known() == null
                ? List.of()
                : whole.known().claims().stream().filter(Claim::isPlain).toList();
    }

    /** The origin if none is known. */
    private SparseVector point(Side side) {
        return known().stream()
                .filter(claim -> claim.side() == side && claim.kind().hasPoint())
                .map(claim -> claim.vectors().get(0))
                .reduce(
                        SparseVector.zero(side == Side.PRIMAL ? variables.length : rows.length + variables.length),
                        (a, last) -> last);
    }

    private static SparseVector shortOr(Ratio[] moved, SparseVector unmoved) {
        boolean fits = IntStream.range(0, moved.length)
                .allMatch(i ->
                        moved[i].equals(unmoved.get(i)) || moved[i].equals(ModelAlgebra.rounded(moved[i], DOUBLE)));
        return fits ? SparseVector.of(moved) : unmoved;
    }

    private @Nullable Certificate claims(Model part) {
        List<Claim> cut = new ArrayList<>();
        for (Claim claim : known()) {
            boolean ofVariables = claim.kind().hasPoint() == (claim.side() == Side.PRIMAL);
            List<SparseVector> vectors = claim.vectors().stream()
                    .map(v -> ofVariables ? restricted(v, variables, variableCount) : dual(v, part))
                    .toList();
            // A bound names its value, which the cut has moved.
            if (claim.kind() != Kind.BOUND) {
                cut.add(new Claim(claim.side(), claim.kind(), vectors, null));
            }
        }
        return cut.isEmpty() ? null : Certificate.of(part, cut);
    }

    /** With a quadratic objective, a dual point has an entry for each variable after those of the rows. */
    private SparseVector dual(SparseVector vector, Model part) {
        boolean longer = part.isQuadratic() && vector.size() > rows.length;
        int[] places = IntStream.concat(
                        Arrays.stream(rows), Arrays.stream(variables).map(j -> j < 0 || !longer ? -1 : rowCount + j))
                .toArray();
        return restricted(vector, places, rowCount + (longer ? variableCount : 0));
    }

    private static SparseVector restricted(SparseVector vector, int[] places, int size) {
        SparseVector.Builder kept = SparseVector.builder();
        for (int k = 0; k < vector.nonZeros(); k++) {
            if (places[vector.index(k)] >= 0) {
                kept.add(places[vector.index(k)], vector.value(k));
            }
        }
        return kept.build(size);
    }
}
