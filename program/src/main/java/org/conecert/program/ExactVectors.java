package org.conecert.program;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.conecert.model.Block;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.exact.SparseElimination;
import org.conecert.numerics.lattice.RationalSubspace;
import org.conecert.numerics.threads.Cancellation;

/** Small operations on exact vectors. */
public final class ExactVectors {
    private ExactVectors() {}

    public static Ratio[] zeros(int size) {
        return SparseVector.zero(size).toArray();
    }

    public static SparseVector unit(int size, int index) {
        return SparseVector.builder().add(index, Ratio.ONE).build(size);
    }

    /** a + t·b. */
    public static Ratio[] plus(Ratio[] a, Ratio t, Ratio[] b) {
        Ratio[] sum = new Ratio[a.length];
        Arrays.setAll(sum, i -> a[i].plus(t.times(b[i])));
        return sum;
    }

    public static Ratio[] times(Ratio[] a, Ratio t) {
        return plus(zeros(a.length), t, a);
    }

    /** Halving and doubling in turn would otherwise lengthen a number that stays the same. */
    public static Ratio timesPowerOfTwo(Ratio value, int exponent) {
        if (exponent == 1 && !value.denominator().testBit(0) && value.signum() != 0) {
            return Ratio.of(value.numerator(), value.denominator().shiftRight(1));
        }
        if (exponent == -1 && !value.numerator().testBit(0)) {
            return Ratio.of(value.numerator().shiftRight(1), value.denominator());
        }
        return value.timesPowerOfTwo(exponent);
    }

    /** Entry i goes to {@code targets[i]}, or nowhere if that is negative. */
    public static SparseVector move(SparseVector v, int[] targets, int size) {
        SparseVector.Builder result = SparseVector.builder();
        for (int k = 0; k < v.nonZeros(); k++) {
            if (targets[v.index(k)] >= 0) {
                result.add(targets[v.index(k)], v.value(k));
            }
        }
        return result.build(size);
    }

    /** v in a longer vector, with one more entry. */
    public static SparseVector append(SparseVector v, Ratio last) {
        SparseVector.Builder result = SparseVector.builder().add(v.size(), last);
        addAt(result, 0, v);
        return result.build(v.size() + 1);
    }

    /** One vector followed by another. */
    public static SparseVector join(SparseVector first, SparseVector second) {
        SparseVector.Builder result = SparseVector.builder();
        addAt(result, 0, first);
        addAt(result, first.size(), second);
        return result.build(first.size() + second.size());
    }

    public static Ratio[] join(Ratio[] first, Ratio[] second) {
        Ratio[] result = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, result, first.length, second.length);
        return result;
    }

    public static void addAt(SparseVector.Builder target, int offset, SparseVector v) {
        for (int k = 0; k < v.nonZeros(); k++) {
            target.add(offset + v.index(k), v.value(k));
        }
    }

    /** Σ coefficients[i]·vectors[i]. */
    public static SparseVector combine(List<SparseVector> vectors, SparseVector coefficients, int size) {
        SparseVector.Builder result = SparseVector.builder();
        for (int k = 0; k < coefficients.nonZeros(); k++) {
            SparseVector v = vectors.get(coefficients.index(k));
            for (int l = 0; l < v.nonZeros(); l++) {
                result.add(v.index(l), v.value(l).times(coefficients.value(k)));
            }
        }
        return result.build(size);
    }

    public static List<SparseVector> transpose(List<SparseVector> vectors, int size) {
        List<SparseVector.Builder> builders =
                Stream.generate(SparseVector::builder).limit(size).toList();
        for (int j = 0; j < vectors.size(); j++) {
            SparseVector v = vectors.get(j);
            for (int k = 0; k < v.nonZeros(); k++) {
                builders.get(v.index(k)).add(j, v.value(k));
            }
        }
        return builders.stream().map(builder -> builder.build(vectors.size())).toList();
    }

    /** The non-zero rows of a packed symmetric matrix. */
    public static Map<Integer, SparseVector> matrixRows(SparseVector packed, int order) {
        Map<Integer, SparseVector.Builder> builders = new TreeMap<>();
        for (int k = 0; k < packed.nonZeros(); k++) {
            int i = Block.entryRow(packed.index(k));
            int j = Block.entryColumn(packed.index(k));
            builders.computeIfAbsent(i, row -> SparseVector.builder()).add(j, packed.value(k));
            if (i != j) {
                builders.computeIfAbsent(j, row -> SparseVector.builder()).add(i, packed.value(k));
            }
        }
        Map<Integer, SparseVector> rows = new TreeMap<>();
        builders.forEach((i, builder) -> rows.put(i, builder.build(order)));
        return rows;
    }

    /** The non-zero parts of a vector of rows, by block. */
    public static Map<Integer, SparseVector> byBlock(Program program, SparseVector v) {
        Map<Integer, SparseVector> parts = new LinkedHashMap<>();
        int k = 0;
        while (k < v.nonZeros()) {
            int block = program.blockOf(v.index(k));
            int first = program.firstRow(block);
            int end = program.firstRow(block + 1);
            SparseVector.Builder part = SparseVector.builder();
            for (; k < v.nonZeros() && v.index(k) < end; k++) {
                part.add(v.index(k) - first, v.value(k));
            }
            parts.put(block, part.build(end - first));
        }
        return parts;
    }

    public static SparseElimination eliminate(List<SparseVector> rows, int columns) {
        double[] freedom = new double[columns];
        Arrays.fill(freedom, 1);
        return SparseElimination.of(rows, columns, freedom, Cancellation::check);
    }

    /** A short basis of the vectors orthogonal to all of these. */
    public static List<SparseVector> complement(List<SparseVector> vectors, int size) {
        List<Ratio[]> kernel = eliminate(vectors, size).kernel();
        return kernel.isEmpty() ? List.of() : RationalSubspace.shortBasis(kernel, Cancellation::check);
    }
}
