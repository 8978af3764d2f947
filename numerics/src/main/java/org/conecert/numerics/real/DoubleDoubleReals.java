package org.conecert.numerics.real;

import java.util.Arrays;

/** A vector of double-doubles, held as two arrays. Sums are accurate relative to their terms, not to their result. */
final class DoubleDoubleReals extends Reals {
    final double[] hi;
    final double[] lo;
    final int offset;

    DoubleDoubleReals(double[] hi, double[] lo, int offset, int size) {
        super(size);
        this.hi = hi;
        this.lo = lo;
        this.offset = offset;
    }

    static DoubleDoubleReals zeros(int size) {
        return new DoubleDoubleReals(new double[size], new double[size], 0, size);
    }

    @Override
    public Arithmetic arithmetic() {
        return Arithmetic.DOUBLE_DOUBLE;
    }

    @Override
    public Real get(int i) {
        return new DoubleDouble(hi[offset + i], lo[offset + i]);
    }

    @Override
    public double getDouble(int i) {
        return hi[offset + i];
    }

    @Override
    public void set(int i, Real value) {
        DoubleDouble pair = DoubleDouble.of(value);
        hi[offset + i] = pair.hi();
        lo[offset + i] = pair.lo();
    }

    @Override
    Reals view(int from, int length) {
        return new DoubleDoubleReals(hi, lo, offset + from, length);
    }

    /** Adds high + low at an index of the arrays. */
    void accumulate(int at, double high, double low) {
        double sum = hi[at] + high;
        double rest = DoubleDouble.sumError(hi[at], high, sum) + (lo[at] + low);
        double total = sum + rest;
        hi[at] = total;
        lo[at] = rest - (total - sum);
    }

    private void accumulateProduct(int at, double aHi, double aLo, DoubleDoubleReals x, int from) {
        double product = aHi * x.hi[from];
        accumulate(at, product, DoubleDouble.productError(aHi, aLo, x.hi[from], x.lo[from], product));
    }

    @Override
    public Real dot(int at, Reals other, int from, int length) {
        DoubleDoubleReals x = (DoubleDoubleReals) other;
        return dot(offset + at, 1, x, x.offset + from, 1, length);
    }

    /** A strided dot product, by indices of the arrays. */
    DoubleDouble dot(int at, int step, DoubleDoubleReals x, int from, int otherStep, int length) {
        double high = 0;
        double low = 0;
        for (int k = 0, i = at, j = from; k < length; k++, i += step, j += otherStep) {
            double product = hi[i] * x.hi[j];
            double sum = high + product;
            low += DoubleDouble.sumError(high, product, sum)
                    + DoubleDouble.productError(hi[i], lo[i], x.hi[j], x.lo[j], product);
            high = sum;
            if ((k & 31) == 31) {
                high += low;
                low = DoubleDouble.sumError(sum, low, high);
            }
        }
        return DoubleDouble.sum(high, low);
    }

    @Override
    public Real gatheredDot(int[] index, int indexFrom, Reals other, int from, int length) {
        DoubleDoubleReals x = (DoubleDoubleReals) other;
        double high = 0;
        double low = 0;
        for (int k = 0; k < length; k++) {
            int i = offset + index[indexFrom + k];
            int j = x.offset + from + k;
            double product = hi[i] * x.hi[j];
            double sum = high + product;
            low += DoubleDouble.sumError(high, product, sum)
                    + DoubleDouble.productError(hi[i], lo[i], x.hi[j], x.lo[j], product);
            high = sum;
            if ((k & 31) == 31) {
                high += low;
                low = DoubleDouble.sumError(sum, low, high);
            }
        }
        return DoubleDouble.sum(high, low);
    }

    @Override
    public void assign(int at, int step, Reals source, int from, int sourceStep, int length) {
        DoubleDoubleReals x = (DoubleDoubleReals) source;
        DoubleReals.copy(x.hi, x.offset + from, sourceStep, hi, offset + at, step, length);
        DoubleReals.copy(x.lo, x.offset + from, sourceStep, lo, offset + at, step, length);
    }

    @Override
    public Reals fill(double value) {
        Arrays.fill(hi, offset, offset + size(), value);
        Arrays.fill(lo, offset, offset + size(), 0);
        return this;
    }

    @Override
    public void addScaled(int at, Real factor, Reals other, int from, int length) {
        DoubleDoubleReals x = (DoubleDoubleReals) other;
        DoubleDouble a = DoubleDouble.of(factor);
        if (offset + at == x.offset + from) {
            DoubleDoubleLoops.addScaled(hi, lo, a.hi(), a.lo(), x.hi, x.lo, offset + at, offset + at + length);
            DoubleDoubleLoops.normalize(hi, lo, offset + at, offset + at + length);
            return;
        }
        for (int k = 0; k < length; k++) {
            accumulateProduct(offset + at + k, a.hi(), a.lo(), x, x.offset + from + k);
        }
    }

    @Override
    public void addScattered(int base, int[] index, int indexFrom, Real factor, Reals other, int from, int length) {
        DoubleDoubleReals x = (DoubleDoubleReals) other;
        DoubleDouble a = DoubleDouble.of(factor);
        for (int k = 0; k < length; k++) {
            accumulateProduct(offset + base + index[indexFrom + k], a.hi(), a.lo(), x, x.offset + from + k);
        }
    }

    @Override
    public void scale(int at, Real factor, int length) {
        DoubleDouble a = DoubleDouble.of(factor);
        for (int i = offset + at, end = i + length; i < end; i++) {
            multiplyAt(i, a.hi(), a.lo());
        }
    }

    @Override
    public Reals multiply(Reals other) {
        DoubleDoubleReals x = (DoubleDoubleReals) other;
        for (int i = 0, n = commonSize(x); i < n; i++) {
            multiplyAt(offset + i, x.hi[x.offset + i], x.lo[x.offset + i]);
        }
        return this;
    }

    private void multiplyAt(int at, double aHi, double aLo) {
        double product = aHi * hi[at];
        double rest = DoubleDouble.productError(aHi, aLo, hi[at], lo[at], product);
        hi[at] = product + rest;
        lo[at] = rest - (hi[at] - product);
    }

    @Override
    public Reals gather(Reals source, int[] index) {
        DoubleDoubleReals x = (DoubleDoubleReals) source;
        for (int k = 0, n = size(); k < n; k++) {
            hi[offset + k] = x.hi[x.offset + index[k]];
            lo[offset + k] = x.lo[x.offset + index[k]];
        }
        return this;
    }

    @Override
    public Reals addSymmetricProducts(Reals[] a, Reals[] b, int[] p, int[] q) {
        for (int t = 0; t < a.length; t++) {
            addGatheredProducts((DoubleDoubleReals) a[t], p, (DoubleDoubleReals) b[t], q);
            addGatheredProducts((DoubleDoubleReals) a[t], q, (DoubleDoubleReals) b[t], p);
        }
        return this;
    }

    private void addGatheredProducts(DoubleDoubleReals x, int[] p, DoubleDoubleReals y, int[] q) {
        for (int k = 0, n = size(); k < n; k++) {
            accumulateProduct(offset + k, x.hi[x.offset + p[k]], x.lo[x.offset + p[k]], y, y.offset + q[k]);
        }
    }

    @Override
    void addProduct(Panel c, int sign, Panel a, Panel b, boolean upper) {
        DoubleDoubleProducts.add(c, sign, a, b, upper);
    }
}
