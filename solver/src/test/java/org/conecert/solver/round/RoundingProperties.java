package org.conecert.solver.round;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.conecert.certificate.Side;
import org.conecert.generate.ConeChoice;
import org.conecert.generate.Family;
import org.conecert.generate.Generator;
import org.conecert.generate.Recipe;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.program.Membership;
import org.conecert.program.Program;
import org.conecert.program.reduce.Independence;
import org.conecert.program.reduce.Presolve;
import org.conecert.program.reduce.Stage;
import org.conecert.search.CentralPath;
import org.conecert.search.Estimate;
import org.conecert.search.FactoredIterate;
import org.conecert.solver.Monitor;
import org.conecert.solver.Settings;
import org.conecert.solver.control.Control;

/** Rounding's contract, at iterates of real central paths and with no checker behind it. */
@PropertyDefaults(tries = 60, shrinking = ShrinkingMode.OFF)
class RoundingProperties {
    private final Control control = new Control(Settings.DEFAULT, Monitor.SILENT);

    @Provide
    Arbitrary<Program> programs() {
        return Combinators.combine(
                        Arbitraries.of(ConeChoice.NONNEG, ConeChoice.SOC, ConeChoice.PSD, ConeChoice.PRODUCT),
                        Arbitraries.of(4, 6, 9),
                        Arbitraries.of(0, 2),
                        Arbitraries.longs())
                .as((shape, size, equations, seed) ->
                        new Recipe(Family.WELL_POSED, shape, Side.PRIMAL, size, 0, equations, seed))
                .filter(recipe -> recipe.refusal().isEmpty())
                .map(recipe -> Presolve.of(
                        Stage.first(Program.of(Generator.generate(recipe).model()))))
                .map(stage -> new Independence(stage.program()).program());
    }

    /** The first iterate that is feasible but for rounding errors, and within this gap. */
    private static FactoredIterate feasibleIterate(Program program, double gap) {
        CentralPath path = CentralPath.toOptimum(program, 1);
        FactoredIterate at = path.position();
        while (at.infeasibility(Side.PRIMAL) > 0 || at.infeasibility(Side.DUAL) > 0 || at.gap() > gap) {
            assertTrue(path.advance(gap / 2));
            at = path.position();
        }
        return at;
    }

    private static void assertSolvesTheEquations(Program program, Side side, Ratio[] vector) {
        if (side == Side.PRIMAL) {
            Ratio[] slack = program.image(side, vector, false);
            Arrays.stream(program.equationRows()).forEach(row -> assertEquals(Ratio.ZERO, slack[row]));
            return;
        }
        for (int j = 0; j < program.variables(); j++) {
            assertEquals(
                    program.c().get(j),
                    Program.dot(program.weighted(program.columns().get(j)), vector));
        }
    }

    @Tag("N1")
    @Property(seed = "1")
    void everyCandidateSolvesTheEquationsExactly(@ForAll("programs") Program program, @ForAll Side side) {
        FactoredIterate at = feasibleIterate(program, 1e-2);
        List<Ratio[]> candidates = new ArrayList<>();
        Ratio[] found = new Rounding(program, control).at(at).of(at.current(side), v -> !candidates.add(v));
        assertNull(found, "a vector that was refused is never returned");
        assertFalse(candidates.isEmpty());
        candidates.forEach(vector -> assertSolvesTheEquations(program, side, vector));
    }

    @Tag("N2")
    @Property(seed = "2")
    void theFirstCandidateIsInteriorAndKeepsTheGap(@ForAll("programs") Program program, @ForAll boolean tight) {
        FactoredIterate at = feasibleIterate(program, tight ? 1e-4 : 1);
        Ratio gap = Ratio.ZERO;
        for (Side side : Side.values()) {
            Ratio[] point = new Rounding(program, control).at(at).of(at.current(side), v -> true);
            assertTrue(Membership.holds(program, side, SparseVector.of(program.image(side, point, false)), true));
            gap = gap.plus(program.cost(side, point));
        }
        assertEquals(at.gap(), gap.toDouble(), at.gap() / 10);
    }

    @Tag("N3")
    @Property(seed = "3")
    void allButOneEntryAnEquationAreDecimalsNoLongerThanTheirFreedomAsks(
            @ForAll("programs") Program program, @ForAll Side side) {
        FactoredIterate at = feasibleIterate(program, 1e-2);
        Estimate estimate = at.current(side);
        Ratio[] point = new Rounding(program, control).at(at).of(estimate, v -> true);
        double least =
                Arrays.stream(estimate.freedom()).filter(f -> f > 0).min().orElseThrow();
        int others = 0;
        for (int i = 0; i < point.length; i++) {
            double freedom = Double.isFinite(estimate.freedom()[i]) ? estimate.freedom()[i] : least;
            BigInteger grid = BigInteger.TEN.pow(Math.max(0, (int) Math.ceil(3 - Math.log10(freedom))));
            others += grid.mod(point[i].reduced().denominator()).signum();
        }
        assertTrue(
                others <= (side == Side.DUAL ? program.variables() : program.equationRows().length), others + " long");
    }

    @Tag("N1")
    @Property(seed = "4", tries = 10)
    void anEstimateThatIsNotFiniteGivesNothing(@ForAll("programs") Program program) {
        FactoredIterate at = feasibleIterate(program, 1);
        Estimate estimate = at.current(Side.DUAL);
        estimate.vector().set(0, Double.NaN);
        assertNull(new Rounding(program, control).at(at).of(estimate, v -> true));
    }
}
