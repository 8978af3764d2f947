package org.conecert.numerics.sparse;

import java.util.Arrays;
import org.conecert.numerics.threads.Cancellation;

/**
 * A fill-reducing order for a union of cliques, on the quotient graph with the approximate degrees of Amestoy, Davis
 * and Duff. An eliminated variable becomes the element of the same number; large cliques are elements from the start.
 */
final class MinimumDegree {
    /** How the next pivot is chosen. */
    enum Rule {
        DEGREE,
        /** Rothberg and Eisenstat's approximate mean fill. */
        MEAN_FILL
    }

    /** Smaller cliques are written out as edges, since overlapping elements inflate the approximate degrees. */
    private static final int LEAST_ELEMENT = 200;

    private static final int[] NONE = {};

    private final Rule rule;
    private final int size;
    private final int[][] neighbours;
    private final int[] neighbourCount;
    private final int[][] elements;
    private final int[] elementCount;
    /** By element; NONE once absorbed. */
    private final int[][] members;

    private final int[] elementWeight;
    /** The weight of an element outside the newest one, valid where seen holds the current stamp. */
    private final int[] outside;

    private final int[] seen;
    /** How many variables a variable stands for; 0 once it is out of the graph. */
    private final int[] weight;

    private final int[] degree;
    /** Circular lists of the variables merged with one another. */
    private final int[] twin;

    private final int[] mark;
    private final int[] scratch;
    private final int[] hash;
    private final int[] bucket;
    private final int[] nextInBucket;
    private final ScoreHeap heap;
    private final int[] order;
    private int ordered;
    private int remaining;
    private int stamp;

    private MinimumDegree(int size, int elementBound, Rule rule) {
        this.rule = rule;
        this.size = size;
        neighbours = new int[size][];
        neighbourCount = new int[size];
        elements = new int[size][];
        elementCount = new int[size];
        members = new int[elementBound][];
        Arrays.fill(members, NONE);
        elementWeight = new int[elementBound];
        outside = new int[elementBound];
        seen = new int[elementBound];
        weight = Sets.filled(size, 1);
        degree = new int[size];
        twin = new int[size];
        mark = new int[size];
        scratch = new int[size];
        hash = new int[size];
        bucket = Sets.filled(size, -1);
        nextInBucket = new int[size];
        heap = new ScoreHeap(size);
        order = new int[size];
        remaining = size;
    }

    /** The variables in the order of elimination. */
    static int[] order(Sets cliques, Rule rule) {
        MinimumDegree graph = new MinimumDegree(cliques.bound(), cliques.bound() + cliques.count(), rule);
        graph.build(cliques);
        for (int step = 0; !graph.heap.isEmpty(); step++) {
            if (step % 1024 == 0) {
                Cancellation.check();
            }
            graph.eliminate(graph.heap.takeLeast());
        }
        return graph.order;
    }

    private void build(Sets cliques) {
        Sets holders = cliques.transpose();
        for (int i = 0; i < size; i++) {
            twin[i] = i;
            connect(i, cliques, holders);
        }
        // A dense row would be rescanned at nearly every step, so it goes last at once.
        double dense = Math.max(16, 10 * Math.sqrt(size));
        for (int i = 0; i < size; i++) {
            if (neighbourCount[i] + elementCount[i] > dense) {
                weight[i] = 0;
                order[--remaining] = i;
            }
        }
        for (int s = 0; s < cliques.count(); s++) {
            if (cliques.size(s) >= LEAST_ELEMENT) {
                members[size + s] = Arrays.copyOfRange(cliques.members(), cliques.start()[s], cliques.start()[s + 1]);
                elementWeight[size + s] = weightOf(members[size + s]);
            }
        }
        for (int i = size - 1; i >= 0; i--) {
            if (weight[i] > 0) {
                long sum = weightOf(neighbours[i]);
                for (int k = 0; k < elementCount[i]; k++) {
                    sum += elementWeight[elements[i][k]] - 1;
                }
                degree[i] = (int) Math.min(sum, remaining - 1);
                heap.put(i, score(i, 0));
            }
        }
    }

    private void connect(int i, Sets cliques, Sets holders) {
        int[] start = cliques.start();
        int[] all = cliques.members();
        int[] own = NONE;
        int count = 0;
        mark[i] = ++stamp;
        for (int h = holders.start()[i]; h < holders.start()[i + 1]; h++) {
            int s = holders.members()[h];
            if (start[s + 1] - start[s] >= LEAST_ELEMENT) {
                own = append(own, elementCount[i]++, size + s);
                continue;
            }
            for (int k = start[s]; k < start[s + 1]; k++) {
                if (mark[all[k]] != stamp) {
                    mark[all[k]] = stamp;
                    scratch[count++] = all[k];
                }
            }
        }
        elements[i] = own;
        neighbours[i] = Arrays.copyOf(scratch, count);
        neighbourCount[i] = count;
    }

