package org.conecert.audit;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * How nearly a solver's vectors meet the problem's conditions. It has no bearing on the verdict.
 *
 * @param errors those of the six DIMACS error measures that the vectors allow, in their usual order: {@code
 *     dualResidual}, {@code dualCone}, {@code primalResidual}, {@code primalCone}, {@code gap}, {@code complementarity}
 * @param withinTolerance whether none of them passes the tolerance
 * @param missesOwnTolerance whether the solver reported success with vectors that miss ten times the tolerance that it
 *     ran with, even relative to their own size
 */
public record Quality(Map<String, Double> errors, boolean withinTolerance, boolean missesOwnTolerance) {
    public Quality {
        errors = Collections.unmodifiableMap(new LinkedHashMap<>(errors));
    }

    public Quality(Map<String, Double> errors, boolean withinTolerance) {
        this(errors, withinTolerance, false);
    }

    /** The largest magnitude among the measures. */
    public double worst() {
        return errors.values().stream().mapToDouble(Math::abs).max().orElse(0);
    }
}
