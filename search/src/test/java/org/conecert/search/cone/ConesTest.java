package org.conecert.search.cone;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.numerics.real.Arithmetic;
import org.conecert.numerics.real.Reals;
import org.conecert.numerics.real.SparseMatrix;
import org.conecert.search.Samples;
import org.conecert.search.problem.FloatProgram;
import org.conecert.search.tuning.Tuning;
import org.junit.jupiter.api.Test;

class ConesTest {
    private static Scaling scaling(int order, int variables, boolean homogeneous) {
        FloatProgram program =
                new FloatProgram(Samples.program(List.of(new Block(Cone.PSD, order)), variables, 1), homogeneous);
        return program.parts.get(0).cone().scaling(program.centre(Side.DUAL), program.centre(Side.PRIMAL), 1);
    }

    @Test
    void aLargeSparseBlockTakesHkmOnTheWayToAnOptimum() {
        assertInstanceOf(HkmScaling.class, scaling(Tuning.LEAST_HKM_ORDER, 20, false));
    }

    @Test
    void nesterovToddServesSmallBlocksCostlySchurComplementsAndTheSearchForFaces() {
        assertInstanceOf(SymmetricCone.NesterovTodd.class, scaling(Tuning.LEAST_HKM_ORDER - 1, 20, false));
        assertInstanceOf(SymmetricCone.NesterovTodd.class, scaling(Tuning.LEAST_HKM_ORDER, 400, false));
        assertInstanceOf(SymmetricCone.NesterovTodd.class, scaling(Tuning.LEAST_HKM_ORDER, 20, true));
    }

    @Test
    void aBlockOfOneRowJoinsTheOrthantUnlessItIsAnEquation() {
        assertEquals(Cones.Storage.ORTHANT, Cones.storage(new Block(Cone.PSD, 1)));
        assertEquals(Cones.Storage.ORTHANT, Cones.storage(new Block(Cone.SOC, 1)));
        assertEquals(Cones.Storage.EQUATIONS, Cones.storage(Block.equations(1)));
    }

    @Test
    void aConeThatThePresolveLowersIsRefusedByName() {
        SparseMatrix rows = new SparseMatrix(0, new int[4], new int[0], Arithmetic.DOUBLE.zeros(0));
        Exception refusal = assertThrows(
                IllegalArgumentException.class, () -> Cones.of(new Block(Cone.RSOC, 3), rows, new double[3], true));
        assertTrue(refusal.getMessage().contains("rsoc"));
    }

    @Test
    void equationsHaveNoBoundaryAndNoCentre() {
        FloatProgram program = new FloatProgram(Samples.program(List.of(Block.equations(2)), 2, 1), false);
        SearchCone cone = program.parts.get(0).cone();
        Reals y = Reals.over(new double[] {-3, 0});
        Subject.Pair pair = new Subject.Pair(y, program.zeros(), cone.scaling(y, program.zeros(), 4));
        assertEquals(0, cone.degree());
        assertTrue(pair.lambda(Side.DUAL).isZero());
        assertTrue(pair.centring(Arithmetic.DOUBLE.of(1), y, y).isZero());
        assertEquals(Double.POSITIVE_INFINITY, pair.scaling().leastRelative(Side.DUAL, y, 0));
        assertEquals(Double.POSITIVE_INFINITY, pair.scaling().leastProduct());
        double[] freedom = new double[3];
        pair.scaling().freedom(Side.DUAL, freedom, 1);
        assertArrayEquals(new double[] {0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY}, freedom);
        // The penalty is that of an orthant in which y, made positive, is on the central path.
        assertArrayEquals(
                new double[] {(3 + program.rowScale[0]) / 2, program.rowScale[1] / 2},
                pair.scaleSlack(program.zeros().fill(1)).toDoubles(),
                1e-15);
    }
}
