package org.conecert.check.propose;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.conecert.check.matrix.Symmetric;
import org.conecert.model.Ratio;

/**
 * L D Lᵀ modulo a prime below 2^26, passing over zero pivots.
 *
 * @param pivots the indices with a pivot, in order
 * @param kernel for each other index in order, the entries on the earlier pivots of a kernel vector that is 1 there
 */
record ModularEchelon(int[] pivots, List<long[]> kernel) {
    /** This many products of residues fit a long. */
    private static final int RUN = 1024;

    /** Empty if the prime divides a denominator. */
    static Optional<ModularEchelon> of(Symmetric matrix, long prime, Runnable checkpoint) {
        Residues residues = new Residues(prime);
        int order = matrix.order();
        int[] pivots = new int[order];
        long[][] lower = new long[order][];
        long[] inverses = new long[order];
        List<long[]> kernel = new ArrayList<>();
        int rank = 0;
        for (int i = 0; i < order; i++) {
            checkpoint.run();
            long[] scaledRow = new long[rank];
            long[] row = new long[rank];
            for (int k = 0; k < rank; k++) {
                long entry = residues.of(matrix.get(i, pivots[k]));
                scaledRow[k] = Math.floorMod(entry - dot(scaledRow, lower[k], prime), prime);
                row[k] = scaledRow[k] * inverses[k] % prime;
            }
            long pivot = Math.floorMod(residues.of(matrix.get(i, i)) - dot(scaledRow, row, prime), prime);
            if (pivot == 0) {
                kernel.add(backSubstitute(lower, row, prime));
            } else {
                pivots[rank] = i;
                lower[rank] = row;
                inverses[rank++] = residues.inverse(BigInteger.valueOf(pivot));
            }
        }
        return residues.undefined
                ? Optional.empty()
                : Optional.of(new ModularEchelon(Arrays.copyOf(pivots, rank), kernel));
    }

    private static long[] backSubstitute(long[][] lower, long[] row, long prime) {
        long[] x = row.clone();
        for (int k = x.length - 1; k >= 0; k--) {
            x[k] = Math.floorMod(-x[k], prime);
            for (int j = 0; j < k; j++) {
                x[j] += lower[k][j] * x[k];
            }
            for (int j = 0; k % RUN == 0 && j < k; j++) {
                x[j] %= prime;
            }
        }
        return x;
    }

    /** Over the length of b. */
    private static long dot(long[] a, long[] b, long prime) {
        long sum = 0;
        for (int start = 0; start < b.length; start += RUN) {
            int end = Math.min(b.length, start + RUN);
            for (int k = start; k < end; k++) {
                sum += a[k] * b[k];
            }
            sum %= prime;
        }
        return sum;
    }

    private static final class Residues {
        private final long prime;
        private final BigInteger modulus;
        private final Map<BigInteger, Long> inverses = new HashMap<>();
        private boolean undefined;

        Residues(long prime) {
            this.prime = prime;
            this.modulus = BigInteger.valueOf(prime);
        }

        long of(Ratio value) {
            BigInteger numerator = value.numerator();
            long residue = numerator.bitLength() < Long.SIZE
                    ? Math.floorMod(numerator.longValue(), prime)
                    : numerator.mod(modulus).longValue();
            return residue * inverses.computeIfAbsent(value.denominator(), this::inverse) % prime;
        }

        /** By Fermat's little theorem. */
        long inverse(BigInteger value) {
            long base = value.mod(modulus).longValue();
            undefined |= base == 0;
            long power = 1;
            for (long exponent = prime - 2; exponent > 0; exponent >>= 1) {
                if ((exponent & 1) == 1) {
                    power = power * base % prime;
                }
                base = base * base % prime;
            }
            return power;
        }
    }
}
