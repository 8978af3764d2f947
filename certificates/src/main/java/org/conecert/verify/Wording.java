package org.conecert.verify;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.conecert.certificate.Side;
import org.conecert.check.Conclusion;
import org.conecert.check.Verdict;
import org.conecert.check.cone.Face;
import org.conecert.check.cone.Words;
import org.conecert.io.Format;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Numbers;

/** The way every command speaks of a problem, a verdict and a conclusion. */
public final class Wording {
    /** Text names this many blocks or rows. JSON has them all. */
    private static final int SHOWN = 8;

    private Wording() {}

    /** Its size, and any reading that makes it another problem than its text spells. */
    public static List<String> problem(Path path, Model model) {
        Map<Cone, List<Block>> byCone = new EnumMap<>(Cone.class);
        for (Block block : model.blocks()) {
            byCone.computeIfAbsent(block.cone(), cone -> new ArrayList<>()).add(block);
        }
        List<String> parts = new ArrayList<>(List.of(count(model.variables(), "variable")));
        byCone.values().forEach(blocks -> parts.add(describe(blocks)));
        if (model.isQuadratic()) {
            parts.add("a quadratic objective");
        }
        List<String> lines = new ArrayList<>(List.of(path + ": " + String.join(", ", parts)));
        if (model.reading().numbers() == Numbers.BINARY64) {
            lines.add("Its numbers are read as the nearest doubles (binary64).");
        }
        if (model.reading().relaxed()) {
            lines.add("Integrality marks are dropped: this is about the continuous relaxation.");
        }
        return lines;
    }

    /** The blocks all have one cone. */
    private static String describe(List<Block> blocks) {
        Block first = blocks.get(0);
        if (first.isPolyhedral()) {
            return count(blocks.stream().mapToInt(Block::rows).sum(), first.isEquations() ? "equation" : "nonneg row");
        }
        int largest = blocks.stream().mapToInt(Block::size).max().orElse(0);
        return count(blocks.size(), first.cone().label() + " block")
                + (first.isMatrix() ? " of order " : " of size ")
                + (blocks.stream().allMatch(block -> block.size() == largest) ? "" : "up to ")
                + largest;
    }

    /** Solvers disagree on which side of an SDPA file is the primal, so there the name says which is meant. */
    public static String side(Format format, Side side) {
        if (format != Format.SDPA) {
            return side.label();
        }
        return side.label() + (side == Side.PRIMAL ? " (the file's x)" : " (the file's Y)");
    }

    static List<String> verdict(String name, Model model, Verdict verdict) {
        String head = name + ", " + verdict.claim().side().label() + " "
                + verdict.claim().kind().label() + ": ";
        if (verdict instanceof Verdict.Fails fails) {
            return List.of(head + (fails.undecided() ? "undecided" : "fails"), "  " + fails.reason());
        }
        List<Verdict.Reduction> face = ((Verdict.Holds) verdict).face();
        List<String> lines = new ArrayList<>(List.of(head + "holds"));
        face.stream().limit(SHOWN).forEach(reduction -> lines.add("  " + sentence(model, reduction)));
        if (face.size() > SHOWN) {
            lines.add("  and " + count(face.size() - SHOWN, "more block"));
        }
        return lines;
    }

    private static String sentence(Model model, Verdict.Reduction reduction) {
        String head = "at any feasible point, " + Words.block(model, reduction.block()) + " ";
        List<Integer> dead = reduction.deadRows();
        if (reduction.rank() == 0 || dead.isEmpty()) {
            return head + Face.describe(model.blocks().get(reduction.block()), reduction.rank());
        }
        return head + "is 0 in "
                + dead.stream().limit(SHOWN).map(row -> Words.row(model, row)).collect(Collectors.joining(", "))
                + (dead.size() > SHOWN ? " and " + (dead.size() - SHOWN) + " more" : "");
    }

    /** Completes "the primal …". A side with no objective has an optimum that is not worth telling. */
    public static String predicate(Conclusion conclusion, boolean hasObjective) {
        if (conclusion.infeasible()) {
            return "is infeasible";
        }
        String state;
        if (conclusion.strictlyFeasible()) {
            state = "is strictly feasible";
        } else if (conclusion.feasible()) {
            state = conclusion.noInterior() ? "is feasible, with no interior point" : "is feasible";
        } else {
            state = (conclusion.noInterior() ? "has no interior point, and " : "") + "may or may not be feasible";
        }
        if (conclusion.unbounded()) {
            return state + ", and unbounded";
        }
        return state
                + conclusion
                        .enclosure()
                        .sentence()
                        .filter(sentence -> hasObjective)
                        .map("; "::concat)
                        .orElse("");
    }

    public static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
