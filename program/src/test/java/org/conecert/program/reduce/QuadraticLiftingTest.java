package org.conecert.program.reduce;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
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
import org.conecert.program.Quadratic;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The lifting laws for a quadratic objective. */
class QuadraticLiftingTest {
    private static final int CASES = 6;
    private static final List<Cone> CONES = List.of(Cone.ZERO, Cone.NONNEG, Cone.RSOC, Cone.PSD);
    private final Random random = new Random(1);

    /** With Q = v vᵀ, where v is orthogonal to the given x. Half the time v is Aᵀu, so that dependent columns stay so. */
    private Program curved(Program linear, Ratio[] flat) {
        Ratio[] u = Members.small(random, linear.rows());
        Ratio[] v = random.nextBoolean()
                ? Members.small(random, linear.variables())
                : linear.columns().stream()
                        .map(column -> Program.dot(column, u))
                        .toArray(Ratio[]::new);
        Ratio square = Program.dot(SparseVector.of(flat), flat);
        Ratio along = square.signum() == 0
                ? square
                : Program.dot(SparseVector.of(flat), v).over(square);
        SparseVector root = SparseVector.of(ExactVectors.plus(v, along.negate(), flat));
        return linear.with(new Quadratic(IntStream.range(0, v.length)
                .mapToObj(j -> root.times(root.get(j)))
                .toList()));
    }

    private Program curved(Program linear) {
        return curved(linear, ExactVectors.zeros(linear.variables()));
    }

    private static Ratio value(Verdict verdict) {
        return assertInstanceOf(Verdict.Holds.class, verdict, verdict::toString).value();
    }

    /** Requires the law of one point of the reduced program, and returns 1 if one was found and there is a Q. */
    private int lifts(Program outer, Stage stage, Side side) {
        Side inner = stage.rename(side);
        Ratio[] point = Feasibility.interiorPoint(random, stage.program().constraints(inner), inner);
        if (point == null || !outer.isQuadratic()) {
            return 0;
        }
        Ratio[] lifted = stage.liftInside(inner, point, false);
        Ratio objective = value(Feasibility.check(
                outer, side, stage.depth(inner) == 0 ? Kind.STRICTLY_FEASIBLE : Kind.FEASIBLE, lifted));
        assertEquals(objective, value(Feasibility.check(stage.program(), inner, Kind.FEASIBLE, point)));
        assertEquals(objective, outer.objective(side, lifted));
        return 1;
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"DUALIZATION", "EQUATIONS_SOLVED"})
    @Tag("Q1")
    void anInteriorPointLiftsToOneWithItsObjective(LiftingTest.Lossless reduction) {
        for (Side side : Side.values()) {
            int found = 0;
            for (int k = 0; k < CASES * CONES.size(); k++) {
                Program outer = curved(Planted.with(random, CONES.get(k % CONES.size()), side, false));
                found += lifts(outer, reduction.apply.apply(outer), side);
            }
            assertTrue(2 * found >= CASES * CONES.size(), found + " on the " + side);
        }
    }

    @ParameterizedTest
    @EnumSource
    @Tag("Q1")
    void bothSidesOfAConfinedProgramLift(Side confined) {
        int found = 0;
        for (int k = 0; k < CASES * CONES.size(); k++) {
            Planted planted = new Planted(random, CONES.get(k % CONES.size()), false);
            Members.Pair pair = planted.complementary();
            Ratio[] step = planted.direction(confined.other(), confined == Side.PRIMAL ? pair.y() : pair.s());
            planted.point(confined, confined == Side.PRIMAL ? pair.s() : pair.y());
            Program linear = planted.point(confined.other(), planted.interior(confined.other()))
                    .program();
            Program outer = confined == Side.PRIMAL ? curved(linear) : curved(linear, step);
            Stage stage = Stage.first(outer).after(confined, step);
            found += lifts(outer, stage, confined) + lifts(outer, stage, confined.other());

            Ratio[] relaxed =
                    Feasibility.interiorPoint(random, stage.program().constraints(confined.other()), confined.other());
            if (relaxed != null) {
                List<SparseVector> chain = new ArrayList<>(stage.chain(confined));
                chain.add(SparseVector.of(stage.lift(confined.other(), relaxed, false)));
                Ratio bound = stage.program().objective(confined.other(), relaxed);
                assertEquals(
                        bound,
                        value(Checker.check(Feasibility.model(outer), new Claim(confined, Kind.BOUND, chain, bound))));
            }
        }
        assertTrue(found >= CASES * CONES.size(), found + " points");
    }

    @ParameterizedTest
    @EnumSource
    @Tag("Q2")
    void aPointOfASidesConstraintsIsAPointOfThatSide(Side side) {
        int found = 0;
        for (int k = 0; k < CASES * CONES.size(); k++) {
            Program outer = curved(Planted.with(random, CONES.get(k % CONES.size()), side, false));
            Stage alone = Presolve.ofConstraints(outer, side);
            assertFalse(alone.program().isQuadratic());
            Ratio[] point = Feasibility.interiorPoint(random, alone.program(), alone.rename(side));
            if (point != null) {
                assertTrue(Feasibility.holds(
                        outer, side, Kind.STRICTLY_FEASIBLE, alone.lift(alone.rename(side), point, false)));
                found++;
            }
        }
        assertTrue(2 * found >= CASES * CONES.size(), found + " points");
    }

    /** Minimize x₀² − x₀ + cost · x₁ over x ≥ 0. */
    private static Program trough(long cost) {
        return new Program(
                        List.of(Block.inequalities(2)),
                        List.of(vector(1, 0), vector(0, 1)),
                        vector(0, 0),
                        vector(-1, cost),
                        Ratio.ZERO)
                .with(new Quadratic(List.of(vector(2, 0), vector(0, 0))));
    }

    private static SparseVector vector(long... entries) {
        return SparseVector.of(Arrays.stream(entries).mapToObj(Ratio::of).toArray(Ratio[]::new));
    }

    @Test
    @Tag("Q2")
    void aDirectionAlongWhichQCurvesIsNoRay() {
        assertNull(SignReduction.find(trough(1), Side.DUAL));
        assertEquals(vector(0, 1), SparseVector.of(SignReduction.find(trough(-1), Side.DUAL)));
        Program rays = LevelSet.improvingRays(trough(-1), Side.PRIMAL);
        assertTrue(
                Feasibility.holds(rays, Side.PRIMAL, Kind.FEASIBLE, vector(0, 1).toArray()));
        assertFalse(
                Feasibility.holds(rays, Side.PRIMAL, Kind.FEASIBLE, vector(1, 0).toArray()));
    }

    @Test
    @Tag("Q3")
    void theConditionsOnTheActiveSetHoldOnlyTheOptimum() {
        Program conditions = OptimalityConditions.tightOn(trough(3), new int[] {1});
        Ratio[] optimum = {Ratio.ZERO, Ratio.of(3), Ratio.of(1, 2), Ratio.ZERO};
        assertTrue(Feasibility.holds(conditions, Side.DUAL, Kind.FEASIBLE, optimum));
        assertEquals(
                trough(3).objective(Side.DUAL, optimum),
                trough(3).objective(Side.PRIMAL, trough(3).w(optimum)));
        optimum[3] = Ratio.ONE;
        assertTrue(Feasibility.holds(trough(3), Side.DUAL, Kind.FEASIBLE, optimum));
        assertFalse(Feasibility.holds(conditions, Side.DUAL, Kind.FEASIBLE, optimum));
    }
}
