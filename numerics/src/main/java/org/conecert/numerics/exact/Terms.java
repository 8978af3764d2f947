package org.conecert.numerics.exact;

import java.util.Arrays;

/** A growing list of indexed longs: one row of a factor. */
final class Terms {
    private static final int[] NO_INDICES = {};
    private static final long[] NO_VALUES = {};

    private int[] indices = NO_INDICES;
    private long[] values = NO_VALUES;
    private int size;

    void add(int index, long value) {
        if (value != 0) {
            if (size == indices.length) {
                indices = Arrays.copyOf(indices, 2 * size + 2);
                values = Arrays.copyOf(values, indices.length);
            }
            indices[size] = index;
            values[size++] = value;
        }
    }

    /** Adds the dot product with {@code x} to the sum. */
    void addDotTo(Wide sum, long[] x) {
        if (size > 0) {
            sum.addDot(values, indices, size, x);
        }
    }
}
