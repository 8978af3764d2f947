package org.conecert.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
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
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.check.Checker;
import org.conecert.laws.Clause;
import org.conecert.model.Model;
import org.conecert.solver.Answer;
import org.conecert.solver.Monitor;
import org.conecert.solver.Settings;
import org.conecert.solver.Solution;
import org.conecert.solver.Solver;
import org.conecert.solver.Status;

/** The solver against answers that are known by construction. */
@PropertyDefaults(edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
class DegenerateProperties {
    private static final double NEARLY_ALL = 95;

    /** Ends a run after so many messages, about one an iteration, so that no result depends on the clock. */
    private static final class WorkLimit implements Monitor {
        private int left = 1500;

        @Override
        public void progress(String message) {
            left--;
        }

        @Override
        public boolean cancelled() {
            return left <= 0;
        }
    }

    @Provide
    Arbitrary<Recipe> recipes() {
        return ofSizes(3, 4, 5, 6, 7, 9);
    }

    /** A matrix of order 9 or more passes the long step by, and goes straight to the interior-point method. */
    @Provide
    Arbitrary<Recipe> largerRecipes() {
        return ofSizes(3, 5, 7, 9, 10, 12);
    }

    private static Arbitrary<Recipe> ofSizes(Integer... sizes) {
        return Combinators.combine(
                        Arbitraries.of(Family.named("hard")),
                        Arbitraries.of(ConeChoice.USUAL),
                        Arbitraries.of(Side.class),
                        Arbitraries.of(sizes),
                        Arbitraries.of(0, 1, 2),
                        Arbitraries.of(0, 0, 1, 2),
                        Arbitraries.longs())
                .as((family, shape, side, size, level, equations, seed) ->
                        new Recipe(family, shape, side, size, difficulty(family, level), equations, seed))
                .filter(recipe -> recipe.refusal().isEmpty());
    }

    @Provide
    Arbitrary<Recipe> withObjective() {
        return recipes().filter(recipe -> recipe.family().hasObjective());
    }

    private static int difficulty(Family family, int level) {
        return switch (family) {
            case WELL_POSED -> 0;
            case THIN, BARELY_INFEASIBLE -> 4 + 8 * level;
            case BADLY_SCALED -> 4 + 4 * level;
            case WEAKLY_INFEASIBLE, NO_INTERIOR, DUALITY_GAP, UNATTAINED -> family.easiest() + level;
            default -> throw new IllegalArgumentException(family.label() + " is not a hard family");
        };
    }

    @Clause("S1")
    @Property(tries = 200)
    void thePlantedStatusIsNeverContradictedAndNearlyAlwaysReached(@ForAll("largerRecipes") Recipe recipe) {
        Planted planted = Generator.generate(recipe);
        Solution solution = agrees(planted, planted.model());
        if (recipe.family() == Family.WEAKLY_INFEASIBLE && solution.decided()) {
            assertTrue(solution.certificate().orElseThrow().claims().stream()
                    .filter(claim -> claim.side() == recipe.side() && claim.kind() == Kind.INFEASIBLE)
                    .allMatch(claim -> claim.vectors().size() >= recipe.difficulty()));
        }
        Statistics.label("family").collect(recipe.family()).coverage(seen -> {
            for (Family family : Family.named("hard")) {
                seen.check(family).count(count -> count >= 5);
            }
        });
        Statistics.label("cone").collect(recipe.shape()).coverage(seen -> {
            for (ConeChoice shape : ConeChoice.USUAL) {
                seen.check(shape).count(count -> count >= 10);
            }
        });
    }

    @Clause("S2")
    @Property(tries = 160)
    void restatingAProblemNeverChangesItsVerdict(
            @ForAll("recipes") Recipe recipe, @ForAll EquivalentModels restatement) {
        Planted planted = Generator.generate(recipe);
        agrees(planted, restatement.of(planted.model(), new Random(recipe.seed())));
        Statistics.label("restatement").collect(restatement).coverage(seen -> {
            for (EquivalentModels each : EquivalentModels.values()) {
                seen.check(each).count(count -> count >= 20);
            }
        });
    }

    @Clause("S2")
    @Property(tries = 80)
    void theEnclosureHoldsThePlantedOptimumHoweverItIsStated(
            @ForAll("withObjective") Recipe recipe, @ForAll EquivalentModels restatement) {
        Planted planted = Generator.generate(recipe);
        Model model = restatement.of(planted.model(), new Random(recipe.seed()));
        Answer answer = solve(model, recipe.side(), false).answers().get(0);
        assertNotEquals(Status.INFEASIBLE, answer.status());
        assertNotEquals(Status.UNBOUNDED, answer.status());
        assertTrue(answer.lower() == null || answer.lower().compareTo(planted.optimum()) <= 0);
        assertTrue(answer.upper() == null || answer.upper().compareTo(planted.optimum()) >= 0);
    }

    private static Solution agrees(Planted planted, Model model) {
        Solution solution = solve(model, planted.recipe().side(), true);
        if (solution.decided()) {
            assertEquals(planted.feasibility(), solution.status().label());
        } else if (solution.status() != Status.UNDECIDED) {
            assertNotEquals("infeasible", planted.feasibility());
        }
        return solution;
    }

    private static Solution solve(Model model, Side side, boolean feasibility) {
        Settings settings =
                Settings.DEFAULT.withSides(side).withFeasibility(feasibility).withThreads(1);
        Solution solution = Solver.solve(model, settings, new WorkLimit());
        solution.certificate()
                .ifPresent(proof -> assertTrue(Checker.check(model, proof).valid()));
        Statistics.label("decided")
                .collect(solution.decided())
                .coverage(seen -> seen.check(true).percentage(share -> share >= NEARLY_ALL));
        return solution;
    }
}
