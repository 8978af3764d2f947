package org.conecert.numerics.sparse;

/** A binary heap of nodes by least score. Among equals the latest scored comes first, which keeps elimination local. */
final class ScoreHeap {
    private final int[] heap;
    private final int[] place;
    private final long[] key;
    private int size;
    private int clock = Integer.MAX_VALUE;

    ScoreHeap(int nodes) {
        heap = new int[nodes];
        place = Sets.filled(nodes, -1);
        key = new long[nodes];
    }

    boolean isEmpty() {
        return size == 0;
    }

    void put(int node, double score) {
        // The bits of non-negative floats are ordered as the floats are.
        key[node] = (long) Float.floatToRawIntBits((float) score) << 32 | (clock-- & Integer.MAX_VALUE);
        settle(node, place[node] < 0 ? size++ : place[node]);
    }

    int takeLeast() {
        int node = heap[0];
        remove(node);
        return node;
    }

    void remove(int node) {
        int at = place[node];
        place[node] = -1;
        if (at < --size) {
            settle(heap[size], at);
        }
    }

    private void settle(int node, int from) {
        int at = from;
        while (at > 0 && key[heap[(at - 1) / 2]] > key[node]) {
            move(heap[(at - 1) / 2], at);
            at = (at - 1) / 2;
        }
        for (int child = 2 * at + 1; child < size; child = 2 * at + 1) {
            if (child + 1 < size && key[heap[child + 1]] < key[heap[child]]) {
                child++;
            }
            if (key[heap[child]] >= key[node]) {
                break;
            }
            move(heap[child], at);
            at = child;
        }
        move(node, at);
    }

    private void move(int node, int at) {
        heap[at] = node;
        place[node] = at;
    }
}
