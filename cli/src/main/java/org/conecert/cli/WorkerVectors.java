package org.conecert.cli;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.jspecify.annotations.Nullable;

/** A solution's vectors as the {@link Worker} sends them. */
final class WorkerVectors {
    private WorkerVectors() {}

    static Json json(SolutionVectors vectors) {
        Model model = vectors.model();
        return new Json()
                .put("x", point(vectors.x()))
                .put("y", point(vectors.y()))
                .put("direction", ray(vectors.direction()))
                .put("farkas", ray(vectors.farkas()))
                .put("clash", vectors.clash())
                .put(
                        "variableNames",
                        IntStream.range(0, model.variables())
                                .mapToObj(model::variableName)
                                .toList())
                .put(
                        "rowNames",
                        IntStream.range(0, model.rows())
                                .mapToObj(model::rowName)
                                .toList());
    }

    private static @Nullable Json point(SolutionVectors.@Nullable Vector vector) {
        if (vector == null) {
            return null;
        }
        List<Ratio> entries = vector.entries();
        return new Json()
                .put("doubles", entries.stream().map(Ratio::toDouble).toList())
                .put(
                        "exact",
                        vector.exact()
                                ? entries.stream()
                                        .map(WorkerVectors::hexadecimal)
                                        .toList()
                                : null);
    }

    /** Python refuses to read a decimal integer of more than 4,300 digits. */
    private static String hexadecimal(Ratio value) {
        return value.numerator().toString(16) + "/" + value.denominator().toString(16);
    }

    /** With a largest entry of 1, since a ray's own entries may be past the range of doubles. */
    private static @Nullable List<Double> ray(SolutionVectors.@Nullable Vector vector) {
        if (vector == null) {
            return null;
        }
        Ratio largest = vector.entries().stream()
                .map(Ratio::abs)
                .max(Comparator.naturalOrder())
                .orElse(Ratio.ONE);
        return vector.entries().stream()
                .map(entry -> entry.over(largest).toDouble())
                .toList();
    }
}
