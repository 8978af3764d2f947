package org.conecert.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.program.Program;
import org.conecert.program.reduce.Presolve;
import org.conecert.program.reduce.Stage;
import org.junit.jupiter.api.Test;

/** Problems in the shapes that modelling tools write: slacks for everything, recurrences, and data of 17 digits. */
class ModellingFormsTest {
    private final Random random = new Random(5);

    private Ratio datum() {
        return Ratio.of(random.nextLong(-100_000_000_000_000_000L, 100_000_000_000_000_000L), 100_000_000_000_000_000L);
    }

    private static int longestDenominator(SparseVector point) {
        int bits = 0;
        for (int k = 0; k < point.nonZeros(); k++) {
            bits = Math.max(bits, point.value(k).reduced().denominator().bitLength());
        }
        return bits;
    }

    private static Answer optimal(Model model) {
        Answer answer = Solver.solve(model, Settings.DEFAULT).answers().get(0);
        assertEquals(Status.OPTIMAL, answer.status());
        return answer;
    }

    /** The least sum of z with diag(z) + C ⪰ 0, where C is all ones off the diagonal and the matrix is a slack. */
    @Test
    void slacksAreSubstitutedAway() {
        int order = 12;
        int entries = Block.entry(0, order);
        Model.Builder model = Model.builder();
        model.addVariables(entries + order);
        int equations = model.addBlock(Cone.ZERO, entries);
        int matrix = model.addBlock(Cone.PSD, order);
        for (int j = 0; j < order; j++) {
            model.c(entries + j, Ratio.ONE).a(equations + Block.entry(j, j), entries + j, Ratio.ONE);
            for (int i = 0; i <= j; i++) {
                int entry = Block.entry(i, j);
                model.a(matrix + entry, entry, Ratio.ONE).a(equations + entry, entry, Ratio.of(-1));
                model.b(equations + entry, i == j ? Ratio.ZERO : Ratio.ONE);
            }
        }
        Program presolved = Presolve.of(Stage.first(Program.of(model.build()))).program();
        assertEquals(order, presolved.variables());
        assertEquals(0, presolved.equationRows().length);
        Solution both = Solver.solve(model.build(), Settings.DEFAULT.withSides(Side.PRIMAL, Side.DUAL));
        both.answers().forEach(answer -> assertEquals(order, answer.upper().toDouble(), 1e-5));
    }

    /** Steers x′ = A x + B u by the least ‖(x, u)‖. On other pivots than x′, every step would add a determinant. */
    @Test
    void aRecurrenceStaysInDecimals() {
        int steps = 25;
        int states = 4;
        int width = states + 2;
        Model.Builder model = Model.builder();
        int norm = width * (steps + 1);
        model.addVariables(norm + 1);
        int cone = model.addBlock(Cone.SOC, norm + 1);
        model.c(norm, Ratio.ONE).a(cone, norm, Ratio.ONE);
        for (int j = 0; j < norm; j++) {
            model.a(cone + 1 + j, j, Ratio.ONE);
        }
        for (int i = 0; i < states; i++) {
            int first = model.addBlock(Cone.ZERO, steps + 1);
            model.a(first, i, Ratio.ONE).b(first, Ratio.ONE);
            for (int k = 0; k < width; k++) {
                Ratio gain = datum().times(Ratio.of(k < states ? 1 : 30));
                for (int t = 0; t < steps; t++) {
                    model.a(first + t + 1, width * t + k, gain);
                }
            }
            for (int t = 1; t <= steps; t++) {
                model.a(first + t, width * t + i, Ratio.of(-1));
            }
        }
        int bits = longestDenominator(optimal(model.build()).point());
        assertTrue(bits < 60 * (steps + 2), bits + " bits");
    }

    /** The least ‖z‖ with g z = R x and x on a simplex. The x have more freedom, but would pass R's digits along. */
    @Test
    void anUnknownOfOneEquationAbsorbsIt() {
        int n = 30;
        Model.Builder model = Model.builder();
        model.addVariables(2 * n + 1);
        int simplex = model.addBlock(Cone.ZERO, 1);
        int images = model.addBlock(Cone.ZERO, n);
        int signs = model.addBlock(Cone.NONNEG, n);
        int cone = model.addBlock(Cone.SOC, n + 1);
        model.b(simplex, Ratio.of(-n)).c(2 * n, Ratio.ONE).a(cone, 2 * n, Ratio.ONE);
        Ratio gain = datum();
        for (int i = 0; i < n; i++) {
            model.a(simplex, i, Ratio.ONE).a(signs + i, i, Ratio.ONE);
            model.a(images + i, n + i, gain).a(cone + 1 + i, n + i, Ratio.ONE);
            for (int j = i; j < Math.min(n, i + 3); j++) {
                model.a(images + i, j, datum());
            }
        }
        int bits = longestDenominator(optimal(model.build()).point());
        assertTrue(bits < 250, bits + " bits");
    }

    /** The least largest residual of a dense fit, whose exact vertex has thousands of digits. */
    @Test
    void aDenseLinearProgramGetsAShortEnclosure() {
        int coefficients = 90;
        Model.Builder model = Model.builder();
        model.addVariables(coefficients + 1);
        model.c(coefficients, Ratio.ONE);
        for (int i = 0; i < 700; i++) {
            int row = model.addBlock(Cone.NONNEG, 2);
            Ratio observed = datum();
            model.b(row, observed).b(row + 1, observed.negate());
            model.a(row, coefficients, Ratio.ONE).a(row + 1, coefficients, Ratio.ONE);
            for (int j = 0; j < coefficients; j++) {
                Ratio entry = datum();
                model.a(row, j, entry).a(row + 1, j, entry.negate());
            }
        }
        assertTrue(longestDenominator(optimal(model.build()).point()) < 100);
    }
}
