package org.conecert.solver;

import static org.conecert.solver.Models.maximize;
import static org.conecert.solver.Models.minimize;
import static org.conecert.solver.Models.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Side;
import org.conecert.check.Checker;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OptimumTest {
    private static final Settings BOTH = Settings.DEFAULT.withSides(Side.PRIMAL, Side.DUAL);
    private static final Settings EXACT = BOTH.withGap(Ratio.ZERO);

    private static void assertEncloses(Answer answer, String optimum, String width) {
        assertEquals(Status.OPTIMAL, answer.status());
        assertTrue(
                answer.lower().compareTo(number(optimum)) <= 0
                        && number(optimum).compareTo(answer.upper()) <= 0,
                answer.toString());
        assertTrue(answer.upper().minus(answer.lower()).compareTo(number(width)) <= 0, answer.toString());
    }

    /** Minimize x with [[x, 2], [2, 2x]] ⪰ 0: the optimum is √2. */
    private static Models rootOfTwo() {
        return minimize("1").block(Cone.PSD, "1 0", "0 2", "2 0");
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void everyEngineEnclosesAnOptimum(Engine engine) {
        Models model = maximize("3 4").plus("-4").block(Cone.SOC, "0 0 1", "1 0 0", "0 1 0");
        Solution solution = model.solve(BOTH.withEngine(engine).withGap(number("1e-2")));
        solution.answers().forEach(answer -> assertEncloses(answer, "1", "1.01e-2"));
    }

    @Test
    void aLinearOptimumIsExactInEitherForm() {
        Models inequalities = maximize("2 3").plus("1/2").block(Cone.NONNEG, "-3 -1 2", "-1 -7 3", "1 0 0", "0 1 0");
        Models standard = maximize("2 3 0 0")
                .plus("1/2")
                .block(Cone.ZERO, "3 1 1 0 -2", "1 7 0 1 -3", "4 8 1 1 -5")
                .block(Cone.NONNEG, "1 0 0 0 0", "0 2 0 0 0", "0 0 1 0 0", "0 0 0 1 0", "-1 0 0 0 9");
        for (Models model : List.of(inequalities, standard)) {
            model.solve(EXACT).answers().forEach(answer -> assertEncloses(answer, "53/20", "0"));
        }
    }

    @Test
    void aLinearVertexThatDoublesCannotSeeIsFound() {
        Models model = minimize("1 1.00000000000000000001")
                .block(Cone.NONNEG, "1 1 -1", "1 0 0", "0 1 0", "-1 0 0.99999999999999999999");
        assertEncloses(model.solve(EXACT).answers().get(0), "1.0000000000000000000000000000000000000001", "0");
    }

    @Test
    void aRationalConicOptimumIsExact() {
        // The least eigenvalue of [[41, 12], [12, 34]] is 25.
        Models model = maximize("1").block(Cone.PSD, "-1 41", "0 12", "-1 34");
        model.solve(EXACT).answers().forEach(answer -> assertEncloses(answer, "25", "0"));
    }

    @Test
    void anIrrationalOptimumIsEnclosedAsTightlyAsAsked() {
        Answer answer =
                rootOfTwo().solve(BOTH.withGap(number("1e-40"))).answers().get(0);
        assertEncloses(answer, "1.41421356237309504880168872420969807856967187537694807317667973799", "1.5e-40");
        assertEquals(Status.OPTIMAL, rootOfTwo().solve(EXACT).status());
    }

    /** A bound on the six-hump camel function by sums of squares. Its dual is relaxed by three steps, and lifted back. */
    @Test
    void aWideGapGivesNumbersShortEnoughToPrint() {
        Map<List<Integer>, String> camel = Map.of(
                List.of(2, 0),
                "4",
                List.of(4, 0),
                "-2.1",
                List.of(6, 0),
                "1/3",
                List.of(1, 1),
                "1",
                List.of(0, 2),
                "-4",
                List.of(0, 4),
                "4");
        List<int[]> monomials = IntStream.range(0, 16)
                .mapToObj(k -> new int[] {k / 4, k % 4})
                .filter(m -> m[0] + m[1] <= 3)
                .toList();
        Model.Builder model = Model.builder().sense(Sense.MAX);
        int entries = new Block(Cone.PSD, monomials.size()).rows();
        model.addVariables(entries + 1);
        model.addBlock(Cone.PSD, monomials.size());
        Map<List<Integer>, Integer> equations = new HashMap<>();
        for (int k = 0; k < entries; k++) {
            int[] left = monomials.get(Block.entryRow(k));
            int[] right = monomials.get(Block.entryColumn(k));
            int row = equations.computeIfAbsent(
                    List.of(left[0] + right[0], left[1] + right[1]), m -> model.addBlock(Block.equations(1)));
            model.a(k, k, Ratio.ONE).a(row, k, Ratio.of(left == right ? 1 : 2));
        }
        camel.forEach((monomial, coefficient) ->
                model.b(equations.get(monomial), number(coefficient).negate()));
        model.a(equations.get(List.of(0, 0)), entries, Ratio.ONE).c(entries, Ratio.ONE);
        Solution solution = Solver.solve(model.build(), Settings.DEFAULT.withGap(number("1e-2")));
        assertEncloses(solution.answers().get(0), "-1.0316284535", "1.1e-2");
        for (Claim claim : solution.certificate().orElseThrow().claims()) {
            for (Ratio entry : claim.vectors().get(0).toArray()) {
                assertTrue(
                        entry.reduced().denominator().bitLength() <= 16
                                && entry.abs().toDouble() < 1e7,
                        entry::toString);
            }
        }
    }

    @Test
    void aDualityGapIsProvedOnBothSides() {
        Models model = minimize("1 0").block(Cone.PSD, "0 0 0", "1 0 0", "0 1 0", "0 0 0", "0 0 0", "1 0 1");
        List<Answer> answers = model.solve(BOTH).answers();
        assertEncloses(answers.get(0), "0", "1e-7");
        assertEncloses(answers.get(1), "-1", "1e-7");
    }

    @Test
    void anUnattainedOptimumIsEnclosed() {
        Models model = minimize("1 0").block(Cone.RSOC, "1 0 0", "0 1 0", "0 0 1");
        model.solve(BOTH).answers().forEach(answer -> assertEncloses(answer, "0", "1e-7"));
    }

    @Test
    void anUnboundedSideGetsAPointAndARay() {
        Solution solution =
                minimize("-1 0").block(Cone.SOC, "1 0 0", "0 1 0", "0 0 1").solve(BOTH);
        assertEquals(
                List.of(Status.UNBOUNDED, Status.INFEASIBLE),
                solution.answers().stream().map(Answer::status).toList());
        assertNull(solution.answers().get(0).upper());
    }

    @Test
    void aProblemWithNoInequalityHasItsOneValue() {
        minimize("2 4")
                .block(Cone.ZERO, "1 2 -3")
                .solve(EXACT)
                .answers()
                .forEach(answer -> assertEncloses(answer, "6", "0"));
    }

    @Test
    void aStoppedRunKeepsItsBestEnclosure() {
        Monitor afterSixSteps = new Monitor() {
            private int steps;

            @Override
            public void progress(String message) {
                steps += message.startsWith("closing the gap") ? 1 : 0;
            }

            @Override
            public boolean cancelled() {
                return steps >= 6;
            }
        };
        Model model = rootOfTwo().build();
        Solution solution = Solver.solve(model, BOTH.withGap(number("1e-60")), afterSixSteps);
        assertEquals(Status.BOUNDED, solution.status());
        assertTrue(Checker.check(model, solution.certificate().orElseThrow()).valid());
        Answer answer = solution.answers().get(0);
        assertTrue(answer.upper().minus(answer.lower()).compareTo(number("0.1")) < 0);
    }

    @Test
    void aWideSecondOrderBlockGivesTheNorm() {
        // The distance from the origin to the plane Σ x = 900, in dimension 900, is 30.
        int n = 900;
        Model.Builder builder = Model.builder();
        builder.addVariables(n + 1);
        int cone = builder.addBlock(Cone.SOC, n + 1);
        int plane = builder.addBlock(Cone.NONNEG, 1);
        builder.c(n, Ratio.ONE).a(cone, n, Ratio.ONE).b(plane, Ratio.of(-n));
        for (int j = 0; j < n; j++) {
            // Each entry mixes two variables, so that the block cannot stand in for them.
            builder.a(cone + 1 + j, j, Ratio.of(2))
                    .a(cone + 1 + j, (j + 1) % n, Ratio.of(-1))
                    .a(plane, j, Ratio.ONE);
        }
        assertEncloses(Solver.solve(builder.build(), Settings.DEFAULT).answers().get(0), "30", "3e-6");
    }

    @Test
    void aSplitSemidefiniteBlockInStandardFormGivesTheThetaOfAPath() {
        // Lovász's number of the path on three vertices is 2; a fourth row and column stand apart.
        Model.Builder builder = Model.builder().sense(Sense.MAX);
        builder.addVariables(7);
        int matrix = builder.addBlock(Cone.PSD, 4);
        int equations = builder.addBlock(Cone.ZERO, 3);
        for (int entry = 0; entry < 6; entry++) {
            boolean diagonal = Block.entryRow(entry) == Block.entryColumn(entry);
            builder.a(matrix + entry, entry, Ratio.ONE).c(entry, Ratio.of(diagonal ? 1 : 2));
            builder.a(equations, entry, Ratio.of(diagonal ? 1 : 0));
        }
        builder.a(matrix + Block.entry(3, 3), 6, Ratio.ONE)
                .a(equations, 6, Ratio.ONE)
                .b(equations, Ratio.of(-1));
        builder.a(equations + 1, Block.entry(0, 1), Ratio.ONE).a(equations + 2, Block.entry(1, 2), Ratio.ONE);
        Solver.solve(builder.build(), BOTH).answers().forEach(answer -> assertEncloses(answer, "2", "2.1e-7"));
    }
}
