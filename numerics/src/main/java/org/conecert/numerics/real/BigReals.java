package org.conecert.numerics.real;

import java.util.Arrays;
import org.conecert.numerics.threads.Cancellation;

/** A vector of numbers in the format of {@link Accumulator}, one after another in one array. */
final class BigReals extends Reals {
    final BigArithmetic arithmetic;
    final long[] words;
    private final int offset;
    private final int digits;

    BigReals(BigArithmetic arithmetic, long[] words, int offset, int size) {
        super(size);
        this.arithmetic = arithmetic;
        this.words = words;
        this.offset = offset;
        digits = arithmetic.digits();
    }

    /** Where an entry starts among the words. */
    int at(int i) {
        return (offset + i) * (digits + 1);
    }

    private BigReals sameFormat(Reals other) {
        if (other instanceof BigReals big && big.digits == digits) {
            return big;
        }
        throw new IllegalArgumentException("vectors in " + arithmetic + " and " + other.arithmetic());
    }

    @Override
    public Arithmetic arithmetic() {
        return arithmetic;
    }

    @Override
    public Real get(int i) {
        return new BigReal(arithmetic, Arrays.copyOfRange(words, at(i), at(i + 1)));
    }

    @Override
    public double getDouble(int i) {
        return BigReal.toDouble(words, at(i));
    }

    @Override
    public void set(int i, Real value) {
        System.arraycopy(arithmetic.of(value).words(), 0, words, at(i), digits + 1);
    }

    @Override
    Reals view(int from, int length) {
        return new BigReals(arithmetic, words, offset + from, length);
    }

    @Override
    public void assign(int at, int step, Reals source, int from, int sourceStep, int length) {
        BigReals x = sameFormat(source);
        if (step == 1 && sourceStep == 1) {
            System.arraycopy(x.words, x.at(from), words, at(at), length * (digits + 1));
            return;
        }
        for (int k = 0; k < length; k++) {
            System.arraycopy(x.words, x.at(from + k * sourceStep), words, at(at + k * step), digits + 1);
        }
    }

    @Override
    public Real dot(int at, Reals other, int from, int length) {
        BigReals x = sameFormat(other);
        Accumulator sum = arithmetic.accumulator();
        for (int k = 0; k < length; k++) {
            sum.addProduct(1, words, at(at + k), x.words, x.at(from + k));
        }
        return sum.toReal(arithmetic);
    }

    @Override
    public Real gatheredDot(int[] index, int indexFrom, Reals other, int from, int length) {
        BigReals x = sameFormat(other);
        Accumulator sum = arithmetic.accumulator();
        for (int k = 0; k < length; k++) {
            sum.addProduct(1, x.words, x.at(from + k), words, at(index[indexFrom + k]));
        }
        return sum.toReal(arithmetic);
    }

    private void accumulate(Accumulator sum, int i, long[] a, int at, BigReals x, int k) {
        if (a[at + 1] != 0 && x.words[x.at(k) + 1] != 0) {
            sum.addProduct(1, a, at, x.words, x.at(k))
                    .add(1, words, at(i), digits)
                    .store(words, at(i));
        }
    }

    @Override
    public void addScaled(int at, Real factor, Reals other, int from, int length) {
        BigReals x = sameFormat(other);
        long[] a = arithmetic.of(factor).words();
        Accumulator sum = arithmetic.accumulator();
        for (int k = 0; k < length; k++) {
            accumulate(sum, at + k, a, 0, x, from + k);
        }
    }

    @Override
    public void addScattered(int base, int[] index, int indexFrom, Real factor, Reals other, int from, int length) {
        BigReals x = sameFormat(other);
        long[] a = arithmetic.of(factor).words();
        Accumulator sum = arithmetic.accumulator();
        for (int k = 0; k < length; k++) {
            accumulate(sum, base + index[indexFrom + k], a, 0, x, from + k);
        }
    }

    @Override
    public void scale(int at, Real factor, int length) {
        long[] a = arithmetic.of(factor).words();
        Accumulator sum = arithmetic.accumulator();
        for (int i = at; i < at + length; i++) {
            sum.addProduct(1, a, 0, words, at(i)).store(words, at(i));
        }
    }

    @Override
    public Reals addSymmetricProducts(Reals[] a, Reals[] b, int[] p, int[] q) {
        BigReals[] x = Arrays.stream(a).map(this::sameFormat).toArray(BigReals[]::new);
        BigReals[] y = Arrays.stream(b).map(this::sameFormat).toArray(BigReals[]::new);
        Accumulator sum = arithmetic.accumulator();
        for (int k = 0; k < size(); k++) {
            for (int t = 0; t < x.length; t++) {
                sum.addProduct(1, x[t].words, x[t].at(p[k]), y[t].words, y[t].at(q[k]));
                sum.addProduct(1, x[t].words, x[t].at(q[k]), y[t].words, y[t].at(p[k]));
            }
            sum.add(1, words, at(k), digits).store(words, at(k));
        }
        return this;
    }

    @Override
    void addProduct(Panel c, int sign, Panel a, Panel b, boolean upper) {
        BigReals x = sameFormat(a.data());
        BigReals y = sameFormat(b.data());
        if (SlicedProduct.takes(c, a)) {
            SlicedProduct.add(c, sign, a, b, upper);
            return;
        }
        Accumulator sum = arithmetic.accumulator();
        for (int i = 0; i < c.rows(); i++) {
            Cancellation.check();
            for (int j = upper ? i : 0; j < c.columns(); j++) {
                for (int k = 0; k < a.columns(); k++) {
                    sum.addProduct(sign, x.words, x.at(a.at(i, k)), y.words, y.at(b.at(k, j)));
                }
                sum.add(1, words, at(c.at(i, j)), digits).store(words, at(c.at(i, j)));
            }
        }
    }
}
