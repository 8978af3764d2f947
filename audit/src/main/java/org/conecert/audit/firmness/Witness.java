package org.conecert.audit.firmness;

import java.util.List;
import java.util.Objects;
import org.conecert.audit.algebra.ModelAlgebra;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.check.Verdict;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.solver.ledger.Ledger;
import org.jspecify.annotations.Nullable;

/**
 * A feasible point or an improving ray of one side, which a claim of one vector holds.
 *
 * @param value a point's objective in the model's own sense, or by how much a ray improves its side's
 * @param norm at least that of the vector, with the entries of y weighted as in the inner product
 */
record Witness(Claim claim, Side side, boolean ray, Ratio value, Ratio norm) {
    /** More than √2, by which weighting can lengthen a matrix beyond its Frobenius norm. */
    private static final Ratio WEIGHTING = Ratio.of(3, 2);

    static List<Witness> in(Ledger ledger) {
        return ledger.accepted().stream()
                .map(holds -> of(ledger.model(), holds))
                .filter(Objects::nonNull)
                .toList();
    }

    static @Nullable Witness of(Model model, Verdict.Holds holds) {
        Claim claim = holds.claim();
        boolean ray = claim.kind() == Kind.INFEASIBLE;
        if (claim.vectors().size() != 1
                || claim.kind() == Kind.NO_INTERIOR
                || claim.irrational() != null
                || (ray && !claim.isPlain())) {
            return null;
        }
        Side side = claim.kind().hasPoint() ? claim.side() : claim.side().other();
        SparseVector vector = claim.vectors().get(0);
        Ratio norm = norm(model, side, vector);
        if (claim.radius() != null) {
            norm = norm.plus(norm(model, side, claim.radius().entries()));
        }
        for (Claim.GramPart part : claim.gram()) {
            for (SparseVector column : part.columns()) {
                Ratio length = ModelAlgebra.norm(column);
                norm = norm.plus(WEIGHTING.times(length).times(length));
            }
        }
        Ratio value =
                ray ? ModelAlgebra.cost(model, side, vector.toArray()).negate() : Objects.requireNonNull(holds.value());
        return new Witness(claim, side, ray, value, norm);
    }

    private static Ratio norm(Model model, Side side, SparseVector vector) {
        return ModelAlgebra.norm(side == Side.PRIMAL ? vector : ModelAlgebra.weighted(model, vector));
    }

    /** Null where the claim's vector is not all of it. */
    @Nullable
    SparseVector vector() {
        return claim.isPlain() ? claim.vectors().get(0) : null;
    }

    /** The best point of a side that is written in full. */
    static @Nullable SparseVector bestPoint(Ledger ledger, Side side) {
        Claim claim = ledger.bestPoint(side, false);
        return claim == null || !claim.isPlain() ? null : claim.vectors().get(0);
    }
}
