package org.conecert.audit.campaign.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.conecert.audit.campaign.plan.ProblemRef;
import org.conecert.audit.campaign.store.CampaignResults;
import org.conecert.audit.campaign.store.JudgedRun;
import org.conecert.audit.campaign.store.RunOutcome;
import org.conecert.audit.campaign.store.RunRecord;
import org.conecert.generate.Family;
import org.conecert.generate.Recipe;
import org.conecert.report.Plot;
import org.jspecify.annotations.Nullable;

/** How the solvers' errors grow: with the difficulty of generated problems, and with the size of files. */
final class ErrorPlots {
    /** An error of 0 has no place on a logarithmic axis, so smaller ones are drawn here. */
    private static final double FLOOR = 1e-16;

    private static final double DODGE = 0.012;

    private static final Plot.Axis DIMACS = Plot.Axis.log("largest DIMACS error");

    private ErrorPlots() {}

    /** Two for each family that came in several difficulties, and one for all the files. */
    static List<Plot> of(CampaignResults results) {
        List<Plot> plots = new ArrayList<>();
        Map<Boolean, CampaignResults> kinds = results.by(entry -> entry.problem() instanceof ProblemRef.Generated);
        CampaignResults generated = kinds.get(true);
        if (generated != null) {
            generated.by(entry -> recipe(entry).family()).forEach((family, runs) -> {
                if (runs.by(entry -> recipe(entry).difficulty()).size() > 1) {
                    plots.add(findings(family, runs));
                    plots.add(errors(family, runs));
                }
            });
        }
        CampaignResults files = kinds.get(false);
        if (files != null) {
            plots.add(bySize(files));
        }
        plots.removeIf(plot -> plot.series().isEmpty());
        return plots;
    }

    private static Recipe recipe(RunRecord entry) {
        return ((ProblemRef.Generated) entry.problem()).recipe();
    }

    private static Plot findings(Family family, CampaignResults runs) {
        ToDoubleFunction<CampaignResults> share = some -> {
            long made = some.entries().stream()
                    .filter(entry -> entry.judged() != null && !entry.is(RunOutcome.UNSUPPORTED))
                    .count();
            return 100.0 * some.findings().size() / made;
        };
        return new Plot(
                family.label() + ": findings",
                difficulty(family),
                Plot.Axis.linear("% of runs"),
                series(runs, share),
                "The share of runs that were refuted, crashed or timed out.");
    }

    private static Plot errors(Family family, CampaignResults runs) {
        boolean values = family.hasObjective();
        return new Plot(
                family.label() + (values ? ": error of the value" : ": error of the point or ray"),
                difficulty(family),
                values ? Plot.Axis.log("relative error") : DIMACS,
                series(runs, some -> median(some, values ? JudgedRun::valueError : ErrorPlots::dimacs)),
                values
                        ? "The median distance from a claimed value to the proved optimum."
                        : "The median over the runs that gave vectors. A small error does not make a claim true.");
    }

    private static Plot bySize(CampaignResults files) {
        List<Plot.Series> all = new ArrayList<>();
        files.bySolver().forEach((name, runs) -> {
            Plot.Series series = new Plot.Series(name, Plot.Style.POINTS, colour(runs));
            for (RunRecord entry : runs.entries()) {
                JudgedRun judged = entry.judged();
                if (judged != null && judged.size() != null && judged.quality() != null) {
                    series.add(
                            (double) judged.size().entries(),
                            Math.max(FLOOR, judged.quality().worst()));
                }
            }
            all.add(series);
        });
        all.removeIf(series -> series.points().isEmpty());
        return new Plot(
                "files: error of the point or ray",
                Plot.Axis.log("non-zero entries"),
                DIMACS,
                all,
                "A file has no planted difficulty, so its size stands in for one.");
    }

    private static Plot.Axis difficulty(Family family) {
        return Plot.Axis.linear(
                switch (family) {
                    case THIN, BARELY_INFEASIBLE -> "k, for a margin of 10⁻ᵏ";
                    case BADLY_SCALED -> "k, for scales over a range of 10ᵏ";
                    case UNATTAINED -> "k, for points that grow by 100ᵏ";
                    case WEAKLY_INFEASIBLE -> "vectors in the shortest proof";
                    case NO_INTERIOR, DUALITY_GAP -> "steps of facial reduction";
                    default -> family.isRealistic() ? "k, for data over a range of 10ᵏ" : "difficulty";
                });
    }

    /** A measure that is not a number leaves no point. */
    private static List<Plot.Series> series(CampaignResults runs, ToDoubleFunction<CampaignResults> measure) {
        TreeSet<Integer> steps =
                new TreeSet<>(runs.by(entry -> recipe(entry).difficulty()).keySet());
        int span = steps.last() - steps.first();
        List<Plot.Series> all = new ArrayList<>();
        runs.bySolver().forEach((name, own) -> {
            Plot.Series series = new Plot.Series(name, Plot.Style.JOINED_POINTS, colour(own));
            // Side by side, so that equal series do not hide each other.
            double shift = DODGE * (all.size() - (runs.folder().plan().solvers().size() - 1) / 2.0);
            new TreeMap<>(own.by(entry -> recipe(entry).difficulty()))
                    .forEach((difficulty, some) -> series.add(difficulty + shift * span, measure.applyAsDouble(some)));
            series.points().removeIf(point -> Double.isNaN(point.y()));
            all.add(series);
        });
        all.removeIf(series -> series.points().isEmpty());
        return all;
    }

    private static int colour(CampaignResults own) {
        return own.folder().plan().solvers().indexOf(own.entries().get(0).solver()) % Plot.COLOURS;
    }

    private static @Nullable Double dimacs(JudgedRun judged) {
        return judged.quality() == null ? null : judged.quality().worst();
    }

    private static double median(CampaignResults runs, Function<JudgedRun, @Nullable Double> error) {
        double[] errors = runs.entries().stream()
                .map(RunRecord::judged)
                .filter(Objects::nonNull)
                .map(error)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
        return errors.length == 0 ? Double.NaN : Math.max(FLOOR, errors[errors.length / 2]);
    }
}
