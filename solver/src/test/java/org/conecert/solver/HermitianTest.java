package org.conecert.solver;

import static org.conecert.solver.Models.minimize;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.conecert.certificate.Side;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HermitianTest {
    private static final Settings PRIMAL = Settings.DEFAULT.withSides(Side.PRIMAL);

    /** The least energy of a qubit under σx + σy, over its density matrix, is −√2. */
    @ParameterizedTest
    @EnumSource
    void everyEngineEnclosesAGroundState(Engine engine) {
        Solution solution = minimize("0 2 2 0")
                .block(Cone.HERM, "1 0 0 0 0", "0 1 0 0 0", "0 0 1 0 0", "0 0 0 1 0")
                .block(Cone.ZERO, "1 0 0 1 -1")
                .solve(PRIMAL.withEngine(engine).withGap(Ratio.parse(engine == Engine.REFERENCE ? "0.1" : "1e-6")));
        Answer answer = solution.answers().get(0);
        assertEquals(Status.OPTIMAL, answer.status());
        assertTrue(answer.lower().toDouble() < -Math.sqrt(2)
                && -Math.sqrt(2) < answer.upper().toDouble());
    }

    /** [t, 3 + 4i; 3 − 4i, t] ⪰ 0. */
    @Test
    void aRationalOptimumIsExact() {
        Solution solution =
                minimize("1").block(Cone.HERM, "1 0", "0 3", "0 4", "1 0").solve(PRIMAL.withGap(Ratio.ZERO));
        assertEquals(Ratio.of(5), solution.answers().get(0).lower());
        assertEquals(Ratio.of(5), solution.answers().get(0).upper());
    }

    /** With S₁₁ = 0, S₀₁ = i is out of reach, but only just. Here that is in the basis (1, 0), (1 + i, 1). */
    @Test
    void aChainProvesWeakInfeasibilityOnAComplexFace() {
        Solution solution =
                minimize("0").block(Cone.HERM, "1 0", "1 0", "1 1", "2 2").solve(PRIMAL);
        assertEquals(Status.INFEASIBLE, solution.status());
        assertEquals(
                2,
                solution.certificate().orElseThrow().claims().get(0).vectors().size());
    }

    @Test
    void aComplexFaceIsFoundOnEitherSide() {
        Solution primal =
                minimize("0").block(Cone.HERM, "1 -1", "1 -1", "2 -2", "5 -5").solve(PRIMAL);
        assertEquals(Status.FEASIBLE_NO_INTERIOR, primal.status());
        Solution dual = minimize("0 1")
                .block(Cone.HERM, "1 1 0", "1 0 0", "2 0 0", "5 1 0")
                .solve(Settings.DEFAULT.withSides(Side.DUAL));
        assertEquals(Status.FEASIBLE_NO_INTERIOR, dual.status());
    }

    @ParameterizedTest
    @EnumSource(names = {"PAPER", "REFERENCE"})
    void thePapersEnginesRefuseWhatIsNotSymmetricByName(Engine engine) {
        Model exponential = minimize("1").block(Cone.EXP, "1 0", "0 1", "0 1").build();
        String message = assertThrows(
                        IllegalArgumentException.class, () -> Solver.solve(exponential, PRIMAL.withEngine(engine)))
                .getMessage();
        assertTrue(message.endsWith("engine cannot take the cone exp"), message);
        Model quadratic = minimize("1").build().toBuilder().q(0, 0, Ratio.ONE).build();
        assertEquals("a quadratic objective", engine.obstacle(quadratic).orElseThrow());
    }
}
