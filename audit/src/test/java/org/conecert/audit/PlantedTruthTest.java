package org.conecert.audit;

import static org.conecert.audit.Fixtures.expect;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.conecert.audit.judge.Judge;
import org.conecert.audit.tables.Published;
import org.conecert.certificate.Side;
import org.conecert.generate.ConeChoice;
import org.conecert.generate.Family;
import org.conecert.generate.Generator;
import org.conecert.generate.Planted;
import org.conecert.generate.Recipe;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.solver.Monitor;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The generator knows each answer without solving, so it can say what every verdict must be. */
class PlantedTruthTest {
    static Stream<Recipe> recipes() {
        return Family.named("hard").stream()
                .flatMap(family -> Stream.of(Side.values())
                        .map(side -> new Recipe(family, ConeChoice.PSD, side, 4, family.usual(), 0, 1)));
    }

    @ParameterizedTest
    @MethodSource("recipes")
    void verdictsAgreeWithWhatWasPlanted(Recipe recipe) {
        Planted planted = Generator.generate(recipe);
        Model model = planted.model();
        List<Side> side = List.of(recipe.side());
        Judge judge = new Judge(model, AuditSettings.DEFAULT.withThreads(1), Monitor.SILENT);
        boolean infeasible = planted.feasibility().equals("infeasible");
        Ratio optimum = planted.optimum();
        if (optimum != null) {
            BigDecimal value = new BigDecimal(optimum.numerator())
                    .divide(new BigDecimal(optimum.denominator()), 3, RoundingMode.HALF_UP);
            expect(Verdict.CONFIRMED, model, judge.value(value, null, side));
            for (int units : new int[] {-2, 2}) {
                expect(Verdict.REFUTED, model, judge.value(value.add(BigDecimal.valueOf(units, 3)), null, side));
            }
        } else if (infeasible) {
            expect(Verdict.REFUTED, model, judge.value(BigDecimal.ZERO, null, side));
        }
        Judgement judgement = judge.published(new Published.NoOptimum(true, null), null, side);
        expect(infeasible ? Verdict.CONFIRMED : Verdict.REFUTED, model, judgement);
    }
}
