package org.conecert.audit.judge;

import org.conecert.audit.algebra.ModelAlgebra;
import org.conecert.audit.results.SolverResult;
import org.conecert.audit.statement.Statement;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;

/** Makes proofs of a solver's own vectors, where that is quicker than solving. The checker decides on each. */
final class OwnVectors {
    private OwnVectors() {}

    static void offer(SolverResult result, Statement statement, Ratio tolerance, Evidence evidence) {
        for (Side side : Side.values()) {
            SparseVector vector = result.vectors().of(side);
            if (vector != null && statement.truth(evidence.proved()) == Statement.Truth.OPEN && !evidence.stopped()) {
                SparseVector point = side == Side.PRIMAL
                        ? vector
                        : ModelAlgebra.dualPoint(
                                evidence.proved().model(),
                                vector,
                                result.vectors().x());
                if (point != null) {
                    evidence.offer(side, Kind.FEASIBLE, point);
                }
                if (!result.status().claimsOptimum()) {
                    evidence.offer(side.other(), Kind.INFEASIBLE, vector);
                }
            }
        }
        SparseVector x = result.vectors().of(Side.PRIMAL);
        SparseVector y = result.vectors().of(Side.DUAL);
        if (x != null
                && y != null
                && result.status().claimsOptimum()
                && !evidence.proved().model().isQuadratic()
                && statement.truth(evidence.proved()) == Statement.Truth.OPEN
                && !evidence.stopped()) {
            evidence.improve(x, y, tolerance.timesPowerOfTwo(-1));
        }
    }
}
