package org.conecert.numerics.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.exact.SparseElimination;
import org.conecert.numerics.integer.Euclid;
import org.conecert.numerics.integer.Fractions;
import org.conecert.numerics.integer.Integers;

/** Recognizes rational subspaces in inexact data, and finds short bases of exact ones. */
public final class RationalSubspace {
    /** A caller's estimate of the accuracy may be off by this many bits either way. */
    private static final int SLACK_BITS = 14;

    /** A denominator convinces if it has at most this share of the trusted bits; any number has one of half. */
    private static final double DENOMINATOR_SHARE = 0.4;

    private static final int MOST_CANDIDATES = 4;
    private static final int LARGEST_SEARCH = 64;
    private static final int LARGEST_REDUCTION = 80;
    private static final int SHORT_BITS = 4;

    private record Candidate(BigInteger[][] basis, double evidence) {}

    private RationalSubspace() {}

    /**
     * A few rational subspaces near the span of some inexact vectors, the likeliest first, each as a basis of short
     * integer vectors; none if the span does not look rational.
     *
     * @param spanning k roughly orthonormal vectors of n entries, 0 &lt; k &lt; n
     * @param accuracy an estimate of the distance to the true subspace, good to about four orders of magnitude
     */
    public static List<List<SparseVector>> near(Ratio[][] spanning, double accuracy, Runnable checkpoint) {
        int k = spanning.length;
        if (k == 0 || Arrays.stream(spanning).anyMatch(row -> row.length <= k || row.length != spanning[0].length)) {
            throw new IllegalArgumentException("a proper subspace needs k vectors of one length n, with 0 < k < n");
        }
        if (!(accuracy > 0)) {
            throw new IllegalArgumentException("the accuracy must be positive, not " + accuracy);
        }
        ApproximateEchelon span = ApproximateEchelon.of(spanning, Math.min(accuracy, 1), checkpoint);
        if (span == null) {
            return List.of();
        }
        List<BigInteger[][]> bases = byContinuedFractions(span, checkpoint);
        if (span.dimension() <= LARGEST_SEARCH) {
            bases.addAll(LatticeSearch.candidates(span, SLACK_BITS, checkpoint));
        }
        List<Candidate> candidates = new ArrayList<>();
        bases.forEach(basis -> candidates.add(new Candidate(basis, evidence(basis, span))));
        candidates.sort(Comparator.comparingDouble(Candidate::evidence).reversed());
        List<List<SparseVector>> distinct = new ArrayList<>();
        for (Candidate candidate : candidates) {
            List<SparseVector> basis = sparse(candidate.basis());
            if (candidate.evidence() > 0
                    && distinct.size() < MOST_CANDIDATES
                    && distinct.stream().noneMatch(other -> sameSpan(basis, other, checkpoint))) {
                distinct.add(basis);
            }
        }
        return distinct;
    }

    /**
     * Primitive integer vectors with the span of these independent ones. Unless they are many, or already short and
     * sparse, the result is an LLL-reduced basis of all the integer points of that span.
     */
    public static List<SparseVector> shortBasis(List<Ratio[]> exactBasis, Runnable checkpoint) {
        return sparse(
                shorten(exactBasis.stream().map(RationalSubspace::primitive).toArray(BigInteger[][]::new), checkpoint));
    }

    private static BigInteger[][] shorten(BigInteger[][] basis, Runnable checkpoint) {
        if (basis.length < 2 || basis.length > LARGEST_REDUCTION) {
            return basis;
        }
        int n = basis[0].length;
        List<SparseVector> rows = sparse(basis);
        boolean isSparse = rows.stream().mapToLong(SparseVector::nonZeros).sum() <= n + 2L * basis.length;
        boolean isShort = Arrays.stream(basis).allMatch(row -> Integers.longest(row) <= SHORT_BITS);
        return isSparse && isShort ? basis : Lattice.reduce(Saturation.of(rows, n, checkpoint), checkpoint);
    }

