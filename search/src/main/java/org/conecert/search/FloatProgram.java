package org.conecert.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.conecert.certificate.Side;
import org.conecert.numerics.real.Arithmetic;
import org.conecert.numerics.real.Reals;
import org.conecert.numerics.real.SparseMatrix;
import org.conecert.numerics.sparse.NormalEquations;
import org.conecert.program.Program;
import org.jspecify.annotations.Nullable;

/** A program in one arithmetic, with its cone in factors. Its columns, and its zero rows, must be independent. */
final class FloatProgram {
    /** A factor and where its entries lie. */
    record Part(ConeFactor factor, int start, int length) {
        Reals of(Reals v) {
            return v.slice(start, length);
        }
    }

    final Program exact;
    /** Whether b = 0 and c = 0, and the search is for a point of maximal rank. */
    final boolean homogeneous;

    final Layout layout;
    final Arithmetic arithmetic;
    final SparseMatrix a;
    final Reals b;
    final Reals c;
    final List<Part> parts = new ArrayList<>();
    final int degree;

    /** Row scales that balance A. The method ignores scaling but for where it starts: y at this, s at its inverse. */
    final double[] balance;

    final SparseMatrix border;
    final SparseMatrix pattern;
    final NormalEquations normal;

    FloatProgram(Program exact, boolean homogeneous) {
        this(exact, homogeneous, new Layout(exact), Arithmetic.DOUBLE, null);
    }

    private FloatProgram(
            Program exact, boolean homogeneous, Layout layout, Arithmetic arithmetic, @Nullable FloatProgram coarser) {
        this.homogeneous = homogeneous;
        this.exact = exact;
        this.layout = layout;
        this.arithmetic = arithmetic;
        a = layout.unpack(exact.columns(), arithmetic);
        b = layout.unpack(exact.b(), arithmetic);
        c = arithmetic.zeros(exact.variables());
        for (int k = 0; k < exact.c().nonZeros(); k++) {
            c.set(exact.c().index(k), arithmetic.of(exact.c().value(k)));
        }
        balance = coarser == null ? Equilibration.of(a, layout) : coarser.balance;
        SparseMatrix rows = transpose(a);
        border = columns(rows, 0, layout.free);
        if (layout.free > 0) {
            parts.add(new Part(new ZeroCone(border, Arrays.copyOf(balance, layout.free)), 0, layout.free));
        }
        if (layout.orthant > 0) {
            parts.add(new Part(
                    new NonnegativeCone(columns(rows, layout.free, layout.orthant)), layout.free, layout.orthant));
        }
        for (Layout.Curved curved : layout.curved) {
            SparseMatrix own = columns(rows, curved.start(), curved.length());
            ConeFactor factor = switch (curved.block().cone()) {
                case SOC -> new SecondOrderCone(own);
                case PSD -> new SemidefiniteCone(curved.block().size(), own);
                default -> throw new IllegalArgumentException("rotate the cone first");
            };
            parts.add(new Part(factor, curved.start(), curved.length()));
        }
        degree = parts.stream().mapToInt(part -> part.factor().degree()).sum();
        NormalTerms.Pattern declared = new NormalTerms.Pattern();
        parts.forEach(part -> part.factor().declare(declared));
        pattern = declared.finish(exact.variables(), arithmetic);
        normal = coarser == null ? NormalEquations.analyse(pattern, declared.cliques, border) : coarser.normal;
    }

    FloatProgram in(Arithmetic finer) {
        return new FloatProgram(exact, homogeneous, layout, finer, this);
    }

    Reals zeros() {
        return arithmetic.zeros(layout.length);
    }

    /** The centre of the cone in the balanced rows. */
    Reals centre(Side side) {
        Reals centre = zeros();
        for (Part part : parts) {
            double[] scale = new double[part.length()];
            Arrays.setAll(scale, i -> side == Side.DUAL ? balance[part.start() + i] : 1 / balance[part.start() + i]);
            part.factor().identity(scale, part.of(centre));
        }
        return centre;
    }

    static int[] distinct(int[] index) {
        int[] sorted = index.clone();
        Arrays.sort(sorted);
        int count = 0;
        for (int value : sorted) {
            if (count == 0 || sorted[count - 1] != value) {
                sorted[count++] = value;
            }
        }
        return Arrays.copyOf(sorted, count);
    }

    private static SparseMatrix transpose(SparseMatrix matrix) {
        int[] start = new int[matrix.rows() + 1];
        for (int row : matrix.index()) {
            start[row + 1]++;
        }
        for (int row = 0; row < matrix.rows(); row++) {
            start[row + 1] += start[row];
        }
        int[] next = start.clone();
        int[] index = new int[matrix.index().length];
        int[] source = new int[index.length];
        for (int j = 0; j < matrix.columns(); j++) {
            for (int k = matrix.start()[j]; k < matrix.start()[j + 1]; k++) {
                int at = next[matrix.index()[k]]++;
                index[at] = j;
                source[at] = k;
            }
        }
        Reals values = matrix.values().arithmetic().zeros(index.length).gather(matrix.values(), source);
        return new SparseMatrix(matrix.columns(), start, index, values);
    }

    private static SparseMatrix columns(SparseMatrix matrix, int first, int count) {
        int from = matrix.start()[first];
        int[] start = new int[count + 1];
        Arrays.setAll(start, j -> matrix.start()[first + j] - from);
        int[] index = Arrays.copyOfRange(matrix.index(), from, from + start[count]);
        return new SparseMatrix(matrix.rows(), start, index, matrix.values().slice(from, index.length));
    }
}
