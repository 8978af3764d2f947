package org.conecert.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.conecert.certificate.Side;
import org.conecert.check.Conclusion;
import org.conecert.check.NearbyReport;
import org.conecert.check.Report;
import org.conecert.check.Verdict;
import org.conecert.model.Model;
import org.conecert.model.Reading;

/** A verification in words. What is proved of a nearby problem stands apart, and always with its distance. */
final class Account {
    private final Verification result;
    private final Request request;
    private final Report report;
    private final List<String> lines = new ArrayList<>();

    Account(Verification result) {
        this.result = result;
        request = result.request();
        report = result.report();
    }

    List<String> lines() {
        Model model = result.file().model();
        NearbyReport nearby = report.nearby();
        lines.addAll(Wording.problem(request.problem(), model));
        lines.add("SHA-256 of the problem file: "
                + (result.sha256() == null ? "not taken, as it is a pipe" : result.sha256()));
        claims("claim", model, report);
        if (nearby != null) {
            claims("nearby claim", nearby.model(), nearby.report());
        }
        lines.add(result.status().label() + ": " + request.certificate() + " " + summary());
        if (result.status() == Verification.Status.VALID) {
            conclusions(model, report);
            if (nearby != null && nearby.report().valid()) {
                lines.add("nearby: of a changed problem within " + nearby.distance() + " of the file's"
                        + (request.nearby() == null || result.acceptsNearby() ? "" : " (farther than --nearby accepts)")
                        + ", and not of the file's, it proves that");
                conclusions(nearby.model(), nearby.report());
            }
        }
        expectation();
        return lines;
    }

    private void claims(String noun, Model model, Report verdicts) {
        for (int k = 0; k < verdicts.verdicts().size(); k++) {
            lines.addAll(
                    Wording.verdict(noun + " " + k, model, verdicts.verdicts().get(k)));
        }
    }

    private String summary() {
        NearbyReport nearby = report.nearby();
        List<Verdict.Fails> failures = result.failures();
        String of = " of " + Wording.count(result.verdicts().size(), "claim");
        if (result.status() == Verification.Status.VALID) {
            return report.verdicts().isEmpty() ? "proves nothing of the file's own problem" : "proves that";
        }
        if (!result.sameProblem()) {
            Reading reading = result.file().model().reading();
            return "is about the problem as read with --numbers " + Wording.label(reading.numbers())
                    + (reading.relaxed() ? " and" : " and no") + " --relax, not as you read it";
        }
        if (result.status() == Verification.Status.UNDECIDED) {
            return "is past the checker's limits in " + failures.size() + of;
        }
        if (!failures.isEmpty()) {
            return "fails in " + failures.size() + of;
        }
        if (nearby == null || !nearby.report().valid()) {
            return "makes no claim";
        }
        return "makes no claim about the file's problem, only about one within " + nearby.distance() + " of it; "
                + (request.nearby() == null ? "" : "that is farther than you accept, and ") + "--nearby "
                + nearby.distance() + " would accept it";
    }

    /** A line for each side of which something is proved. */
    private void conclusions(Model model, Report verdicts) {
        for (Side side : Side.values()) {
            Conclusion conclusion = Conclusion.of(model, side, verdicts.accepted());
            boolean claimed = verdicts.verdicts().stream()
                    .anyMatch(verdict -> verdict.claim().side() == side);
            if (claimed || conclusion.feasible()) {
                boolean hasObjective =
                        model.isQuadratic() || (side == Side.PRIMAL ? model.c() : model.b()).nonZeros() > 0;
                lines.add("  the " + Wording.side(result.file().format(), side) + " "
                        + Wording.predicate(conclusion, hasObjective));
            }
        }
    }

    private void expectation() {
        Expectation expectation = request.expectation();
        if (expectation == null) {
            return;
        }
        String outcome = result.provesExpected() ? "proved of the nearby problem alone" : "not proved";
        lines.add("expected " + expectation.status().label() + " ("
                + expectation.sides().stream().map(Side::label).collect(Collectors.joining(" and ")) + "): "
                + (result.provesExpectedOfFile() ? "proved" : outcome));
    }
}