    /** Rounds the echelon form at each of a range of tolerances. */
    private static List<BigInteger[][]> byContinuedFractions(ApproximateEchelon span, Runnable checkpoint) {
        List<BigInteger[][]> found = new ArrayList<>();
        BigInteger[][] previous = {};
        int expected = (int) span.accuracyBits();
        int bits = Math.max(3, expected - SLACK_BITS);
        for (; bits <= expected + SLACK_BITS; bits += bits < 8 ? 1 : 3) {
            List<BigInteger[]> rows = new ArrayList<>();
            for (BigInteger[] row : span.rows()) {
                checkpoint.run();
                BigInteger denominator = denominator(row, span.precision(), bits);
                if (denominator.signum() == 0) {
                    break;
                }
                rows.add(Arrays.stream(row)
                        .map(entry -> nearest(entry.multiply(denominator), span.precision()))
                        .toArray(BigInteger[]::new));
            }
            BigInteger[][] basis = rows.toArray(BigInteger[][]::new);
            if (basis.length == span.rows().length && !Arrays.deepEquals(basis, previous)) {
                found.add(shorten(basis, checkpoint));
                previous = basis;
            }
        }
        return found;
    }

    /** A convincing common denominator for a fixed-point row at the tolerance 2^-bits, or zero. */
    private static BigInteger denominator(BigInteger[] row, int precision, int bits) {
        BigInteger unit = BigInteger.ONE.shiftLeft(precision);
        BigInteger common = BigInteger.ONE;
        for (BigInteger entry : row) {
            BigInteger multiple = entry.multiply(common);
            BigInteger error = multiple.subtract(nearest(multiple, precision).shiftLeft(precision));
            BigInteger tolerance = common.shiftLeft(precision - bits);
            if (error.abs().compareTo(tolerance) > 0) {
                Ratio fraction = Fractions.simplestWithin(Ratio.of(error, unit), Ratio.of(tolerance, unit));
                common = common.multiply(fraction.denominator());
                if (Integers.log2(common) > DENOMINATOR_SHARE * bits) {
                    return BigInteger.ZERO;
                }
            }
        }
        return common;
    }

    private static BigInteger nearest(BigInteger fixed, int precision) {
        return fixed.shiftRight(precision - 1).add(BigInteger.ONE).shiftRight(1);
    }

    /**
     * Roughly, minus the logarithm of the chance of so good a fit: about H^n rational subspaces have height at most H,
     * and they lie in a manifold of k (n - k) dimensions.
     */
    private static double evidence(BigInteger[][] basis, ApproximateEchelon span) {
        double height = Arrays.stream(basis)
                .mapToDouble(vector -> Integers.log2(Integers.dot(vector, vector)) / 2)
                .sum();
        return span.agreementBits(basis) * basis.length * span.others().length - span.dimension() * height;
    }

    private static boolean sameSpan(List<SparseVector> first, List<SparseVector> second, Runnable checkpoint) {
        List<SparseVector> both = new ArrayList<>(first);
        both.addAll(second);
        double[] freedom = new double[first.get(0).size()];
        Arrays.fill(freedom, 1);
        return SparseElimination.of(both, freedom.length, freedom, checkpoint).rank() == first.size();
    }

    private static BigInteger[] primitive(Ratio[] vector) {
        BigInteger[] integers = Integers.numerators(vector, Integers.commonDenominator(vector));
        BigInteger content = Arrays.stream(integers).reduce(BigInteger.ZERO, Euclid::gcd);
        if (content.signum() == 0) {
            throw new IllegalArgumentException("a basis has a zero vector");
        }
        return Arrays.stream(integers).map(entry -> entry.divide(content)).toArray(BigInteger[]::new);
    }

    private static List<SparseVector> sparse(BigInteger[][] rows) {
        return Arrays.stream(rows)
                .map(row -> SparseVector.of(Arrays.stream(row).map(Ratio::of).toArray(Ratio[]::new)))
                .toList();
    }
}
