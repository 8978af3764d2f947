package org.conecert.search.cone;

import java.util.Arrays;
import org.conecert.certificate.Side;
import org.conecert.numerics.dense.Matrix;
import org.conecert.numerics.real.Arithmetic;
import org.conecert.numerics.real.Real;
import org.conecert.numerics.real.Reals;
import org.conecert.numerics.real.SparseMatrix;
import org.conecert.search.schur.NormalTerms;
import org.conecert.search.schur.SchurComplement;
import org.conecert.search.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/** A semidefinite block. Its scaling is the congruence that makes both Y and S the diagonal matrix λ. */
final class SemidefiniteCone implements SymmetricCone {
    private final int order;
    private final SchurComplement schur;
    private final boolean hkmAllowed;

    /** @param rows this factor's rows of A, each as a column */
    SemidefiniteCone(int order, SparseMatrix rows, boolean hkmAllowed) {
        this.hkmAllowed = hkmAllowed;
        this.order = order;
        this.schur = new SchurComplement(order, rows);
    }

    @Override
    public int degree() {
        return order;
    }

    @Override
    public void centralPoint(Side side, double[] scale, Reals out) {
        out.fill(0);
        for (int i = 0; i < order; i++) {
            out.set(i * order + i, scale[i * order + i]);
        }
    }

    @Override
    public void declare(NormalTerms.Pattern pattern) {
        if (schur.variables().length > 0) {
            pattern.clique(schur.variables());
        }
    }

    @Override
    public @Nullable NesterovTodd nesterovTodd(Reals y, Reals s, double mu) {
        Matrix root = square(y).cholesky();
        if (root == null) {
            return null;
        }
        Matrix product = root.transposeCongruence(square(s));
        // A power of two, so that scaling by it and back is exact in every arithmetic.
        double unit = Math.scalb(1.0, Math.getExponent(mu));
        product.entries().scale(1 / unit);
        var eigen = product.eigen();
        if (!(eigen.values().getDouble(0) > 0)) {
            return null;
        }
        Reals lambda = eigen.values().copy().scale(unit).sqrt();
        Reals inverseRoot = y.arithmetic().zeros(order).fill(1).divide(lambda).sqrt();
        return new Congruence(root.times(eigen.vectors()).scaleColumns(inverseRoot), lambda, inverseRoot, y, s);
    }

    /**
     * HKM needs no eigendecomposition and a third of Nesterov–Todd's products, but twice its work on the Schur
     * complement. So it is chosen where that costs less than one product.
     */
    @Override
    public @Nullable Scaling scaling(Reals y, Reals s, double mu) {
        return hkmAllowed && order >= Tuning.LEAST_HKM_ORDER && schur.work() < Math.pow(order, 3)
                ? HkmScaling.at(square(y), square(s), schur)
                : nesterovTodd(y, s, mu);
    }

    /** Y⁻¹ ⪯ S / λ², for the least λ, so the other matrix's diagonal says how sensitive this one is. */
    static void freedom(double leastLambda, Matrix other, double[] out, int at) {
        int order = other.rows();
        double[] root = new double[order];
        Arrays.setAll(root, i -> leastLambda / Math.sqrt(other.get(i, i).toDouble() * order));
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < order; j++) {
                out[at + i * order + j] = root[i] * root[j];
            }
        }
    }

    private Matrix square(Reals v) {
        return Matrix.over(v, order, order);
    }

    private final class Congruence implements NesterovTodd {
        private final Matrix g;
        private final Reals lambda;
        private final double[] inverseRoot;
        private final Reals y;
        private final Reals s;

        Congruence(Matrix g, Reals lambda, Reals inverseRoot, Reals y, Reals s) {
            this.g = g;
            this.lambda = lambda;
            this.inverseRoot = inverseRoot.toDoubles();
            this.y = y;
            this.s = s;
        }

        @Override
        public void lambda(Reals out) {
            out.fill(0);
            for (int i = 0; i < order; i++) {
                out.set(i * order + i, lambda.get(i));
            }
        }

        @Override
        public double leastProduct() {
            return lambda.getDouble(0) * lambda.getDouble(0);
        }

        @Override
        public void scaleSlack(Reals v, Reals out) {
            out.assign(v.isZero() ? v : g.transposeCongruence(square(v)).entries());
        }

        @Override
        public void unscaleDual(Reals v, Reals out) {
            out.assign(v.isZero() ? v : g.congruence(square(v)).entries());
        }

        @Override
        public void centring(Real target, Reals dual, Reals slack, Reals out) {
            Matrix result = square(
                    out.assign(square(dual).times(square(slack)).symmetrize().entries()));
            Reals sums = out.arithmetic().zeros(order);
            for (int i = 0; i < order; i++) {
                result.add(i, i, target.negate());
                result.row(i).divide(sums.fill(1).scale(lambda.get(i)).addScaled(1, lambda));
            }
            out.scale(-2);
        }

        @Override
        public double leastRelative(Reals d) {
            Reals scale = Arithmetic.DOUBLE.copyOf(inverseRoot);
            return square(Arithmetic.DOUBLE.copyOf(d))
                    .scaleRows(scale)
                    .scaleColumns(scale)
                    .leastEigenvalue();
        }

        @Override
        public void freedom(Side side, double[] out, int at) {
            SemidefiniteCone.freedom(lambda.getDouble(0), square(side == Side.DUAL ? s : y), out, at);
        }

        @Override
        public void contribute(NormalTerms terms) {
            if (schur.variables().length > 0) {
                Matrix w = g.gram();
                terms.clique(schur.of(w, w));
            }
        }
    }
}
