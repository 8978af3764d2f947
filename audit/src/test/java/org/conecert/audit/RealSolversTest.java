package org.conecert.audit;

import static org.conecert.audit.Fixtures.expect;
import static org.conecert.audit.Fixtures.model;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.conecert.audit.solvers.ExternalSolver;
import org.conecert.certificate.Side;
import org.conecert.generate.ConeChoice;
import org.conecert.generate.Family;
import org.conecert.generate.Generator;
import org.conecert.generate.Recipe;
import org.conecert.io.InputException;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the five programs themselves. */
class RealSolversTest {
    private static void require(String solver) {
        ExternalSolver program = ExternalSolver.of(solver);
        if (!program.available()) {
            // Maven counts skipped tests, but does not show why.
            System.err.println("Skipped: " + program.missing());
        }
        assumeTrue(program.available(), program.missing());
    }

    private static Judgement audit(String solver, Model model) {
        require(solver);
        return Auditor.solver(model, solver, AuditSettings.DEFAULT);
    }

    /** The measures are small only if the multipliers came back to the right rows with the right signs. */
    private static void assertSolved(String solver, Model model) {
        Quality quality = expect(Verdict.CONFIRMED, model, audit(solver, model)).quality();
        assertEquals(6, quality.errors().size());
        assertTrue(quality.worst() < 1e-4, quality::toString);
    }

    @ParameterizedTest
    @CsvSource({
        "csdp, PSD",
        "sdpa, PSD",
        "dsdp, PSD",
        "csdp, PRODUCT",
        "sdpa, RSOC",
        "dsdp, SOC",
        "glpk, NONNEG",
        "clp, NONNEG"
    })
    void wellPosedProblemsAreConfirmed(String solver, ConeChoice shape) {
        assertSolved(
                solver,
                Generator.generate(new Recipe(Family.WELL_POSED, shape, Side.PRIMAL, 6, 0, 0, 1))
                        .model());
    }

    @ParameterizedTest
    @ValueSource(strings = {"csdp", "sdpa", "dsdp", "glpk", "clp"})
    void senseAndConstantComeBack(String solver) throws InputException {
        assertSolved(solver, model("mix.mps"));
        assertSolved(solver, model("mix-max.mps"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"csdp", "sdpa", "dsdp", "glpk", "clp"})
    void numbersThatNoDecimalSpellsAreHandedOver(String solver) {
        Model.Builder builder = Model.builder();
        builder.addVariables(1);
        builder.addBlock(Cone.NONNEG, 2);
        builder.a(0, 0, Ratio.of(1, 3))
                .b(0, Ratio.of(-2, 7))
                .a(1, 0, Ratio.of(-1))
                .b(1, Ratio.of(9));
        assertSolved(solver, builder.c(0, Ratio.of(5, 11)).c0(Ratio.of(-100, 3)).build());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            csdp, clash.dat-s,    the primal is infeasible
            csdp, ray.dat-s,      the dual is infeasible
            sdpa, clash.dat-s,    the primal is infeasible
            sdpa, ray.dat-s,      the dual is infeasible
            dsdp, clash.dat-s,    the primal is infeasible
            glpk, infeasible.mps, the primal is infeasible
            glpk, unbounded.mps,  the primal is unbounded
            clp,  infeasible.mps, the primal is infeasible
            clp,  unbounded.mps,  the dual is infeasible
            """)
    void statusesNameOurSides(String solver, String problem, String claim) throws InputException {
        Judgement judgement = expect(Verdict.CONFIRMED, model(problem), audit(solver, model(problem)));
        assertTrue(judgement.claim().startsWith(claim), judgement.claim());
    }

    @ParameterizedTest
    @ValueSource(strings = {"csdp", "sdpa", "dsdp"})
    void aDiagonalBlockMayComeFirst(String solver) throws InputException {
        assertSolved(solver, model("first.dat-s"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"csdp", "sdpa", "dsdp"})
    void equationsDoNotCostASolverTheInterior(String solver) {
        assertSolved(
                solver,
                Generator.generate(new Recipe(Family.WELL_POSED, ConeChoice.PSD, Side.PRIMAL, 6, 0, 2, 1))
                        .model());
    }

    @ParameterizedTest
    @EnumSource(Side.class)
    void raysComeBackThroughTheEquations(Side side) {
        Model model = Generator.generate(new Recipe(Family.BARELY_INFEASIBLE, ConeChoice.PSD, side, 4, 0, 2, 1))
                .model();
        Judgement judgement = expect(Verdict.CONFIRMED, model, audit("csdp", model));
        assertTrue(judgement.claim().startsWith("the " + side.label() + " is infeasible"), judgement.claim());
        assertTrue(judgement.quality().withinTolerance(), judgement.quality()::toString);
    }

    @Test
    void csdpIsRefutedOnAProblemThatIsBarelyInfeasible() {
        Model model = Generator.generate(new Recipe(Family.BARELY_INFEASIBLE, ConeChoice.PSD, Side.DUAL, 4, 12, 0, 1))
                .model();
        assertTrue(expect(Verdict.REFUTED, model, audit("csdp", model)).dual().infeasible());
    }

    @Test
    void aTemplateRunsAnyProgram() throws InputException {
        assertSolved("csdp {problem.dat-s} {result}", model("root.dat-s"));
        assertSolved("glpsol --freemps {problem.mps} --interior -w {result}", model("mix-max.mps"));
    }

    @Test
    void aLinearSolverIsNotGivenAMatrix() {
        require("glpk");
        String message = assertThrows(IllegalArgumentException.class, () -> audit("glpk", model("root.dat-s")))
                .getMessage();
        assertTrue(message.contains("only linear"), message);
    }
}
