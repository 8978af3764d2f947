package org.conecert.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.conecert.certificate.Side;
import org.conecert.laws.Clause;
import org.conecert.model.Block;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.solver.Answer;
import org.conecert.solver.Settings;
import org.conecert.solver.Solution;
import org.conecert.solver.Solver;
import org.conecert.solver.Status;

/** Planted problems whose data have been rounded to doubles, as a modelling tool would export them. */
@PropertyDefaults(edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
class RoundedProperties {
    private static final Ratio DISTANCE = Ratio.parse("1e-9");

    @Provide
    Arbitrary<Recipe> recipes() {
        return Combinators.combine(
                        Arbitraries.of(
                                ConeChoice.NONNEG, ConeChoice.SOC, ConeChoice.RSOC, ConeChoice.PSD, ConeChoice.PRODUCT),
                        Arbitraries.of(Side.class),
                        Arbitraries.of(3, 5, 7),
                        Arbitraries.of(1, 2),
                        Arbitraries.longs())
                .as((cone, side, size, equations, seed) ->
                        new Recipe(Family.WELL_POSED, cone, side, size, 0, equations, seed))
                .filter(recipe -> recipe.refusal().isEmpty());
    }

    /** The same problem with its blocks divided by 3 and its first equation again divided by 7, then rounded. */
    private static Model rounded(Model exact) {
        Model.Builder model = Model.builder().sense(exact.sense()).c0(exact.c0());
        model.addVariables(exact.variables());
        exact.blocks().forEach(model::addBlock);
        int copy = model.addBlock(Block.equations(1));
        int original = IntStream.range(0, exact.rows())
                .filter(row -> exact.blocks().get(exact.blockOf(row)).isEquations())
                .findFirst()
                .orElseThrow();
        for (int row = 0; row <= copy; row++) {
            int source = row == copy ? original : row;
            int divisor = row == copy ? 7 : 3;
            model.b(row, nearest(exact.b().get(source), divisor));
            for (int j = 0; j < exact.variables(); j++) {
                model.a(row, j, nearest(exact.column(j).get(source), divisor));
            }
        }
        IntStream.range(0, exact.variables()).forEach(j -> model.c(j, exact.c().get(j)));
        return model.build();
    }

    private static Ratio nearest(Ratio value, int divisor) {
        return Ratio.ofDouble(value.over(Ratio.of(divisor)).toDouble());
    }

    private static boolean isNear(Answer answer, Ratio optimum) {
        return answer.status() == Status.OPTIMAL
                && Math.abs(answer.upper().minus(optimum).toDouble())
                        <= 1e-6 * Math.max(1, Math.abs(optimum.toDouble()));
    }

    @Clause("S3")
    @Property(tries = 60)
    void theNearbyRouteGivesThePlantedOptimumBack(@ForAll("recipes") Recipe recipe) {
        Planted planted = Generator.generate(recipe);
        Model model = rounded(planted.model());
        Solution solution =
                Solver.solve(model, Settings.DEFAULT.withSides(recipe.side()).withNearby(DISTANCE));
        assertTrue(isNear(solution.answers().get(0), planted.optimum()), solution.answers()::toString);
        assertTrue(solution.distance().compareTo(DISTANCE) <= 0);
        assertFalse(solution.counts().containsKey("faces"));
    }

    @Clause("S3")
    @Property(tries = 40)
    void snappingGivesThePlantedOptimumBack(@ForAll("recipes") Recipe recipe) {
        Planted planted = Generator.generate(recipe);
        Answer answer = Solver.solve(
                        rounded(planted.model()),
                        Settings.DEFAULT.withSides(recipe.side()).withSnap(true))
                .answers()
                .get(0);
        assertEquals(Status.OPTIMAL, answer.status());
        assertTrue(answer.lower().compareTo(planted.optimum()) <= 0
                && planted.optimum().compareTo(answer.upper()) <= 0);
    }

    @Clause("S3")
    @Property(tries = 60)
    void aPlainSolveGivesThePlantedOptimumOneWayOrTheOther(@ForAll("recipes") Recipe recipe) {
        Planted planted = Generator.generate(recipe);
        Solution solution = Solver.solve(rounded(planted.model()), Settings.DEFAULT.withSides(recipe.side()));
        Answer meant = solution.nearby().orElse(solution).answers().get(0);
        assertEquals(Status.OPTIMAL, meant.status());
        assertEquals(
                planted.optimum().toDouble(),
                meant.upper().toDouble(),
                2e-4 * Math.max(1, Math.abs(planted.optimum().toDouble())));
        Statistics.label("hangs on rounding")
                .collect(solution.nearby().isPresent())
                .coverage(seen -> {
                    seen.check(true).percentage(share -> share >= 10);
                    seen.check(false).percentage(share -> share >= 10);
                });
    }
}
