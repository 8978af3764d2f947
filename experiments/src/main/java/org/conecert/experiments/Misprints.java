package org.conecert.experiments;

import static org.conecert.report.Html.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.conecert.fast.jordan.Algebra;
import org.conecert.fast.jordan.Spectraplex;
import org.conecert.fast.jordan.Vectors;
import org.conecert.fast.paper.BasicProcedure;
import org.conecert.fast.paper.ConicSystem;
import org.conecert.fast.paper.Projection;
import org.conecert.fast.paper.Scheme;
import org.conecert.fast.paper.SmoothPerceptron;
import org.conecert.fast.paper.Subspace;
import org.conecert.model.Block;
import org.conecert.report.Csv;
import org.conecert.report.Html;
import org.conecert.report.Plot;

/** Algorithm 7 as printed against Algorithm 7 corrected, with the lemma behind its rate. */
final class Misprints {
    private static final String RATE = "‖Pz‖² ≤ 8/(t+1)²";
    private static final String LEMMA = "‖Pz‖²/2 ≤ φ_μ(u) at every iterate";
    private static final String PRINTED = ", for Algorithm 7 as printed";

    private final TestedBound smoothing = TestedBound.ofPaper("Lemma 1(a)", "0 ≤ φ_μ(u) − φ(u) ≤ μ");
    private final Version corrected;
    private final Version printed;
    private final Csv data = new Csv("systems", "t", "corrected", "as_printed", "bound");
    private final int steps;

    private record Version(Setup.Procedures procedures, TestedBound rate, TestedBound lemma) {}

    private Misprints(Experiment experiment) {
        steps = experiment.size(300, 30);
        corrected = new Version(
                experiment.setup().procedures(),
                TestedBound.ofPaper("Proposition 6", RATE + ", for Algorithm 7 corrected"),
                TestedBound.ofPaper("Lemma 1(b)", LEMMA));
        printed = new Version(
                (scheme, algebra, projection) -> SmoothPerceptron.asPrinted(algebra, projection),
                new TestedBound(TestedBound.Origin.MISPRINT, "Proposition 6", RATE + PRINTED),
                new TestedBound(TestedBound.Origin.MISPRINT, "Lemma 1(b)", LEMMA + PRINTED));
    }

    static Section run(Experiment experiment) {
        Misprints misprints = new Misprints(experiment);
        ConicSystem example = new ConicSystem(List.of(Block.inequalities(4)), List.of(new double[] {1, 2, 0, 0}));
        List<ConicSystem> systems = new ArrayList<>();
        for (int i = 0; i < experiment.size(200, 4); i++) {
            SampleCone family = List.of(SampleCone.values()).get(i % SampleCone.values().length);
            int codimension = 1 + experiment.random().nextInt(family.algebra().dimension() - 2);
            systems.add(Instance.random(family.blocks(), 1e8, codimension, experiment.random())
                    .system());
        }
        experiment.doing(systems.size() + " systems");
        List<Plot> plots = List.of(
                misprints.plot("example", "Algorithm 7 on L = ker [1 2 0 0]", "‖Pz‖²", List.of(example)),
                misprints.plot(
                        "random",
                        "Algorithm 7 on " + systems.size() + " thin systems",
                        "‖Pz‖², worst system",
                        systems));
        Html text = tag(
                "p",
                "The paper's smooth perceptron updates u with u_μ(Pz). Its own Lemma 1"
                        + " needs u_μ(Pu). Both forms run here from the same start, with no stopping rule: first on a"
                        + " small example, then on random systems over all four cones.");
        return new Section(
                "algorithm-7",
                "Algorithm 7 as printed against corrected",
                text,
                plots,
                List.of(
                        misprints.smoothing,
                        misprints.corrected.lemma(),
                        misprints.corrected.rate(),
                        misprints.printed.lemma(),
                        misprints.printed.rate()),
                Map.of("algorithm-7.csv", misprints.data));
    }

    private Plot plot(String name, String title, String height, List<ConicSystem> systems) {
        Trace right = new Trace(Scheme.SMOOTH, corrected.rate(), steps);
        Trace wrong = new Trace(Scheme.SMOOTH, printed.rate(), steps);
        long rightBroke = systems.stream()
                .filter(system -> !follow(corrected, right, system))
                .count();
        long wrongBroke = systems.stream()
                .filter(system -> !follow(printed, wrong, system))
                .count();
        for (int t = 1; t <= steps; t++) {
            data.add(
                    name,
                    t,
                    Labels.datum(right.worst(t)),
                    Labels.datum(wrong.worst(t)),
                    Labels.datum(Scheme.SMOOTH.bound(t)));
        }
        return new Plot(
                title,
                Plot.Axis.log("step t"),
                Plot.Axis.log(height),
                List.of(
                        right.series("corrected", 2),
                        wrong.series("as printed", 4),
                        right.bound("8/(t+1)²", Plot.BLACK)),
                "A line above the dashed bound breaks Proposition 6. As printed, the algorithm "
                        + breaches(wrongBroke, systems.size(), wrong) + ". Corrected, it "
                        + breaches(rightBroke, systems.size(), right) + ".");
    }

    private static String breaches(long broken, int runs, Trace trace) {
        if (broken == 0) {
            return "never does";
        }
        return "does so" + (runs > 1 ? " on " + broken + " of the " + runs + " systems" : "") + ", first at t = "
                + trace.firstBreach();
    }

    private boolean follow(Version version, Trace trace, ConicSystem system) {
        Algebra algebra = system.algebra();
        Projection projection = Projection.of(system, Subspace.KERNEL);
        Spectraplex spectraplex = new Spectraplex(algebra);
        double[] centre = Spectraplex.centre(algebra);
        BasicProcedure procedure = version.procedures().start(Scheme.SMOOTH, algebra, projection);
        return trace.follow(procedure, projection, iterate -> {
            double[] pu = projection.apply(iterate.u());
            double[] pz = projection.apply(iterate.z());
            double[] w = new double[pu.length];
            spectraplex.smoothed(algebra.decompose(pu), iterate.mu(), w);
            double least = Vectors.dot(w, pu);
            Vectors.add(-1, centre, w);
            least += iterate.mu() / 2 * Vectors.dot(w, w);
            version.lemma().atMost(Vectors.dot(pz, pz) / 2, least - Vectors.dot(pu, pu) / 2);
            double excess = least - algebra.leastEigenvalue(pu);
            smoothing.atMost(excess < -BasicProcedure.NOISE ? Double.POSITIVE_INFINITY : excess, iterate.mu());
        });
    }
}
