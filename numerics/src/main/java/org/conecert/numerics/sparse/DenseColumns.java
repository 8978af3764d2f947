package org.conecert.numerics.sparse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.conecert.numerics.real.SparseMatrix;

/**
 * The choice of which columns stay out of the pattern: those longer than a limit. The product form is slower per flop
 * and less accurate than the plain factor, so it must save a good deal.
 */
record DenseColumns(int limit, Sets pattern, Ordering ordering, double flops) {
    private static final int LEAST_LENGTH = 40;
    private static final int MOST_COLUMNS = 1000;
    private static final double CHEAP = 5e7;
    private static final double SAVING = 10;
    private static final double WORTH_ORDERING = 3e9;

    static DenseColumns choose(SparseMatrix c, Sets cliques) {
        int[] lengths = new int[c.rows() + 1];
        int longest = 0;
        int used = 0;
        for (int j = 0; j < c.columns(); j++) {
            int length = c.start()[j + 1] - c.start()[j];
            lengths[length]++;
            longest = Math.max(longest, length);
            used += Math.min(length, 1);
        }
        int usual = Math.max(LEAST_LENGTH, 4 * (c.start()[c.columns()] / Math.max(1, used)));
        if (longest <= usual || Math.pow(cliques.largest(), 3) * SAVING > Math.pow(c.rows(), 3)) {
            return of(c, cliques, Integer.MAX_VALUE, 0);
        }
        // Each cut takes out the columns down to a quarter of the longest left; the cheapest cut wins.
        List<int[]> cuts = new ArrayList<>(List.of(new int[] {longest, 0}));
        int limit = longest;
        int count = 0;
        int most = Math.min(MOST_COLUMNS, c.rows() / 8);
        while (limit > usual && count + lengths[limit] <= most) {
            int floor = Math.max(usual, limit / 4);
            while ((limit > floor || (limit > usual && lengths[limit] == 0)) && count + lengths[limit] <= most) {
                count += lengths[limit--];
            }
            cuts.add(new int[] {limit, count});
        }
        DenseColumns best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < cuts.size() && least > CHEAP; k++) {
            int[] cut = cuts.get(k);
            double unavoidable = Math.pow(cut[0], 3) / 3;
            boolean hopeless = k + 1 < cuts.size() && unavoidable > WORTH_ORDERING;
            if (!hopeless && unavoidable + SAVING * 2.0 * cut[1] * cut[1] * c.rows() < least) {
                DenseColumns choice = of(c, cliques, k == 0 ? Integer.MAX_VALUE : cut[0], cut[1]);
                double sparse = choice.ordering.flops();
                double cost = (k == 0 ? 1 : 2) * sparse + SAVING * (choice.flops - sparse);
                if (cost < least) {
                    least = cost;
                    best = choice;
                }
            }
        }
        return Objects.requireNonNull(best);
    }

    private static DenseColumns of(SparseMatrix c, Sets cliques, int limit, int count) {
        Sets pattern = Sets.columns(c, 2, limit).followedBy(cliques);
        Ordering ordering = Ordering.of(pattern);
        double entries = 0;
        for (int length : ordering.tree().count()) {
            entries += length;
        }
        return new DenseColumns(
                limit, pattern, ordering, ordering.flops() + 2.0 * count * (entries + (double) count * c.rows()));
    }
}
