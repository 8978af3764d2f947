package org.conecert.experiments;

import static org.conecert.report.Html.tag;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.conecert.fast.paper.ConicSystem;
import org.conecert.fast.paper.Constants;
import org.conecert.fast.paper.Method;
import org.conecert.fast.paper.Outcome;
import org.conecert.fast.paper.ProjectionRescaling;
import org.conecert.fast.paper.Scheme;
import org.conecert.fast.paper.Subspace;
import org.conecert.model.Block;
import org.conecert.report.Csv;
import org.conecert.report.Html;
import org.conecert.report.Plot;

/** Rescalings against log(1/δ): Theorems 1 to 3, the extended algorithm and the δ∞ variant. */
final class Rescalings {
    static final Plot.Axis CONDITION = Plot.Axis.linear("log(1/δ), to base 1.5");

    private final Experiment experiment;
    private final Map<String, TestedBound> theorems = new LinkedHashMap<>();
    private final TestedBound extended =
            TestedBound.ofPaper("Algorithm 2", "At most log₁.₅(1/δ) rescalings when the point is in the complement");
    private final TestedBound infinity =
            TestedBound.ofPaper("Section 2", "At most log₂(1/δ∞) rescalings in the δ∞ variant");
    private final TestedBound iterations = new TestedBound(
            TestedBound.Origin.MISPRINT, "Theorems 1 to 3", "The bound counts main iterations, the last one too");
    private final Csv data = new Csv("cone", "algorithm", "procedure", "bound", "rescalings", "steps", "found");

    private Rescalings(Experiment experiment) {
        this.experiment = experiment;
    }

    static Section run(Experiment experiment) {
        return new Rescalings(experiment).section();
    }

    /** The bound on rescalings. */
    static double bound(Instance instance) {
        return instance.logCondition() / Math.log(1.5);
    }

    /** A run that does not end in a point, in the right subspace, has broken any bound. */
    static double rescalingsToFind(Subspace subspace, Outcome outcome) {
        boolean found =
                subspace == Subspace.KERNEL ? outcome instanceof Outcome.InKernel : outcome instanceof Outcome.InSpan;
        return found ? outcome.rescalings() : Double.POSITIVE_INFINITY;
    }

    private Section section() {
        int systems = experiment.size(25, 3);
        List<Plot.Series> plain = new ArrayList<>();
        List<Plot.Series> variants = List.of(
                new Plot.Series("Algorithm 2, point in the complement", Plot.Style.POINTS, 2),
                new Plot.Series("δ∞ variant, on the orthant", Plot.Style.POINTS, 4));
        for (SampleCone family : SampleCone.values()) {
            Plot.Series series = new Plot.Series(family.label, Plot.Style.POINTS, family.colour);
            plain.add(series);
            for (int i = 0; i < systems; i++) {
                experiment.doing(family.label + ", system " + (i + 1) + " of " + systems);
                double spread = Math.pow(10, experiment.size(6, 3) * i / (systems - 1.0));
                Scheme scheme = Labels.SCHEMES.get(i % Labels.SCHEMES.size());
                Instance instance = Instance.random(family.blocks(), spread, experiment.random());
                Method.Paper method = experiment.setup().method(scheme, family.algebra());
                double bound = bound(instance);
                Trial alone = new Trial(family, "plain", method.only(Subspace.KERNEL), bound);
                iterations.atMost(alone.run(instance.system(), Subspace.KERNEL, theorem(family), series) + 1, bound);
                if (i % 3 == 2) {
                    new Trial(family, "extended", method, bound)
                            .run(instance.complement(experiment.random()), Subspace.SPAN, extended, variants.get(0));
                }
                if (family == SampleCone.ORTHANT) {
                    Instance other = Instance.forDeltaInfinity(spread, experiment.random());
                    Method.Paper variant =
                            method.with(Constants.deltaInfinity()).only(Subspace.KERNEL);
                    new Trial(family, "delta-infinity", variant, other.logCondition() / Math.log(2))
                            .run(other.system(), Subspace.KERNEL, infinity, variants.get(1));
                }
            }
        }
        countIterationsOnAWideRay();
        List<TestedBound> claims = new ArrayList<>(theorems.values());
        claims.addAll(List.of(extended, infinity, iterations));
        String reading = "Each point is a whole run, and must lie under the dashed diagonal. ";
        List<Plot> plots = List.of(
                plot(
                        "Rescalings in Algorithms 1, 3 and 4",
                        CONDITION,
                        plain,
                        reading + "Thinner systems lie to the right."),
                plot(
                        "Rescalings in the variants",
                        Plot.Axis.linear("log(1/δ) to base 1.5, or log(1/δ∞) to base 2"),
                        variants,
                        reading + "The δ∞ variant's bound is the sharper one."));
        Html text = tag(
                "p",
                "Each subspace is built around its most interior point, so δ is known, not estimated. The small"
                        + " eigenvalues of that point run from about 1 down to a millionth. The four procedures take"
                        + " the systems in turn. A run that ends without a point fails its claim. The bound is on"
                        + " rescalings: the paper says main iterations, of which there is one more.");
        return new Section(
                "rescalings",
                "Rescalings against the condition measure",
                text,
                plots,
                claims,
                Map.of("rescalings.csv", data));
    }

    /** The ray through (1, 2) has δ = 4/5, so its bound is below 1, and every run takes one main iteration. */
    private void countIterationsOnAWideRay() {
        ConicSystem ray = new ConicSystem(List.of(Block.inequalities(2)), List.of(new double[] {2, -1}));
        Outcome outcome = ProjectionRescaling.run(ray, Method.paper(Scheme.SMOOTH), () -> {});
        iterations.atMost(outcome.rescalings() + 1, Math.log(1.25) / Math.log(1.5));
    }

    private TestedBound theorem(SampleCone family) {
        return theorems.computeIfAbsent(
                family.theorem,
                source -> TestedBound.ofPaper(source, "At most log₁.₅(1/δ) rescalings: " + family.scope()));
    }

    private static Plot plot(String title, Plot.Axis x, List<Plot.Series> series, String caption) {
        double largest = Plot.rightmost(series);
        List<Plot.Series> all = new ArrayList<>(series);
        all.add(new Plot.Series("the paper's bound", Plot.Style.BOUND, Plot.BLACK)
                .add(0, 0)
                .add(largest, largest));
        return new Plot(title, x, Plot.Axis.linear("rescalings"), all, caption);
    }

    private final class Trial {
        private final SampleCone family;
        private final String algorithm;
        private final Method.Paper method;
        private final double bound;

        Trial(SampleCone family, String algorithm, Method.Paper method, double bound) {
            this.family = family;
            this.algorithm = algorithm;
            this.method = method.limit((int) (2 * bound) + 2);
            this.bound = bound;
        }

        double run(ConicSystem system, Subspace planted, TestedBound claim, Plot.Series series) {
            Outcome outcome = ProjectionRescaling.run(system, method, () -> {});
            double rescalings = rescalingsToFind(planted, outcome);
            claim.atMost(rescalings, bound);
            series.add(bound, outcome.rescalings());
            data.add(
                    family.label,
                    algorithm,
                    Labels.name(method.scheme()),
                    Labels.datum(bound),
                    outcome.rescalings(),
                    outcome.steps(),
                    Double.isFinite(rescalings));
            return rescalings;
        }
    }
}
