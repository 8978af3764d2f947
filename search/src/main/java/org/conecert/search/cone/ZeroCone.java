package org.conecert.search.cone;

import java.util.Arrays;
import org.conecert.certificate.Side;
import org.conecert.numerics.real.Real;
import org.conecert.numerics.real.Reals;
import org.conecert.numerics.real.SparseMatrix;
import org.conecert.search.schur.NormalTerms;

/**
 * The zero rows, whose y is free. They border the normal equations. Each is also added to them as a penalty, as in
 * an augmented Lagrangian: that keeps the matrix inside the border definite, and does not change the solution.
 */
final class ZeroCone implements SearchCone {
    private final NonnegativeCone penalty;
    private final double[] unit;

    /** @param unit a typical size for each y */
    ZeroCone(SparseMatrix rows, double[] unit) {
        this.penalty = new NonnegativeCone(rows);
        this.unit = unit;
    }

    @Override
    public int degree() {
        return 0;
    }

    @Override
    public void centralPoint(Side side, double[] scale, Reals out) {
        out.fill(0);
    }

    @Override
    public void declare(NormalTerms.Pattern pattern) {
        penalty.declare(pattern);
    }

    @Override
    public Scaling scaling(Reals y, Reals s, double mu) {
        double[] size = new double[y.size()];
        Arrays.setAll(size, i -> Math.abs(y.getDouble(i)) + unit[i]);
        Reals g = y.arithmetic().copyOf(size).scale(1 / Math.sqrt(mu));
        return new Scaling() {
            @Override
            public void lambda(Side side, Reals out) {
                out.fill(0);
            }

            @Override
            public double leastProduct() {
                return Double.POSITIVE_INFINITY;
            }

            @Override
            public void scaleSlack(Reals v, Reals out) {
                out.assign(v).multiply(g);
            }

            @Override
            public void unscaleDual(Reals v, Reals out) {
                scaleSlack(v, out);
            }

            @Override
            public void applyH(Reals v) {}

            @Override
            public void centring(Real target, Reals dual, Reals slack, Reals out) {
                out.fill(0);
            }

            @Override
            public double leastRelative(Side side, Reals d, double ceiling) {
                return Double.POSITIVE_INFINITY;
            }

            @Override
            public void freedom(Side side, double[] out, int at) {
                Arrays.fill(out, at, at + size.length, Double.POSITIVE_INFINITY);
            }

            @Override
            public void contribute(NormalTerms terms) {
                penalty.contribute(g, terms);
            }
        };
    }
}
