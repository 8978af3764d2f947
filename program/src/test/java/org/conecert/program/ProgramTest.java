package org.conecert.program;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.conecert.certificate.NumberField;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;
import org.conecert.model.SparseVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProgramTest {
    private static Program of(Block... blocks) {
        Model.Builder model = Model.builder();
        List.of(blocks).forEach(model::addBlock);
        return Program.of(model.build());
    }

    @Test
    void aMaximizationIsNegated() {
        for (Sense sense : Sense.values()) {
            Model.Builder model = Model.builder().sense(sense).c0(Ratio.of(5));
            Program program =
                    Program.of(model.c(model.addVariables(1), Ratio.of(2)).build());
            long sign = sense == Sense.MIN ? 1 : -1;
            assertEquals(Ratio.of(5 * sign), program.offset());
            assertEquals(Ratio.of(6 * sign), program.cost(Side.PRIMAL, Members.of(3)));
        }
    }

    @Test
    void knowsItsShape() {
        Program program = of(new Block(Cone.SOC, 4), Block.equations(2), new Block(Cone.PSD, 3), Block.equations(1));
        assertArrayEquals(new int[] {4, 5, 12}, program.equationRows());
        assertEquals(3, program.largestMatrixOrder());
        assertFalse(program.polyhedral());
        assertFalse(program.onlyEquations());
        assertTrue(of(Block.equations(1), Block.inequalities(1)).polyhedral());
        assertTrue(of(Block.equations(1)).onlyEquations());
    }

    @ParameterizedTest
    @EnumSource
    void eachSideHasItsOwnCone(Cone cone) {
        Random random = new Random(11);
        for (int k = 0; k < 20; k++) {
            Block block = Members.block(random, cone);
            Members.Pair pair = Members.complementary(random, block);
            for (Side side : Side.values()) {
                SparseVector member = SparseVector.of(side == Side.PRIMAL ? pair.s() : pair.y());
                boolean alone = SparseVector.of(side == Side.PRIMAL ? pair.y() : pair.s())
                                .nonZeros()
                        == 0;
                assertTrue(Membership.holds(of(block), side, member, false));
                assertEquals(alone || block.isEquations(), Membership.holds(of(block), side, member, true));
                assertEquals(
                        member.nonZeros() == 0 || block.isEquations(),
                        Membership.holds(of(block), side, member.times(Ratio.of(-1)), false));
            }
        }
    }

    /** [2, x; x, 1] ⪰ 0 and x ≤ 2, at multiples of √2. */
    @Test
    void aVectorOverAFieldIsMappedAndTestedExactly() {
        NumberField field = NumberField.of(List.of(Members.of(-2, 0, 1)), Ratio.ONE, Ratio.of(2));
        Program program = new Program(
                List.of(Block.inequalities(1), new Block(Cone.PSD, 2), Block.equations(1)),
                List.of(SparseVector.of(Members.of(-1, 0, 1, 0, 0))),
                SparseVector.of(Members.of(2, 2, 0, 1, 0)),
                SparseVector.of(Members.of(3)),
                Ratio.ZERO);
        for (int multiple = -2; multiple <= 2; multiple++) {
            FieldVector x = new FieldVector(field, List.of(Members.of(0), Members.of(multiple)));
            FieldVector image = x.map(false, (v, linear) -> program.image(Side.PRIMAL, v, linear));
            assertEquals(multiple == 0, x.isRational());
            assertEquals(field.number(List.of(Members.of(0, 3L * multiple))), x.cost(program, Side.PRIMAL));
            assertEquals(
                    field.number(List.of(Members.of(2, -multiple))),
                    image.entries().get(0));
            for (Side side : Side.values()) {
                assertEquals(Math.abs(multiple) < 2, Membership.holds(program, side, image));
            }
        }
        FieldVector offTheEquation = FieldVector.of(Members.of(0, 0, 0, 0, 1));
        assertFalse(Membership.holds(program, Side.PRIMAL, offTheEquation));
        assertTrue(Membership.holds(program, Side.DUAL, offTheEquation));
    }

    @Test
    void halvingAndDoublingKeepANumberShort() {
        Ratio half = ExactVectors.timesPowerOfTwo(Ratio.of(6, 5), -1);
        assertEquals("3/5", half.numerator() + "/" + half.denominator());
        Ratio twice = ExactVectors.timesPowerOfTwo(Ratio.of(3, 10), 1);
        assertEquals("3/5", twice.numerator() + "/" + twice.denominator());
    }
}
