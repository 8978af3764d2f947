package org.conecert.generate;

import java.util.List;
import java.util.Random;
import org.conecert.certificate.Certificate;
import org.conecert.certificate.Side;
import org.conecert.check.Checker;
import org.conecert.check.Conclusion;
import org.conecert.check.Report;
import org.conecert.model.Block;
import org.conecert.model.Model;
import org.conecert.model.Ratio;

/** Plants a family's structure, fills in the rest at random, and hides it. */
public final class Generator {
    private static final int MIXING_PASSES = 2;

    private Generator() {}

    /**
     * The same recipe gives the same problem on every machine.
     *
     * @throws IllegalArgumentException with the recipe's {@link Recipe#refusal}, if it has one
     */
    public static Planted generate(Recipe recipe) {
        recipe.refusal().ifPresent(reason -> {
            throw new IllegalArgumentException(reason);
        });
        // Random's algorithm is fixed by its specification, but neighbouring seeds start alike unless they are spread.
        Random random =
                new Random((recipe.seed() * 0x9E3779B97F4A7C15L) ^ recipe.name().hashCode());
        if (recipe.isStructured()) {
            Planted planted = new StructuredProblem(recipe, random).planted();
            checked(recipe, planted.model(), planted.certificate());
            return planted;
        }
        int leastBlocks = recipe.links() + (recipe.needsSpare() ? 1 : 0);
        List<Block> blocks = recipe.shape().blocks(recipe.size(), leastBlocks, random);
        ScrambledProblem draft = new ScrambledProblem(
                blocks, new CanonicalForm(recipe, new JordanFrame(blocks, random), random), random);
        for (int i = 0; i < recipe.equations(); i++) {
            draft.addEquation(random);
        }
        hide(draft, recipe, random);
        Model model = draft.model();
        return checked(recipe, model, draft.certificate(model));
    }

    private static void hide(ScrambledProblem draft, Recipe recipe, Random random) {
        int n = draft.variables();
        draft.apply(Automorphism.mixing(draft.blocks(), random));
        for (int step = 0; n > 1 && step < MIXING_PASSES * n; step++) {
            draft.addColumn(step % n, DenseVectors.sign(random), (step + 1 + random.nextInt(n - 1)) % n);
        }
        for (int j = 0; j < n; j++) {
            draft.swapColumns(j, random.nextInt(j + 1));
        }
        // b is the dual's objective, which stays 0 in a question of feasibility.
        if (recipe.side() == Side.PRIMAL || recipe.family().hasObjective()) {
            for (int j = 0; j < n; j++) {
                draft.shift(j, DenseVectors.between(-1, 1, random));
            }
        }
        if (recipe.family() == Family.BADLY_SCALED) {
            int digits = recipe.difficulty();
            draft.apply(Automorphism.scaling(draft.blocks(), digits, random));
            for (int j = 0; j < n; j++) {
                draft.scaleColumn(j, DenseVectors.powerOfTen(random.nextInt(digits + 1) - digits / 2));
            }
        }
    }

    private static Planted checked(Recipe recipe, Model model, Certificate certificate) {
        Report report = Checker.check(model, certificate);
        if (!report.valid()) {
            throw new IllegalStateException("the checker refuses the certificate of " + recipe.name());
        }
        // The bound is exact in every family, even where no point attains it.
        Conclusion proved = Conclusion.of(model, recipe.side(), report.accepted());
        Ratio bound = recipe.side() == Side.PRIMAL ? proved.lower() : proved.upper();
        return new Planted(recipe, model, certificate, recipe.family().hasObjective() ? bound : null);
    }
}
