package org.conecert.audit.campaign.store;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.conecert.audit.Firmness;
import org.conecert.audit.Judgement;
import org.conecert.audit.Quality;
import org.conecert.audit.Verdict;
import org.conecert.audit.campaign.plan.FailureKind;
import org.conecert.audit.judge.Sentences;
import org.conecert.audit.results.PrintedValue;
import org.conecert.audit.results.SolverResult;
import org.conecert.audit.results.SolverSetup;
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
 * @param graded null where the verdict has no firmness, as in every folder of the first release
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
        @Nullable Graded graded,
        SolverSetup setup,
        @Nullable ProblemSize size,
        double seconds) {
    /** As in {@link Judgement}. */
    public record Graded(
            Firmness firmness,
            @Nullable Ratio distance,
            @Nullable Ratio margin) {}

    /** A shrunk problem keeps at least this share of a finding's error. */
    private static final double KEPT_ERROR = 0.1;

    public static JudgedRun unjudged(RunOutcome outcome, String reason, @Nullable ProblemSize size, double seconds) {
        return new JudgedRun(
                outcome,
                "",
                "",
                reason,
                List.of(),
                List.of(),
                false,
                null,
                null,
                null,
                SolverSetup.UNKNOWN,
                size,
                seconds);
    }

    /** For a run that gave no answer. */
    public static JudgedRun unjudged(SolverRun run, ProblemSize size, double seconds) {
        RunOutcome outcome = run instanceof SolverRun.Crashed
                ? RunOutcome.CRASHED
                : run instanceof SolverRun.TimedOut ? RunOutcome.TIMED_OUT : RunOutcome.UNSUPPORTED;
        return unjudged(outcome, run.claim("").words(), size, seconds);
    }

    public static JudgedRun of(SolverResult result, Judgement judgement, ProblemSize size, double seconds) {
        boolean infeasible = judgement.primal().infeasible() || judgement.dual().infeasible();
        Firmness firmness = judgement.firmness();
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
                firmness == null ? null : new Graded(firmness, judgement.distance(), judgement.margin()),
                result.setup(),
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

    /** A failure of Conecert's own, in words. */
    public static String fault(Throwable failure) {
        return failure instanceof OutOfMemoryError
                ? "Conecert ran out of memory; raise CONECERT_MEMORY or lower --jobs"
                : "a fault in Conecert: " + failure;
    }

    public JudgedRun withNote(String note) {
        return new JudgedRun(
                outcome,
                status,
                claim,
                reason,
                Stream.concat(notes.stream(), Stream.of(note)).toList(),
                warnings,
                infeasible,
                valueError,
                quality,
                graded,
                setup,
                size,
                seconds);
    }

    public JudgedRun withWarnings(List<String> ofReader) {
        return new JudgedRun(
                outcome,
                status,
                claim,
                reason,
                notes,
                ofReader,
                infeasible,
                valueError,
                quality,
                graded,
                setup,
                size,
                seconds);
    }

    /** A refutation that was stored without one counts as unclear. */
    public @Nullable Firmness firmness() {
        return graded != null ? graded.firmness() : outcome == RunOutcome.REFUTED ? Firmness.UNCLEAR : null;
    }

    /** Such as "fragile: false for the digits in this file; …". Empty if no firmness was found. */
    public String firmnessInWords() {
        Verdict verdict = outcome == RunOutcome.CONFIRMED ? Verdict.CONFIRMED : Verdict.REFUTED;
        return graded == null
                ? ""
                : graded.firmness().label() + ": "
                        + Sentences.firmness(verdict, graded.firmness(), graded.distance(), graded.margin());
    }

    public boolean hasBadVectors() {
        return quality != null && quality.missesOwnTolerance();
    }

    /** Every way in which it could count against the solver. */
    public Set<FailureKind> failures() {
        Set<FailureKind> kinds = EnumSet.noneOf(FailureKind.class);
        switch (outcome) {
            case REFUTED ->
                kinds.add(FailureKind.valueOf(Objects.requireNonNull(firmness()).name()));
            case NO_CLAIM -> kinds.add(FailureKind.NO_CLAIM);
            case CRASHED -> kinds.add(FailureKind.CRASHED);
            case TIMED_OUT -> kinds.add(FailureKind.TIMED_OUT);
            case CONFIRMED, UNDECIDED, UNSUPPORTED, UNREADABLE, FAULT -> {}
        }
        if (hasBadVectors()) {
            kinds.add(FailureKind.BAD_VECTORS);
        }
        return kinds;
    }

    /**
     * Whether another run may fail as this one does, its firmness aside: the same false status for the same cause and
     * with enough of the error, or the same exit code.
     */
    public boolean resembles(JudgedRun other) {
        return outcome == other.outcome
                && status.equals(other.status)
                && infeasible == other.infeasible
                && (outcome != RunOutcome.CRASHED || exit().equals(other.exit()))
                && (valueError == null || (other.valueError != null && other.valueError >= KEPT_ERROR * valueError));
    }

    /** Whether it does fail so. Where no value is in error, a firm finding's error is its margin. */
    public boolean failsLike(JudgedRun other) {
        if (!resembles(other) || (graded != null && graded.firmness() != other.firmness())) {
            return false;
        }
        return valueError != null || firmness() != Firmness.FIRM || other.margin() >= KEPT_ERROR * margin();
    }

    private double margin() {
        return graded == null || graded.margin() == null ? 0 : graded.margin().toDouble();
    }

    private String exit() {
        return reason.split(";", 2)[0];
    }

    static JudgedRun read(Fields fields) {
        Quality quality = null;
        if (fields.has("errors")) {
            Fields stored = fields.get("errors", Fields.class);
            Map<String, Double> errors = new LinkedHashMap<>();
            stored.names().forEach(name -> errors.put(name, stored.number(name).doubleValue()));
            quality = new Quality(
                    errors,
                    fields.get("withinTolerance", Boolean.class),
                    fields.has("missesOwnTolerance") && fields.get("missesOwnTolerance", Boolean.class));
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
                fields.has("firmness")
                        ? new Graded(
                                fields.choice("firmness", Firmness.values()),
                                fields.ratio("distance"),
                                fields.ratio("margin"))
                        : null,
                new SolverSetup(
                        fields.has("solverVersion") ? fields.text("solverVersion") : "",
                        fields.ratio("solverTolerance")),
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
        if (graded != null) {
            fields.put("firmness", graded.firmness())
                    .put("distance", Sentences.figure(graded.distance()))
                    .put("margin", Sentences.figure(graded.margin()));
        }
        if (quality != null) {
            Fields errors = new Fields();
            quality.errors().forEach(errors::put);
            fields.put("errors", errors)
                    .put("withinTolerance", quality.withinTolerance())
                    .put("missesOwnTolerance", quality.missesOwnTolerance());
        }
        return fields.put("solverVersion", setup.version().isEmpty() ? null : setup.version())
                .put("solverTolerance", Sentences.figure(setup.tolerance()))
                .put("size", size == null ? null : size.fields())
                .put("seconds", seconds);
    }
}
