package org.conecert.io.number;

import org.conecert.model.Ratio;
import org.jspecify.annotations.Nullable;

/**
 * Recent numbers by a key that spells them. Large problems repeat a few values, and a copy of each would be most of the
 * model's memory.
 */
public final class SharedNumbers {
    private static final int SLOT_BITS = 12;

    private final long[] keys = new long[1 << SLOT_BITS];
    private final @Nullable Ratio[] values = new Ratio[1 << SLOT_BITS];

    public @Nullable Ratio get(long key) {
        int slot = slot(key);
        return keys[slot] == key ? values[slot] : null;
    }

    /** Returns the value, which takes the place of an older one. */
    public Ratio put(long key, Ratio value) {
        int slot = slot(key);
        keys[slot] = key;
        values[slot] = value;
        return value;
    }

    private static int slot(long key) {
        return (int) (((key ^ (key >>> 32)) * 0x9e3779b97f4a7c15L) >>> (Long.SIZE - SLOT_BITS));
    }
}
