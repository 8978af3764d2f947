package org.conecert.numerics.sparse;

import java.util.ArrayList;
import java.util.List;
import org.conecert.numerics.real.Arithmetic;
import org.conecert.numerics.real.Real;
import org.conecert.numerics.real.Reals;
import org.conecert.numerics.threads.Cancellation;

/**
 * A sparse factor Uᵀ D U with dense terms ± u uᵀ absorbed one at a time, as in Goldfarb and Scheinberg's product-form
 * Cholesky factorization: D ± p pᵀ = L D′ Lᵀ, where L is the identity plus p qᵀ below the diagonal.
 */
final class ProductForm implements Factor {
    private record Term(Reals p, Reals q) {}

    private final Supernodes shape;
    private final SupernodalFactor sparse;
    private final Arithmetic arithmetic;
    private final List<Term> terms = new ArrayList<>();
    /** D⁻¹; zero at a skipped pivot. */
    private final Reals inverse;

    ProductForm(Supernodes shape, SupernodalFactor sparse, Reals shift, List<Reals> updates, List<Reals> downdates) {
        this.shape = shape;
        this.sparse = sparse;
        arithmetic = sparse.floors.arithmetic();
        inverse = arithmetic.zeros(shape.order.length);
        for (int i = 0; i < inverse.size(); i++) {
            inverse.set(i, sparse.skipped[i] ? 0 : shape.order[i] < shape.positives ? 1 : -1);
        }
        if (!updates.isEmpty() || !downdates.isEmpty()) {
            Reals floors = floors(shift);
            seedSkippedPivots(floors);
            for (Reals u : updates) {
                absorb(u, 1);
            }
            for (Reals v : downdates) {
                absorb(v, -1);
            }
            skipLostPivots(floors);
        }
    }

    /**
     * What to add to the sparse part's permuted diagonal: the rounding error that summing the updates into it would have
     * made. A pivot far below that would turn the rounding errors of p into large terms.
     */
    static Reals shift(Supernodes shape, Arithmetic arithmetic, List<Reals> updates) {
        Reals squares = arithmetic.zeros(shape.order.length);
        if (updates.isEmpty()) {
            return squares;
        }
        Reals square = arithmetic.zeros(shape.positives);
        for (Reals u : updates) {
            squares.slice(0, u.size())
                    .addScaled(arithmetic.epsilon(), square.assign(u).multiply(u));
        }
        return arithmetic.zeros(squares.size()).gather(squares, shape.order);
    }

    /** The entries of D at or below which no digit is left, now that the updates add to the diagonal; 0 on the border. */
    private Reals floors(Reals shift) {
        Reals floors = sparse.floors.copy().addScaled(4, shift);
        for (int b = shape.positives; b < floors.size(); b++) {
            floors.set(shape.position[b], 0);
        }
        return floors.multiply(sparse.reciprocals).multiply(sparse.reciprocals);
    }

    /**
     * The dense terms may supply pivots that the sparse part lacks. These start just below the floor, not at zero, where
     * rounding errors in p would pass for a pivot.
     */
    private void seedSkippedPivots(Reals floors) {
        for (int i = 0; i < floors.size(); i++) {
            if (sparse.skipped[i] && floors.get(i).signum() > 0) {
                inverse.set(i, arithmetic.of(2).over(floors.get(i)));
            }
        }
    }

    private void skipLostPivots(Reals floors) {
        Reals ratios = floors.copy().multiply(inverse);
        for (int i = 0; i < ratios.size(); i++) {
            if (ratios.getDouble(i) >= 1) {
                inverse.set(i, 0);
            }
        }
    }

    private void absorb(Reals vector, int sign) {
        Cancellation.check();
        Reals padded = arithmetic.zeros(inverse.size());
        padded.slice(0, vector.size()).assign(vector);
        Reals p = forward(padded);
        Reals q = p.copy().multiply(inverse);
        Real t = arithmetic.of(sign);
        double least = Math.scalb(1.0, 1 - arithmetic.bits());
        for (int i = 0; i < p.size(); i++) {
            Real weighted = q.get(i);
            if (weighted.signum() == 0) {
                continue;
            }
            Real next = t.plus(weighted.times(p.get(i)));
            if (next.over(t).toDouble() > least) {
                q.set(i, weighted.over(next));
                inverse.set(i, inverse.get(i).times(t).over(next));
                t = next;
            } else {
                q.set(i, 0);
                inverse.set(i, 0);
            }
        }
        terms.add(new Term(p, q));
    }

    private Reals forward(Reals vector) {
        Reals x = arithmetic.zeros(inverse.size()).gather(vector, shape.order);
        sparse.forward(x);
        for (Term term : terms) {
            x.solveRankOneTriangle(term.p, term.q, true);
        }
        return x;
    }

    @Override
    public Reals solve(Reals rhs) {
        Reals x = forward(rhs).multiply(inverse);
        for (int k = terms.size() - 1; k >= 0; k--) {
            x.solveRankOneTriangle(terms.get(k).q, terms.get(k).p, false);
        }
        sparse.backward(x);
        return arithmetic.zeros(x.size()).gather(x, shape.position);
    }

    /** Whether this row's pivot was skipped. */
    boolean skipped(int row) {
        return inverse.get(shape.position[row]).signum() == 0;
    }

    @Override
    public int skippedPivots() {
        int count = 0;
        for (int i = 0; i < inverse.size(); i++) {
            count += inverse.get(i).signum() == 0 ? 1 : 0;
        }
        return count;
    }
}
