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
            case NONNEG, PSD, HERM -> new Block(cone, 1 + random.nextInt(3));
            case EXP, EXP_DUAL -> new Block(cone, 3);
            case POW, POW_DUAL -> {
                List<Ratio> weights = random.ints(1 + random.nextInt(3), 1, 3)
                        .mapToObj(Ratio::of)
                        .toList();
                yield new Block(cone, weights.size() + random.nextInt(3), weights);
            }
            case SOC, RSOC -> new Block(cone, 2 + random.nextInt(3));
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
            case PSD, HERM -> Arrays.setAll(e, row -> Ratio.of(2 - block.weight(row)));
            case EXP, EXP_DUAL -> e = of(2, 1, -1);
            case POW, POW_DUAL -> Arrays.fill(e, 0, block.alpha().size(), Ratio.ONE);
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
            case HERM -> ofHermitianMatrices(random, block.size());
            case EXP ->
                List.of(
                                new Pair(of(1, 0, -2), of(0, 3, 0)),
                                new Pair(of(0, 0, -2), of(1, 3, 0)),
                                new Pair(of(2, 2, 0), of(3, -3, -3)))
                        .get(random.nextInt(3));
            case POW -> ofPower(random, block);
            case EXP_DUAL, POW_DUAL -> {
                Pair turned = complementary(random, block.dual());
                yield new Pair(turned.y(), turned.s());
            }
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

    /** v v* and w w* for orthogonal v and w, and a multiple of the third unit vector's square in one of them. */
    private static Pair ofHermitianMatrices(Random random, int order) {
        Pair pair = new Pair(ExactVectors.zeros(order * order), ExactVectors.zeros(order * order));
        if (order > 1) {
            long re = random.nextInt(5) - 2L;
            long im = random.nextInt(5) - 2L;
            System.arraycopy(of(re * re + im * im, re, im, 1), 0, pair.s(), 0, 4);
            System.arraycopy(of(1, -re, -im, re * re + im * im), 0, pair.y(), 0, 4);
        }
        if (order != 2) {
            (random.nextBoolean() ? pair.s() : pair.y())[order * order - 1] = Ratio.of(3);
        }
        return pair;
    }

    private static Pair ofPower(Random random, Block block) {
        int head = block.alpha().size();
        if (head == block.size() || random.nextBoolean()) {
            Pair pair = ofOrthant(random, head);
            Ratio[] tail = ExactVectors.zeros(block.size() - head);
            return new Pair(ExactVectors.join(pair.s(), tail), ExactVectors.join(pair.y(), tail));
        }
        // The first entry is 2^q and the others 1, so that their weighted mean is 2^p where the first weight is p/q.
        Ratio weight = block.alpha().get(0);
        Ratio[] s = ExactVectors.zeros(block.size());
        Ratio[] y = ExactVectors.zeros(block.size());
        for (int i = 0; i < head; i++) {
            s[i] = Ratio.ONE.timesPowerOfTwo(i == 0 ? weight.denominator().intValue() : 0);
            y[i] = block.alpha().get(i).over(s[i]);
        }
        s[head] = Ratio.of(random.nextBoolean() ? 1 : -1)
                .timesPowerOfTwo(weight.numerator().intValue());
        y[head] = Ratio.of(-1).over(s[head]);
        return new Pair(s, y);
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
