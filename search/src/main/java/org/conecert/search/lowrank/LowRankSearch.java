package org.conecert.search.lowrank;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.conecert.numerics.dense.Eigen;
import org.conecert.numerics.dense.Matrix;
import org.conecert.numerics.real.Reals;
import org.jspecify.annotations.Nullable;

/**
 * Finds a nearly optimal pair of a {@link DiagonalProgram}: a factor U of few columns, and multipliers whose slack is
 * definite. The rank grows for as long as a stationary factor leaves the slack indefinite.
 */
public final class LowRankSearch {
    /**
     * A pair within the gap.
     *
     * @param multipliers c_j x_j for each variable, with room for an error of {@code margin} in each
     * @param factor U, with a row for each node and no negligible column
     * @param shrinkage the share by which U may be shortened
     */
    public record Pair(double[] multipliers, double margin, Matrix factor, double shrinkage) {}

    /** The multipliers are raised by this share of the gap, and are tested when raised by half as much. */
    private static final double SHIFT_SHARE = 0.8;

    /** The slack is tested when the gradient is this many times the shift, and then at each tenth of that. */
    private static final double FIRST_TEST = 100;

    /** A gradient of this share of the shift counts as zero. */
    private static final double STATIONARY = 1e-2;

    /** Shortening the factor costs about three times this share of the gap. */
    private static final double SHRINK_SHARE = 0.04;

    private static final int MOST_STEPS = 300;

    private final DiagonalProgram program;
    private final SparseSymmetric costs;
    private final double gap;
    private final Consumer<String> progress;
    private final Random random = new Random(1);
    private double workLeft;

    /** It gives up after about {@code work} multiplications. */
    public LowRankSearch(DiagonalProgram program, double gap, double work, Consumer<String> progress) {
        this.program = program;
        this.gap = gap;
        this.progress = progress;
        costs = program.costs();
        workLeft = work;
    }

    public @Nullable Pair find() {
        double[] sizes = sizes();
        // Some optimal Y has a rank below the root of twice the equations. In practice it is near their cube root.
        int most = (int) Math.sqrt(2.0 * program.equations()) + 1;
        int rank = widened((int) (1.3 * Math.cbrt(program.equations())));
        double[] start = random.doubles((long) program.nodes() * rank, -1, 1).toArray();
        while (true) {
            Spheres spheres = new Spheres(program, rank);
            TrustRegion region = new TrustRegion(costs, spheres, sizes, start);
            Pair pair = descend(region, spheres);
            if (pair != null || rank >= most || workLeft <= 0) {
                return pair;
            }
            int next = widened(rank + rank / 2);
            start = random.doubles((long) program.nodes() * next, -1e-3, 1e-3).toArray();
            for (int i = 0; i < program.nodes(); i++) {
                System.arraycopy(region.factor(), i * rank, start, i * next, rank);
            }
            rank = next;
        }
    }

    private static int widened(int rank) {
        return Math.max(1, (rank + SparseSymmetric.WIDTH - 1) / SparseSymmetric.WIDTH) * SparseSymmetric.WIDTH;
    }

    private @Nullable Pair descend(TrustRegion region, Spheres spheres) {
        double test = FIRST_TEST;
        for (int steps = 0; steps < MOST_STEPS && workLeft > 0; steps++) {
            double objective =
                    program.offset() + Arrays.stream(region.multipliers()).sum();
            double shift = SHIFT_SHARE * gap * Math.max(1, Math.abs(objective)) / program.equations();
            double gradient = region.gradientNorm();
            progress.accept(
                    "descending at rank " + spheres.rank + ": gradient about 1e" + Math.round(Math.log10(gradient)));
            if (gradient <= test * shift) {
                if (costs.isDefinite(spheres.spread(raised(region, shift / 2)))) {
                    double[] lambda = spheres.spread(region.multipliers());
                    double trace = IntStream.range(0, lambda.length)
                            .mapToDouble(i -> Math.abs(lambda[i] + costs.diagonal(i)))
                            .sum();
                    double shrinkage = Math.min(1e-6, SHRINK_SHARE * shift * program.equations() / trace);
                    return new Pair(raised(region, shift), shift / 2, trimmed(region.factor(), spheres), shrinkage);
                }

                if (gradient <= STATIONARY * shift) {
                    return null;
                }
                test = Math.max(STATIONARY, gradient / shift / 10);
            }
            long before = region.products();
            region.step(test * shift);
            workLeft -= (region.products() - before + 1.0) * spheres.rank * (costs.nonZeros() + 8.0 * spheres.nodes);
        }
        return null;
    }

    private static double[] raised(TrustRegion region, double shift) {
        return Arrays.stream(region.multipliers()).map(lambda -> lambda + shift).toArray();
    }

    /** About the slack's diagonal at each node: the largest row of B on its sphere, and never 0. */
    private double[] sizes() {
        double[] bySphere = new double[program.equations()];
        for (int i = 0; i < program.nodes(); i++) {
            bySphere[program.equation(i)] = Math.max(bySphere[program.equation(i)], costs.rowNorm(i));
        }
        double mean = Arrays.stream(bySphere).average().orElseThrow();
        return IntStream.range(0, program.nodes())
                .mapToDouble(i -> mean > 0 ? Math.max(bySphere[program.equation(i)], mean / 100) : 1)
                .toArray();
    }

    /** The factor on its principal axes, without those that hold nothing. */
    private Matrix trimmed(double[] factor, Spheres spheres) {
        Matrix u = Matrix.over(Reals.over(factor), spheres.nodes, spheres.rank);
        Eigen axes = u.transposeTimes(u).eigen();
        int dropped = 0;
        while (dropped < spheres.rank - 1 && axes.values().getDouble(dropped) < 1e-4 * gap) {
            dropped++;
        }
        Reals kept = axes.vectors()
                .transpose()
                .entries()
                .slice(dropped * spheres.rank, (spheres.rank - dropped) * spheres.rank);
        return u.timesTranspose(Matrix.over(kept, spheres.rank - dropped, spheres.rank));
    }
}
