package org.conecert.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;

/** Random blocks of every cone, and random members of them. */
public final class Members {
    /** s in the cone and y in the dual cone, orthogonal, each in the relative interior of the face the other exposes. */
    public record Pair(Ratio[] s, Ratio[] y) {}

    private Members() {}

    public static Block block(Random random, Cone cone) {
        return switch (cone) {
            case ZERO -> new Block(cone, 1 + random.nextInt(2));
            case NONNEG, PSD -> new Block(cone, 1 + random.nextInt(3));
            case SOC, RSOC -> new Block(cone, 2 + random.nextInt(3));
            case HERM, EXP, EXP_DUAL, POW, POW_DUAL ->
                throw new IllegalArgumentException("this sample cannot take the cone " + cone.label());
        };
    }

    public static Ratio[] small(Random random, int size) {
        Ratio[] v = new Ratio[size];
        Arrays.setAll(v, i -> Ratio.of(random.nextInt(5) - 2));
        return v;
    }

    /** A point well inside the block's cone, or inside its dual cone. */
    public static Ratio[] interior(Random random, Block block, boolean dual) {
        if (block.isEquations()) {
            return dual ? small(random, block.size()) : ExactVectors.zeros(block.size());
        }
        Ratio[] centre = centre(dual ? block.dual() : block);
        return ExactVectors.plus(small(random, block.rows()), Ratio.of(12), centre);
    }

    private static Ratio[] centre(Block block) {
        Ratio[] e = ExactVectors.zeros(block.rows());
        switch (block.cone()) {
            case ZERO -> {}
            case NONNEG -> Arrays.fill(e, Ratio.ONE);
            case SOC -> e[0] = Ratio.ONE;
            case RSOC -> Arrays.fill(e, 0, 2, Ratio.ONE);
            case PSD -> Arrays.setAll(e, row -> Ratio.of(2 - block.weight(row)));
            case HERM, EXP, EXP_DUAL, POW, POW_DUAL ->
                throw new IllegalArgumentException(
                        "this sample cannot take the cone " + block.cone().label());
        }
        return e;
    }

    public static Pair complementary(Random random, Block block) {
        Ratio[] zero = ExactVectors.zeros(block.rows());
        if (block.isEquations() || random.nextInt(6) == 0) {
            return new Pair(zero, interior(random, block, true));
        }
        if (random.nextInt(6) == 0) {
            return new Pair(interior(random, block, false), zero);
        }
        return switch (block.cone()) {
            case ZERO -> throw new AssertionError();
            case NONNEG -> ofOrthant(random, block.size());
            case SOC, RSOC -> ofSecondOrder(random, block);
            case PSD -> ofMatrices(random, block.size());
            case HERM, EXP, EXP_DUAL, POW, POW_DUAL ->
                throw new IllegalArgumentException(
                        "this sample cannot take the cone " + block.cone().label());
        };
    }

    private static Pair ofOrthant(Random random, int size) {
        Pair pair = new Pair(ExactVectors.zeros(size), ExactVectors.zeros(size));
        for (int i = 0; i < size; i++) {
            (random.nextBoolean() ? pair.s() : pair.y())[i] = Ratio.of(1 + random.nextInt(9));
        }
        return pair;
    }

    /** (a, b, tail) with 2ab = ‖tail‖² is on the rotated cone's boundary, and (a + b/2, a − b/2, tail) on the plain one's. */
    private static Pair ofSecondOrder(Random random, Block block) {
        Ratio[] s = small(random, block.size());
        Ratio square = Ratio.ZERO;
        for (int i = 2; i < s.length; i++) {
            square = square.plus(s[i].times(s[i]));
        }
        int large = random.nextInt(2);
        s[large] = Ratio.of(1 + random.nextInt(3));
        s[1 - large] = square.over(s[large]).timesPowerOfTwo(-1);
        Ratio[] y = ExactVectors.times(s, Ratio.of(-1));
        if (block.cone() == Cone.RSOC) {
            y[0] = s[1];
            y[1] = s[0];
        } else {
            Ratio half = s[1].timesPowerOfTwo(-1);
            s[1] = s[0].minus(half);
            s[0] = s[0].plus(half);
            y[0] = s[0];
            y[1] = s[1].negate();
        }
        return new Pair(s, y);
    }

    private static Pair ofMatrices(Random random, int order) {
        List<SparseVector> range = new ArrayList<>();
        for (int k = random.nextInt(order); k >= 0; k--) {
            range.add(SparseVector.of(small(random, order)));
        }
        return new Pair(gram(range, order), gram(ExactVectors.complement(range, order), order));
    }

    /** Σ v vᵀ. */
    public static Ratio[] gram(List<SparseVector> vectors, int order) {
        Ratio[] sum = ExactVectors.zeros(Block.entry(0, order));
        for (SparseVector v : vectors) {
            Arrays.setAll(sum, row -> sum[row].plus(v.get(Block.entryRow(row)).times(v.get(Block.entryColumn(row)))));
        }
        return sum;
    }

    public static Ratio[] of(long... entries) {
        return Arrays.stream(entries).mapToObj(Ratio::of).toArray(Ratio[]::new);
    }
}
