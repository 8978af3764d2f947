package org.conecert.numerics.dense;

import java.util.Arrays;
import org.conecert.numerics.blas.Blas;
import org.conecert.numerics.blas.OpenBlas;
import org.conecert.numerics.real.Arithmetic;
import org.conecert.numerics.real.Real;
import org.conecert.numerics.real.Reals;
import org.conecert.numerics.threads.Cancellation;
import org.jspecify.annotations.Nullable;

/** The symmetric eigenproblem in any arithmetic: Householder's reduction, then implicit QR steps with Wilkinson's shift. */
final class SymmetricEigen {
    private static final int LEAST_NATIVE_ORDER = 12;

    private final Arithmetic arithmetic;
    private final int order;
    private final Real[] diagonal;
    private final Real[] beside;
    /** The eigenvectors so far, each in storage of its own, where the primitives are fastest. */
    private final Reals[] vectors;

    private SymmetricEigen(Arithmetic arithmetic, int order) {
        this.arithmetic = arithmetic;
        this.order = order;
        diagonal = new Real[order];
        beside = new Real[order];
        vectors = new Reals[order];
    }

    static Eigen of(Matrix a) {
        double size = a.entries().maxAbs();
        if (!Double.isFinite(size)) {
            throw new ArithmeticException("eigenvalues of a matrix that is not finite");
        }
        if (a.entries().inDoubles() && a.rows() >= LEAST_NATIVE_ORDER) {
            double work = 10 * Math.pow(a.rows(), 3);
            Blas.expect(work);
            Eigen eigen = Blas.takesLapack(work) ? natively(a) : null;
            if (eigen != null) {
                return eigen;
            }
        }
        // Scaling by a power of two keeps squares from overflowing.
        double unit = size == 0 ? 1 : Math.scalb(1.0, Math.getExponent(size));
        SymmetricEigen work = new SymmetricEigen(a.entries().arithmetic(), a.rows());
        Reals[] rows = new Reals[a.rows()];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = a.row(i).copy().scale(1 / unit);
        }
        work.accumulate(rows, work.reduce(rows));
        work.diagonalize();
        Eigen eigen = work.sorted();
        eigen.values().scale(unit);
        return eigen;
    }

    private static @Nullable Eigen natively(Matrix a) {
        double[] values = new double[a.rows()];
        Matrix rows = Matrix.zeros(Arithmetic.DOUBLE, a.rows(), a.rows());
        return OpenBlas.eigen(a.panel().doubles(), values, rows.panel().doubles())
                ? new Eigen(Reals.over(values), rows.transpose())
                : null;
    }

    /** Leaves in row i the v of the reflection I − v vᵀ that cleared it, and says which rows needed one. */
    private boolean[] reduce(Reals[] rows) {
        boolean[] reflected = new boolean[order];
        double negligible = Math.scalb(1.0, -arithmetic.bits() - 8);
        for (int i = order - 1; i >= 0; i--) {
            diagonal[i] = rows[i].get(i);
            if (i == 0) {
                break;
            }
            Reals v = rows[i].slice(0, i);
            Real last = v.get(i - 1);
            beside[i - 1] = last;
            if (v.slice(0, i - 1).maxAbs() <= negligible) {
                continue;
            }
            Cancellation.check();
            Real norm = v.dot(v).sqrt();
            norm = last.signum() < 0 ? norm.negate() : norm;
            beside[i - 1] = norm.negate();
            v.add(i - 1, norm);
            v.scale(arithmetic.of(1).over(norm.times(v.get(i - 1)).sqrt()));
            reflect(rows, v);
            reflected[i] = true;
        }
        return reflected;
    }

    /** Applies I − v vᵀ to both sides of the leading lower triangle. */
    private void reflect(Reals[] rows, Reals v) {
        Reals w = arithmetic.zeros(v.size());
        for (int k = 0; k < v.size(); k++) {
            w.set(k, rows[k].dot(0, v, 0, k + 1));
            w.addScaled(0, v.get(k), rows[k], 0, k);
        }
        w.addScaled(w.dot(v).times(-0.5), v);
        for (int k = 0; k < v.size(); k++) {
            rows[k].addScaled(0, v.get(k).negate(), w, 0, k + 1);
            rows[k].addScaled(0, w.get(k).negate(), v, 0, k + 1);
        }
    }

    private void accumulate(Reals[] reflections, boolean[] reflected) {
        for (int k = 0; k < order; k++) {
            Reals vector = arithmetic.zeros(order);
            vector.set(k, 1);
            for (int i = k + 1; i < order; i++) {
                if (reflected[i]) {
                    vector.addScaled(0, vector.dot(0, reflections[i], 0, i).negate(), reflections[i], 0, i);
                }
            }
            vectors[k] = vector;
            checkIfLong();
        }
    }

    private void checkIfLong() {
        if (order > 16) {
            Cancellation.check();
        }
    }

    private void diagonalize() {
        Real epsilon = arithmetic.epsilon();
        int steps = 0;
        for (int last = order - 1; last > 0; ) {
            int first = last;
            while (first > 0 && !isNegligible(first - 1, epsilon)) {
                first--;
            }
            if (first == last) {
                last--;
            } else if (steps++ > 60 * order) {
                throw new ArithmeticException("the eigenvalues did not converge");
            } else {
                checkIfLong();
                step(first, last);
            }
        }
    }

    private boolean isNegligible(int k, Real epsilon) {
        double size = Math.abs(diagonal[k].toDouble()) + Math.abs(diagonal[k + 1].toDouble()) + 0x1p-20;
        double entry = Math.abs(beside[k].toDouble());
        // Past about a thousand bits the threshold is below every double.
        return entry > Double.MIN_NORMAL
                ? entry <= Math.scalb(size, -arithmetic.bits())
                : beside[k].abs().compareTo(epsilon.times(size)) <= 0;
    }

    private void step(int first, int last) {
        Real half = diagonal[last - 1].minus(diagonal[last]).times(0.5);
        Real square = beside[last - 1].times(beside[last - 1]);
        Real root = half.times(half).plus(square).sqrt();
        Real shift = diagonal[last].minus(square.over(half.signum() < 0 ? half.minus(root) : half.plus(root)));
        Real x = diagonal[first].minus(shift);
        Real bulge = beside[first];
        for (int k = first; k < last; k++) {
            Real radius = x.times(x).plus(bulge.times(bulge)).sqrt();
            if (radius.signum() == 0) {
                return;
            }
            // With a cosine that is not negative, the rotation is three bounded shears.
            radius = x.signum() < 0 ? radius.negate() : radius;
            Real c = x.over(radius);
            Real s = bulge.over(radius).negate();
            if (k > first) {
                beside[k - 1] = radius;
            }
            Real t = diagonal[k].minus(diagonal[k + 1]).times(s).plus(c.plus(c).times(beside[k]));
            Real moved = s.times(t);
            diagonal[k] = diagonal[k].minus(moved);
            diagonal[k + 1] = diagonal[k + 1].plus(moved);
            x = c.times(t).minus(beside[k]);
            beside[k] = x;
            if (k + 1 < last) {
                bulge = s.times(beside[k + 1]).negate();
                beside[k + 1] = c.times(beside[k + 1]);
            }
            Real shear = s.over(c.plus(1)).negate();
            vectors[k].addScaled(shear, vectors[k + 1]);
            vectors[k + 1].addScaled(s, vectors[k]);
            vectors[k].addScaled(shear, vectors[k + 1]);
        }
    }

    private Eigen sorted() {
        Integer[] rank = new Integer[order];
        Arrays.setAll(rank, i -> i);
        Arrays.sort(rank, (i, j) -> diagonal[i].compareTo(diagonal[j]));
        Reals values = arithmetic.zeros(order);
        Matrix columns = Matrix.zeros(arithmetic, order, order);
        for (int j = 0; j < order; j++) {
            values.set(j, diagonal[rank[j]]);
            columns.entries().assign(j, order, vectors[rank[j]], 0, 1, order);
        }
        return new Eigen(values, columns);
    }
}
