package org.conecert.audit.results;

import org.conecert.model.Ratio;
import org.jspecify.annotations.Nullable;

/**
 * How a solver ran, as far as is known.
 *
 * @param version empty if unknown
 * @param tolerance the feasibility tolerance that it ran with
 */
public record SolverSetup(String version, @Nullable Ratio tolerance) {
    public static final SolverSetup UNKNOWN = new SolverSetup("", null);
}
