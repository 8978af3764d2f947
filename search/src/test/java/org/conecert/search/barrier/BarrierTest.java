package org.conecert.search.barrier;

import static org.conecert.search.Samples.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.conecert.model.Ratio;
import org.conecert.numerics.real.Arithmetic;
import org.conecert.numerics.real.Reals;
import org.conecert.search.Samples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the laws of the scalings do not reach: the barriers' own oracles, also near the boundary and far from it. */
class BarrierTest {
    /** A barrier, and a point just inside its cone by about the given distance. */
    record Case(Barrier barrier, Reals point, double distance) {
        double tolerance() {
            return Math.scalb(1e3, -point.arithmetic().bits()) / distance;
        }
    }

    static Stream<Case> cases() {
        List<Case> cases = new ArrayList<>();
        List<Ratio> weights = Samples.power(5, 1, 2, 97).alpha();
        for (Arithmetic arithmetic : Samples.arithmetics()) {
            for (double d : new double[] {1, 0.9999, 0.3, 1e-3, 1e-7}) {
                Barrier exp = new ExponentialBarrier(arithmetic);
                cases.add(new Case(exp, arithmetic.copyOf(new double[] {2 * Math.E, 2, 2 - d}), d));
                cases.add(new Case(exp, arithmetic.copyOf(new double[] {1, d, -1}), d));
                Reals point = arithmetic.copyOf(new double[] {5, 5, 5, 3 - 3 * d, 4 * d - 4});
                cases.add(new Case(new PowerBarrier(arithmetic, weights, 5), point, d));
            }
        }
        return cases.stream();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theConjugatePointUndoesTheGradient(Case at) {
        Reals y = at.barrier.at(at.point).negativeGradient();
        assertTrue(at.barrier.interior(at.barrier.fromDual(y)));
        assertClose(at.point, at.barrier.conjugatePoint(y), at.tolerance());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theRootsMapsAreAdjointAndInverse(Case at) {
        Barrier.Derivatives root = at.barrier.at(at.point);
        Random random = new Random(1);
        Reals u = at.point
                .arithmetic()
                .copyOf(random.doubles(at.point.size(), -1, 1).toArray());
        assertClose(u, root.rootSolve(root.rootTimes(u)), at.tolerance());
        assertClose(u, root.rootTransposeTimes(root.rootTransposeSolve(u)), at.tolerance());
        assertEquals(
                0,
                root.rootTimes(u)
                        .dot(root.rootTransposeSolve(u))
                        .minus(u.dot(u))
                        .toDouble(),
                at.tolerance());
        // Homogeneity: ∇²F s = −∇F.
        assertClose(root.negativeGradient(), root.rootTimes(root.rootTransposeTimes(at.point)), at.tolerance());
    }
}
