package org.conecert.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.conecert.audit.Firmness;
import org.conecert.audit.Judgement;
import org.conecert.audit.Quality;
import org.conecert.audit.Verdict;
import org.conecert.audit.judge.Sentences;
import org.conecert.certificate.Side;
import org.conecert.check.Conclusion;
import org.conecert.model.Ratio;
import org.conecert.verify.Wording;
import org.jspecify.annotations.Nullable;

/** An audit's findings, in words and as JSON. */
final class Judgements {
    private Judgements() {}

    static Exit exit(Verdict verdict) {
        return switch (verdict) {
            case CONFIRMED -> Exit.SUCCESS;
            case REFUTED -> Exit.REFUTED;
            case UNDECIDED, NO_CLAIM -> Exit.UNDECIDED;
        };
    }

    static List<String> lines(Problem problem, Judgement judgement) {
        List<String> lines = new ArrayList<>(problem.lines());
        lines.add("claim: " + judgement.claim());
        lines.add("verdict: " + judgement.verdict().label());
        judgement.reasons().forEach(reason -> lines.add("  " + reason));
        if (judgement.firmness() != null) {
            lines.add("firmness: " + judgement.firmness().label());
            lines.add("  " + judgement.firmnessInWords());
        }
        if (judgement.certificate() != null) {
            lines.add("proved:");
            for (Side side : Side.values()) {
                Conclusion known = side == Side.PRIMAL ? judgement.primal() : judgement.dual();
                if (known.feasible() || known.infeasible() || known.lower() != null || known.upper() != null) {
                    lines.add("  the " + problem.name(side) + " " + Wording.predicate(known, true));
                }
            }
        }
        Quality quality = judgement.quality();
        if (quality != null) {
            lines.add(
                    "quality: the solver's vectors " + (quality.withinTolerance() ? "meet" : "miss") + " the tolerance"
                            + (quality.missesOwnTolerance()
                                    ? (quality.withinTolerance() ? ", but miss" : ", and")
                                            + " the solver's own, though it reported success"
                                    : ""));
            for (Map.Entry<String, Double> error : quality.errors().entrySet()) {
                String name = error.getKey().replaceAll("([A-Z])", " $1").toLowerCase(Locale.ROOT);
                String size = error.getValue() == 0 ? " 0" : String.format(Locale.ROOT, "% .1e", error.getValue());
                lines.add(String.format(Locale.ROOT, "  %-16s%s", name, size));
            }
        }
        lines.addAll(judgement.notes());
        return lines;
    }

    static Json json(Judgement judgement) {
        Quality quality = judgement.quality();
        return firmness(
                        new Json().put("verdict", judgement.verdict().label()),
                        judgement.firmness(),
                        judgement.distance(),
                        judgement.margin())
                .put("claim", judgement.claim())
                .put("reasons", judgement.reasons())
                .put(
                        "quality",
                        quality == null
                                ? null
                                : new Json()
                                        .put("withinTolerance", quality.withinTolerance())
                                        .put("missesOwnTolerance", quality.missesOwnTolerance())
                                        .put("errors", quality.errors()))
                .put(
                        "sides",
                        new Json()
                                .put("primal", Findings.json(judgement.primal()))
                                .put("dual", Findings.json(judgement.dual())))
                .put("notes", judgement.notes());
    }

    static Json firmness(Json json, @Nullable Firmness firmness, @Nullable Ratio distance, @Nullable Ratio margin) {
        return json.put("firmness", firmness == null ? null : firmness.label())
                .put("distance", Sentences.figure(distance))
                .put("margin", Sentences.figure(margin));
    }
}
