package org.conecert.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Format2ModelTest {
    private static SparseVector vector(long... entries) {
        return SparseVector.of(Arrays.stream(entries).mapToObj(Ratio::of).toArray(Ratio[]::new));
    }

    @Test
    void aHermitianBlockListsEachColumnsPairsAndThenItsDiagonal() {
        Block block = new Block(Cone.HERM, 3);
        assertEquals(
                List.of(1, 2, 2, 1, 2, 2, 2, 2, 1),
                IntStream.range(0, block.rows()).map(block::weight).boxed().toList());
        assertEquals(6, Block.hermitianEntry(2, 1));
        assertEquals(46_339, Block.hermitianColumn(46_340 * 46_340 - 1));
        assertThrows(IllegalArgumentException.class, () -> new Block(Cone.HERM, 46_341));
    }

    @Test
    void aPowerConeKeepsItsWeightsThroughDualsAndCopies() {
        Block block = new Block(Cone.POW, 3, List.of(Ratio.of(2), Ratio.of(6)));
        assertEquals(new Block(Cone.POW_DUAL, 3, List.of(Ratio.of(1, 4), Ratio.of(3, 4))), block.dual());
        assertEquals(block, block.dual().dual());
        assertEquals(Cone.EXP, new Block(Cone.EXP, 3).dual().dual().cone());
        Model.Builder builder = Model.builder();
        builder.addBlock(block);
        assertEquals(List.of(block), builder.build().toBuilder().build().blocks());
        assertThrows(IllegalArgumentException.class, () -> new Block(Cone.SOC, 3, block.alpha()));
        assertThrows(IllegalStateException.class, () -> Block.equations(1).dual());
    }

    @Test
    void aFormulationStatesTheNewCones() {
        Formulation problem = new Formulation();
        Affine x = problem.variable("x");
        Affine zero = Affine.of(0);
        Affine[][] real = {{x, x.times(2)}, {x.times(2), x.times(4)}};
        Affine[][] imaginary = {{zero, x.times(3)}, {x.times(-3), zero}};
        List<Ratio> weights = List.of(Ratio.ONE, Ratio.of(2));
        Model model = problem.hermitian("h", real, imaginary)
                .exponential("e", x.times(5), x.times(6), x.times(7))
                .power("p", weights, List.of(x.times(8), x.times(9)), x.times(10))
                .inCone("d", new Block(Cone.EXP_DUAL, 3), List.of(zero, zero, x))
                .model();
        assertEquals(
                List.of(
                        new Block(Cone.HERM, 2),
                        new Block(Cone.EXP, 3),
                        new Block(Cone.POW, 3, weights),
                        new Block(Cone.EXP_DUAL, 3)),
                model.blocks());
        assertEquals(vector(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 0, 0, 1), model.column(0));
        assertThrows(IllegalArgumentException.class, () -> problem.hermitian("h", real, real));
        assertThrows(IllegalArgumentException.class, () -> problem.hermitian("h", real, new Affine[][] {{zero}}));
        assertThrows(IllegalArgumentException.class, () -> problem.power("p", weights, List.of(x), x));
        assertThrows(IllegalArgumentException.class, () -> problem.inCone("d", Block.equations(2), List.of(x)));
    }

    @Test
    void productsMultiplyOutIntoTheObjective() {
        Formulation problem = new Formulation();
        Affine x = problem.variable("x");
        Affine y = problem.variable("y");
        // x + 3(x + 2y − 1)(x + 5) = 3x² + 6xy + 13x + 30y − 15.
        Model model = problem.minimize(x)
                .plusProduct(Ratio.of(3), x.plus(y.times(2)).minus(Affine.of(1)), x.plus(Affine.of(5)))
                .model();
        assertEquals(
                List.of(vector(6, 6), vector(6, 0), vector(13, 30)),
                List.of(model.qColumn(0), model.qColumn(1), model.c()));
        assertEquals(Ratio.of(-15), model.c0());
        assertFalse(problem.maximize(y).model().isQuadratic());
    }
}
