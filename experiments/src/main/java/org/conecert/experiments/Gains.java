package org.conecert.experiments;

import static org.conecert.report.Html.tag;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.conecert.fast.jordan.Algebra;
import org.conecert.fast.jordan.Vectors;
import org.conecert.fast.paper.Constants;
import org.conecert.fast.paper.Method;
import org.conecert.fast.paper.Observer;
import org.conecert.fast.paper.Projection;
import org.conecert.fast.paper.ProjectionRescaling;
import org.conecert.fast.paper.Rescaling;
import org.conecert.fast.paper.Scheme;
import org.conecert.fast.paper.Subspace;
import org.conecert.report.Csv;
import org.conecert.report.Html;
import org.conecert.report.Plot;

/** The gain in δ at each rescaling: Propositions 1 to 3, and the doubling of δ∞. */
final class Gains {
    private static final double PROMISED = 1.5;

    private final Experiment experiment;
    private final Map<String, TestedBound> claims = new LinkedHashMap<>();
    private final Csv data = new Csv("cone", "system", "rescaling", "log_delta_lower", "log_delta_upper", "gain_lower");
    private double widest;

    private Gains(Experiment experiment) {
        this.experiment = experiment;
    }

    static Section run(Experiment experiment) {
        return new Gains(experiment).section();
    }

    private Section section() {
        List<Plot.Series> gains = new ArrayList<>();
        List<Plot.Series> shortfalls = new ArrayList<>();
        for (SampleCone family : SampleCone.values()) {
            Plot.Series gain = new Plot.Series(family.label, Plot.Style.POINTS, family.colour);
            Plot.Series shortfall = new Plot.Series(family.label, Plot.Style.POINTS, family.colour);
            for (int system = 0; system < experiment.size(4, 1); system++) {
                experiment.doing(family.label + ", system " + (system + 1));
                List<Delta> deltas = enclosures(family, Labels.SCHEMES.get(system));
                for (int k = 0; k < deltas.size(); k++) {
                    Delta now = deltas.get(k);
                    widest = Math.max(widest, Math.abs(now.upper() - now.lower()));
                    String least = null;
                    if (k > 0) {
                        double factor = Math.exp(now.lower() - deltas.get(k - 1).upper());
                        claim(family).atMost(PROMISED, factor);
                        gain.add(condition(deltas.get(k - 1)), factor);
                        shortfall.add(condition(deltas.get(k - 1)), 2 - factor);
                        least = Labels.datum(factor);
                    }
                    data.add(family.label, system, k, Labels.datum(now.lower()), Labels.datum(now.upper()), least);
                }
            }
            gains.add(gain);
            shortfalls.add(shortfall);
        }
        List<TestedBound> all = new ArrayList<>(claims.values());
        all.add(doubling());
        Html text = tag(
                "p",
                "Each procedure solves one system on each cone. After each rescaling, δ is enclosed afresh:"
                        + " a point x of L gives a lower bound, x⁻¹ gives an upper"
                        + " bound by duality, and Newton's method brings them together. The widest enclosure of log δ"
                        + " was " + Labels.brief(widest) + ". A gain is the new lower bound over the old upper bound,"
                        + " so it is never overstated.");
        return new Section(
                "gains", "The gain in δ per rescaling", text, plots(gains, shortfalls), all, Map.of("gains.csv", data));
    }

    private static double condition(Delta delta) {
        return -delta.lower() / Math.log(PROMISED);
    }

    private static List<Plot> plots(List<Plot.Series> gains, List<Plot.Series> shortfalls) {
        double thinnest = Plot.rightmost(gains);
        gains.add(new Plot.Series("promised: 1.5", Plot.Style.BOUND, Plot.BLACK)
                .add(0, PROMISED)
                .add(thinnest, PROMISED));
        gains.add(new Plot.Series("the most possible: 2", Plot.Style.BOUND, 4)
                .add(0, 2)
                .add(thinnest, 2));
        shortfalls.add(new Plot.Series("allowed: 0.5", Plot.Style.BOUND, Plot.BLACK)
                .add(0, 2 - PROMISED)
                .add(thinnest, 2 - PROMISED));
        Plot.Axis before = Plot.Axis.linear("log(1/δ) before the rescaling, to base 1.5");
        return List.of(
                new Plot(
                        "Gain at each rescaling",
                        before,
                        Plot.Axis.linear("δ after / δ before"),
                        gains,
                        "Each point is one rescaling, and must lie above 1.5. A run moves from right to"
                                + " left. Every determinant doubles and no norm shrinks, so no gain passes 2."),
                new Plot(
                        "What each gain lacks of 2",
                        before,
                        Plot.Axis.log("2 − gain"),
                        shortfalls,
                        "The same points, magnified. They must lie under the dashed line. The thinner the system,"
                                + " the nearer a rescaling tends to come to doubling δ."));
    }

    private TestedBound claim(SampleCone family) {
        return claims.computeIfAbsent(
                family.proposition,
                source -> TestedBound.ofPaper(source, "A rescaling multiplies δ by at least 1.5: " + family.scope()));
    }

    /** δ at the start of a run and after each of its rescalings. */
    private List<Delta> enclosures(SampleCone family, Scheme scheme) {
        Algebra algebra = family.algebra();
        Instance instance = Instance.random(family.blocks(), experiment.size(10_000, 300), experiment.random());
        List<Delta> deltas = new ArrayList<>(List.of(Delta.enclose(algebra, instance.projection(), instance.point())));
        Method method = experiment
                .setup()
                .method(scheme, algebra)
                .only(Subspace.KERNEL)
                .limit((int) Rescalings.bound(instance));
        Observer observer = new Observer() {
            @Override
            public void rescaled(Subspace subspace, Rescaling rescaling, Projection projection) {
                double[] image =
                        rescaling.map().apply(deltas.get(deltas.size() - 1).point());
                deltas.add(Delta.enclose(algebra, projection, image));
            }
        };
        ProjectionRescaling.run(instance.system(), method, observer, () -> {});
        return deltas;
    }

    /** The gain holds at every point of L, so it is followed at the one that attains δ∞. */
    private TestedBound doubling() {
        TestedBound claim = TestedBound.ofPaper("Section 2", "A rescaling at least doubles ∏xᵢ/‖x‖∞ⁿ on L: δ∞ variant");
        Method method =
                Method.paper(Scheme.SMOOTH).with(Constants.deltaInfinity()).only(Subspace.KERNEL);
        for (int system = 0; system < experiment.size(4, 1); system++) {
            Instance instance = Instance.forDeltaInfinity(10_000, experiment.random());
            double[] x = instance.point().clone();
            Observer observer = new Observer() {
                @Override
                public void rescaled(Subspace subspace, Rescaling rescaling, Projection projection) {
                    double before = instance.algebra().logDeterminant(x);
                    rescaling.map().applyAt(x, 0);
                    Vectors.scale(1 / Vectors.maxAbs(x), x);
                    claim.atMost(2, Math.exp(instance.algebra().logDeterminant(x) - before));
                }
            };
            ProjectionRescaling.run(instance.system(), method, observer, () -> {});
        }
        return claim;
    }
}
