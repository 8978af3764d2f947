package org.conecert.numerics.sparse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.conecert.numerics.dense.Matrix;
import org.conecert.numerics.real.Arithmetic;
import org.conecert.numerics.real.Exact;
import org.conecert.numerics.real.Reals;
import org.conecert.numerics.real.SparseMatrix;
import org.conecert.numerics.threads.Parallel;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each right-hand side is the image of a chosen solution, and each residual is taken without the factor. */
class NormalEquationsTest {
    private static final String ALL = "org.conecert.numerics.real.Exact#arithmetics";
    private final Random random = new Random(3);

    @BeforeEach
    void chooseKernels() {
        Exact.useBlas(false);
    }

    @AfterAll
    static void restoreKernels() {
        Exact.useBlas(true);
        Parallel.threads(1);
    }

    private final class Problem {
        final Arithmetic arithmetic;
        final int rows;
        final List<int[]> columns = new ArrayList<>();
        final List<int[]> border = new ArrayList<>();
        final List<int[]> cliques = new ArrayList<>();
        final List<Reals> updates = new ArrayList<>();
        final List<Reals> downdates = new ArrayList<>();
        double flops;
        /** Each column is scaled by 2 to plus or minus this power. */
        int spread;

        double shareOfLarge;

        Problem(Arithmetic arithmetic, int rows) {
            this.arithmetic = arithmetic;
            this.rows = rows;
        }

        int[] subset(int size) {
            return random.ints(0, rows)
                    .distinct()
                    .limit(Math.min(size, rows))
                    .sorted()
                    .toArray();
        }

        Problem withDiagonal(int from) {
            IntStream.range(from, rows).forEach(i -> columns.add(new int[] {i}));
            return this;
        }

        Reals integers(int size) {
            return arithmetic.copyOf(
                    random.ints(size, -2, 2).mapToDouble(i -> i < 0 ? i : i + 1).toArray());
        }

        SparseMatrix matrix(List<int[]> patterns) {
            Sets sets = Sets.of(rows, patterns);
            return new SparseMatrix(rows, sets.start(), sets.members(), integers(sets.total()));
        }

        /** Checks the residual, and returns the number of skipped pivots. */
        int solve() {
            SparseMatrix b = matrix(border);
            List<int[]> all = new ArrayList<>(border);
            all.addAll(columns);
            SparseMatrix c = matrix(all);
            for (int j = border.size(); j < all.size(); j++) {
                c.values()
                        .slice(c.start()[j], all.get(j).length)
                        .scale(Math.scalb(1.0, random.nextDouble() < shareOfLarge ? spread : -spread));
            }
            c.values().slice(0, b.values().size()).assign(b.values()).scale(Math.scalb(1.0, spread));
            List<Matrix> blocks = new ArrayList<>();
            List<Matrix> uppers = new ArrayList<>();
            for (int[] clique : cliques) {
                Matrix block = Matrix.over(integers(2 * clique.length), clique.length, 2)
                        .gram();
                blocks.add(block);
                uppers.add(block.copy());
                for (int i = 0; i < clique.length; i++) {
                    uppers.get(uppers.size() - 1).row(i).slice(0, i).fill(99);
                }
            }
            SparseMatrix q = matrix(List.of());
            NormalEquations equations = NormalEquations.analyse(q, c, cliques, b);
            flops = equations.flops();
            Factor factor = equations.factor(q, c, uppers, updates, downdates, b);
            Reals rhs = apply(c, blocks, b, integers(rows + border.size()));
            Exact.assertNear(rhs, apply(c, blocks, b, factor.solve(rhs)), 1e5 * rhs.maxAbs());
            return factor.skippedPivots();
        }

