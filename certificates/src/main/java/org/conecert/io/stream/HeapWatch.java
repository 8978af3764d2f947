package org.conecert.io.stream;

/**
 * Gives up on a file that has taken three quarters of the free heap. Java itself would give up only after dozens of
 * full collections, each freeing less than the last, and what was read would leave no room to work in.
 */
final class HeapWatch {
    private final long allowed;
    private long last = used();

    HeapWatch() {
        allowed = last + (Runtime.getRuntime().maxMemory() - last) / 4 * 3;
    }

    void check() {
        long now = used();
        // Only a figure that has just fallen, by a collection, says anything about live data.
        if (now < last && now > allowed) {
            System.gc();
            now = used();
            if (now > allowed) {
                throw new OutOfMemoryError("the file fills the heap");
            }
        }
        last = now;
    }

    private static long used() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
