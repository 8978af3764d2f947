package org.conecert.search.cone;

import java.util.Arrays;
import org.conecert.certificate.Side;
import org.conecert.numerics.dense.Matrix;
import org.conecert.numerics.real.Real;
import org.conecert.numerics.real.Reals;
import org.conecert.numerics.real.SparseMatrix;
import org.conecert.search.schur.NormalTerms;
import org.conecert.search.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/** A second-order block. Its scaling is η times the hyperbolic rotation that takes e to w. */
final class SecondOrderCone implements SymmetricCone {
    private final SparseMatrix rows;
    private final int[] variables;
    private final @Nullable Matrix dense;

    /** @param rows this factor's rows of A, each as a column */
    SecondOrderCone(SparseMatrix rows) {
        this.rows = rows;
        variables = rows.usedRows();
        if (variables.length > Tuning.WIDEST_DENSE_SECOND_ORDER) {
            dense = null;
            return;
        }
        dense = Matrix.zeros(rows.values().arithmetic(), rows.columns(), variables.length);
        for (int i = 0; i < rows.columns(); i++) {
            for (int k = rows.start()[i]; k < rows.start()[i + 1]; k++) {
                dense.set(
                        i,
                        Arrays.binarySearch(variables, rows.index()[k]),
                        rows.values().get(k));
            }
        }
    }

    @Override
    public int degree() {
        return 1;
    }

    @Override
    public void centralPoint(Side side, double[] scale, Reals out) {
        out.fill(0).set(0, scale[0]);
    }

    @Override
    public void declare(NormalTerms.Pattern pattern) {
        if (dense == null) {
            pattern.columns(rows);
            return;
        }
        for (int i = 0; i < rows.columns(); i++) {
            pattern.column(variables, 0, variables.length);
        }
    }

    @Override
    public @Nullable NesterovTodd nesterovTodd(Reals y, Reals s, double mu) {
        Real yRoot = rootOfDeterminant(y);
        Real sRoot = rootOfDeterminant(s);
        return yRoot == null || sRoot == null ? null : new Rotation(y, s, yRoot, sRoot);
    }

    private static Reals tail(Reals v) {
        return v.slice(1, v.size() - 1);
    }

    private static Real tailNorm(Reals v) {
        return tail(v).dot(tail(v)).sqrt();
    }

    private static @Nullable Real rootOfDeterminant(Reals v) {
        Real norm = tailNorm(v);
        Real least = v.get(0).minus(norm);
        return least.toDouble() > 0 ? least.times(v.get(0).plus(norm)).sqrt() : null;
    }

    private final class Rotation implements NesterovTodd {
        private final Real eta;
        private final Reals w;
        private final Reals lambda;
        private final Real determinant;
        private final double yHead;
        private final double sHead;

        Rotation(Reals y, Reals s, Real yRoot, Real sRoot) {
            Real one = y.arithmetic().of(1);
            yHead = y.getDouble(0);
            sHead = s.getDouble(0);
            Reals yUnit = y.copy().scale(one.over(yRoot));
            Reals sUnit = s.copy().scale(one.over(sRoot));
            Real gamma = yUnit.dot(sUnit).plus(1).over(2).sqrt();
            Real heads = yUnit.get(0).plus(sUnit.get(0));
            eta = yRoot.over(sRoot).sqrt();
            determinant = yRoot.times(sRoot);
            w = yUnit.copy().addScaled(-1, sUnit);
            w.set(0, heads);
            w.scale(one.over(gamma.times(2)));
            // Written out, because Gᵀs cancels when both points are near the boundary.
            lambda = yUnit.copy()
                    .scale(gamma.plus(sUnit.get(0)))
                    .addScaled(gamma.plus(yUnit.get(0)), sUnit)
                    .scale(one.over(heads.plus(gamma.times(2))));
            lambda.set(0, gamma);
            lambda.scale(determinant.sqrt());
        }

        @Override
        public void lambda(Reals out) {
            out.assign(lambda);
        }

        @Override
        public double leastProduct() {
            double least =
                    determinant.over(lambda.get(0).plus(tailNorm(lambda))).toDouble();
            return least * least;
        }

        @Override
        public void scaleSlack(Reals v, Reals out) {
            Real along = tail(w).dot(tail(v));
            out.assign(v).addScaled(v.get(0).plus(along.over(w.get(0).plus(1))), w);
            out.set(0, w.get(0).times(v.get(0)).plus(along));
            out.scale(eta);
        }

        @Override
        public void unscaleDual(Reals v, Reals out) {
            scaleSlack(v, out);
        }

        @Override
        public void centring(Real target, Reals dual, Reals slack, Reals out) {
            out.assign(dual).scale(slack.get(0).negate()).addScaled(dual.get(0).negate(), slack);
            Real head = lambda.get(0)
                    .times(target.minus(dual.dot(slack)))
                    .minus(tail(lambda).dot(tail(out)))
                    .over(determinant);
            out.addScaled(head.negate(), lambda).scale(out.arithmetic().of(1).over(lambda.get(0)));
            out.set(0, head);
        }

        @Override
        public double leastRelative(Reals d) {
            double root = Math.sqrt(determinant.toDouble());
            double head = lambda.getDouble(0) / root;
            double mean = head * d.getDouble(0);
            for (int i = 1; i < d.size(); i++) {
                mean -= lambda.getDouble(i) / root * d.getDouble(i);
            }
            double along = (mean + d.getDouble(0)) / (head + 1) / root;
            double squares = 0;
            for (int i = 1; i < d.size(); i++) {
                double entry = (d.getDouble(i) - along * lambda.getDouble(i)) / root;
                squares += entry * entry;
            }
            return mean / root - Math.sqrt(squares);
        }

        @Override
        public void freedom(Side side, double[] out, int at) {
            double least = leastProduct() / (2 * (side == Side.DUAL ? sHead : yHead));
            Arrays.fill(out, at, at + w.size(), least / Math.sqrt(w.size()));
        }

        @Override
        public void contribute(NormalTerms terms) {
            if (dense == null) {
                contributeLowRank(terms);
                return;
            }
            int width = variables.length;
            Reals along = w.arithmetic().zeros(width);
            for (int i = 1; i < w.size(); i++) {
                along.addScaled(w.get(i), dense.row(i));
            }
            terms.next(width).assign(along).addScaled(w.get(0), dense.row(0)).scale(eta);
            along.scale(w.arithmetic().of(1).over(w.get(0).plus(1))).addScaled(1, dense.row(0));
            for (int i = 1; i < w.size(); i++) {
                terms.next(width)
                        .assign(dense.row(i))
                        .addScaled(w.get(i), along)
                        .scale(eta);
            }
        }

        /** G² is η² times the identity, but for the eigenvalues ρ² and ρ⁻² on the light rays through w. */
        private void contributeLowRank(NormalTerms terms) {
            terms.next(rows.index().length).assign(rows.values()).scale(eta);
            Real norm = tailNorm(w);
            if (norm.signum() == 0) {
                return;
            }
            Real rho = w.get(0).plus(norm);
            Reals ray = w.copy().scale(eta.times(rho.over(norm).sqrt()));
            ray.set(0, eta.times(rho.times(norm).sqrt()));
            terms.update(rows.times(ray));
            ray.set(0, ray.get(0).negate());
            terms.downdate(rows.times(ray.scale(w.arithmetic().of(1).over(rho))));
        }
    }
}
