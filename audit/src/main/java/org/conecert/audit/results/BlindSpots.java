package org.conecert.audit.results;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.conecert.model.Model;
import org.conecert.model.SparseVector;

/** Where a solver silently solves another problem than the one that it was given. These are notes, not verdicts. */
public final class BlindSpots {
    private static final double DSDP_BOX = 1e7;

    private BlindSpots() {}

    /** The model is the one in the solver's file, and the result's source names the solver. */
    public static SolverResult noted(Model model, SolverResult result) {
        return result.withNotes(
                switch (result.source()) {
                    case "GLPK" -> dropped(model, "GLPK drops entries below 1e-12", size -> size < 1e-12);
                    case "Clp" -> dropped(model, "Clp drops entries below 1e-14", size -> size < 1e-14);
                    case "HiGHS" -> dropped(model, "By default HiGHS drops entries up to 1e-9", size -> size <= 1e-9);
                    case "DSDP" -> dsdp(model, result, "DSDP");
                    case "CSDP or DSDP" -> dsdp(model, result, "If this is from DSDP, it");
                    default -> List.of();
                });
    }

    private static List<String> dropped(Model model, String habit, DoublePredicate small) {
        long count = IntStream.range(0, model.variables())
                .mapToObj(model::column)
                .flatMapToDouble(BlindSpots::sizes)
                .filter(small)
                .count();
        return count == 0
                ? List.of()
                : List.of(habit + ", and A has " + count + ". So the solver never saw this problem.");
    }

    private static List<String> dsdp(Model model, SolverResult result, String subject) {
        SparseVector x = result.vectors().x();
        double largest = x == null ? 0 : sizes(x).max().orElse(0);
        boolean homogeneous = model.b().nonZeros() == 0;
        double box = homogeneous ? 1 : DSDP_BOX;
        // An interior point that a bound holds back is still some way inside it.
        if (largest < 0.9 * box || largest > box) {
            return List.of();
        }
        return List.of(subject
                + (homogeneous
                        ? " confines x to ±1 when F0 is 0, and then prints the value as −|value|."
                        : " confines x to ±1e7.")
                + " This x reaches that bound, so the solver never saw this problem.");
    }

    private static DoubleStream sizes(SparseVector vector) {
        return IntStream.range(0, vector.nonZeros())
                .mapToDouble(k -> Math.abs(vector.value(k).toDouble()));
    }
}
