package org.conecert.search.cone;

import java.util.Objects;
import org.conecert.certificate.Side;
import org.conecert.numerics.real.Reals;
import org.conecert.numerics.real.SparseMatrix;
import org.conecert.search.barrier.Barrier;
import org.conecert.search.schur.NormalTerms;
import org.jspecify.annotations.Nullable;

/** A cone that is known only by its barrier. */
final class BarrierCone implements SearchCone {
    private final Barrier barrier;
    private final DenseRows rows;

    /** @param rows this factor's rows of A, each as a column */
    BarrierCone(Barrier barrier, SparseMatrix rows) {
        this.barrier = barrier;
        this.rows = new DenseRows(rows);
    }

    @Override
    public int degree() {
        return barrier.degree();
    }

    @Override
    public void centralPoint(Side side, double[] scale, Reals out) {
        Reals centre = barrier.centralPoint();
        out.assign(
                        side == Side.PRIMAL
                                ? centre
                                : Objects.requireNonNull(barrier.at(centre)).negativeGradient())
                .scale(scale[0]);
    }

    @Override
    public void declare(NormalTerms.Pattern pattern) {
        rows.declare(pattern);
    }

    @Override
    public @Nullable Scaling scaling(Reals y, Reals s, double mu) {
        Barrier.Derivatives derivatives = barrier.at(s);
        return derivatives != null
                        && barrier.interior(barrier.fromDual(y))
                        && y.dot(s).signum() > 0
                ? new PrimalDualScaling(barrier, derivatives, y, s, rows)
                : null;
    }
}
