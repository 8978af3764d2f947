package org.conecert.fast.paper;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.conecert.fast.jordan.Algebra;
import org.conecert.fast.jordan.Dilation;
import org.conecert.fast.jordan.Frame;
import org.conecert.fast.jordan.Orthant;
import org.conecert.fast.jordan.Vectors;
import org.conecert.model.Block;

class ProjectionProperties {
    private static double[][] vectors(Random random, int count, int n) {
        double[][] vectors = new double[count][];
        Arrays.setAll(vectors, i -> Planted.gaussian(random, n));
        return vectors;
    }

    @Property(tries = 300, seed = "1")
    void anUpdateProjectsOnTheImageOfTheSubspace(@ForAll long seed, @ForAll Route route) {
        Random random = new Random(seed);
        List<Block> blocks = Planted.RANK_SIX.get(random.nextInt(Planted.RANK_SIX.size()));
        Algebra algebra = Algebra.of(blocks);
        int n = algebra.dimension();
        double[][] rows = vectors(random, random.nextInt(n + 1), n);
        Projection updated = Projection.of(new ConicSystem(blocks, List.of(rows)), Subspace.SPAN);
        Projection recomputed = updated.copy();
        Dilation d = algebra.decompose(Planted.gaussian(random, n))
                .dilation(random.nextInt(6), 0.5 + 3 * random.nextDouble());
        updated.update(d, route);
        recomputed.recompute(d, () -> {});
        Arrays.setAll(rows, i -> d.apply(algebra.fromFunctional(rows[i])));
        double[] x = Planted.gaussian(random, n);
        double[] expected = Projection.onSpan(n, rows).apply(x);
        assertArrayEquals(expected, updated.apply(x), 1e-11);
        assertArrayEquals(expected, recomputed.apply(x), 1e-11);
        assertEquals(rows.length, updated.rank());
        assertEquals(0, updated.drift(), 1e-13);
    }

    @Property(tries = 100, seed = "2")
    void theTwoProjectionsSplitAnElement(@ForAll long seed, @ForAll Subspace subspace) {
        Random random = new Random(seed);
        Planted planted =
                Planted.of(Planted.RANK_SIX.get(random.nextInt(Planted.RANK_SIX.size())), subspace, 10, random);
        Projection own = Projection.of(planted.system(), subspace);
        double[] x = Planted.gaussian(random, planted.point().length);
        double[] sum = Projection.of(planted.system(), subspace.complement()).apply(x);
        Vectors.add(1, own.apply(x), sum);
        assertArrayEquals(x, sum, 1e-12);
        assertArrayEquals(planted.element(), own.apply(planted.element()), 1e-11);
    }

    @Property
    void aCoordinateThatTheSubspaceMissesChangesNothing(@ForAll Route route) {
        Projection projection = Projection.onSpan(3, new double[][] {{0, 1, 1}});
        projection.update(new Orthant(3).frame().dilation(0, 2), route);
        assertArrayEquals(new double[] {0, 2, 2}, projection.apply(new double[] {5, 1, 3}), 1e-14);
    }

    @Property(tries = 10, seed = "3")
    void refactoringStopsTheDriftThatShrinkingUpdatesMagnify(@ForAll long seed) {
        Projection bare = Projection.onSpan(40, vectors(new Random(seed), 8, 40));
        Projection watched = bare.copy();
        Frame axes = new Orthant(40).frame();
        for (int k = 0; k < 120; k++) {
            Dilation d = axes.dilation(k % 3, k < 60 ? 2 : 0.5);
            bare.update(d, Route.SPECTRAL);
            watched.update(d, Route.SPECTRAL);
            watched.refactorIfDrifted(() -> {});
        }
        assertTrue(bare.drift() > 1e-9);
        assertTrue(watched.drift() < 1e-12);
        assertTrue(watched.refactorings() < 20);
    }
}
