package org.conecert.audit.campaign;

import org.conecert.audit.Quality;
import org.conecert.generate.Recipe;
import org.conecert.report.Csv;

/** One row for each problem and solver. The time comes last, as the one column that differs from run to run. */
final class Table {
    private static final Trial NOT_RUN = Trial.unjudged(Ending.UNDECIDED, "", null, 0);

    private Table() {}

    static Csv of(Standing standing) {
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
                "seconds");
        Commands commands = new Commands(standing.folder());
        for (Entry entry : standing.entries()) {
            Recipe recipe = entry.problem() instanceof Subject.Generated generated ? generated.recipe() : null;
            Trial trial = entry.trial() == null ? NOT_RUN : entry.trial();
            Size size = trial.size();
            Quality quality = trial.quality();
            Exhibit exhibit = entry.exhibit();
            Size small = exhibit == null ? null : exhibit.trial().size();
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
                    trial.status(),
                    trial.claim(),
                    trial.reason(),
                    trial.valueError(),
                    quality == null ? null : quality.worst(),
                    quality == null ? null : quality.withinTolerance(),
                    exhibit == null ? null : "findings/" + entry.id() + "/" + exhibit.file(),
                    small == null ? null : small.variables(),
                    small == null ? null : small.rows(),
                    entry.isFinding() ? commands.show(entry) : null,
                    entry.trial() == null ? null : trial.seconds());
        }
        return csv;
    }
}
