package org.conecert.io.read;

/** The (row, column) pairs seen so far, to catch an entry that is given twice. Eight bytes a slot, with no boxing. */
public final class Positions {
    private long[] slots = new long[16];
    private int size;

    /** Whether the pair is new. Each index is at least -1. */
    public boolean add(int row, int column) {
        if (4L * size >= 3L * slots.length) {
            long[] old = slots;
            slots = new long[2 * old.length];
            for (long key : old) {
                if (key != 0) {
                    insert(key);
                }
            }
        }
        boolean added = insert(((row + 2L) << 32) | (column + 1L));
        size += added ? 1 : 0;
        return added;
    }

    private boolean insert(long key) {
        long mixed = key * 0x9e3779b97f4a7c15L;
        mixed = (mixed ^ (mixed >>> 32)) * 0x9e3779b97f4a7c15L;
        int mask = slots.length - 1;
        int slot = (int) (mixed >>> 32) & mask;
        while (slots[slot] != 0 && slots[slot] != key) {
            slot = (slot + 1) & mask;
        }
        boolean added = slots[slot] == 0;
        slots[slot] = key;
        return added;
    }
}
