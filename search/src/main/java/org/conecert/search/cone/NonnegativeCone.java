package org.conecert.search.cone;

import java.util.Arrays;
import org.conecert.certificate.Side;
import org.conecert.numerics.real.Real;
import org.conecert.numerics.real.Reals;
import org.conecert.numerics.real.SparseMatrix;
import org.conecert.search.schur.NormalTerms;
import org.jspecify.annotations.Nullable;

/** The non-negative rows. */
final class NonnegativeCone implements SymmetricCone {
    private final SparseMatrix rows;
    private final int[] rowOfEntry;

    /** @param rows this factor's rows of A, each as a column */
    NonnegativeCone(SparseMatrix rows) {
        this.rows = rows;
        rowOfEntry = new int[rows.index().length];
        for (int i = 0; i < rows.columns(); i++) {
            Arrays.fill(rowOfEntry, rows.start()[i], rows.start()[i + 1], i);
        }
    }

    @Override
    public int degree() {
        return rows.columns();
    }

    @Override
    public void centralPoint(Side side, double[] scale, Reals out) {
        out.assign(out.arithmetic().copyOf(scale));
    }

    @Override
    public void declare(NormalTerms.Pattern pattern) {
        pattern.columns(rows);
    }

    @Override
    public @Nullable NesterovTodd nesterovTodd(Reals y, Reals s, double mu) {
        for (int i = 0; i < y.size(); i++) {
            if (!(y.getDouble(i) > 0 && s.getDouble(i) > 0)) {
                return null;
            }
        }
        Reals g = y.copy().divide(s).sqrt();
        return new Diagonal(g, g.copy().multiply(s));
    }

    /** Adds the columns for the diagonal scaling g. */
    void contribute(Reals g, NormalTerms terms) {
        terms.next(rowOfEntry.length).gather(g, rowOfEntry).multiply(rows.values());
    }

    private final class Diagonal implements NesterovTodd {
        private final Reals g;
        private final Reals lambda;

        Diagonal(Reals g, Reals lambda) {
            this.g = g;
            this.lambda = lambda;
        }

        @Override
        public void lambda(Reals out) {
            out.assign(lambda);
        }

        @Override
        public double leastProduct() {
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < lambda.size(); i++) {
                least = Math.min(least, lambda.getDouble(i));
            }
            return least * least;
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
        public void centring(Real target, Reals dual, Reals slack, Reals out) {
            out.fill(1).scale(target).addScaled(-1, dual.copy().multiply(slack)).divide(lambda);
        }

        @Override
        public double leastRelative(Reals d) {
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < d.size(); i++) {
                least = Math.min(least, d.getDouble(i) / lambda.getDouble(i));
            }
            return least;
        }

        @Override
        public void freedom(Side side, double[] out, int at) {
            for (int i = 0; i < g.size(); i++) {
                out[at + i] = lambda.getDouble(i) * (side == Side.DUAL ? g.getDouble(i) : 1 / g.getDouble(i));
            }
        }

        @Override
        public void contribute(NormalTerms terms) {
            NonnegativeCone.this.contribute(g, terms);
        }
    }
}
