package org.conecert.search.lowrank;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The factors U whose rows, taken by equation, lie on unit spheres. A matrix is one array, row after row. */
final class Spheres {
    final int rank;
    final int nodes;
    private final int[] sphere;
    private final int count;

    Spheres(DiagonalProgram program, int rank) {
        this.rank = rank;
        nodes = program.nodes();
        sphere = IntStream.range(0, nodes).map(program::equation).toArray();
        count = program.equations();
    }

    double[] zeros() {
        return new double[nodes * rank];
    }

    /** ⟨a, b⟩ on each sphere. */
    double[] products(double[] a, double[] b) {
        double[] sums = new double[count];
        for (int i = 0; i < nodes; i++) {
            sums[sphere[i]] += dot(a, b, i * rank, (i + 1) * rank);
        }
        return sums;
    }

    /** A number for each sphere, as one for each node. */
    double[] spread(double[] bySphere) {
        double[] byNode = new double[nodes];
        Arrays.setAll(byNode, i -> bySphere[sphere[i]]);
        return byNode;
    }

    /** Takes from v its part along u, which leaves it tangent at u. */
    void project(double[] u, double[] v) {
        double[] along = products(u, v);
        for (int i = 0; i < nodes; i++) {
            double factor = along[sphere[i]];
            for (int k = i * rank; k < (i + 1) * rank; k++) {
                v[k] -= factor * u[k];
            }
        }
    }

    void normalize(double[] u) {
        double[] factors = products(u, u);
        Arrays.setAll(factors, j -> 1 / Math.sqrt(factors[j]));
        scaleRows(spread(factors), u, u);
    }

    void scaleRows(double[] factors, double[] in, double[] out) {
        for (int i = 0; i < nodes; i++) {
            double factor = factors[i];
            for (int k = i * rank; k < (i + 1) * rank; k++) {
                out[k] = factor * in[k];
            }
        }
    }

    static double dot(double[] a, double[] b) {
        return dot(a, b, 0, a.length);
    }

    /** Four sums at once, since each addition would otherwise wait for the last. The length is a multiple of four. */
    private static double dot(double[] a, double[] b, int from, int to) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        for (int k = from; k < to; k += 4) {
            s0 += a[k] * b[k];
            s1 += a[k + 1] * b[k + 1];
            s2 += a[k + 2] * b[k + 2];
            s3 += a[k + 3] * b[k + 3];
        }
        return (s0 + s1) + (s2 + s3);
    }

    /** a = keep·a + add·b. */
    static void combine(double keep, double[] a, double add, double[] b) {
        for (int k = 0; k < a.length; k++) {
            a[k] = keep * a[k] + add * b[k];
        }
    }
}
