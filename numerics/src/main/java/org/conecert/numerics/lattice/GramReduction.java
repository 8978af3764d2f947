package org.conecert.numerics.lattice;

import java.math.BigInteger;
import org.conecert.numerics.integer.Integers;

/**
 * LLL after Nguyen and Stehlé: an exact Gram matrix, and its Cholesky factor in doubles. Sound on any basis, but slow on
 * one that is far from reduced. Each vector is scaled by its own power of two, so that no length overflows.
 */
final class GramReduction {
    static final double LOVASZ = 0.98;

    private static final double SIZE = 0.51;

    private final BigInteger[][] basis;
    private final BigInteger[][] gram;
    private final int[] exponents;

    /** The Gram–Schmidt coefficients and squared lengths of the scaled vectors. */
    private final double[][] mu;

    private final double[] squares;

    /** Reduces the basis in place. */
    GramReduction(BigInteger[][] basis, Runnable checkpoint) {
        int n = basis.length;
        this.basis = basis;
        gram = new BigInteger[n][n];
        exponents = new int[n];
        mu = new double[n][n];
        squares = new double[n];
        for (int i = 0; i < n; i++) {
            checkpoint.run();
            for (int j = 0; j <= i; j++) {
                gram[i][j] = Integers.dot(basis[i], basis[j]);
                gram[j][i] = gram[i][j];
            }
        }
        int k = 0;
        while (k < n) {
            double projected;
            do {
                checkpoint.run();
                projected = orthogonalize(k);
            } while (shorten(k));
            if (k > 0 && Math.scalb(projected, 2 * (exponents[k] - exponents[k - 1])) < LOVASZ * squares[k - 1]) {
                swap(k--);
            } else {
                k++;
            }
        }
    }

    /** The binary logarithm of the length of a Gram–Schmidt vector. */
    double logLength(int i) {
        return exponents[i] + Integers.log2(squares[i]) / 2;
    }

    /** Returns the squared length that the Gram–Schmidt vector would have one place earlier. */
    private double orthogonalize(int k) {
        if (gram[k][k].signum() == 0) {
            throw new IllegalArgumentException("the rows of a lattice basis are dependent");
        }
        exponents[k] = gram[k][k].bitLength() / 2;
        double[] products = new double[k];
        double square = Integers.scaled(gram[k][k], -2 * exponents[k]);
        double earlier = square;
        for (int j = 0; j < k; j++) {
            double product = Integers.scaled(gram[k][j], -exponents[k] - exponents[j]);
            for (int i = 0; i < j; i++) {
                product -= mu[j][i] * products[i];
            }
            products[j] = product;
            mu[k][j] = product / squares[j];
            earlier = square;
            square -= mu[k][j] * product;
        }
        squares[k] = square;
        return earlier;
    }

    /** One pass of size reduction, as far as the doubles see; false if none was needed. */
    private boolean shorten(int k) {
        boolean changed = false;
        for (int j = k - 1; j >= 0; j--) {
            int scale = exponents[k] - exponents[j];
            if (Math.abs(Math.scalb(mu[k][j], scale)) > SIZE) {
                int shift = Math.max(0, Math.getExponent(mu[k][j]) + scale - 52);
                double quotient = Math.rint(Math.scalb(mu[k][j], scale - shift));
                double scaledQuotient = Math.scalb(quotient, shift - scale);
                for (int i = 0; i < j; i++) {
                    mu[k][i] -= scaledQuotient * mu[j][i];
                }
                addMultiple(k, BigInteger.valueOf(-(long) quotient).shiftLeft(shift), j);
                changed = true;
            }
        }
        return changed;
    }

    private void addMultiple(int k, BigInteger factor, int j) {
        Integers.addMultiple(basis[k], factor, basis[j]);
        Integers.addMultiple(gram[k], factor, gram[j]);
        gram[k][k] = gram[k][k].add(factor.multiply(gram[k][j]));
        for (int i = 0; i < gram.length; i++) {
            gram[i][k] = gram[k][i];
        }
    }

    private void swap(int k) {
        exchange(basis, k);
        exchange(gram, k);
        for (BigInteger[] row : gram) {
            exchange(row, k);
        }
    }

    private static <T> void exchange(T[] items, int k) {
        T item = items[k];
        items[k] = items[k - 1];
        items[k - 1] = item;
    }
}
