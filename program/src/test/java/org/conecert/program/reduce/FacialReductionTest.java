package org.conecert.program.reduce;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.check.Checker;
import org.conecert.check.Verdict;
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

class FacialReductionTest {
    private static final int CASES = 24;

    /** A program whose side lies on a planted face, and has a point in that face's relative interior. */
    private record Confined(Program outer, Stage stage) {}

    private static Confined confined(Random random, Cone cone, Side side) {
        Planted planted = new Planted(random, cone, false);
        Members.Pair pair = planted.complementary();
        Ratio[] step = planted.direction(side.other(), side == Side.PRIMAL ? pair.y() : pair.s());
        planted.point(side, side == Side.PRIMAL ? pair.s() : pair.y());
        Program outer =
                planted.point(side.other(), planted.interior(side.other())).program();
        return new Confined(outer, Stage.first(outer).after(side, step));
    }

    @ParameterizedTest
    @EnumSource
    @Tag("T2")
    void bothSidesOfAConfinedProgramLift(Cone cone) {
        Random random = new Random(2);
        for (Side confined : Side.values()) {
            for (Side side : Side.values()) {
                int points = 0;
                int directions = 0;
                for (int k = 0; k < CASES; k++) {
                    Confined one = confined(random, cone, confined);
                    points += LiftingTest.lifts(random, one.outer(), one.stage(), side, false) ? 1 : 0;
                    directions += LiftingTest.lifts(random, one.outer(), one.stage(), side, true) ? 1 : 0;
                }
                assertTrue(
                        2 * points >= CASES && directions > 0, points + ", " + directions + " on " + confined + side);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    @Tag("T2")
    void aPointOfTheRelaxedSideEndsAChainThatBoundsTheOther(Cone cone) {
        Random random = new Random(3);
        for (Side side : Side.values()) {
            int found = 0;
            for (int k = 0; k < CASES; k++) {
                Confined one = confined(random, cone, side);
                Stage stage = one.stage()
                        .then(new Dualization(
                                one.stage().program(),
                                Dualization.plan(one.stage().program())));
                Side named = stage.rename(side);
                assertEquals(List.of(1, 0), List.of(stage.depth(named), stage.depth(named.other())));
                Ratio[] point = Feasibility.interiorPoint(random, stage.program(), named.other());
                if (point != null) {
                    List<SparseVector> chain = new ArrayList<>(stage.chain(named));
                    Ratio[] last = stage.lift(named.other(), point, false);
                    chain.add(SparseVector.of(last));
                    Ratio cost = one.outer().cost(side.other(), last);
                    Ratio value = one.outer().offset().plus(side == Side.DUAL ? cost : cost.negate());
                    Verdict verdict =
                            Checker.check(Feasibility.model(one.outer()), new Claim(side, Kind.BOUND, chain, value));
                    assertInstanceOf(Verdict.Holds.class, verdict, verdict::toString);
                    found++;
                }
            }
            assertTrue(2 * found >= CASES, found + " on " + side);
        }
    }

    @ParameterizedTest
    @EnumSource
    @Tag("T2")
    void theExposedFaceHoldsExactlyThePointsOrthogonalToItsNormal(Cone cone) {
        Random random = new Random(4);
        for (int k = 0; k < CASES; k++) {
            Block block = Members.block(random, cone);
            Members.Pair pair = Members.complementary(random, block);
            Ratio[] inside = Members.interior(random, block, false);
            Program free = constant(block, pair.s());
            RationalFace face = RationalFace.exposedBy(free, Side.PRIMAL, pair.y());
            assertEquals(block.isEquations() || SparseVector.of(pair.y()).nonZeros() == 0, face.whole());
            assertTrue(Feasibility.holds(
                    face.confine(free, Side.PRIMAL).program(), Side.PRIMAL, Kind.STRICTLY_FEASIBLE, Members.of()));
            assertEquals(
                    face.whole(),
                    Feasibility.holds(
                            face.confine(constant(block, inside), Side.PRIMAL).program(),
                            Side.PRIMAL,
                            Kind.FEASIBLE,
                            Members.of()));
        }
    }

    private static Program constant(Block block, Ratio[] b) {
        return new Program(List.of(block), List.of(), SparseVector.of(b), SparseVector.zero(0), Ratio.ZERO);
    }

    /** [x, 10^k; 10^k, 1] ⊕ I needs x > 10^2k. From order 20 on, the multiple is estimated in floating point. */
    @Test
    void aPointFarOutsideIsLiftedByNotMuchMoreThanItNeeds() {
        for (int order : new int[] {2, 24}) {
            for (int digits : new int[] {0, 6, 200}) {
                Ratio entry = Ratio.parse("1e" + digits);
                Ratio x = lifted(order, entry, Ratio.ONE)[0];
                assertTrue(x.compareTo(entry.times(entry)) > 0);
                assertTrue(x.compareTo(entry.times(entry).timesPowerOfTwo(3 + digits / 2)) < 0);
            }
            assertNull(lifted(order, Ratio.ONE, Ratio.ZERO));
        }
    }

    private static Ratio[] lifted(int order, Ratio offDiagonal, Ratio diagonal) {
        Block block = new Block(Cone.PSD, order);
        SparseVector.Builder b = SparseVector.builder().add(1, offDiagonal);
        for (int i = 1; i < order; i++) {
            b.add(Block.entry(i, i), diagonal);
        }
        Program program = new Program(
                List.of(block),
                List.of(ExactVectors.unit(block.rows(), 0)),
                b.build(block.rows()),
                SparseVector.zero(1),
                Ratio.ZERO);
        assertFalse(Feasibility.holds(program, Side.PRIMAL, Kind.FEASIBLE, Members.of(0)));
        return Stage.first(program).after(Side.DUAL, Members.of(1)).liftInside(Side.PRIMAL, Members.of(0), false);
    }
}
