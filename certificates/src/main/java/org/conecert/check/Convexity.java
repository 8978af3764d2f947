package org.conecert.check;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.conecert.check.cone.Violation;
import org.conecert.check.cone.Words;
import org.conecert.check.matrix.FieldVector;
import org.conecert.check.matrix.Semidefinite;
import org.conecert.check.matrix.Signature;
import org.conecert.check.matrix.Vectors;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.jspecify.annotations.Nullable;

/** Whether the minimization's Q is positive semidefinite. It is decided once, when first asked. */
final class Convexity {
    private static final int SHOWN = 6;

    private final Minimization problem;
    private final Semidefinite semidefinite;
    private boolean decided;
    private @Nullable SparseVector direction;

    Convexity(Minimization problem, Semidefinite semidefinite) {
        this.problem = problem;
        this.semidefinite = semidefinite;
    }

    void require() throws Violation {
        if (direction().isPresent()) {
            FieldVector x = FieldVector.of(direction().orElseThrow());
            int[] support = x.support();
            throw new Violation("the objective is not convex: Q curves the wrong way along "
                    + IntStream.of(support)
                            .limit(SHOWN)
                            .mapToObj(j -> Words.variable(problem.model(), j) + " = " + Words.number(x.get(j)))
                            .collect(Collectors.joining(", "))
                    + (support.length > SHOWN ? " and " + (support.length - SHOWN) + " more" : ""));
        }
    }

    /** An x with xᵀQx below 0. */
    synchronized Optional<SparseVector> direction() {
        if (!decided && problem.model().isQuadratic()) {
            FieldVector[] q = new FieldVector[problem.model().variables()];
            Arrays.setAll(q, j -> FieldVector.of(problem.qColumn(j)));
            Signature<FieldVector> signature = semidefinite.decide(q);
            direction = signature.semidefinite()
                    ? null
                    : descending(signature.vectors().get(0).part(0));
            decided = true;
        }
        return Optional.ofNullable(direction);
    }

    /** If vᵀQv is only 0, then (Qv)ᵢ ≠ 0 for some i, and eᵢ less a large multiple of v curves down. */
    private SparseVector descending(SparseVector v) {
        SparseVector image = problem.timesQ(v);
        if (Vectors.dot(v, image).signum() != 0) {
            return v;
        }
        int i = image.index(0);
        Ratio multiple = problem.qColumn(i).get(i).abs().plus(Ratio.ONE).over(image.value(0));
        return Vectors.sum(
                v.times(multiple.negate()),
                SparseVector.builder().add(i, Ratio.ONE).build(v.size()));
    }
}
