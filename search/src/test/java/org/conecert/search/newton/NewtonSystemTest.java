package org.conecert.search.newton;

import static org.conecert.search.Samples.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.numerics.real.Reals;
import org.conecert.search.Samples;
import org.conecert.search.problem.FloatProgram;
import org.conecert.search.tuning.Tuning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NewtonSystemTest {
    private final Random random = new Random(5);

    static Stream<FloatProgram> programs() {
        List<Block> hkm = List.of(Block.equations(1), new Block(Cone.PSD, Tuning.LEAST_HKM_ORDER));
        return Stream.concat(
                Stream.of(new FloatProgram(Samples.program(hkm, 6, 1), false)),
                Samples.arithmetics().stream()
                        .flatMap(arithmetic -> Stream.of(
                                        Samples.LINEAR,
                                        Samples.MIXED,
                                        Samples.NONSYMMETRIC,
                                        List.of(Block.inequalities(7)))
                                .map(blocks -> Samples.program(blocks, 5, 1))
                                .flatMap(program -> Stream.of(program, Samples.quadratic(program)))
                                .map(program -> new FloatProgram(program, false).in(arithmetic))));
    }

    private ScaledSpace space(FloatProgram program) {
        return ScaledSpace.at(
                program, Samples.interior(program, Side.DUAL, random), Samples.interior(program, Side.PRIMAL, random));
    }

    private static void assertSolves(ScaledSpace space, Direction d, Reals dy, Reals q, Reals rs, Reals ry) {
        FloatProgram program = space.program;
        assertClose(program.a.times(d.dx()).addScaled(1, rs), d.ds());
        assertClose(program.layout.onEquations(program.zeros()), program.layout.onEquations(d.ds()));
        assertClose(program.addQ(ry.copy(), d.dx()), program.a.transposeTimes(dy));
        assertClose(space.unscaleDual(d.dual()), dy);
        Reals slack = d.slack().copy().addScaled(-1, space.scaleSlack(d.ds()));
        Reals sum = space.applyH(d.slack().copy()).addScaled(1, d.dual()).addScaled(-1, q);
        program.layout.onEquations(slack).fill(0);
        program.layout.onEquations(sum).fill(0);
        assertClose(program.zeros(), slack);
        assertClose(program.zeros(), sum);
    }

    @ParameterizedTest
    @MethodSource("programs")
    void aDirectionSolvesTheNewtonEquations(FloatProgram program) {
        ScaledSpace space = space(program);
        Reals q = Samples.move(program, random);
        Reals rs = Samples.move(program, random);
        Reals ry = program.rounded(Samples.entries(program.c.size(), random));
        NewtonSystem newton = new NewtonSystem(space);
        Direction d = newton.solve(q, rs, ry);
        assertSolves(space, d, space.unscaleDual(d.dual()), q, rs, ry);
        assertFalse(newton.skippedPivot());
    }

    @ParameterizedTest
    @MethodSource("programs")
    void refinementMeasuresAnErrorAndRemovesIt(FloatProgram program) {
        ScaledSpace space = space(program);
        Reals q = Samples.move(program, random);
        Reals rs = Samples.move(program, random);
        Reals ry = program.rounded(Samples.entries(program.c.size(), random));
        NewtonSystem newton = new NewtonSystem(space);
        Direction right = newton.solve(q, rs, ry);
        Reals wrongRs = rs.copy();
        program.layout.onEquations(wrongRs).scale(2);
        Direction wrong = newton.solve(q, wrongRs, ry.copy().scale(3));
        wrong.ds().assign(program.a.times(wrong.dx()).addScaled(1, rs));
        Direction.Refined refined = newton.refine(wrong, ry, 0);
        assertSolves(space, refined.direction(), refined.dy(), q, rs, ry);
        assertTrue(refined.error() < Math.scalb(1.0, 34 - 2 * program.arithmetic.bits()));

        // With an error in ry alone, the measure is the square of the scaled move that it causes.
        Direction.Refined measured = newton.refine(newton.solve(q, rs, ry.copy().scale(3)), ry, Double.MAX_VALUE);
        Reals error = measured.direction().slack().copy().addScaled(-1, right.slack());
        Reals inX = measured.direction().dx().copy().addScaled(-1, right.dx());
        double square = error.dot(space.applyH(error.copy())).toDouble()
                + 2 * program.quadraticTerm(inX).toDouble();
        assertEquals(square / space.mu(), measured.error(), 1e-9);
    }

    @Test
    void dependentColumnsShowAsASkippedPivot() {
        long[][] columns = {{1, 1}, {1, 1}};
        FloatProgram program = new FloatProgram(Samples.linear(columns, new long[2], new long[2]), false);
        assertTrue(new NewtonSystem(space(program)).skippedPivot());
    }

    @Test
    void aProgramMayHaveNoVariables() {
        FloatProgram program = new FloatProgram(Samples.program(List.of(Block.inequalities(2)), 0, 1), false);
        ScaledSpace space = space(program);
        NewtonSystem newton = new NewtonSystem(space);
        Reals q = Samples.move(program, random);
        assertClose(q, newton.solve(q, program.zeros(), program.c).dual());
        assertFalse(newton.skippedPivot());
    }

    @Test
    void stepLimitsAreTheRatioTest() {
        FloatProgram program = new FloatProgram(Samples.program(List.of(Block.inequalities(2)), 1, 1), false);
        Reals ones = program.zeros().fill(1);
        ScaledSpace space = ScaledSpace.at(program, ones, ones);
        Reals falling = Reals.over(new double[] {-4, -0.5});
        assertEquals(
                new StepLimits(0.25, Double.POSITIVE_INFINITY), space.limits(new Direction(ones, ones, falling, ones)));
        Reals broken = Reals.over(new double[] {1, Double.NaN});
        assertEquals(new StepLimits(0, 0.25), space.limits(new Direction(ones, ones, broken, falling)));
        assertNull(ScaledSpace.at(program, ones, program.zeros()));
        assertNull(ScaledSpace.at(program, ones, Reals.over(new double[] {3, -1})));
    }
}