    private static int[] append(int[] list, int at, int value) {
        int[] roomy = at < list.length ? list : Arrays.copyOf(list, 2 * at + 4);
        roomy[at] = value;
        return roomy;
    }

    private int weightOf(int[] variables) {
        int sum = 0;
        for (int v : variables) {
            sum += weight[v];
        }
        return sum;
    }

    private double score(int i, int alreadyClique) {
        double d = degree[i];
        double c = Math.min(alreadyClique, d);
        return rule == Rule.DEGREE ? d : Math.max(0, d * (d - 1) - c * (c - 1)) / weight[i];
    }

    private void eliminate(int pivot) {
        emit(pivot);
        stamp++;
        int count = collect(neighbours[pivot], neighbourCount[pivot], 0);
        for (int k = 0; k < elementCount[pivot]; k++) {
            int e = elements[pivot][k];
            count = collect(members[e], members[e].length, count);
            members[e] = NONE;
        }
        int[] front = Arrays.copyOf(scratch, count);
        for (int i : front) {
            measureElements(i);
        }
        for (int i : front) {
            prune(i, pivot);
        }
        for (int i : front) {
            if (weight[i] > 0) {
                mergeTwins(hash[i]);
            }
        }
        int total = weightOf(front);
        for (int i : front) {
            if (weight[i] > 0) {
                degree[i] = Math.min(degree[i] + total, remaining) - weight[i];
                heap.put(i, score(i, total - weight[i]));
            }
        }
        members[pivot] = front;
        elementWeight[pivot] = total;
    }

    private void emit(int variable) {
        int v = variable;
        do {
            order[ordered++] = v;
            v = twin[v];
        } while (v != variable);
        remaining -= weight[variable];
        weight[variable] = 0;
    }

    private int collect(int[] variables, int length, int collected) {
        int count = collected;
        for (int k = 0; k < length; k++) {
            int v = variables[k];
            if (weight[v] > 0 && mark[v] != stamp) {
                mark[v] = stamp;
                scratch[count++] = v;
            }
        }
        return count;
    }

    private void measureElements(int i) {
        int[] own = elements[i];
        for (int k = 0; k < elementCount[i]; k++) {
            int e = own[k];
            if (seen[e] != stamp) {
                seen[e] = stamp;
                outside[e] = elementWeight[e];
            }
            outside[e] -= weight[i];
        }
    }

    /** Drops what the new element covers, and leaves in degree[i] a bound on the degree outside it. */
    private void prune(int i, int pivot) {
        long sum = 0;
        int code = 0;
        int kept = 0;
        int[] own = elements[i];
        for (int k = 0; k < elementCount[i]; k++) {
            int e = own[k];
            if (members[e].length > 0 && outside[e] > 0) {
                sum += outside[e];
                code += e;
                own[kept++] = e;
            } else {
                members[e] = NONE;
            }
        }
        elements[i] = append(own, kept, pivot);
        elementCount[i] = kept + 1;
        kept = 0;
        int[] near = neighbours[i];
        for (int k = 0; k < neighbourCount[i]; k++) {
            int v = near[k];
            if (weight[v] > 0 && mark[v] != stamp) {
                sum += weight[v];
                code += v;
                near[kept++] = v;
            }
        }
        neighbourCount[i] = kept;
        if (sum == 0) {
            heap.remove(i);
            emit(i);
            return;
        }
        degree[i] = (int) Math.min(degree[i], sum);
        hash[i] = (code & Integer.MAX_VALUE) % size;
        nextInBucket[i] = bucket[hash[i]];
        bucket[hash[i]] = i;
    }

    private void mergeTwins(int code) {
        for (int i = bucket[code]; i >= 0; i = nextInBucket[i]) {
            if (weight[i] == 0 || nextInBucket[i] < 0) {
                continue;
            }
            stamp++;
            for (int k = 0; k < neighbourCount[i]; k++) {
                mark[neighbours[i][k]] = stamp;
            }
            for (int k = 0; k < elementCount[i]; k++) {
                seen[elements[i][k]] = stamp;
            }
            for (int j = nextInBucket[i]; j >= 0; j = nextInBucket[j]) {
                if (weight[j] > 0 && isTwin(i, j)) {
                    weight[i] += weight[j];
                    weight[j] = 0;
                    heap.remove(j);
                    int after = twin[i];
                    twin[i] = twin[j];
                    twin[j] = after;
                }
            }
        }
        bucket[code] = -1;
    }

    private boolean isTwin(int i, int j) {
        return neighbourCount[i] == neighbourCount[j]
                && elementCount[i] == elementCount[j]
                && allStamped(neighbours[j], neighbourCount[j], mark)
                && allStamped(elements[j], elementCount[j], seen);
    }

    private boolean allStamped(int[] list, int length, int[] stamps) {
        for (int k = 0; k < length; k++) {
            if (stamps[list[k]] != stamp) {
                return false;
            }
        }
        return true;
    }
}
