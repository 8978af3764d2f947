package org.conecert.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.conecert.audit.Firmness;
import org.conecert.audit.campaign.Campaign;
import org.conecert.audit.campaign.plan.FailureKind;
import org.conecert.audit.campaign.plan.Policy;
import org.conecert.audit.campaign.report.CampaignReport;
import org.conecert.audit.campaign.report.ShellCommands;
import org.conecert.audit.campaign.store.Assessment;
import org.conecert.audit.campaign.store.CampaignResults;
import org.conecert.audit.campaign.store.JudgedRun;
import org.conecert.audit.campaign.store.RunOutcome;
import org.conecert.audit.campaign.store.RunRecord;
import org.conecert.audit.campaign.store.ShrunkProblem;
import org.jspecify.annotations.Nullable;

/**
 * How a campaign fared, in words and as JSON.
 *
 * @param again the command that opens it again
 */
record CampaignSummary(Campaign.Session session, @Nullable String shard, String again) {
    private static final int MOST_LINES = 5;

    private Assessment assessment() {
        return session.assessment();
    }

    private CampaignResults results() {
        return assessment().results();
    }

    private @Nullable Path written(String name) {
        return session.reported() ? results().folder().path().resolve(name) : null;
    }

    Outcome outcome() {
        Exit exit = switch (assessment().standing()) {
            case PASSED -> Exit.SUCCESS;
            case FINDINGS -> Exit.REFUTED;
            case INCOMPLETE, UNDECIDED -> Exit.UNDECIDED;
            case FAULT -> Exit.FAULT;
        };
        return new Outcome(exit, lines(), json());
    }

    private List<String> lines() {
        CampaignResults results = results();
        List<String> lines = new ArrayList<>();
        lines.add(Converters.label(assessment().standing()) + (shard == null ? "" : " in shard " + shard) + ": "
                + (results.entries().isEmpty() ? "it has no problems" : results.inWords()));
        results.bySolver().forEach((name, own) -> lines.add("  " + name + ": " + own.inWords()));
        if (!assessment().policy().equals(Policy.DEFAULT)) {
            lines.add(assessment().inWords());
        }
        results.findings().stream()
                .filter(run -> run.firmness() == Firmness.FIRM)
                .limit(MOST_LINES)
                .forEach(run -> lines.add("firm: " + run.solver().name() + " on "
                        + run.problem().name() + ": " + run.reason().split("; ", 2)[0]));
        results.entries().stream()
                .filter(RunRecord::isOpen)
                .map(run -> run.outcome() + ": "
                        + (run.is(RunOutcome.UNREADABLE) ? "" : run.problem().name() + ": ") + run.reason())
                .distinct()
                .limit(MOST_LINES)
                .forEach(lines::add);
        if (results.left() > 0) {
            lines.add("to resume: " + again + (shard == null ? "" : " --shard " + shard));
        }
        lines.add(
                session.reported()
                        ? "report: " + written(CampaignReport.PAGE) + ", with " + CampaignReport.TABLE + " and "
                                + CampaignReport.JUNIT
                        : "the report is written when the whole campaign is done, or at any time by --report");
        return lines;
    }

    private Json json() {
        CampaignResults results = results();
        Map<String, Object> solvers = new LinkedHashMap<>();
        results.bySolver().forEach((name, own) -> solvers.put(name, own.counts()));
        Json changes = new Json();
        for (Assessment.Change change : Assessment.Change.values()) {
            changes.put(
                    change.label(),
                    assessment().runs(change).stream().map(RunRecord::id).toList());
        }
        return new Json()
                .put("status", Converters.label(assessment().standing()))
                .put("folder", results.folder().path())
                .put("shard", shard)
                .put("runs", results.entries().size())
                .put("made", session.made())
                .put("left", results.left())
                .put("counts", results.counts())
                .put("kinds", results.failureCounts())
                .put("solvers", solvers)
                .put(
                        "failOn",
                        assessment().policy().failOn().stream()
                                .sorted()
                                .map(FailureKind::label)
                                .toList())
                .put(
                        "failing",
                        assessment().failing().stream().map(RunRecord::id).toList())
                .put("baseline", assessment().policy().baseline() == null ? null : changes)
                .put("findings", results.findings().stream().map(this::describe).toList())
                .put(
                        "badVectors",
                        results.entries().stream()
                                .filter(RunRecord::hasBadVectors)
                                .map(this::describe)
                                .toList())
                .put(
                        "open",
                        results.entries().stream()
                                .filter(RunRecord::isOpen)
                                .map(this::describe)
                                .toList())
                .put("warnings", results.warnings())
                .put("report", written(CampaignReport.PAGE))
                .put("csv", written(CampaignReport.TABLE))
                .put("junit", written(CampaignReport.JUNIT));
    }

    private Json describe(RunRecord run) {
        ShrunkProblem shrunk = run.shrunk();
        JudgedRun.Graded graded = run.judged() == null ? null : run.judged().graded();
        Path place = results().folder().finding(run.index(), run.solver());
        Json json = new Json()
                .put("id", run.id())
                .put("problem", run.problem().name())
                .put("family", run.problem().family())
                .put("solver", run.solver().name())
                .put("outcome", run.outcome())
                .put("reason", run.reason());
        return Judgements.firmness(
                        json,
                        run.firmness(),
                        graded == null ? null : graded.distance(),
                        graded == null ? null : graded.margin())
                .put("file", shrunk == null ? null : place.resolve(shrunk.file()))
                .put(
                        "certificate",
                        shrunk != null && shrunk.isProved() ? place.resolve(ShrunkProblem.CERTIFICATE) : null)
                .put("script", shrunk == null || shrunk.script() == null ? null : place.resolve(shrunk.script()))
                .put("command", new ShellCommands(results().folder()).show(run));
    }
}
