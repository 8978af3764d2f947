package org.conecert.generate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.conecert.model.Block;
import org.conecert.model.Ratio;

/** Exact dense vectors. */
final class DenseVectors {
    private DenseVectors() {}

    static Ratio[] zero(int size) {
        Ratio[] vector = new Ratio[size];
        Arrays.fill(vector, Ratio.ZERO);
        return vector;
    }

    /** x + t·y */
    static Ratio[] plus(Ratio[] x, Ratio t, Ratio[] y) {
        Ratio[] sum = new Ratio[x.length];
        Arrays.setAll(sum, i -> y[i].signum() == 0 ? x[i] : plus(x[i], t, y[i]));
        return sum;
    }

    static Ratio[] plus(Ratio[] x, Ratio[] y) {
        return plus(x, Ratio.ONE, y);
    }

    /** x + t·y */
    static Ratio plus(Ratio x, Ratio t, Ratio y) {
        return x.plus(t.times(y)).reduced();
    }

    static Ratio[] times(Ratio t, Ratio[] x) {
        return plus(zero(x.length), t, x);
    }

    static Ratio dot(Ratio[] x, Ratio[] y) {
        Ratio sum = Ratio.ZERO;
        for (int i = 0; i < x.length; i++) {
            if (x[i].signum() != 0 && y[i].signum() != 0) {
                sum = plus(sum, x[i], y[i]);
            }
        }
        return sum;
    }

    /** The vector whose plain dot product with y is ⟨x, y⟩, in which off-diagonal matrix entries count twice. */
    static Ratio[] weighted(List<Block> blocks, Ratio[] x) {
        Ratio[] weighted = x.clone();
        int first = 0;
        for (Block block : blocks) {
            for (int i = 0; i < block.rows(); i++) {
                if (block.weight(i) == 2) {
                    weighted[first + i] = x[first + i].plus(x[first + i]);
                }
            }
            first += block.rows();
        }
        return weighted;
    }

    static Ratio powerOfTen(int exponent) {
        return Ratio.of(BigDecimal.ONE.scaleByPowerOfTen(exponent));
    }

    static Ratio between(int least, int most, Random random) {
        return Ratio.of(least + random.nextInt(most - least + 1));
    }

    static Ratio sign(Random random) {
        return Ratio.of(random.nextBoolean() ? 1 : -1);
    }

    /** ±1 in {@code count} random places from {@code from} on, and 0 elsewhere. */
    static Ratio[] signs(int size, int from, int count, Random random) {
        List<Integer> places =
                new ArrayList<>(IntStream.range(from, size).boxed().toList());
        Collections.shuffle(places, random);
        Ratio[] vector = zero(size);
        places.subList(0, count).forEach(i -> vector[i] = sign(random));
        return vector;
    }
}
