package org.conecert.experiments;

import static org.conecert.report.Html.tag;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.conecert.fast.jordan.Algebra;
import org.conecert.fast.jordan.Dilation;
import org.conecert.fast.jordan.Orthant;
import org.conecert.fast.jordan.Semidefinite;
import org.conecert.fast.jordan.Vectors;
import org.conecert.fast.paper.Method;
import org.conecert.fast.paper.Observer;
import org.conecert.fast.paper.Projection;
import org.conecert.fast.paper.ProjectionRescaling;
import org.conecert.fast.paper.Rescaling;
import org.conecert.fast.paper.Route;
import org.conecert.fast.paper.Scheme;
import org.conecert.fast.paper.Subspace;
import org.conecert.report.Csv;
import org.conecert.report.Html;
import org.conecert.report.Plot;

/** Section 6's updates of the basis against factoring it afresh: the same projection, at what cost and drift. */
final class Updates {
    private static final double TOLERANCE = 1e-12;

    private record Way(String name, BiConsumer<Projection, Dilation> move) {}

    private static final Way SPECTRAL = new Way("spectral update", (p, d) -> p.update(d, Route.SPECTRAL));
    private static final Way CHOLESKY = new Way("Cholesky update", (p, d) -> p.update(d, Route.CHOLESKY));
    private static final Way AFRESH = new Way("recomputation", (p, d) -> p.recompute(d, () -> {}));
    private static final Way GUARDED = new Way("update, refactored as needed", (p, d) -> {
        p.update(d, Route.CHEAPER);
        p.refactorIfDrifted(() -> {});
    });

    private final Experiment experiment;
    private final Csv timing = new Csv("cone", "dimension", "subspace_dimension", "method", "cpu_seconds");
    private final Csv drift = new Csv("basis_of", "method", "rescalings", "drift");

    private Updates(Experiment experiment) {
        this.experiment = experiment;
    }

    static Section run(Experiment experiment) {
        Updates updates = new Updates(experiment);
        List<TestedBound> claims = List.of(updates.agreement(SPECTRAL), updates.agreement(CHOLESKY));
        List<Plot> drifts = updates.drifts();
        int sizes = experiment.size(5, 2);
        List<Algebra> orthants =
                List.of(new Orthant(125), new Orthant(250), new Orthant(500), new Orthant(1000), new Orthant(2000));
        List<Algebra> matrices = List.of(
                new Semidefinite(15),
                new Semidefinite(22),
                new Semidefinite(31),
                new Semidefinite(44),
                new Semidefinite(62));
        List<Plot> plots = new ArrayList<>(List.of(
                updates.cost("orthant", orthants.subList(0, sizes)),
                updates.cost("semidefinite cone", matrices.subList(0, sizes))));
        plots.addAll(drifts);
        Html text = tag(
                "p",
                "The projection is QQᵀ for an orthonormal basis Q, which must follow each rescaling. The subspaces here"
                        + " have half the dimension. Cost is processor time on the machine that wrote this page, the"
                        + " least of several tries, and is the only thing on it that the seed does not fix. Drift is"
                        + " followed on the mixed product, through the rescalings of one run on a thin system.");
        return new Section(
                "updates",
                "Updating the projection against recomputing it",
                text,
                plots,
                claims,
                Map.of("update-timing.csv", updates.timing, "drift.csv", updates.drift));
    }

    private double[] gaussian(Algebra algebra) {
        return Instance.gaussian(algebra.dimension(), experiment.random());
    }

    private Projection halfSpace(Algebra algebra) {
        double[][] vectors = new double[algebra.dimension() / 2][];
        Arrays.setAll(vectors, i -> gaussian(algebra));
        return Projection.onSpan(algebra.dimension(), vectors);
    }

    private Dilation dilation(Algebra algebra) {
        return algebra.decompose(gaussian(algebra)).dilation(experiment.random().nextInt(algebra.rank()), 2);
    }

    private TestedBound agreement(Way way) {
        TestedBound claim =
                TestedBound.ofPaper("Section 6", "The " + way.name() + " gives the recomputed projection, to 10⁻¹²");
        for (SampleCone family : SampleCone.values()) {
            Algebra algebra = family.algebra();
            for (int i = 0; i < experiment.size(100, 5); i++) {
                Projection updated = halfSpace(algebra);
                Projection recomputed = updated.copy();
                Dilation dilation = dilation(algebra);
                way.move().accept(updated, dilation);
                AFRESH.move().accept(recomputed, dilation);
                double[] x = gaussian(algebra);
                double[] difference = updated.apply(x);
                Vectors.add(-1, recomputed.apply(x), difference);
                claim.atMost(Vectors.norm(difference), TOLERANCE * Vectors.norm(x));
            }
        }
        return claim;
    }