        Reals apply(SparseMatrix c, List<Matrix> blocks, SparseMatrix b, Reals unknowns) {
            Reals x = unknowns.slice(0, rows);
            Reals image = arithmetic.zeros(unknowns.size());
            Reals top = image.slice(0, rows).assign(c.times(c.transposeTimes(x)));
            top.addScaled(1, b.times(unknowns.slice(rows, b.columns())));
            image.slice(rows, b.columns()).assign(b.transposeTimes(x));
            for (int k = 0; k < cliques.size(); k++) {
                int[] clique = cliques.get(k);
                Reals part = arithmetic.zeros(clique.length).gather(x, clique);
                for (int i = 0; i < clique.length; i++) {
                    top.add(clique[i], blocks.get(k).row(i).dot(part));
                }
            }
            updates.forEach(u -> top.addScaled(u.dot(x), u));
            downdates.forEach(v -> top.addScaled(v.dot(x).negate(), v));
            return image;
        }
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void solvesEveryMixtureOfParts(Arithmetic arithmetic) {
        for (int trial = 0; trial < (arithmetic.bits() > 106 ? 32 : 160); trial++) {
            Problem problem = new Problem(
                            arithmetic, trial < 4 ? trial : 4 + random.nextInt(arithmetic.bits() > 106 ? 40 : 200))
                    .withDiagonal(0);
            for (int j = random.nextInt(problem.rows + 1); j > 0; j--) {
                problem.columns.add(problem.subset(random.nextInt(2 + trial % 7)));
            }
            for (int k = 0; k < trial % 3; k++) {
                problem.cliques.add(problem.subset(1 + random.nextInt(1 + problem.rows / 2)));
            }
            for (int k = 0; trial % 2 == 1 && k < problem.rows / 4; k++) {
                problem.border.add(IntStream.of(k, problem.rows / 4 + random.nextInt(problem.rows / 2))
                        .toArray());
            }
            if (trial % 5 == 0) {
                problem.updates.addAll(List.of(problem.integers(problem.rows), problem.integers(problem.rows)));
                problem.downdates.add(problem.updates.get(0).copy().scale(0.5));
            }
            assertEquals(0, problem.solve());
        }
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void denseColumnsStayOutEvenWhenTheRestIsSingular(Arithmetic arithmetic) {
        Problem problem = new Problem(arithmetic, 900).withDiagonal(4);
        problem.columns.add(new int[] {0, 1});
        for (int k = 0; k < 5; k++) {
            problem.columns.add(problem.subset(900));
        }
        problem.border.addAll(List.of(problem.subset(900), new int[] {5, 9}, problem.subset(700)));
        assertEquals(0, problem.solve());
        assertTrue(problem.flops < 1e6);
    }

    /** As in a regression, where each equation has a residual of its own and all the coefficients. */
    @ParameterizedTest
    @MethodSource(ALL)
    void equationsThatShareAVariableDoNotFillIn(Arithmetic arithmetic) {
        Problem problem = new Problem(arithmetic, 900).withDiagonal(0);
        IntStream.range(3, 900).forEach(i -> problem.border.add(new int[] {0, 1, 2, i}));
        problem.border.add(new int[] {0, 2});
        problem.updates.add(problem.integers(900));
        assertEquals(0, problem.solve());
        assertTrue(problem.flops < 1e6, "flops " + problem.flops);
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void rowsThatDependOnOthersAreSkipped(Arithmetic arithmetic) {
        Problem problem = new Problem(arithmetic, 30).withDiagonal(3);
        problem.columns.add(new int[] {0, 1});
        assertEquals(2, problem.solve());
        problem.updates.add(arithmetic.zeros(30).fill(3));
        problem.updates.get(0).slice(0, 2).fill(0);
        assertEquals(1, problem.solve());
    }

    /** As at the end of a degenerate run: fewer large columns than rows, and the rest negligible beside them. */
    @ParameterizedTest
    @MethodSource(ALL)
    void residualsStaySmallWhenTheMatrixIsNumericallySingular(Arithmetic arithmetic) {
        int skipped = 0;
        for (int trial = arithmetic.bits() > 106 ? 8 : 0; trial < (arithmetic.bits() > 106 ? 12 : 48); trial++) {
            boolean dense = trial % 2 == 1;
            Problem problem = new Problem(arithmetic, dense ? 800 : 60).withDiagonal(0);
            problem.spread = arithmetic.bits() * (2 + trial / 4 % 3) / 12;
            problem.shareOfLarge = 0.3 + 0.2 * Math.floorDiv(trial, 12);
            for (int j = 1; j < problem.rows; j++) {
                problem.columns.add(dense ? new int[] {j - 1, j} : problem.subset(3));
            }
            for (int k = 0; dense && k < 6; k++) {
                problem.columns.add(problem.subset(750));
            }
            for (int k = 0; trial % 4 >= 2 && k < 10; k++) {
                problem.border.add(new int[] {3 * k, 3 * k + 1});
            }
            skipped += problem.solve();
        }
        assertTrue(skipped > 0);
    }

    @Test
    void largeOverlappingCliquesAndDenseRows() {
        Problem problem = new Problem(Arithmetic.DOUBLE, 1500).withDiagonal(0);
        for (int k = 0; k < 4; k++) {
            problem.cliques.add(problem.subset(300));
        }
        IntStream.range(2, 1500).forEach(i -> problem.columns.add(new int[] {0, 1, i}));
        assertEquals(0, problem.solve());
        assertTrue(problem.flops < 1500.0 * 1500 * 1500 / 10);
    }

    @Test
    void aGridIsOrderedFarBetterThanItsBand() {
        int side = 120;
        Problem problem = new Problem(Arithmetic.DOUBLE, side * side).withDiagonal(0);
        for (int i = 0; i < side * side; i++) {
            if (i % side > 0) {
                problem.columns.add(new int[] {i - 1, i});
            }
            if (i >= side) {
                problem.columns.add(new int[] {i - side, i});
            }
        }
        assertEquals(0, problem.solve());
        assertTrue(problem.flops < Math.pow(side, 4) / 6, "flops " + problem.flops);
    }
}
