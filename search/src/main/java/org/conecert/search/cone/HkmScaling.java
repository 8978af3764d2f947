package org.conecert.search.cone;

import org.conecert.certificate.Side;
import org.conecert.numerics.dense.CholeskyFactor;
import org.conecert.numerics.dense.Matrix;
import org.conecert.numerics.real.Real;
import org.conecert.numerics.real.Reals;
import org.conecert.numerics.threads.Parallel;
import org.conecert.search.schur.NormalTerms;
import org.conecert.search.schur.SchurComplement;
import org.jspecify.annotations.Nullable;

/**
 * The HKM direction for a semidefinite block, which linearizes Y = μ S⁻¹ where Y and S stand: G is the identity, and
 * H V is the symmetric part of Y V S⁻¹. A move of S stays sparse, so H costs one product.
 */
final class HkmScaling implements Scaling {
    private final Matrix y;
    private final Matrix s;
    private final CholeskyFactor yRoot;
    private final CholeskyFactor sRoot;
    private final Matrix inverse;
    private final SchurComplement schur;
    private double leastProduct = Double.NaN;

    private HkmScaling(Matrix y, Matrix s, CholeskyFactor yRoot, CholeskyFactor sRoot, SchurComplement schur) {
        this.y = y;
        this.s = s;
        this.yRoot = yRoot;
        this.sRoot = sRoot;
        this.schur = schur;
        inverse = sRoot.inverse();
    }

    /** Null unless both are positive definite. */
    static @Nullable HkmScaling at(Matrix y, Matrix s, SchurComplement schur) {
        @Nullable CholeskyFactor[] roots = new CholeskyFactor[2];
        Parallel.forEach(2, Math.pow(y.rows(), 3), k -> roots[k] = CholeskyFactor.of(k == 0 ? y : s));
        CholeskyFactor yRoot = roots[0];
        CholeskyFactor sRoot = roots[1];
        return yRoot == null || sRoot == null ? null : new HkmScaling(y, s, yRoot, sRoot, schur);
    }

    @Override
    public void lambda(Side side, Reals out) {
        out.assign((side == Side.PRIMAL ? s : y).entries());
    }

    @Override
    public void applyH(Reals v) {
        if (!v.isZero()) {
            v.assign(product(y, square(v)));
        }
    }

    /** The symmetric part of A B S⁻¹. */
    private Reals product(Matrix a, Matrix b) {
        return a.sparseTimes(b.sparseTimes(inverse)).symmetrize().entries();
    }

    @Override
    public double leastProduct() {
        if (Double.isNaN(leastProduct)) {
            // From the largest eigenvalue of the inverse, which Lanczos finds to a relative accuracy.
            leastProduct =
                    -1 / yRoot.leastRelative(square(inverse.entries().copy().scale(-1)));
        }
        return leastProduct;
    }

    @Override
    public void scaleSlack(Reals v, Reals out) {
        out.assign(v);
    }

    @Override
    public void unscaleDual(Reals v, Reals out) {
        out.assign(v);
    }

    @Override
    public void centring(Real target, Reals dual, Reals slack, Reals out) {
        out.assign(product(square(dual), square(slack))).scale(-1).addScaled(target, inverse.entries());
    }

    @Override
    public double leastRelative(Side side, Reals d, double ceiling) {
        return (side == Side.PRIMAL ? sRoot : yRoot).leastRelative(square(d));
    }

    @Override
    public void freedom(Side side, double[] out, int at) {
        SemidefiniteCone.freedom(Math.sqrt(leastProduct()), side == Side.DUAL ? s : y, out, at);
    }

    @Override
    public void contribute(NormalTerms terms) {
        if (schur.variables().length > 0) {
            terms.clique(schur.of(y, inverse));
        }
    }

    private Matrix square(Reals v) {
        return Matrix.over(v, y.rows(), y.rows());
    }
}