    private Plot cost(String cone, List<Algebra> algebras) {
        List<Way> ways = List.of(SPECTRAL, CHOLESKY, AFRESH);
        List<Plot.Series> series = new ArrayList<>();
        ways.forEach(way -> series.add(new Plot.Series(way.name(), Plot.Style.JOINED_POINTS, series.size())));
        for (Algebra algebra : algebras) {
            int n = algebra.dimension();
            experiment.doing("cost on the " + cone + ", dimension " + n);
            Projection projection = halfSpace(algebra);
            Dilation dilation = dilation(algebra);
            for (int k = 0; k < ways.size(); k++) {
                double least = Double.POSITIVE_INFINITY;
                // Small sizes get more tries, which also gives the compiler time to warm up.
                for (int i = 0; i < 2 + experiment.size(3_000_000, 0) / (n * n); i++) {
                    Projection copy = projection.copy();
                    double start = processorSeconds();
                    ways.get(k).move().accept(copy, dilation);
                    least = Math.min(least, processorSeconds() - start);
                }
                series.get(k).add(n, 1000 * least);
                timing.add(cone, n, projection.rank(), ways.get(k).name(), Labels.datum(least));
            }
        }
        return new Plot(
                "Cost of a rescaling on the " + cone,
                Plot.Axis.log("dimension n"),
                Plot.Axis.log("milliseconds"),
                series.stream()
                        .map(one -> one.named(one.name() + ": slope " + Labels.brief(one.exponent())))
                        .toList(),
                "Lower is faster. By the count of operations, the slopes tend to 3 for recomputation and the Cholesky"
                        + " route, and to " + (algebras.get(0) instanceof Orthant ? "2" : "2.5")
                        + " for the spectral route.");
    }

    private static double processorSeconds() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
    }

    /** Replays one run's rescalings on a basis of L, and their inverses on a basis of its complement. */
    private List<Plot> drifts() {
        experiment.doing("drift");
        Instance instance =
                Instance.random(SampleCone.PRODUCT.blocks(), experiment.size(1_000_000, 1000), experiment.random());
        List<Dilation> run = new ArrayList<>();
        Observer recorder = new Observer() {
            @Override
            public void rescaled(Subspace subspace, Rescaling rescaling, Projection projection) {
                run.add(((Rescaling.PaperStep) rescaling).map());
            }
        };
        ProjectionRescaling.run(
                instance.system(), Method.paper(Scheme.SMOOTH).only(Subspace.KERNEL), recorder, () -> {});
        return List.of(
                drift(
                        "L",
                        instance.projection(),
                        run,
                        "Lower is better. The paper's updates stretch the basis, which never magnifies old error, so"
                                + " they are as accurate as recomputation."),
                drift(
                        "the complement",
                        Projection.of(instance.system(), Subspace.SPAN),
                        run.stream().map(Dilation::inverse).toList(),
                        "Where the complement is much smaller, the engine holds its basis instead. That one shrinks,"
                                + " which magnifies old error, so the engine watches the drift and refactors."
                                + " The two routes' lines may coincide."));
    }

    private Plot drift(String basis, Projection start, List<Dilation> run, String caption) {
        List<Plot.Series> series = new ArrayList<>();
        for (Way way : List.of(SPECTRAL, CHOLESKY, AFRESH, GUARDED)) {
            Plot.Series line = new Plot.Series(way.name(), Plot.Style.LINE, series.size());
            Projection projection = start.copy();
            for (int k = 0; k < run.size() && projection.drift() < 1e-3; k++) {
                way.move().accept(projection, run.get(k));
                line.add(k + 1, projection.drift());
                drift.add(basis, way.name(), k + 1, Labels.datum(projection.drift()));
            }
            series.add(line);
        }
        // Half a step further, or the library would label nearly every one of the evenly spaced points.
        series.add(new Plot.Series("the unit roundoff", Plot.Style.BOUND, Plot.BLACK)
                .add(0, 0x1p-53)
                .add(run.size() + 0.5, 0x1p-53));
        return new Plot(
                "Loss of orthogonality in a basis of " + basis,
                Plot.Axis.linear("rescalings"),
                Plot.Axis.log("‖QᵀQ − I‖"),
                series,
                caption);
    }
}
