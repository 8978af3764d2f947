package org.conecert.experiments;

import static org.conecert.report.Html.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.conecert.fast.jordan.Algebra;
import org.conecert.fast.paper.BasicProcedure;
import org.conecert.fast.paper.Constants;
import org.conecert.fast.paper.Projection;
import org.conecert.fast.paper.Rescaling;
import org.conecert.fast.paper.Route;
import org.conecert.fast.paper.Scheme;
import org.conecert.generate.ConeChoice;
import org.conecert.model.Block;
import org.conecert.report.Csv;
import org.conecert.report.Html;
import org.conecert.report.Plot;

/** The steps of one call of a basic procedure against the rank: the eight bounds of Corollaries 1 to 4. */
final class StepCounts {
    private static final double SPREAD = 1e8;
    private static final int CALLS = 3;

    /** factor·rank^exponent − less. */
    private record Bound(String text, double factor, double exponent, int less) {
        double at(int rank) {
            return factor * Math.pow(rank, exponent) - less;
        }
    }

    private static final Bound CUBIC = new Bound("9n³", 9, 3, 0);
    private static final Bound QUARTIC = new Bound("16r⁴", 16, 4, 0);
    private static final List<Bound> ON_ORTHANT =
            List.of(CUBIC, CUBIC, new Bound("6n√(2n) − 1", 6 * Math.sqrt(2), 1.5, 1), new Bound("72n³", 72, 3, 0));
    private static final List<Bound> IN_GENERAL =
            List.of(QUARTIC, QUARTIC, new Bound("8√2·r² − 1", 8 * Math.sqrt(2), 2, 1), new Bound("128r⁴", 128, 4, 0));

    private final Experiment experiment;
    private final int systems;
    private final List<TestedBound> claims = new ArrayList<>();
    private final List<List<String>> fits = new ArrayList<>();
    private final Csv data = new Csv("cone", "procedure", "rank", "system", "call", "steps", "bound");
    private final Csv exponents = new Csv("cone", "procedure", "fitted_exponent", "paper_exponent");

    private StepCounts(Experiment experiment) {
        this.experiment = experiment;
        systems = experiment.size(4, 1);
    }

    static Section run(Experiment experiment) {
        StepCounts steps = new StepCounts(experiment);
        List<Integer> dimensions = List.of(8, 12, 18, 26, 38, 56, 80).subList(0, experiment.size(7, 2));
        List<Integer> orders = List.of(4, 6, 8, 10, 12, 16).subList(0, experiment.size(6, 2));
        List<Plot> plots = List.of(
                steps.plot(SampleCone.ORTHANT, dimensions, ON_ORTHANT),
                steps.plot(SampleCone.SEMIDEFINITE, orders, IN_GENERAL));
        Html text = tag(
                "p",
                "At each rank, the first " + CALLS + " calls of each procedure are counted on " + steps.systems
                        + " thin systems. The orthant uses Algorithm 1's stopping rule and the semidefinite cone"
                        + " Algorithm 3's. The exponent is the slope of a least-squares line through the mean counts,"
                        + " on logarithmic axes. It describes these systems at these ranks, and the paper's is for the"
                        + " worst case, so only the bounds themselves are claims.");
        Html table = Html.table(List.of("Cone", "Procedure", "Fitted exponent", "The paper's"), steps.fits);
        return new Section(
                "steps",
                "Steps against rank",
                Html.of(text, table),
                plots,
                steps.claims,
                Map.of("steps.csv", steps.data, "exponents.csv", steps.exponents));
    }

    private Plot plot(SampleCone family, List<Integer> ranks, List<Bound> bounds) {
        boolean orthant = family == SampleCone.ORTHANT;
        List<Instance> instances = new ArrayList<>();
        for (int rank : ranks) {
            for (int i = 0; i < systems; i++) {
                Block block = (orthant ? ConeChoice.NONNEG : ConeChoice.PSD).block(rank);
                instances.add(Instance.random(List.of(block), SPREAD, experiment.random()));
            }
        }
        List<Plot.Series> series = new ArrayList<>();
        List<Plot.Series> limits = new ArrayList<>();
        for (int k = 0; k < bounds.size(); k++) {
            Scheme scheme = Labels.SCHEMES.get(k);
            Bound bound = bounds.get(k);
            String name = Labels.name(scheme);
            TestedBound claim = TestedBound.ofPaper(
                    "Corollary " + (k + 1),
                    "At most " + bound.text() + " steps in a call: " + name + ", " + family.label);
            Plot.Series means = new Plot.Series(name, Plot.Style.JOINED_POINTS, k);
            Plot.Series limit = k == 0
                    ? new Plot.Series(bound.text() + ": perceptron, von Neumann", Plot.Style.BOUND, Plot.BLACK)
                    : new Plot.Series(bound.text() + ": " + name, Plot.Style.BOUND, k);
            for (int j = 0; j < ranks.size(); j++) {
                int rank = ranks.get(j);
                experiment.doing(family.label + ", " + name + ", rank " + rank);
                List<Long> all = new ArrayList<>();
                for (int i = 0; i < systems; i++) {
                    List<Long> counts = calls(instances.get(j * systems + i), scheme, bound.at(rank));
                    for (int call = 0; call < counts.size(); call++) {
                        claim.atMost((double) counts.get(call), bound.at(rank));
                        data.add(family.label, name, rank, i, call, counts.get(call), Labels.datum(bound.at(rank)));
                    }
                    all.addAll(counts);
                }
                means.add(rank, all.stream().mapToLong(n -> n).average().orElseThrow());
                limit.add(rank, bound.at(rank));
            }
            String fitted = Labels.brief(means.exponent());
            String stated = Labels.brief(bound.exponent());
            claims.add(claim);
            fits.add(List.of(family.label, name, fitted, stated));
            exponents.add(family.label, name, Labels.datum(means.exponent()), stated);
            series.add(means.named(name + ": " + fitted + " (" + stated + ")"));
            if (scheme != Scheme.VON_NEUMANN) {
                limits.add(limit);
            }
        }
        series.addAll(limits);
        return new Plot(
                "Steps per call on the " + (orthant ? "orthant" : "semidefinite cone"),
                Plot.Axis.log(orthant ? "dimension n" : "order r"),
                Plot.Axis.log("mean steps in a call"),
                series,
                "Solid lines are measured and dashed ones are the bounds. The legend gives each fitted exponent, with"
                        + " the paper's in brackets.");
    }

    /** The steps of the first few calls. A call may run on past its bound, so that it can be seen to. */
    private List<Long> calls(Instance instance, Scheme scheme, double bound) {
        Algebra algebra = instance.algebra();
        Constants constants = experiment.setup().constants().apply(algebra);
        Projection projection = instance.projection();
        List<Long> counts = new ArrayList<>();
        while (counts.size() < CALLS) {
            BasicProcedure procedure = experiment.setup().procedures().start(scheme, algebra, projection);
            BasicProcedure.Status status = procedure.run(constants.rule(), (long) (2 * bound), iterate -> {});
            counts.add(procedure.t());
            if (status != BasicProcedure.Status.CUT) {
                break;
            }
            projection.update(
                    Rescaling.PaperStep.from(algebra, procedure.z(), constants.stretch())
                            .map(),
                    Route.CHEAPER);
        }
        return counts;
    }
}
