package org.conecert.program.reduce;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.program.ExactVectors;
import org.conecert.program.Feasibility;
import org.conecert.program.Members;
import org.conecert.program.Planted;
import org.conecert.program.Program;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SignReductionTest {
    static Program program(Block block, Ratio[] b, Ratio[] c, Ratio[]... columns) {
        return new Program(
                List.of(block),
                Arrays.stream(columns).map(SparseVector::of).toList(),
                SparseVector.of(b),
                SparseVector.of(c),
                Ratio.ZERO);
    }

    @ParameterizedTest
    @EnumSource
    @Tag("T3")
    void whatSignsRevealIsAStepOrAFarkasVector(Cone cone) {
        Random random = new Random(5);
        for (Side side : Side.values()) {
            int found = 0;
            for (int k = 0; k < 150; k++) {
                Program program = new Planted(random, cone, true).program();
                Ratio[] vector = SignReduction.find(program, side);
                if (vector != null) {
                    Kind kind = program.cost(side.other(), vector).signum() < 0 ? Kind.INFEASIBLE : Kind.NO_INTERIOR;
                    assertTrue(Feasibility.holds(program, side, kind, vector));
                    found++;
                }
            }
            assertTrue(found > 0, side.label());
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "ZERO")
    @Tag("T3")
    void aColumnInTheConeIsFoundWithEitherSign(Cone cone) {
        Random random = new Random(6);
        for (int k = 0; k < 40; k++) {
            Block block = Members.block(random, cone);
            Ratio[] member = Members.complementary(random, block).s();
            int sign = random.nextBoolean() ? 1 : -1;
            Ratio[] column = ExactVectors.times(member, Ratio.of(sign));
            if (SparseVector.of(member).nonZeros() > 0) {
                assertArrayEquals(
                        Members.of(sign), SignReduction.find(program(block, member, Members.of(0), column), Side.DUAL));
                assertArrayEquals(
                        Members.of(0, sign),
                        SignReduction.find(program(block, member, Members.of(0, -sign), column, column), Side.DUAL));
                assertNull(SignReduction.find(program(block, member, Members.of(sign), column), Side.DUAL));
            }
        }
    }

    @Test
    void oppositeBoundsClashMeetOrLeaveRoom() {
        for (int upper = 1; upper <= 3; upper++) {
            // 0 ≤ x, 4 ≤ 2x, 1 ≤ x and 3x ≤ 3·upper.
            Program program = program(
                    Block.inequalities(4), Members.of(0, -4, -1, 3L * upper), Members.of(0), Members.of(1, 2, 1, -3));
            Ratio[] found = SignReduction.find(program, Side.PRIMAL);
            if (upper == 3) {
                assertNull(found);
            } else {
                assertNotNull(found);
                assertEquals(Ratio.of(upper - 2), program.cost(Side.DUAL, found));
            }
        }
    }

    @Test
    void aSecondOrderConeWithEqualFirstRowsLiesOnARay() {
        for (int sign : new int[] {1, -1}) {
            Program program =
                    program(new Block(Cone.SOC, 3), Members.of(0, 0, 1), Members.of(0), Members.of(1, sign, 0));
            assertArrayEquals(Members.of(1, -sign, 0), SignReduction.find(program, Side.PRIMAL));
        }
    }
}
