package org.conecert.audit.campaign.store;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.conecert.audit.Judgement;
import org.conecert.audit.Quality;
import org.conecert.audit.results.PrintedValue;
import org.conecert.audit.results.SolverResult;
import org.conecert.audit.solvers.SolverRun;
import org.conecert.certificate.Side;
import org.conecert.check.Conclusion;
import org.conecert.model.Ratio;
import org.jspecify.annotations.Nullable;

/**
 * One solver's run on one problem, judged.
 *
 * @param status what the solver said; empty if it said nothing
 * @param warnings those of the problem's reader
 * @param infeasible whether the proof shows a side to be infeasible
 * @param valueError a proved lower bound on the relative error of the claimed values
 * @param size null if the problem could not be read
 * @param seconds the solver's, with writing its input and reading its output
 */
public record JudgedRun(
        RunOutcome outcome,
        String status,
        String claim,
        String reason,
        List<String> notes,
        List<String> warnings,
        boolean infeasible,
        @Nullable Double valueError,
        @Nullable Quality quality,
        @Nullable ProblemSize size,
        double seconds) {

    public static JudgedRun unjudged(RunOutcome outcome, String reason, @Nullable ProblemSize size, double seconds) {
        return new JudgedRun(outcome, "", "", reason, List.of(), List.of(), false, null, null, size, seconds);
    }

    /** For a run that gave no answer. */
    public static JudgedRun unjudged(SolverRun run, ProblemSize size, double seconds) {
        RunOutcome outcome = run instanceof SolverRun.Crashed
                ? RunOutcome.CRASHED
                : run instanceof SolverRun.TimedOut ? RunOutcome.TIMED_OUT : RunOutcome.UNSUPPORTED;
        return unjudged(outcome, run.claim("").words(), size, seconds);
    }

    public static JudgedRun judged(SolverResult result, Judgement judgement, ProblemSize size, double seconds) {
        boolean infeasible = judgement.primal().infeasible() || judgement.dual().infeasible();
        return new JudgedRun(
                RunOutcome.of(judgement.verdict()),
                result.status().label(),
                judgement.claim(),
                String.join("; ", judgement.reasons()),
                judgement.notes(),
                List.of(),
                infeasible,
                infeasible || !result.status().claimsOptimum() ? null : valueError(result, judgement),
                judgement.quality(),
                size,
                seconds);
    }

    private static @Nullable Double valueError(SolverResult result, Judgement judgement) {
        List<Double> errors = new ArrayList<>();
        for (Side side : Side.values()) {
            PrintedValue figure = result.value(side);
            Conclusion known = side == Side.PRIMAL ? judgement.primal() : judgement.dual();
            if (figure != null) {
                Ratio value = figure.value();
                Ratio scale = value.abs().compareTo(Ratio.ONE) > 0 ? value.abs() : Ratio.ONE;
                if (known.lower() != null) {
                    errors.add(known.lower().minus(value).over(scale).toDouble());
                }
                if (known.upper() != null) {
                    errors.add(value.minus(known.upper()).over(scale).toDouble());
                }
            }
        }
        return errors.stream()
                .map(error -> Math.min(Double.MAX_VALUE, Math.max(0, error)))
                .max(Double::compare)
                .orElse(null);
    }

    public JudgedRun withNote(String note) {
        List<String> all = new ArrayList<>(notes);
        all.add(note);
        return new JudgedRun(
                outcome, status, claim, reason, all, warnings, infeasible, valueError, quality, size, seconds);
    }

    /** Whether another run fails as this one does: the same false status for the same cause, or the same exit code. */
    public boolean failsLike(JudgedRun other) {
        return outcome == other.outcome
                && status.equals(other.status)
                && infeasible == other.infeasible
                && (outcome != RunOutcome.CRASHED || exit().equals(other.exit()));
    }

    private String exit() {
        return reason.split(";", 2)[0];
    }

    static JudgedRun of(Fields fields) {
        Quality quality = null;
        if (fields.has("errors")) {
            Fields stored = fields.get("errors", Fields.class);
            Map<String, Double> errors = new LinkedHashMap<>();
            stored.names().forEach(name -> errors.put(name, stored.number(name).doubleValue()));
            quality = new Quality(errors, fields.get("withinTolerance", Boolean.class));
        }
        return new JudgedRun(
                fields.choice("outcome", RunOutcome.values()),
                fields.text("status"),
                fields.text("claim"),
                fields.text("reason"),
                fields.list("notes", String.class),
                fields.has("warnings") ? fields.list("warnings", String.class) : List.of(),
                fields.get("infeasible", Boolean.class),
                fields.has("valueError") ? fields.number("valueError").doubleValue() : null,
                quality,
                fields.has("size") ? ProblemSize.of(fields.get("size", Fields.class)) : null,
                fields.number("seconds").doubleValue());
    }

    Fields fields() {
        Fields fields = new Fields()
                .put("outcome", outcome)
                .put("status", status)
                .put("claim", claim)
                .put("reason", reason)
                .put("notes", notes)
                .put("warnings", warnings.isEmpty() ? null : warnings)
                .put("infeasible", infeasible)
                .put("valueError", valueError);
        if (quality != null) {
            Fields errors = new Fields();
            quality.errors().forEach(errors::put);
            fields.put("errors", errors).put("withinTolerance", quality.withinTolerance());
        }
        return fields.put("size", size == null ? null : size.fields()).put("seconds", seconds);
    }

    /** A failure of Conecert's own, in words. */
    public static String fault(Throwable failure) {
        return failure instanceof OutOfMemoryError
                ? "Conecert ran out of memory; raise CONECERT_MEMORY or lower --jobs"
                : "a fault in Conecert: " + failure;
    }

    public JudgedRun withWarnings(List<String> ofReader) {
        return new JudgedRun(
                outcome, status, claim, reason, notes, ofReader, infeasible, valueError, quality, size, seconds);
    }
}
