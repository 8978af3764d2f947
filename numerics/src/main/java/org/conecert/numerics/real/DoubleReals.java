package org.conecert.numerics.real;

import java.util.Arrays;

/** A vector of doubles. */
final class DoubleReals extends Reals {
    final double[] values;
    final int offset;

    DoubleReals(double[] values, int offset, int size) {
        super(size);
        this.values = values;
        this.offset = offset;
    }

    @Override
    public Arithmetic arithmetic() {
        return Arithmetic.DOUBLE;
    }

    @Override
    public Real get(int i) {
        return new DoubleReal(values[offset + i]);
    }

    @Override
    public double getDouble(int i) {
        return values[offset + i];
    }

    @Override
    public void set(int i, Real value) {
        values[offset + i] = value.toDouble();
    }

    @Override
    public void set(int i, double value) {
        values[offset + i] = value;
    }

    @Override
    public void add(int i, Real value) {
        values[offset + i] += value.toDouble();
    }

    @Override
    Reals view(int from, int length) {
        return new DoubleReals(values, offset + from, length);
    }

    @Override
    public double[] toDoubles() {
        return Arrays.copyOfRange(values, offset, offset + size());
    }

    @Override
    public Real dot(int at, Reals other, int from, int length) {
        DoubleReals x = (DoubleReals) other;
        return new DoubleReal(DoubleLoops.dot(values, offset + at, x.values, x.offset + from, length));
    }

    @Override
    public Real gatheredDot(int[] index, int indexFrom, Reals other, int from, int length) {
        DoubleReals x = (DoubleReals) other;
        return new DoubleReal(gatheredDot(index, indexFrom, x.values, x.offset + from, length));
    }

