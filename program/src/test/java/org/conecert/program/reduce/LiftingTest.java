package org.conecert.program.reduce;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.check.Verdict;
import org.conecert.model.Cone;
import org.conecert.model.Ratio;
import org.conecert.program.Feasibility;
import org.conecert.program.Planted;
import org.conecert.program.Program;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The lifting law, for the reductions that lose nothing on either side. */
class LiftingTest {
    private static final int CASES = 8;

    enum Lossless {
        ROTATION(program -> Stage.first(program).then(Presolve.rotated(program))),
        LOWERING(program -> Stage.first(program).then(Presolve.lowered(program))),
        SPLITTING(program -> Stage.first(program).then(Presolve.split(program))),
        DUALIZATION(program -> Stage.first(program).then(dualized(program))),
        INDEPENDENCE(program -> Stage.first(program).then(new Independence(program))),
        CLEAR_INDEPENDENCE(program -> Stage.first(program).then(Restriction.toClearlyIndependent(program))),
        EQUATIONS_SOLVED(program -> Stage.first(program).then(new EquationsSolved(program))),
        SCALING(program -> Stage.first(program).then(UnitsTest.scrambled(program, new Random(0), 1))),
        PRESOLVE(program -> Presolve.of(Stage.first(program)));

        @SuppressWarnings("ImmutableEnumChecker")
        final Function<Program, Stage> apply;

        Lossless(Function<Program, Stage> apply) {
            this.apply = apply;
        }
    }

    private static Reduction dualized(Program program) {
        return new Dualization(program, Dualization.plan(program));
    }

    @Test
    @Tag("T1")
    void everyKindOfReductionIsUnderTheLaw() {
        Program program = Planted.with(new Random(0), Cone.PSD, Side.PRIMAL, false);
        Set<Class<?>> tested = new HashSet<>(Set.of(SlackRow.class));
        for (Lossless reduction : Lossless.values()) {
            reduction.apply.apply(program).reductions().forEach(each -> tested.add(each.getClass()));
        }
        assertEquals(new HashSet<>(Arrays.asList(Reduction.class.getPermittedSubclasses())), tested);
    }

    @ParameterizedTest
    @EnumSource(names = {"ROTATION", "DUALIZATION"})
    void aPointIsCarriedForwardToTheOneThatLiftsToIt(Lossless reduction) {
        Random random = new Random(3);
        for (Cone cone : List.of(Cone.NONNEG, Cone.RSOC, Cone.PSD)) {
            for (Side side : Side.values()) {
                Stage stage = reduction.apply.apply(Planted.with(random, cone, side, false));
                Side inner = stage.rename(side);
                Ratio[] any = random.longs(stage.program().length(inner), -9, 9)
                        .mapToObj(Ratio::of)
                        .toArray(Ratio[]::new);
                Ratio[] lifted = stage.lift(inner, any, false);
                assertArrayEquals(lifted, stage.lift(inner, stage.carry(side, lifted), false));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    @Tag("T1")
    void anInteriorVectorLiftsToOneWithItsObjective(Lossless reduction) {
        Random random = new Random(1);
        for (Cone cone : Cone.values()) {
            for (Side side : Side.values()) {
                for (boolean direction : new boolean[] {false, true}) {
                    int found = 0;
                    for (int k = 0; k < CASES; k++) {
                        Program outer = Planted.with(random, cone, side, direction);
                        if (reduction == Lossless.EQUATIONS_SOLVED) {
                            outer = Feasibility.homogeneous(Planted.with(random, cone, side, true));
                        }
                        found += lifts(random, outer, reduction.apply.apply(outer), side, direction) ? 1 : 0;
                    }
                    assertTrue(4 * found >= CASES, found + " cases of " + cone + ", " + side + ", " + direction);
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    @Tag("T1")
    void aPointIsNoWorseWithoutTheSlackRow(Side side) {
        Random random = new Random(1);
        Program outer = Planted.with(random, Cone.NONNEG, side, false);
        SlackRow padded = new SlackRow(outer);
        Ratio[] point = Feasibility.interiorPoint(random, padded.program(), side);
        Ratio[] lifted = padded.lift(side, point, false);
        assertTrue(Feasibility.holds(outer, side, Kind.STRICTLY_FEASIBLE, lifted));
        Ratio gain = side == Side.DUAL ? point[outer.rows()] : Ratio.ZERO;
        assertEquals(padded.program().objective(side, point).plus(gain), outer.objective(side, lifted));
    }

    /** Requires the law of one vector of the reduced program, and returns whether one was found. */
    static boolean lifts(Random random, Program outer, Stage stage, Side side, boolean direction) {
        Side inner = stage.rename(side);
        Program reduced = direction ? Feasibility.homogeneous(stage.program()) : stage.program();
        Ratio[] vector = Feasibility.interiorPoint(random, reduced, inner);
        if (vector == null) {
            return false;
        }
        Ratio[] lifted = stage.liftInside(inner, vector, direction);
        Kind kind = stage.depth(inner) == 0 ? Kind.STRICTLY_FEASIBLE : Kind.FEASIBLE;
        Verdict verdict = Feasibility.check(direction ? Feasibility.homogeneous(outer) : outer, side, kind, lifted);
        Verdict.Holds holds = assertInstanceOf(Verdict.Holds.class, verdict, verdict::toString);
        if (direction) {
            assertEquals(stage.program().cost(inner, vector), outer.cost(side, lifted));
        } else {
            Ratio value = ((Verdict.Holds) Feasibility.check(reduced, inner, Kind.FEASIBLE, vector)).value();
            assertEquals(inner == side ? value : value.negate(), holds.value());
        }
        return true;
    }
}
