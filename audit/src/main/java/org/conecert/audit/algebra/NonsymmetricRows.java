package org.conecert.audit.algebra;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.conecert.model.Block;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.program.reduce.Restriction;

/**
 * An exponential or a power cone, or the dual of one. It has no eigenvalues, so the distance is the least multiple of
 * its centre that brings a vector inside, as it is for the symmetric cones.
 */
record NonsymmetricRows(Block block, boolean dual) implements AuditedCone {
    private static final int BISECTIONS = 12;

    /** Doubles cannot tell a smaller distance, relative to the vector. */
    private static final double FINEST = 0x1p-52;

    private int weights() {
        return block.alpha().size();
    }

    @Override
    public Ratio[] centre() {
        return weights() == 0
                ? new Ratio[] {Ratio.ONE, Ratio.ONE, Ratio.of(-1)}
                : IntStream.range(0, block.size())
                        .mapToObj(row -> row < weights() ? Ratio.ONE : Ratio.ZERO)
                        .toArray(Ratio[]::new);
    }

    @Override
    public Ratio distance(Ratio[] vector) {
        if (AuditedCones.contains(block, vector)) {
            return Ratio.ZERO;
        }
        Ratio scale = ModelAlgebra.largest(SparseVector.of(vector));
        double[] s = Stream.of(vector)
                .mapToDouble(entry -> entry.over(scale).toDouble())
                .toArray();
        double[] centre = Stream.of(centre()).mapToDouble(Ratio::toDouble).toArray();
        double low = FINEST;
        double high = 4.0 * s.length;
        for (int k = 0; k < BISECTIONS; k++) {
            double middle = Math.sqrt(low * high);
            if (contains(IntStream.range(0, s.length)
                    .mapToDouble(i -> s[i] + middle * centre[i])
                    .toArray())) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return Ratio.ofDouble(high).times(scale);
    }

    private boolean contains(double[] s) {
        if (weights() == 0) {
            return dual
                    ? s[2] < 0 && s[0] >= -s[2] * Math.exp(s[1] / s[2] - 1)
                    : s[1] > 0 && s[0] >= s[1] * Math.exp(s[2] / s[1]);
        }
        Ratio total = block.alpha().stream().reduce(Ratio.ZERO, Ratio::plus);
        double mean = 1;
        for (int i = 0; i < weights(); i++) {
            double alpha = block.alpha().get(i).over(total).toDouble();
            if (s[i] < 0) {
                return false;
            }
            mean *= Math.pow(dual ? s[i] / alpha : s[i], alpha);
        }
        return mean
                >= Math.sqrt(Arrays.stream(s)
                        .skip(weights())
                        .map(entry -> entry * entry)
                        .sum());
    }

    /** Only a power cone can lose rows, and only from its norm. */
    @Override
    public Optional<Restriction> restrictedTo(int[] indices) {
        int head = weights() == 0 ? block.size() : weights();
        return indices.length < Math.min(head + 1, block.size()) || indices[head - 1] != head - 1
                ? Optional.empty()
                : Optional.of(new Restriction(new Block(block.cone(), indices.length, block.alpha()), indices));
    }
}
