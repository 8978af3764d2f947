package org.conecert.experiments;

import static org.conecert.report.Html.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.conecert.fast.paper.Projection;
import org.conecert.fast.paper.Scheme;
import org.conecert.report.Csv;
import org.conecert.report.Plot;

/** ‖Pz‖² against t for the four basic procedures: Propositions 4 to 7. */
final class Rates {
    private static final double SPREAD = 1e8;
    private static final List<String> BOUNDS = List.of("1/t", "1/t", "8/(t+1)²", "8/t");

    private final Experiment experiment;
    private final int systems;
    private final List<TestedBound> claims = new ArrayList<>();
    private final Csv data = new Csv("cone", "procedure", "t", "largest_norm_squared", "bound");

    private Rates(Experiment experiment) {
        this.experiment = experiment;
        systems = experiment.size(12, 1);
        for (int k = 0; k < BOUNDS.size(); k++) {
            claims.add(TestedBound.ofPaper(
                    "Proposition " + (4 + k),
                    "‖Pz‖² ≤ " + BOUNDS.get(k) + " after t steps: " + Labels.name(Labels.SCHEMES.get(k))));
        }
    }

    static Section run(Experiment experiment) {
        Rates rates = new Rates(experiment);
        List<Plot> plots =
                List.of(SampleCone.values()).stream().map(rates::plot).toList();
        return new Section(
                "rates",
                "How fast the basic procedures converge",
                tag(
                        "p",
                        "Each procedure runs with no stopping rule on " + rates.systems + " systems per cone, so thin"
                                + " that an interior point is out of reach. Their numbers of equations range from one"
                                + " to nearly the dimension. Every iterate of every run is held to its bound."),
                plots,
                rates.claims,
                Map.of("rates.csv", rates.data));
    }

    private Plot plot(SampleCone family) {
        experiment.doing(family.label);
        List<Projection> projections = new ArrayList<>();
        for (int i = 0; i < systems; i++) {
            int codimension = 1 + i * (family.algebra().dimension() - 2) / systems;
            projections.add(Instance.random(family.blocks(), SPREAD, codimension, experiment.random())
                    .projection());
        }
        List<Plot.Series> series = new ArrayList<>();
        List<Plot.Series> bounds = new ArrayList<>();
        List<String> ends = new ArrayList<>();
        for (int k = 0; k < BOUNDS.size(); k++) {
            Scheme scheme = Labels.SCHEMES.get(k);
            Trace trace = new Trace(scheme, claims.get(k), experiment.size(1000, 60));
            for (Projection projection : projections) {
                trace.follow(
                        experiment.setup().procedures().start(scheme, family.algebra(), projection),
                        projection,
                        iterate -> {});
            }
            for (int t = 1; t <= trace.steps(); t++) {
                data.add(
                        family.label,
                        Labels.name(scheme),
                        t,
                        Labels.datum(trace.worst(t)),
                        Labels.datum(scheme.bound(t)));
            }
            ends.add(Labels.brief(trace.worst(trace.steps())) + " (" + Labels.name(scheme) + ")");
            series.add(trace.series(Labels.name(scheme), k));
            if (scheme == Scheme.PERCEPTRON) {
                bounds.add(trace.bound("1/t: perceptron, von Neumann", Plot.BLACK));
            } else if (scheme != Scheme.VON_NEUMANN) {
                bounds.add(trace.bound(BOUNDS.get(k) + ": " + Labels.name(scheme), k));
            }
        }
        series.addAll(bounds);
        return new Plot(
                "Convergence on the " + family.label + (family == SampleCone.ORTHANT ? "" : " cone"),
                Plot.Axis.log("step t"),
                Plot.Axis.log("‖Pz‖², worst of " + systems + " systems"),
                series,
                "Each solid line must stay under its dashed bound. They end at " + String.join(", ", ends) + ".");
    }
}
