package org.conecert.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.solver.control.Control;
import org.conecert.solver.evidence.Proofs;
import org.conecert.solver.ledger.Ledger;
import org.conecert.solver.loop.WarmStart;
import org.conecert.solver.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Relaxations of cuts in a cycle, whose blocks are large and sparse enough for the HKM direction. */
class LargeBlockTest {
    /** The dual maximizes sign · ⟨Laplacian, Y⟩ with a unit diagonal, and with ⟨J, Y⟩ = 0 if balanced. */
    static Model cycle(int order, int sign, boolean balanced) {
        Model.Builder model = Model.builder();
        model.addVariables(order + (balanced ? 1 : 0));
        model.addBlock(Cone.PSD, order);
        for (int i = 0; i < order; i++) {
            model.c(i, Ratio.ONE).a(Block.entry(i, i), i, Ratio.ONE).b(Block.entry(i, i), Ratio.of(-2L * sign));
            model.b(i == 0 ? Block.entry(0, order - 1) : Block.entry(i - 1, i), Ratio.of(sign));
            for (int j = i; balanced && j < order; j++) {
                model.a(Block.entry(i, j), order, Ratio.ONE);
            }
        }
        return model.build();
    }

    @Test
    void aNearlyOptimalPairSparesMostSteps() {
        Model model = cycle(65, 1, false);
        Solution cold = Solver.solve(model, Settings.DEFAULT.withSides(Side.PRIMAL, Side.DUAL));
        // Just outside the cone, as a floating-point solver's x often is.
        SparseVector x = cold.answers().get(0).point().times(Models.number("0.9999998"));
        SparseVector y = cold.answers().get(1).point();
        Settings settings = Settings.DEFAULT.withGap(Models.number("1e-6"));
        Run warm = new Run(model, settings, new Control(settings, Monitor.SILENT));
        WarmStart.prove(warm, x, y);
        assertEquals(Status.OPTIMAL, warm.status(Side.PRIMAL));
        assertTrue(
                warm.control().counts().get("iterations") <= 3,
                warm.control().counts().toString());
        Ledger ledger = new Ledger(model);
        Proofs.improve(ledger, x.times(Ratio.of(-1)), y, settings, Monitor.SILENT);
        assertEquals(List.of(), ledger.claims());
    }

    @ParameterizedTest
    @CsvSource({"65, 1, false, 1e-7", "101, 1, false, 1e-7", "65, 1, false, 1e-18", "101, -1, true, 1e-7"})
    void theOptimumIsAnEigenvalueOfTheLaplacian(int order, int sign, boolean balanced, String gap) {
        double eigenvalue = balanced ? 2 - 2 * Math.cos(2 * Math.PI / order) : 2 + 2 * Math.cos(Math.PI / order);
        double optimum = sign * order * eigenvalue;
        Settings settings = Settings.DEFAULT.withSides(Side.PRIMAL, Side.DUAL).withGap(Models.number(gap));
        for (Answer answer :
                Solver.solve(cycle(order, sign, balanced), settings).answers()) {
            assertEquals(Status.OPTIMAL, answer.status());
            assertTrue(answer.lower().toDouble() <= optimum + 1e-12, answer.toString());
            assertTrue(answer.upper().toDouble() >= optimum - 1e-12, answer.toString());
        }
    }
}
