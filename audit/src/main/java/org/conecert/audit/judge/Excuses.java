package org.conecert.audit.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.conecert.audit.statement.Statement;
import org.conecert.audit.statement.Statement.Truth;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.solver.ledger.Ledger;

/** Innocent reasons why a claim may be false of this problem. They are notes, and never change a verdict. */
public final class Excuses {
    public static final String OPPOSITE_SIGN =
            "The value fits with the opposite sign. Its source may have negated the objective.";

    private Excuses() {}

    /** Conventions under which a refuted value agrees with a finite enclosure. */
    static List<String> conventions(Statement refuted, Ledger proved) {
        List<String> notes = new ArrayList<>();
        Ratio constant = proved.model().c0();
        for (Statement.Simple part : refuted.parts()) {
            if (part instanceof Statement.Near near && notes.isEmpty()) {
                if (fits(near, near.value().negate(), proved)) {
                    notes.add(OPPOSITE_SIGN);
                } else if (fits(near, near.value().timesPowerOfTwo(1), proved)
                        || fits(near, near.value().timesPowerOfTwo(-1), proved)) {
                    notes.add(
                            "The value fits but for a factor of 2. Its source may count a quadratic term or an off-diagonal entry otherwise.");
                } else if (fits(near, near.value().plus(constant), proved)) {
                    notes.add("The value fits if its source left out the objective's constant.");
                } else if (fits(near, near.value().plus(constant.timesPowerOfTwo(1)), proved)) {
                    notes.add("The value fits if its source read the objective's constant with the other sign.");
                }
            }
        }
        return notes;
    }

    private static boolean fits(Statement.Near near, Ratio value, Ledger proved) {
        return new Statement.Near(near.side(), value, near.radius()).truth(proved) == Truth.TRUE;
    }

    static List<String> rounding(Model model) {
        boolean doubles = Stream.concat(
                        Stream.of(model.b(), model.c()),
                        IntStream.range(0, model.variables()).mapToObj(model::column))
                .allMatch(Excuses::holdsDoubles);
        return doubles
                ? List.of()
                : List.of("Not all of the problem's numbers are doubles. To audit the rounded problem that a"
                        + " floating-point solver saw, read it with --numbers binary64.");
    }

    private static boolean holdsDoubles(SparseVector vector) {
        return IntStream.range(0, vector.nonZeros()).mapToObj(vector::value).allMatch(value -> {
            double nearest = value.toDouble();
            return Double.isFinite(nearest) && Ratio.ofDouble(nearest).equals(value);
        });
    }
}
