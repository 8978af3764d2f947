package org.conecert.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.conecert.model.Block;
import org.conecert.model.Model;
import org.conecert.model.Ratio;

/**
 * A sparse quadratic program, built around a pair that meets the optimality conditions. Its Q is singular, and some of its
 * tight rows have a multiplier of 0.
 */
record PlantedQuadratic(Model model, Ratio optimum) {
    enum Flaw {
        NONE,
        /** Some inequalities add up to an equation. */
        NO_PRIMAL_INTERIOR,
        /** A free variable is written as the difference of two that are not negative. */
        NO_DUAL_INTERIOR,
        NO_INTERIOR_AT_ALL,
        NO_INEQUALITIES
    }

    static PlantedQuadratic of(int size, Flaw flaw, long seed) {
        Random random = new Random(seed);
        long[] x = random.longs(size, -9, 10).toArray();
        Model.Builder model = Model.builder();
        model.addVariables(size);
        long[] c = new long[size];
        long doubled = 0;
        for (int k = 0; k < size / 2; k++) {
            long[] v = sparse(size, random);
            long product = dot(v, x);
            doubled += product * product;
            for (int j = 0; j < size; j++) {
                c[j] -= v[j] * product;
                for (int i = 0; v[j] != 0 && i <= j; i++) {
                    model.q(i, j, Ratio.of(v[i] * v[j]));
                }
            }
        }

        int split = flaw == Flaw.NO_DUAL_INTERIOR || flaw == Flaw.NO_INTERIOR_AT_ALL ? model.addVariables(2) : -1;
        List<long[]> tight = new ArrayList<>();
        for (int k = 0; k < (flaw == Flaw.NO_INEQUALITIES ? size / 3 : 2 * size); k++) {
            long[] row = sparse(size, random);
            boolean equation = k < size / 3;
            long slack = equation || k % 4 == 0 ? 0 : 1 + random.nextInt(9);
            long y = slack > 0 ? 0 : random.nextInt(4) - (equation ? 2 : 0);
            add(model, equation ? Block.equations(1) : Block.inequalities(1), row, slack - dot(row, x));
            Arrays.setAll(c, j -> c[j] + y * row[j]);
            if (!equation && slack == 0) {
                tight.add(row);
            }
        }
        if (flaw == Flaw.NO_PRIMAL_INTERIOR || flaw == Flaw.NO_INTERIOR_AT_ALL) {
            long[] row = new long[size];
            Arrays.setAll(row, j -> -tight.get(0)[j] - 2 * tight.get(1)[j]);
            add(model, Block.inequalities(1), row, -dot(row, x));
        }
        if (split >= 0) {
            int first = model.addBlock(Block.inequalities(2));
            model.a(first, split, Ratio.ONE).a(first + 1, split + 1, Ratio.ONE);
            int link = add(model, Block.equations(1), sparse(size, random), 0);
            model.a(link, split, Ratio.ONE).a(link, split + 1, Ratio.of(-1));
        }
        IntStream.range(0, size).forEach(j -> model.c(j, Ratio.of(c[j])));
        return new PlantedQuadratic(model.build(), Ratio.of(doubled + 2 * dot(c, x), 2));
    }

    private static int add(Model.Builder model, Block block, long[] row, long constant) {
        int index = model.addBlock(block);
        IntStream.range(0, row.length).forEach(j -> model.a(index, j, Ratio.of(row[j])));
        model.b(index, Ratio.of(constant));
        return index;
    }

    private static long[] sparse(int size, Random random) {
        long[] v = new long[size];
        for (int k = 0; k < 3; k++) {
            v[random.nextInt(size)] = (1 + random.nextInt(7)) * (random.nextBoolean() ? 1L : -1L);
        }
        return v;
    }

    private static long dot(long[] u, long[] v) {
        return IntStream.range(0, u.length).mapToLong(j -> u[j] * v[j]).sum();
    }
}
