package org.conecert.check.propose;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.conecert.check.matrix.Hint;
import org.conecert.check.matrix.Symmetric;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;

/** A rational kernel from a sparse L D Lᵀ modulo one large prime, which passes over zero pivots. */
final class SparseKernel extends LeftLooking {
    /** Of the Mersenne primes that are tried. A longer one recovers longer fractions. */
    private static final int[] EXPONENTS = {127, 521, 2281, 9689, 44_497};

    private final Symmetric matrix;
    private final BigInteger prime;
    private final Map<BigInteger, BigInteger> inverses = new HashMap<>();

    /** Each column is its entry of D, and then L's below the diagonal. */
    private final BigInteger[][] factor;

    private final BigInteger[] work;
    private boolean indefinite;

    private SparseKernel(Pattern pattern, Symmetric matrix, Scaled scaled, int exponent) {
        super(pattern, scaled);
        this.matrix = matrix;
        prime = BigInteger.ONE.shiftLeft(exponent).subtract(BigInteger.ONE);
        factor = new BigInteger[pattern.order()][];
        work = new BigInteger[pattern.order()];
        Arrays.fill(work, BigInteger.ZERO);
    }

    /** Empty if the matrix is not singular. */
    static Optional<Hint> of(Pattern pattern, Symmetric matrix, Scaled scaled) {
        for (int exponent : EXPONENTS) {
            SparseKernel modular = new SparseKernel(pattern, matrix, scaled, exponent);
            modular.run();
            int[] free = modular.indefinite
                    ? new int[0]
                    : IntStream.range(0, pattern.order())
                            .filter(j -> modular.factor[j][0].signum() == 0)
                            .toArray();
            if (free.length == 0) {
                break;
            }
            List<SparseVector> vectors = Arrays.stream(free)
                    .mapToObj(modular::vector)
                    .takeWhile(Optional::isPresent)
                    .flatMap(Optional::stream)
                    .toList();
            if (vectors.size() == free.length) {
                return Optional.of(new Hint.Kernel(vectors));
            }
        }
        return Optional.empty();
    }

    /** Back substitution that visits only the entries that are not 0. */
    private Optional<SparseVector> vector(int free) {
        IntStream.Builder indices = IntStream.builder();
        List<BigInteger> residues = new ArrayList<>();
        TreeMap<Integer, BigInteger> pending = new TreeMap<>(Map.of(free, BigInteger.ONE));
        while (!pending.isEmpty()) {
            scaled.checkpoint();
            int row = pending.lastKey();
            BigInteger value = pending.pollLastEntry().getValue().mod(prime);
            if (value.signum() == 0) {
                continue;
            }
            if (row != free) {
                indices.add(pattern.indices[row]);
                residues.add(value);
            }
            for (int k : pattern.rows[row]) {
                BigInteger entry = factor[k][Arrays.binarySearch(pattern.columns[k], row)];
                pending.merge(k, entry.multiply(value).negate(), BigInteger::add);
            }
        }
        return new Reconstruction(prime)
                .vector(
                        pattern.indices[free],
                        indices.build().toArray(),
                        residues.toArray(new BigInteger[0]),
                        pattern.order());
    }

    @Override
    void load(int row, int column) {
        Ratio entry = matrix.get(pattern.indices[column], pattern.indices[row]);
        work[row] = entry.numerator().multiply(inverses.computeIfAbsent(entry.denominator(), this::inverse));
    }

    /** 0 has none. A hint that rests on this is wrong, and the checker drops it. */
    private BigInteger inverse(BigInteger value) {
        return value.mod(prime).signum() == 0 ? BigInteger.ZERO : value.modInverse(prime);
    }

    @Override
    void subtract(int column, int position) {
        scaled.checkpoint();
        int[] rows = pattern.columns[column];
        BigInteger multiple =
                factor[column][position].multiply(factor[column][0]).mod(prime);
        for (int t = position; t < rows.length; t++) {
            work[rows[t]] = work[rows[t]].subtract(multiple.multiply(factor[column][t]));
        }
    }

    @Override
    boolean finish(int column) {
        int[] rows = pattern.columns[column];
        factor[column] = new BigInteger[rows.length];
        factor[column][0] = work[column].mod(prime);
        BigInteger inverse = inverse(factor[column][0]);
        for (int t = 1; t < rows.length; t++) {
            indefinite |= inverse.signum() == 0 && work[rows[t]].mod(prime).signum() != 0;
            factor[column][t] = work[rows[t]].multiply(inverse).mod(prime);
            work[rows[t]] = BigInteger.ZERO;
        }
        return !indefinite;
    }
}
