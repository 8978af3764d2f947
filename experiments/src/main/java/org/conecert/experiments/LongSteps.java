package org.conecert.experiments;

import static org.conecert.report.Html.tag;

import java.util.List;
import java.util.Map;
import org.conecert.fast.jordan.Algebra;
import org.conecert.fast.paper.LongStep;
import org.conecert.fast.paper.Method;
import org.conecert.fast.paper.Observer;
import org.conecert.fast.paper.Outcome;
import org.conecert.fast.paper.Projection;
import org.conecert.fast.paper.ProjectionRescaling;
import org.conecert.fast.paper.Rescaling;
import org.conecert.fast.paper.Scheme;
import org.conecert.fast.paper.Subspace;
import org.conecert.report.Csv;
import org.conecert.report.Html;
import org.conecert.report.Plot;

/** The paper's step against the long step, on the same systems. */
final class LongSteps {
    private static final String SOURCE = "Long step";
    private static final double TOLERANCE = 1e-6;

    private final TestedBound gain = new TestedBound(
            TestedBound.Origin.OURS, SOURCE, "A rescaling multiplies det(x)/trace(x)ʳ by at least 1.5 at a point of L");
    private final TestedBound exact =
            new TestedBound(TestedBound.Origin.OURS, SOURCE, "That gain is det(e + tq), to 10⁻⁶");
    private final TestedBound count =
            new TestedBound(TestedBound.Origin.OURS, SOURCE, "At most log₁.₅(1/δ) rescalings");
    private final Csv data = new Csv("cone", "bound", "method", "rescalings", "projections");

    private final Results paper = new Results("the paper's step, smooth perceptron", 2);
    private final Results ours = new Results("the long step", 4);

    private record Results(Plot.Series rescalings, Plot.Series projections) {
        Results(String name, int colour) {
            this(new Plot.Series(name, Plot.Style.POINTS, colour), new Plot.Series(name, Plot.Style.POINTS, colour));
        }
    }

    private LongSteps() {}

    static Section run(Experiment experiment) {
        LongSteps comparison = new LongSteps();
        int systems = experiment.size(12, 2);
        for (SampleCone family : SampleCone.values()) {
            for (int i = 1; i <= systems; i++) {
                experiment.doing(family.label + ", system " + i + " of " + systems);
                double spread = Math.pow(10, 1 + experiment.size(5, 2) * i / (double) systems);
                comparison.compare(
                        family, Instance.random(family.blocks(), spread, experiment.random()), experiment.setup());
            }
        }
        return comparison.section();
    }

    private void compare(SampleCone family, Instance instance, Setup setup) {
        double bound = Rescalings.bound(instance);
        int limit = (int) (2 * bound) + 2;
        Method unaltered = setup.method(Scheme.SMOOTH, family.algebra())
                .only(Subspace.KERNEL)
                .limit(limit);
        Outcome slow = ProjectionRescaling.run(instance.system(), unaltered, () -> {});
        // A call of the basic procedure projects its starting point as well as each step.
        note(family, bound, paper, slow.rescalings(), slow.steps() + slow.rescalings() + 1);
        Method method = Method.longStep(limit).uncentred().only(Subspace.KERNEL);
        Outcome fast = ProjectionRescaling.run(instance.system(), method, follower(instance), () -> {});
        note(family, bound, ours, fast.rescalings(), fast.steps());
        count.atMost(Rescalings.rescalingsToFind(Subspace.KERNEL, fast), bound);
    }

    private void note(SampleCone family, double bound, Results results, int rescalings, long projections) {
        results.rescalings().add(bound, rescalings);
        results.projections().add(bound, (double) projections);
        data.add(family.label, Labels.datum(bound), results.rescalings().name(), rescalings, projections);
    }

    private Observer follower(Instance instance) {
        Algebra algebra = instance.algebra();
        double[] x = instance.point().clone();
        return new Observer() {
            @Override
            public void rescaled(Subspace subspace, Rescaling rescaling, Projection projection) {
                double before = measure();
                rescaling.map().applyAt(x, 0);
                gain.atMost(1.5, Math.exp(measure() - before));
                if (rescaling instanceof LongStep step) {
                    exact.atMost(Math.abs(measure() - before - algebra.logDeterminant(step.y())), TOLERANCE);
                }
            }

            private double measure() {
                return algebra.logDeterminant(x) - algebra.rank() * Math.log(algebra.trace(x));
            }
        };
    }

    private Section section() {
        Plot.Series bound = new Plot.Series("the bound on both", Plot.Style.BOUND, Plot.BLACK);
        double thinnest = Plot.rightmost(List.of(paper.rescalings()));
        for (int k = 12; k >= 0; k--) {
            double x = thinnest / Math.pow(1.3, k);
            bound.add(x, x);
        }
        List<Plot> plots = List.of(
                new Plot(
                        "Rescalings: the paper's step and the long step",
                        Rescalings.CONDITION,
                        Plot.Axis.log("rescalings"),
                        List.of(paper.rescalings(), ours.rescalings(), bound),
                        "Each system gives one point of each colour, on all four cones. Both must lie under the dashed"
                                + " bound; the scale is logarithmic, so a run with no rescaling is not drawn."),
                new Plot(
                        "Projections: the paper's step and the long step",
                        Rescalings.CONDITION,
                        Plot.Axis.log("projections in the whole run"),
                        List.of(paper.projections(), ours.projections()),
                        "Lower is better. A long step also recomputes the basis, where the paper's step updates it, so"
                                + " the saving in time is less than the saving in projections."));
        Html text = tag(
                "p",
                "The long step is not in the paper. It rescales every direction at once, by the quadratic map of"
                        + " the square root of e + tq, where q = e − Pe and t maximizes det(e + tq)."
                        + " It falls back to the paper's step"
                        + " when it would gain less than 1.5, so it keeps the paper's bound. Over these "
                        + paper.rescalings().points().size() + " systems the paper's step took "
                        + total(paper.rescalings()) + " rescalings and " + total(paper.projections())
                        + " projections, and the long step took " + total(ours.rescalings()) + " and "
                        + total(ours.projections()) + ".");
        return new Section(
                "long-step",
                "The paper's step against the long step",
                text,
                plots,
                List.of(gain, exact, count),
                Map.of("long-step.csv", data));
    }

    private static String total(Plot.Series series) {
        return Labels.count(
                Math.round(series.points().stream().mapToDouble(Plot.Point::y).sum()));
    }
}
