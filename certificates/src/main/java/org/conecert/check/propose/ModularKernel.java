package org.conecert.check.propose;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.conecert.check.matrix.Hint;
import org.conecert.check.matrix.Symmetric;
import org.conecert.model.SparseVector;

/**
 * A rational kernel from its residues modulo more and more primes. The work grows with the length of the kernel's
 * entries, and does not depend on the matrix's condition.
 */
final class ModularKernel {
    private static final long PRIME_LIMIT = 1 << 26;

    /** The work here grows with the square of the modulus, and that of elimination with the cube of the order. */
    private static final long BITS_PER_ENTRY = 32;

    private final int order;
    private final int[] pivots;
    private final BigInteger[][] residues;
    private BigInteger modulus = BigInteger.ONE;

    private ModularKernel(int order, ModularEchelon shape) {
        this.order = order;
        pivots = shape.pivots();
        residues = new BigInteger[shape.kernel().size()][];
        for (int f = 0; f < residues.length; f++) {
            residues[f] = new BigInteger[shape.kernel().get(f).length];
            Arrays.fill(residues[f], BigInteger.ZERO);
        }
    }

    /**
     * Empty if the matrix is not singular.
     *
     * @param giveUp is run if it is singular, but its kernel is so long that elimination is faster than any hint
     */
    static Optional<Hint> of(Symmetric matrix, Runnable checkpoint, Runnable giveUp) {
        ModularKernel kernel = null;
        int nextTry = Reconstruction.SPARE_BITS;
        for (long prime = primeBelow(PRIME_LIMIT); prime > PRIME_LIMIT / 2; prime = primeBelow(prime)) {
            ModularEchelon echelon =
                    ModularEchelon.of(matrix, prime, checkpoint).orElse(null);
            if (echelon == null) {
                continue;
            }
            if (echelon.kernel().isEmpty()) {
                break;
            }
            if (kernel == null || kernel.missedPivotOf(echelon)) {
                kernel = new ModularKernel(matrix.order(), echelon);
            }
            if (Arrays.equals(kernel.pivots, echelon.pivots())) {
                kernel.include(echelon, prime);
            }
            if (kernel.modulus.bitLength() > nextTry) {
                Optional<Hint> hint = kernel.reconstruct();
                if (hint.isPresent()) {
                    return hint;
                }
                if (nextTry > BITS_PER_ENTRY * matrix.order() * matrix.order()) {
                    giveUp.run();
                    break;
                }
                nextTry = kernel.modulus.bitLength() * 5 / 4;
            }
        }
        return Optional.empty();
    }

    /** An unlucky prime divides a pivot, and so passes over it. */
    private boolean missedPivotOf(ModularEchelon echelon) {
        int k = Arrays.mismatch(pivots, echelon.pivots());
        return k >= 0 && k < echelon.pivots().length && (k == pivots.length || echelon.pivots()[k] < pivots[k]);
    }

    /** Chinese remaindering. */
    private void include(ModularEchelon echelon, long prime) {
        BigInteger p = BigInteger.valueOf(prime);
        long inverse = modulus.mod(p).modInverse(p).longValue();
        for (int f = 0; f < residues.length; f++) {
            long[] vector = echelon.kernel().get(f);
            for (int k = 0; k < vector.length; k++) {
                long digit = Math.floorMod((vector[k] - residues[f][k].mod(p).longValue()) * inverse, prime);
                residues[f][k] = residues[f][k].add(modulus.multiply(BigInteger.valueOf(digit)));
            }
        }
        modulus = modulus.multiply(p);
    }

    private Optional<Hint> reconstruct() {
        int[] free = IntStream.range(0, order)
                .filter(i -> Arrays.binarySearch(pivots, i) < 0)
                .toArray();
        List<SparseVector> vectors = new ArrayList<>();
        for (int f = 0; f < free.length; f++) {
            Optional<SparseVector> vector = new Reconstruction(modulus).vector(free[f], pivots, residues[f], order);
            if (vector.isEmpty()) {
                return Optional.empty();
            }
            vectors.add(vector.get());
        }
        return Optional.of(new Hint.Kernel(vectors));
    }

    private static long primeBelow(long limit) {
        int candidate = Math.toIntExact((limit - 2) | 1);
        int divisor = 3;
        while (divisor * divisor <= candidate) {
            if (candidate % divisor == 0) {
                candidate -= 2;
                divisor = 3;
            } else {
                divisor += 2;
            }
        }
        return candidate;
    }
}
