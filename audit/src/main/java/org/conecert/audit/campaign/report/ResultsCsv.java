package org.conecert.audit.campaign.report;

import org.conecert.audit.Quality;
import org.conecert.audit.campaign.plan.ProblemRef;
import org.conecert.audit.campaign.store.Assessment;
import org.conecert.audit.campaign.store.CampaignResults;
import org.conecert.audit.campaign.store.JudgedRun;
import org.conecert.audit.campaign.store.ProblemSize;
import org.conecert.audit.campaign.store.RunOutcome;
import org.conecert.audit.campaign.store.RunRecord;
import org.conecert.audit.campaign.store.ShrunkProblem;
import org.conecert.audit.judge.Sentences;
import org.conecert.generate.Recipe;
import org.conecert.report.Csv;

/** One row for each problem and solver. The time comes last, as the one column that differs from run to run. */
public final class ResultsCsv {
    private static final JudgedRun NOT_RUN = JudgedRun.unjudged(RunOutcome.UNDECIDED, "", null, 0);

    private ResultsCsv() {}

    static Csv of(Assessment assessment) {
        CampaignResults results = assessment.results();
        Csv csv = new Csv(
                "id",
                "problem",
                "family",
                "cone",
                "side",
                "difficulty",
                "variables",
                "rows",
                "solver",
                "outcome",
                "status",
                "claim",
                "reason",
                "value_error",
                "dimacs_error",
                "within_tolerance",
                "small_file",
                "small_variables",
                "small_rows",
                "command",
                "firmness",
                "distance",
                "margin",
                "bad_vectors",
                "fails",
                "change",
                "solver_version",
                "solver_tolerance",
                "script",
                "warnings",
                "seconds");
        ShellCommands commands = new ShellCommands(results.folder());
        for (RunRecord entry : results.entries()) {
            Recipe recipe = entry.problem() instanceof ProblemRef.Generated generated ? generated.recipe() : null;
            JudgedRun judged = entry.judged() == null ? NOT_RUN : entry.judged();
            ProblemSize size = judged.size();
            Quality quality = judged.quality();
            ShrunkProblem shrunk = entry.shrunk();
            ProblemSize small = shrunk == null ? null : shrunk.judged().size();
            JudgedRun.Graded graded = judged.graded();
            Assessment.Change change = assessment.change(entry);
            csv.add(
                    entry.id(),
                    entry.problem().name(),
                    entry.problem().family(),
                    recipe == null ? null : recipe.shape().label(),
                    recipe == null ? null : recipe.side().label(),
                    recipe == null ? null : recipe.difficulty(),
                    size == null ? null : size.variables(),
                    size == null ? null : size.rows(),
                    entry.solver().name(),
                    entry.outcome(),
                    judged.status(),
                    judged.claim(),
                    judged.reason(),
                    judged.valueError(),
                    quality == null ? null : quality.worst(),
                    quality == null ? null : quality.withinTolerance(),
                    shrunk == null ? null : "findings/" + entry.id() + "/" + shrunk.file(),
                    small == null ? null : small.variables(),
                    small == null ? null : small.rows(),
                    entry.isFinding() || !entry.failures().isEmpty() ? commands.show(entry) : null,
                    entry.firmness() == null ? null : entry.firmness().label(),
                    graded == null ? null : Sentences.figure(graded.distance()),
                    graded == null ? null : Sentences.figure(graded.margin()),
                    quality == null ? null : quality.missesOwnTolerance(),
                    assessment.fails(entry),
                    change == null ? null : change.label(),
                    judged.setup().version(),
                    Sentences.figure(judged.setup().tolerance()),
                    shrunk == null || shrunk.script() == null ? null : "findings/" + entry.id() + "/" + shrunk.script(),
                    String.join("; ", judged.warnings()),
                    entry.judged() == null ? null : judged.seconds());
        }
        return csv;
    }
}
