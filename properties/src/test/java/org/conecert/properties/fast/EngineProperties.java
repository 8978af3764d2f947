package org.conecert.properties.fast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.conecert.certificate.Side;
import org.conecert.generate.ConeChoice;
import org.conecert.generate.Family;
import org.conecert.generate.Generator;
import org.conecert.generate.Planted;
import org.conecert.generate.Recipe;
import org.conecert.laws.Clause;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.solver.Answer;
import org.conecert.solver.Engine;
import org.conecert.solver.Procedure;
import org.conecert.solver.Settings;
import org.conecert.solver.Solution;
import org.conecert.solver.Solver;
import org.conecert.solver.Status;

/** From a model to a checked certificate, by the paper's algorithm alone. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class EngineProperties {
    private static final Settings PAPER =
            Settings.DEFAULT.withEngine(Engine.PAPER).withSides(Side.PRIMAL);

    /** A thin primal has its point in the span of the columns, and a thin dual has it in the complement. */
    @Clause("F15")
    @Property(tries = 1)
    void thePaperEngineDecidesPlantedSystemsWithEachProcedure(@ForAll long seed) {
        for (Procedure procedure : Procedure.values()) {
            long rescalings = 0;
            for (ConeChoice shape : ConeChoice.USUAL) {
                for (Side side : Side.values()) {
                    Recipe recipe = new Recipe(
                            Family.THIN,
                            shape,
                            side,
                            shape == ConeChoice.PSD || shape == ConeChoice.PRODUCT ? 3 : 6,
                            3,
                            0,
                            seed);
                    Solution solution = Solver.solve(
                            Generator.generate(recipe).model(),
                            PAPER.withProcedure(procedure).withSides(side));
                    assertEquals(Status.STRICTLY_FEASIBLE, solution.status(), procedure + " on " + recipe.name());
                    rescalings += solution.counts().getOrDefault("rescalings", 0L);
                }
            }
            assertTrue(rescalings > 0, procedure + " never rescaled");
        }
    }

    /** The paper's theorem applies only if some Farkas vector is interior, which a strictly feasible dual ensures. */
    @Clause("F15")
    @Property(tries = 2)
    void thePaperEngineProvesInfeasibilityWhenTheProofCanBeInterior(@ForAll long seed) {
        for (ConeChoice shape : ConeChoice.USUAL) {
            Model model = LongStream.range(0, 100)
                    .mapToObj(k -> new Recipe(Family.BARELY_INFEASIBLE, shape, Side.PRIMAL, 4, 3, 0, seed ^ k))
                    .map(recipe -> Generator.generate(recipe).model())
                    .filter(candidate -> Solver.solve(candidate, Settings.DEFAULT.withSides(Side.DUAL))
                                    .status()
                            == Status.STRICTLY_FEASIBLE)
                    .findFirst()
                    .orElseThrow();
            assertEquals(Status.INFEASIBLE, Solver.solve(model, PAPER).status(), shape.label());
        }
    }

    @Clause("F16")
    @Property(tries = 1)
    void thePaperEngineEnclosesPlantedOptima(@ForAll long seed) {
        for (ConeChoice shape : ConeChoice.USUAL) {
            encloses(PAPER, new Recipe(Family.WELL_POSED, shape, Side.PRIMAL, 3, 0, 0, seed));
        }
    }

    @Clause("F16")
    @Property(tries = 1)
    void theReferenceEngineEnclosesPlantedOptima(@ForAll long seed) {
        Settings settings = PAPER.withEngine(Engine.REFERENCE).withGap(Ratio.of(1, 100));
        encloses(settings, new Recipe(Family.WELL_POSED, ConeChoice.NONNEG, Side.PRIMAL, 3, 0, 0, seed));
        encloses(settings, new Recipe(Family.WELL_POSED, ConeChoice.PSD, Side.PRIMAL, 2, 0, 0, seed));
    }

    private static void encloses(Settings settings, Recipe recipe) {
        Planted planted = Generator.generate(recipe);
        Answer answer = Solver.solve(planted.model(), settings).answers().get(0);
        assertEquals(Status.OPTIMAL, answer.status(), recipe.name());
        assertTrue(
                answer.lower().compareTo(planted.optimum()) <= 0
                        && planted.optimum().compareTo(answer.upper()) <= 0,
                recipe.name());
    }
}
