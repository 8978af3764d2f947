package org.conecert.reference;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.conecert.model.Block;
import org.conecert.model.Ratio;

/** Symmetric matrices with X∘Y = (XY + YX)/2 (Example 1a), as the entries (0,0), (0,1), (1,1), (0,2), …. */
public record SymmetricMatrices(int order) implements Algebra {
    public SymmetricMatrices {
        Contract.require(order >= 1, "an order of at least 1");
    }

    @Override
    public int dimension() {
        return order * (order + 1) / 2;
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
        return symmetricPart(matrix(x).times(matrix(y)));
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

    /** Fraction-free elimination on [X | I]. Beside a pivot that is not positive stands a u with uᵀXu ≤ 0. */
    @Override
    public Optional<Vector> separate(Vector x) {
        BigInteger[][] rows = new BigInteger[order][2 * order];
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < order; j++) {
                rows[i][j] = x.numerator(Block.entry(i, j));
                rows[i][order + j] = i == j ? BigInteger.ONE : BigInteger.ZERO;
            }
        }
        BigInteger previous = BigInteger.ONE;
        for (int k = 0; k < order; k++) {
            BigInteger[] pivot = rows[k];
            if (pivot[k].signum() <= 0) {
                return Optional.of(idempotent(Vector.of(order, j -> pivot[order + j], BigInteger.ONE)));
            }
            for (int i = k + 1; i < order; i++) {
                BigInteger factor = rows[i][k];
                for (int j = k; j < 2 * order; j++) {
                    rows[i][j] = rows[i][j]
                            .multiply(pivot[k])
                            .subtract(factor.multiply(pivot[j]))
                            .divide(previous);
                }
            }
            previous = pivot[k];
        }
        return Optional.empty();
    }

    @Override
    public List<Vector> guessFrame(Vector x, int bits) {
        return guessEigenvectors(x).stream()
                .map(u -> idempotent(u.direction(bits)))
                .toList();
    }

    /** Nearly orthonormal, and nearly eigenvectors. */
    List<Vector> guessEigenvectors(Vector x) {
        Ratio[] entries = x.direction(Eigenpair.BITS).toRatios();
        double[][] rounded = new double[order][order];
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < order; j++) {
                rounded[i][j] = entries[Block.entry(i, j)].toDouble();
            }
        }
        EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(rounded, false));
        return IntStream.range(0, order)
                .mapToObj(k -> Arrays.stream(eigen.getEigenvector(k).toArray()).mapToObj(Ratio::ofDouble))
                .map(u -> Vector.of(u.toArray(Ratio[]::new)))
                .toList();
    }

    /** uuᵀ/uᵀu, which is a primitive idempotent for every u ≠ 0. */
    public Vector idempotent(Vector u) {
        return symmetricPart(Matrix.outer(u, u)).over(u.dot(u));
    }

    Matrix matrix(Vector x) {
        return new Matrix(
                order, Vector.of(order * order, k -> x.numerator(Block.entry(k % order, k / order)), x.denominator()));
    }

    /** (M + Mᵀ)/2. */
    Vector symmetricPart(Matrix m) {
        return Vector.of(
                dimension(),
                k -> {
                    int i = Block.entryRow(k);
                    int j = Block.entryColumn(k);
                    return m.numerator(i, j).add(m.numerator(j, i));
                },
                m.entries().denominator().shiftLeft(1));
    }

    private static boolean isDiagonal(int entry) {
        return Block.entryRow(entry) == Block.entryColumn(entry);
    }
}