    /** Four sums, as in {@link DoubleLoops#dot}. */
    private double gatheredDot(int[] index, int indexFrom, double[] x, int from, int length) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int k = 0;
        for (; k < length - 3; k += 4) {
            s0 += values[offset + index[indexFrom + k]] * x[from + k];
            s1 += values[offset + index[indexFrom + k + 1]] * x[from + k + 1];
            s2 += values[offset + index[indexFrom + k + 2]] * x[from + k + 2];
            s3 += values[offset + index[indexFrom + k + 3]] * x[from + k + 3];
        }
        for (; k < length; k++) {
            s0 += values[offset + index[indexFrom + k]] * x[from + k];
        }
        return (s0 + s1) + (s2 + s3);
    }

    @Override
    public void assign(int at, int step, Reals source, int from, int sourceStep, int length) {
        DoubleReals x = (DoubleReals) source;
        copy(x.values, x.offset + from, sourceStep, values, offset + at, step, length);
    }

    static void copy(double[] source, int from, int sourceStep, double[] target, int at, int step, int length) {
        if (step == 1 && sourceStep == 1) {
            System.arraycopy(source, from, target, at, length);
            return;
        }
        for (int k = 0; k < length; k++) {
            target[at + k * step] = source[from + k * sourceStep];
        }
    }

    @Override
    public Reals fill(double value) {
        Arrays.fill(values, offset, offset + size(), value);
        return this;
    }

    @Override
    public void addScaled(int at, Real factor, Reals other, int from, int length) {
        DoubleReals x = (DoubleReals) other;
        DoubleLoops.addScaled(values, offset + at, factor.toDouble(), x.values, x.offset + from, length);
    }

    @Override
    public void addScattered(int base, int[] index, int indexFrom, Real factor, Reals other, int from, int length) {
        DoubleReals x = (DoubleReals) other;
        addScattered(offset + base, index, indexFrom, factor.toDouble(), x.values, x.offset + from, length);
    }

    private void addScattered(int base, int[] index, int indexFrom, double factor, double[] x, int from, int length) {
        for (int k = 0; k < length; k++) {
            values[base + index[indexFrom + k]] += factor * x[from + k];
        }
    }

    @Override
    public void scale(int at, Real factor, int length) {
        double a = factor.toDouble();
        for (int i = offset + at, end = i + length; i < end; i++) {
            values[i] *= a;
        }
    }

    @Override
    public Reals multiply(Reals other) {
        DoubleReals x = (DoubleReals) other;
        for (int i = 0, n = commonSize(x); i < n; i++) {
            values[offset + i] *= x.values[x.offset + i];
        }
        return this;
    }

    @Override
    public Reals divide(Reals other) {
        DoubleReals x = (DoubleReals) other;
        for (int i = 0, n = commonSize(x); i < n; i++) {
            values[offset + i] /= x.values[x.offset + i];
        }
        return this;
    }

    @Override
    public Reals sqrt() {
        for (int i = offset, end = i + size(); i < end; i++) {
            values[i] = Math.sqrt(values[i]);
        }
        return this;
    }

    @Override
    public Reals gather(Reals source, int[] index) {
        DoubleReals x = (DoubleReals) source;
        for (int k = 0, n = size(); k < n; k++) {
            values[offset + k] = x.values[x.offset + index[k]];
        }
        return this;
    }

    @Override
    public Reals addSymmetricProducts(Reals[] a, Reals[] b, int[] p, int[] q) {
        for (int t = 0; t < a.length; t++) {
            addSymmetricProduct((DoubleReals) a[t], (DoubleReals) b[t], p, q);
        }
        return this;
    }

    private void addSymmetricProduct(DoubleReals a, DoubleReals b, int[] p, int[] q) {
        double[] x = a.values;
        double[] y = b.values;
        for (int k = 0, n = size(); k < n; k++) {
            int i = p[k];
            int j = q[k];
            values[offset + k] += x[a.offset + i] * y[b.offset + j] + x[a.offset + j] * y[b.offset + i];
        }
    }

    @Override
    public void solveRankOneTriangle(Reals p, Reals q, boolean lower) {
        DoubleReals x = (DoubleReals) p;
        DoubleReals y = (DoubleReals) q;
        double sum = 0;
        for (int k = 0, n = size(); k < n; k++) {
            int i = lower ? k : n - 1 - k;
            double entry = values[offset + i] - x.values[x.offset + i] * sum;
            values[offset + i] = entry;
            sum += y.values[y.offset + i] * entry;
        }
    }

    @Override
    void addSparseProduct(SparseMatrix a, Reals x) {
        DoubleReals entries = (DoubleReals) a.values();
        DoubleReals factors = (DoubleReals) x;
        int[] start = a.start();
        int[] index = a.index();
        for (int j = 0; j < start.length - 1; j++) {
            double factor = factors.values[factors.offset + j];
            addScattered(
                    offset,
                    index,
                    start[j],
                    factor,
                    entries.values,
                    entries.offset + start[j],
                    start[j + 1] - start[j]);
        }
    }

    @Override
    void assignColumnDots(SparseMatrix a, int first, Reals x) {
        DoubleReals entries = (DoubleReals) a.values();
        DoubleReals vector = (DoubleReals) x;
        int[] start = a.start();
        int[] index = a.index();
        for (int k = 0, n = size(); k < n; k++) {
            int from = start[first + k];
            values[offset + k] =
                    vector.gatheredDot(index, from, entries.values, entries.offset + from, start[first + k + 1] - from);
        }
    }

    @Override
    public Reals copy() {
        return new DoubleReals(toDoubles(), 0, size());
    }

    @Override
    int nextNonZero(int from) {
        int end = offset + size();
        for (int i = offset + from; i < end; i++) {
            if (values[i] != 0) {
                return i - offset;
            }
        }
        return size();
    }

    @Override
    boolean isZero(int at, int length) {
        for (int i = offset + at, end = i + length; i < end; i++) {
            if (values[i] != 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    void addProduct(Panel c, int sign, Panel a, Panel b, boolean upper) {
        DoubleProducts.add(c, sign, a, b, upper);
    }
}
