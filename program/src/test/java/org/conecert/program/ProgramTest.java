package org.conecert.program;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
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

    @Test
    void halvingAndDoublingKeepANumberShort() {
        Ratio half = ExactVectors.timesPowerOfTwo(Ratio.of(6, 5), -1);
        assertEquals("3/5", half.numerator() + "/" + half.denominator());
        Ratio twice = ExactVectors.timesPowerOfTwo(Ratio.of(3, 10), 1);
        assertEquals("3/5", twice.numerator() + "/" + twice.denominator());
    }
}
