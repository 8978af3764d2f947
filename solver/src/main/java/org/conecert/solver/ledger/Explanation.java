package org.conecert.solver.ledger;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.check.Verdict;
import org.conecert.model.Block;
import org.conecert.model.Model;
import org.conecert.model.SparseVector;

/** What accepted chains say, in the model's own names. */
public final class Explanation {
    private static final int MOST_NAMED = 40;

    private Explanation() {}

    public static List<String> of(Model model, Side side, List<Verdict.Holds> accepted) {
        List<String> sentences = new ArrayList<>();
        for (Verdict.Holds holds : accepted) {
            Claim claim = holds.claim();
            if (claim.side() == side && claim.kind() == Kind.INFEASIBLE) {
                sentences.add(clash(model, claim));
                if (claim.vectors().size() > 1) {
                    // A chain does not rule out a single vector, so this is not called weak infeasibility.
                    sentences.add(
                            "The proof is a chain of " + claim.vectors().size() + " vectors, each confining the side"
                                    + " to a smaller face; no single Farkas vector was found.");
                }
            } else if (claim.side() == side && claim.kind() == Kind.NO_INTERIOR) {
                sentences.addAll(face(model, side, holds.face()));
            }
        }
        return sentences;
    }

    private static String clash(Model model, Claim claim) {
        Set<Integer> support = new TreeSet<>();
        List<SparseVector> parts = new ArrayList<>(claim.vectors());
        Optional.ofNullable(claim.irrational())
                .ifPresent(higher -> higher.vectors().forEach(parts::addAll));
        parts.forEach(v -> IntStream.range(0, v.nonZeros()).forEach(k -> support.add(v.index(k))));
        if (claim.side() == Side.DUAL) {
            return "The dual equations of these variables clash with the cone "
                    + listed(support.stream()
                            .map(j -> model.variableName(j).isEmpty() ? "variable " + j : model.variableName(j)));
        }
        return "These constraints clash "
                + listed(support.stream().map(row -> constraint(model, row)).distinct());
    }

    private static List<String> face(Model model, Side side, List<Verdict.Reduction> reductions) {
        List<String> sentences = new ArrayList<>();
        List<String> rows = new ArrayList<>();
        List<String> blocks = new ArrayList<>();
        for (Verdict.Reduction reduction : reductions) {
            Block block = model.blocks().get(reduction.block());
            String name = blockName(model, reduction.block());
            if (block.isInequalities()) {
                reduction.deadRows().forEach(row -> rows.add(constraint(model, row)));
            } else if (block.isMatrix()) {
                blocks.add(name + " has rank at most " + reduction.rank() + " of " + block.size());
            } else {
                blocks.add(name + (reduction.rank() == 0 ? " is zero" : " lies on one ray"));
            }
        }
        if (!rows.isEmpty()) {
            String lead =
                    side == Side.PRIMAL ? "These inequalities are always tight " : "These multipliers are always zero ";
            sentences.add(lead + listed(rows.stream()));
        }
        if (!blocks.isEmpty()) {
            sentences.add("These blocks lose rank at every feasible point " + listed(blocks.stream()));
        }
        return sentences;
    }

    /** A linear row by its name, and a curved one by its block. */
    private static String constraint(Model model, int row) {
        int block = model.blockOf(row);
        if (!model.blocks().get(block).isPolyhedral()) {
            return blockName(model, block);
        }
        return model.rowName(row).isEmpty() ? "row " + row : model.rowName(row);
    }

    private static String blockName(Model model, int block) {
        String given = model.rowName(model.firstRow(block));
        return "block " + block + " (" + model.blocks().get(block).cone().label()
                + (given.isEmpty() ? "" : ", " + given) + ")";
    }

    private static String listed(Stream<String> items) {
        List<String> all = items.toList();
        int more = all.size() - MOST_NAMED;
        return "(" + all.size() + "): " + String.join("; ", all.subList(0, Math.min(MOST_NAMED, all.size())))
                + (more > 0 ? "; and " + more + " more in the certificate." : ".");
    }
}
