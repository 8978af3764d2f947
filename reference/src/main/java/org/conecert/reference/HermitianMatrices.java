package org.conecert.reference;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.conecert.model.Block;

/**
 * Complex Hermitian matrices with X∘Y = (XY + YX)/2. Column j starts at coordinate j²: Re and Im of each entry above the
 * diagonal, then the diagonal entry.
 *
 * <p>Writing a + bi as the 2×2 block [a −b; b a] embeds this algebra in the symmetric matrices of twice the order, where
 * each eigenvalue stands twice.
 */
public record HermitianMatrices(int order) implements Algebra {
    public HermitianMatrices {
        Contract.require(order >= 1, "an order of at least 1");
    }

    @Override
    public int dimension() {
        return order * order;
    }

    @Override
    public int rank() {
        return order;
    }

    @Override
    public Vector identity() {
        return Vector.of(dimension(), k -> isDiagonal(k) ? BigInteger.ONE : BigInteger.ZERO, BigInteger.ONE);
    }

    @Override
    public Vector multiply(Vector x, Vector y) {
        return folded(real().multiply(embedded(x), embedded(y))).times(BigFraction.ONE_HALF);
    }

    @Override
    public Vector weighted(Vector x) {
        return Vector.of(dimension(), k -> x.numerator(k).shiftLeft(isDiagonal(k) ? 0 : 1), x.denominator());
    }

    @Override
    public BigFraction determinant(Vector x) {
        return Polynomial.characteristic(this, x.negate()).at(BigFraction.ZERO);
    }

    @Override
    public boolean contains(Vector x) {
        return isInterior(x) || Polynomial.characteristic(this, x.negate()).rootsAbove(BigFraction.ZERO) == 0;
    }

    @Override
    public Optional<Vector> separate(Vector x) {
        return real().separate(embedded(x)).map(this::folded);
    }

    /**
     * The real eigenvectors come in pairs u and iu, and those of a repeated eigenvalue are in no such order. So this
     * takes the one that sticks out most, projects it away from the others, and repeats.
     */
    @Override
    public List<Vector> guessFrame(Vector x, int bits) {
        List<Vector> candidates = new ArrayList<>(real().guessEigenvectors(embedded(x)));
        List<Vector> frame = new ArrayList<>();
        while (frame.size() < order) {
            Vector u = Collections.max(candidates, Comparator.comparing(v -> v.dot(v)));
            frame.add(folded(real().idempotent(u.direction(bits))));
            candidates.replaceAll(v -> without(without(v, u), timesI(u)).rounded(Eigenpair.BITS));
        }
        return frame;
    }

    private static Vector without(Vector v, Vector u) {
        return v.minus(u.times(v.dot(u).over(u.dot(u))));
    }

    private static Vector timesI(Vector u) {
        return Vector.of(u.size(), k -> k % 2 == 0 ? u.numerator(k + 1).negate() : u.numerator(k - 1), u.denominator());
    }

    private SymmetricMatrices real() {
        return new SymmetricMatrices(2 * order);
    }

    private Vector embedded(Vector x) {
        return Vector.of(
                real().dimension(),
                k -> {
                    int row = Block.entryRow(k);
                    int column = Block.entryColumn(k);
                    int re = column / 2 * (column / 2) + row / 2 * 2;
                    if (row % 2 == column % 2) {
                        return x.numerator(re);
                    }
                    if (row / 2 == column / 2) {
                        return BigInteger.ZERO;
                    }
                    return row % 2 == 1
                            ? x.numerator(re + 1)
                            : x.numerator(re + 1).negate();
                },
                x.denominator());
    }

    /** The adjoint of the embedding. It takes uuᵀ to uu*, where u's real and imaginary parts alternate. */
    private Vector folded(Vector m) {
        return Vector.of(
                dimension(),
                k -> {
                    int j = column(k);
                    int i = (k - j * j) / 2;
                    return (k - j * j) % 2 == 0
                            ? m.numerator(Block.entry(2 * i, 2 * j)).add(m.numerator(Block.entry(2 * i + 1, 2 * j + 1)))
                            : m.numerator(Block.entry(2 * i + 1, 2 * j))
                                    .subtract(m.numerator(Block.entry(2 * i, 2 * j + 1)));
                },
                m.denominator());
    }

    private static int column(int coordinate) {
        return (int) Math.sqrt(coordinate);
    }

    private static boolean isDiagonal(int coordinate) {
        return column(coordinate + 1) > column(coordinate);
    }
}
