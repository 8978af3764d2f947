package org.conecert.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.conecert.audit.Fixtures.assertNote;
import static org.conecert.audit.Fixtures.expect;
import static org.conecert.audit.Fixtures.model;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.conecert.audit.judge.Judge;
import org.conecert.audit.results.ClaimedStatus;
import org.conecert.audit.results.SolverResult;
import org.conecert.audit.solvers.ExternalSolver;
import org.conecert.certificate.Side;
import org.conecert.generate.ConeChoice;
import org.conecert.generate.Family;
import org.conecert.generate.Generator;
import org.conecert.generate.Recipe;
import org.conecert.io.InputException;
import org.conecert.io.lower.Rows;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;
import org.conecert.solver.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the ten solvers themselves. */
class RealSolversTest {
    private static final Map<String, String> MISSING = new HashMap<>();

    private static void require(String solver) {
        String missing = MISSING.computeIfAbsent(solver, name -> {
            try (ExternalSolver program = ExternalSolver.of(name)) {
                return program.missing();
            }
        });
        if (!missing.isEmpty()) {
            // Maven counts skipped tests, but does not show why.
            System.err.println("Skipped: " + missing);
        }
        assumeTrue(missing.isEmpty(), missing);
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
    @ValueSource(strings = {"csdp", "sdpa", "dsdp", "glpk", "clp", "clarabel", "highs", "highs python=python3"})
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

    /** Its maximization with a constant, so that the sense comes back too. */
    private static Model negated(Model model) {
        Model.Builder turned = model.toBuilder().sense(Sense.MAX).c0(Ratio.of(5));
        for (int j = 0; j < model.variables(); j++) {
            turned.c(j, model.c().get(j).times(Ratio.of(-2)));
            for (int i = 0; i <= j; i++) {
                turned.q(i, j, model.qColumn(j).get(i).times(Ratio.of(-2)));
            }
        }
        return turned.build();
    }

    private static Model problem(String kind, int seed) {
        if (kind.equals("quadratic")) {
            return Generator.generate(new Recipe(Family.QUADRATIC, ConeChoice.NONNEG, Side.PRIMAL, 3, 0, 0, seed))
                    .model();
        }
        ConeChoice cone = ConeChoice.valueOf(kind.replace("*", "").toUpperCase(Locale.ROOT));
        Model model = Generator.generate(new Recipe(Family.WELL_POSED, cone, Side.PRIMAL, 4, 0, 1, seed))
                .model();
        // The planted points are inside both a cone and its dual, so the problem stays well-posed.
        Model.Builder dual = Rows.without(model);
        model.blocks()
                .forEach(block -> dual.addBlock(kind.endsWith("*") && !block.isEquations() ? block.dual() : block));
        return Rows.map(model, dual, (row, value, entries) -> entries.add(row, value));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        csdp                          | nonneg soc rsoc psd herm                             | exp pow quadratic
        sdpa                          | nonneg soc rsoc psd herm                             | exp pow quadratic
        dsdp                          | nonneg soc rsoc psd herm                             | exp pow quadratic
        glpk                          | nonneg                                               | soc exp quadratic
        clp                           | nonneg                                               | psd pow quadratic
        highs                         | nonneg quadratic                                     | soc herm
        scs eps_abs=1e-9 eps_rel=1e-9 | nonneg soc rsoc psd herm exp exp* pow pow* quadratic |
        clarabel                      | nonneg soc rsoc psd herm exp exp* pow pow* quadratic |
        ecos                          | nonneg soc rsoc exp exp*                             | psd pow quadratic
        cvxopt                        | nonneg soc rsoc psd herm quadratic                   | exp pow
        """)
    void eachSolverIsConfirmedOnEveryConeThatItTakesAndRefusesTheRestByName(String name, String taken, String refused) {
        require(name);
        try (ExternalSolver solver = ExternalSolver.of(name)) {
            for (String kind : taken.split(" ", -1)) {
                Model model = negated(problem(kind, 1));
                SolverResult result = solver.claim(model, null, Monitor.SILENT);
                // DSDP gives up on a few well-posed problems, which is no claim.
                for (int seed = 2; seed < 5 && result.status() == ClaimedStatus.UNKNOWN; seed++) {
                    model = negated(problem(kind, seed));
                    result = solver.claim(model, null, Monitor.SILENT);
                }
                Judgement judgement =
                        new Judge(model, AuditSettings.DEFAULT, Monitor.SILENT).result(result, Judge.DEFAULT_TOLERANCE);
                assertEquals(Verdict.CONFIRMED, judgement.verdict(), () -> kind + ": " + judgement);
                assertTrue(
                        judgement.quality().errors().size() == 6
                                && judgement.quality().worst() < 1e-4,
                        () -> kind + ": " + judgement.quality());
                assertTrue(
                        name.equals("dsdp") || result.setup().version().matches("\\d+\\.\\d.*"),
                        result.setup().toString());
            }
            for (String kind : refused == null ? new String[0] : refused.split(" ", -1)) {
                String message = assertThrows(
                                IllegalArgumentException.class,
                                () -> solver.claim(problem(kind, 1), null, Monitor.SILENT))
                        .getMessage();
                assertTrue(message.contains("cannot be given") && message.contains(kind), message);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"scs", "clarabel", "ecos", "cvxopt"})
    void thePythonSolversRaysComeBack(String name) throws InputException {
        require(name);
        try (ExternalSolver solver = ExternalSolver.of(name)) {
            for (String problem : List.of("infeasible.mps", "unbounded.mps")) {
                SolverResult result = solver.claim(model(problem), null, Monitor.SILENT);
                assertEquals(
                        problem.startsWith("in") ? ClaimedStatus.PRIMAL_INFEASIBLE : ClaimedStatus.DUAL_INFEASIBLE,
                        result.status());
                assertTrue(new Judge(model(problem), AuditSettings.DEFAULT, Monitor.SILENT)
                        .result(result, Judge.DEFAULT_TOLERANCE)
                        .quality()
                        .withinTolerance());
            }
        }
    }

    @Test
    void optionsReachTheSolverAndABadOneIsNamed() throws InputException {
        require("clarabel");
        Model model = model("root.dat-s");
        assertTrue(Auditor.solver(model, "clarabel max_iter=1", AuditSettings.DEFAULT)
                .claim()
                .contains("MaxIterations"));
        try (ExternalSolver solver = ExternalSolver.of("clarabel tol_feas=1e-6")) {
            assertEquals(
                    Ratio.parse("1e-6"),
                    solver.claim(model, null, Monitor.SILENT).setup().tolerance());
        }
        assertTrue(assertThrows(
                        IllegalArgumentException.class,
                        () -> Auditor.solver(model, "clarabel speed=11", AuditSettings.DEFAULT))
                .getMessage()
                .contains("speed"));
    }

    @ParameterizedTest
    @CsvSource({
        "clarabel, root.dat-s, primal: 2.828",
        "csdp, root.dat-s, 2.828",
        "highs, mix.mps, -5.0",
        "highs python=python3, mix.mps, -5.0"
    })
    void aScriptRunsTheSolverAlone(String name, String problem, String words, @TempDir Path folder) throws Exception {
        require(name);
        try (ExternalSolver solver = ExternalSolver.of(name)) {
            String script = solver.writeScript(model(problem), folder, List.of("a remark\nexit(1)"));
            Process process = new ProcessBuilder(
                            script.endsWith(".py") ? "python3" : "sh",
                            folder.resolve(script).toString())
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertEquals(0, process.waitFor(), output);
            assertTrue(output.contains(words), output);
        }
    }

    /** Minimize c·x subject to a·x + b ≥ 0, for one x. */
    @ParameterizedTest
    @CsvSource({
        "glpk, 1e-13, 1e-13, -1, below 1e-12",
        "clp, 1e-15, 1e-15, -1, below 1e-14",
        "highs, 1e-10, 1e-10, -1, up to 1e-9",
        "dsdp, -1, -1, 2e7, ±1e7",
        "dsdp, -1, 1, 0, F0 is 0"
    })
    void aSolverThatNeverSawTheProblemIsExcused(String solver, String c, String a, String b, String note) {
        Model.Builder model = Model.builder();
        model.addVariables(1);
        model.addBlock(Block.inequalities(1));
        assertNote(
                note,
                audit(
                        solver,
                        model.c(0, Ratio.parse(c))
                                .a(0, 0, Ratio.parse(a))
                                .b(0, Ratio.parse(b))
                                .build()));
    }
}
