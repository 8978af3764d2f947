package org.conecert.audit.solvers;

import org.conecert.audit.results.ClaimedStatus;
import org.conecert.audit.results.SolverResult;

/** How one run of another solver ended. */
public sealed interface SolverRun {
    /** The solver ran to its end, if only to say that it gave up. */
    record Answered(SolverResult result) implements SolverRun {}

    /** It died, or left nothing that can be read. The reason ends with its last words, if it had any. */
    record Crashed(String reason) implements SolverRun {}

    /** It was killed at the time limit, or on cancellation. */
    record TimedOut(String reason) implements SolverRun {}

    /** The solver cannot be given this model. */
    record Unsupported(String reason) implements SolverRun {}

    /** What the run claims, which is nothing unless the solver answered. */
    default SolverResult claim(String solver) {
        if (this instanceof Answered answered) {
            return answered.result();
        }
        String reason;
        if (this instanceof Crashed crashed) {
            reason = crashed.reason();
        } else {
            reason = this instanceof TimedOut late ? late.reason() : ((Unsupported) this).reason();
        }
        return SolverResult.bare(solver, ClaimedStatus.UNKNOWN, reason);
    }
}
