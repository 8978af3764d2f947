package org.conecert.numerics.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.conecert.numerics.integer.Integers;

/**
 * Looks for short integer vectors nearly inside a span, by reducing the lattice of (z, weight · residual of z) at
 * growing weights. A rational subspace shows as a gap after the first k Gram–Schmidt lengths. The lattice of vectors
 * nearly orthogonal to the span is, up to scale, the dual of this one and has the same gap, so it needs no search.
 */
final class LatticeSearch {
    /** The integer part is shifted by this, so that rounding the residual changes nothing. */
    private static final int SHIFT = 8;

    /** Bounds the dimension times the weight's bits, and so the time spent on an irrational span. */
    private static final int BUDGET = 4000;

    private static final double LEAST_GAP = 0.4;

    /** The longer the search, the wider the gaps that come by chance. */
    private static final double GAP_PER_BIT = 0.1;

    private static final double CONCLUSIVE_GAP = 24;

    private LatticeSearch() {}

    /** Bases that agree with the span to within {@code slackBits} of its accuracy. */
    static List<BigInteger[][]> candidates(ApproximateEchelon span, double slackBits, Runnable checkpoint) {
        int n = span.dimension();
        int k = span.pivots().length;
        BigInteger[][] vectors = new BigInteger[n][];
        for (int i = 0; i < n; i++) {
            vectors[i] = Integers.zeros(n);
            vectors[i][i] = BigInteger.ONE;
        }
        List<BigInteger[][]> found = new ArrayList<>();
        double least = span.accuracyBits() - slackBits;
        int last = (int) Math.min(span.accuracyBits() + slackBits, (double) BUDGET / n);
        int weight = 0;
        while (weight < last) {
            weight = Math.min(last, weight + Math.max(2, Math.min(weight, (int) least - weight) / 2));
            double gap = reduce(vectors, span, weight, checkpoint);
            if (gap > 0) {
                BigInteger[][] basis = Arrays.copyOf(vectors, k);
                double agreement = span.agreementBits(basis);
                // The gap would go on widening with the weight, until that reaches the residuals.
                double widest = gap + Math.max(0, agreement - weight - 1);
                if (agreement >= least && widest >= LEAST_GAP + GAP_PER_BIT * agreement) {
                    found.add(basis);
                    if (widest >= CONCLUSIVE_GAP) {
                        break;
                    }
                }
            }
        }
        return found;
    }

    /** Replaces the vectors by a basis reduced at the weight 2^weight, and returns the gap in bits. */
    private static double reduce(BigInteger[][] vectors, ApproximateEchelon span, int weight, Runnable checkpoint) {
        int n = vectors.length;
        int k = span.pivots().length;
        BigInteger[][] lattice = new BigInteger[n][2 * n - k];
        for (int i = 0; i < n; i++) {
            BigInteger[] vector = vectors[i];
            BigInteger[] residual = span.residual(vector);
            Arrays.setAll(
                    lattice[i],
                    j -> j < n
                            ? vector[j].shiftLeft(SHIFT)
                            : residual[j - n].shiftRight(span.precision() - weight - SHIFT));
        }
        GramReduction reduced = Lattice.reduceInPlace(lattice, checkpoint);
        double inside = Double.NEGATIVE_INFINITY;
        double outside = Double.POSITIVE_INFINITY;
        for (int i = 0; i < n; i++) {
            vectors[i] = Arrays.stream(lattice[i], 0, n)
                    .map(entry -> entry.shiftRight(SHIFT))
                    .toArray(BigInteger[]::new);
            if (i < k) {
                inside = Math.max(inside, reduced.logLength(i));
            } else {
                outside = Math.min(outside, reduced.logLength(i));
            }
        }
        return outside - inside;
    }
}
