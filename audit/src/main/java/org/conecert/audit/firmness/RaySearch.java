package org.conecert.audit.firmness;

import java.util.Optional;
import org.conecert.audit.algebra.AuditedCones;
import org.conecert.audit.algebra.ModelAlgebra;
import org.conecert.certificate.Side;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.solver.ledger.Ledger;
import org.jspecify.annotations.Nullable;

/** Looks for a problem within the distance in which a side is infeasible, and for a short point that tells against one. */
final class RaySearch {
    /** A ray that only just fails to improve its objective is made to, by this share of the distance. */
    private static final Ratio LEAST_GAIN = Ratio.of(1, 1_000_000);

    private static final Ratio GAP = Ratio.of(1, 100);

    private final Grounds grounds;
    private final Model model;
    private final Side side;

    /** The side is the one that is claimed to be infeasible. The ray is of the other. */
    RaySearch(Grounds grounds, Side side) {
        this.grounds = grounds;
        this.side = side;
        model = grounds.model();
    }

    /** A nearby problem with its ray, if one is found. The model itself is one, if it has a ray. */
    Optional<Ledger> run(@Nullable SparseVector own) {
        return grounds.witnesses(side.other(), true).stream()
                .map(Witness::vector)
                .findFirst()
                .flatMap(this::absorbed)
                .or(() -> absorbed(own))
                .or(this::tightened)
                .or(this::nearestRay);
    }

    private Optional<Ledger> absorbed(@Nullable SparseVector vector) {
        SparseVector ray = vector == null || side == Side.DUAL
                ? vector
                : SparseVector.of(AuditedCones.inside(model, Side.DUAL, vector.toArray()));
        if (ray == null || ray.nonZeros() == 0) {
            return Optional.empty();
        }
        Ledger changed = new Ledger(
                Absorption.ray(model, side.other(), ray, grounds.distance().times(LEAST_GAIN)));
        return grounds.isNear(changed.model()) && changed.offer(Grounds.claim(side.other(), ray, true))
                ? Optional.of(changed)
                : Optional.empty();
    }

    /** The tightened problem's ray often serves for one that is much nearer. */
    private Optional<Ledger> tightened() {
        Ledger changed = grounds.searches().feasibility(Absorption.tightened(model, side, grounds.distance()), side);
        if (!changed.about(side).infeasible()) {
            return Optional.empty();
        }
        return Witness.in(changed).stream()
                .filter(witness -> witness.ray() && witness.side() != side)
                .findFirst()
                .flatMap(witness -> absorbed(witness.vector()))
                .or(() -> Optional.of(changed));
    }

    /** Where every feasible point is long, a small change of A leaves none. */
    private Optional<Ledger> nearestRay() {
        if (side == Side.DUAL && (model.isQuadratic() || !Searches.canRelax(model))) {
            return Optional.empty();
        }
        Ledger solved = grounds.searches().optimum(LeastChange.shortestPoint(model, side), GAP);
        SparseVector primal = Witness.bestPoint(solved, Side.PRIMAL);
        SparseVector dual = Witness.bestPoint(solved, Side.DUAL);
        SparseVector x = primal == null ? null : ModelAlgebra.slice(primal, 0, model.variables());
        SparseVector y = dual == null ? null : ModelAlgebra.slice(dual, 0, model.rows());
        SparseVector point = side == Side.PRIMAL ? x : y;
        if (point != null) {
            grounds.offer(side, point, false);
        }
        return absorbed(side == Side.PRIMAL ? y : x);
    }
}
