package org.conecert.numerics.real;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A mutable vector. Each arithmetic supplies the bulk primitives, and overrides what else it can do faster.
 * Vector operands share this one's arithmetic, except in {@link #assign(Reals)}.
 */
public abstract class Reals {
    private final int size;

    Reals(int size) {
        this.size = size;
    }

    /** A view: writing to it writes to the array. */
    public static Reals over(double[] values) {
        return new DoubleReals(values, 0, values.length);
    }

    public abstract Arithmetic arithmetic();

    /** Whether the entries are the hardware's doubles, which native kernels can take. */
    public final boolean inDoubles() {
        return this instanceof DoubleReals;
    }

    public abstract Real get(int i);

    public abstract void set(int i, Real value);

    abstract Reals view(int from, int length);

    public final int size() {
        return size;
    }

    public abstract double getDouble(int i);

    public void set(int i, double value) {
        set(i, arithmetic().of(value));
    }

    public void add(int i, Real value) {
        set(i, get(i).plus(value));
    }

    /** A view: writing to it writes to this. */
    public final Reals slice(int from, int length) {
        return view(Objects.checkFromIndexSize(from, length, size), length);
    }

    public Reals copy() {
        return arithmetic().zeros(size).assign(this);
    }

    public double[] toDoubles() {
        double[] doubles = new double[size];
        for (int i = 0; i < size; i++) {
            doubles[i] = getDouble(i);
        }
        return doubles;
    }

    /** The places of the non-zero entries, or null if there are more than {@code most}. */
    public final int @Nullable [] nonZeros(int most) {
        int[] places = new int[most];
        int count = 0;
        for (int i = nextNonZero(0); i < size; i = nextNonZero(i + 1)) {
            if (count == most) {
                return null;
            }
            places[count++] = i;
        }
        return Arrays.copyOf(places, count);
    }

    int nextNonZero(int from) {
        int i = from;
        while (i < size && isZero(i, 1)) {
            i++;
        }
        return i;
    }

    public final boolean isZero() {
        return isZero(0, size);
    }

    /** NaN if an entry is. */
    public final double maxAbs() {
        double most = 0;
        for (int i = 0; i < size; i++) {
            most = Math.max(most, Math.abs(getDouble(i)));
        }
        return most;
    }

    public final Real dot(Reals other) {
        return dot(0, other, 0, commonSize(other));
    }

    /** Σ this[at + k] · other[from + k] over k below length. */
    public abstract Real dot(int at, Reals other, int from, int length);

    /** Σ this[index[indexFrom + k]] · other[from + k] over k below length. */
    public abstract Real gatheredDot(int[] index, int indexFrom, Reals other, int from, int length);

    /** Copies a vector of any precision. */
    public final Reals assign(Reals source) {
        commonSize(source);
        if (source.arithmetic().bits() == arithmetic().bits() && source.getClass() == getClass()) {
            assign(0, 1, source, 0, 1, size);
        } else {
            for (int i = 0; i < size; i++) {
                set(i, source.get(i));
            }
        }
        return this;
    }

    /** this[at + k · step] = source[from + k · sourceStep] for k below length. */
    public abstract void assign(int at, int step, Reals source, int from, int sourceStep, int length);

    public Reals fill(double value) {
        Real real = arithmetic().of(value);
        for (int i = 0; i < size; i++) {
            set(i, real);
        }
        return this;
    }

    public final Reals addScaled(double factor, Reals other) {
        return addScaled(arithmetic().of(factor), other);
    }

    public final Reals addScaled(Real factor, Reals other) {
        addScaled(0, factor, other, 0, commonSize(other));
        return this;
    }

    /** this[at + k] += factor · other[from + k] for k below length. */
    public abstract void addScaled(int at, Real factor, Reals other, int from, int length);

    /** this[base + index[indexFrom + k]] += factor · other[from + k] for k below length. */
    public abstract void addScattered(
            int base, int[] index, int indexFrom, Real factor, Reals other, int from, int length);

    public final Reals scale(double factor) {
        return scale(arithmetic().of(factor));
    }

    public final Reals scale(Real factor) {
        scale(0, factor, size);
        return this;
    }

    /** this[at + k] *= factor for k below length. */
    public abstract void scale(int at, Real factor, int length);

    public Reals multiply(Reals other) {
        commonSize(other);
        for (int i = 0; i < size; i++) {
            set(i, get(i).times(other.get(i)));
        }
        return this;
    }

    public Reals divide(Reals other) {
        commonSize(other);
        for (int i = 0; i < size; i++) {
            set(i, get(i).over(other.get(i)));
        }
        return this;
    }

    public Reals sqrt() {
        for (int i = 0; i < size; i++) {
            set(i, get(i).sqrt());
        }
        return this;
    }

    /** this[k] = source[index[k]]. */
    public Reals gather(Reals source, int[] index) {
        for (int k = 0; k < size; k++) {
            set(k, source.get(index[k]));
        }
        return this;
    }

    /**
     * Adds to each this[k] entry (p[k], q[k]) of the matrix Σ a[t] b[t]ᵀ + b[t] a[t]ᵀ. The index arrays may be longer
     * than this.
     */
    public abstract Reals addSymmetricProducts(Reals[] a, Reals[] b, int[] p, int[] q);

    /** Divides by I plus the part of p qᵀ that is strictly below the diagonal, or strictly above it. */
    public void solveRankOneTriangle(Reals p, Reals q, boolean lower) {
        Real sum = arithmetic().of(0);
        for (int k = 0; k < size; k++) {
            int i = lower ? k : size - 1 - k;
            Real entry = get(i).minus(p.get(i).times(sum));
            set(i, entry);
            sum = sum.plus(q.get(i).times(entry));
        }
    }

    /** this += a x. */
    void addSparseProduct(SparseMatrix a, Reals x) {
        int[] start = a.start();
        for (int j = 0; j < a.columns(); j++) {
            addScattered(0, a.index(), start[j], x.get(j), a.values(), start[j], start[j + 1] - start[j]);
        }
    }

    /** this[k] = (column first + k of a) · x. */
    void assignColumnDots(SparseMatrix a, int first, Reals x) {
        int[] start = a.start();
        for (int k = 0; k < size; k++) {
            int from = start[first + k];
            set(k, x.gatheredDot(a.index(), from, a.values(), from, start[first + k + 1] - from));
        }
    }

    /** The kernel of {@link Panel#addProduct}, for a panel c over this vector. */
    abstract void addProduct(Panel c, int sign, Panel a, Panel b, boolean upper);

    boolean isZero(int at, int length) {
        for (int i = at; i < at + length; i++) {
            Real entry = get(i);
            if (entry.signum() != 0 || Double.isNaN(entry.toDouble())) {
                return false;
            }
        }
        return true;
    }

    final int commonSize(Reals other) {
        if (other.size != size) {
            throw new IllegalArgumentException("vectors of sizes " + size + " and " + other.size);
        }
        return size;
    }

    @Override
    public String toString() {
        return Arrays.toString(toDoubles());
    }
}
