package org.conecert.audit.campaign.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.conecert.certificate.Side;
import org.conecert.generate.ConeChoice;
import org.conecert.generate.Family;
import org.conecert.generate.Recipe;

/** Draws a campaign's recipes: the families take turns, and each one climbs through its difficulties. */
public final class RecipeSampler {
    private RecipeSampler() {}

    /**
     * The sizes are from half of {@code size} up to it.
     *
     * @param families empty for the hard ones. Of a whole group, those are left out that the cones or the size forbid
     * @param shapes empty for the usual ones
     * @throws IllegalArgumentException with a message for the user
     */
    public static List<ProblemRef> draw(
            int count, List<Family> families, List<ConeChoice> shapes, int size, long seed) {
        List<ConeChoice> cones = shapes.isEmpty() ? ConeChoice.USUAL : shapes;
        List<List<List<Recipe>>> ladders = new ArrayList<>();
        for (Family family : families.isEmpty() ? Family.named("hard") : families) {
            List<List<Recipe>> ladder = ladder(family, cones, size);
            if (!ladder.isEmpty()) {
                ladders.add(ladder);
            } else if (family == Family.WELL_POSED
                    || (!families.isEmpty()
                            && !families.containsAll(Family.named(family.isRealistic() ? "realistic" : "hard")))) {
                Recipe easiest = new Recipe(family, cones.get(0), Side.PRIMAL, size, family.easiest(), 0, 0);
                throw new IllegalArgumentException(easiest.refusal().orElseThrow());
            }
        }
        if (ladders.isEmpty()) {
            throw new IllegalArgumentException("none of these families has a problem of that size in those cones");
        }
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        List<ProblemRef> drawn = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            List<List<Recipe>> ladder = ladders.get(i % ladders.size());
            List<Recipe> rung = ladder.get(i / ladders.size() % ladder.size());
            Recipe largest = rung.get(random.nextInt(rung.size()));
            Side side = random.nextBoolean() ? Side.PRIMAL : Side.DUAL;
            int n = size - random.nextInt(size / 2 + 1);
            Recipe recipe;
            do {
                recipe = new Recipe(largest.family(), largest.shape(), side, n++, largest.difficulty(), 0, seed + i);
            } while (recipe.refusal().isPresent());
            drawn.add(new ProblemRef.Generated(recipe));
        }
        return drawn;
    }

    /** For each difficulty, the recipes of the full size that exist. */
    private static List<List<Recipe>> ladder(Family family, List<ConeChoice> shapes, int size) {
        return difficulties(family).stream()
                .map(difficulty -> shapes.stream()
                        .map(shape -> new Recipe(family, shape, Side.PRIMAL, size, difficulty, 0, 0))
                        .filter(recipe -> recipe.refusal().isEmpty())
                        .toList())
                .filter(rung -> !rung.isEmpty())
                .toList();
    }

    /** From what any solver manages to the edge of what doubles can hold. */
    private static List<Integer> difficulties(Family family) {
        return switch (family) {
            case WELL_POSED -> List.of(0);
            case THIN, BARELY_INFEASIBLE, BADLY_SCALED -> List.of(2, 4, 6, 8, 10, 12);
            case WEAKLY_INFEASIBLE -> List.of(2, 3, 4);
            case NO_INTERIOR, DUALITY_GAP -> List.of(1, 2, 3);
            case UNATTAINED,
                    SPARSE,
                    CHORDAL,
                    MANY_BLOCKS,
                    REDUNDANT_ROWS,
                    DENSE_COLUMNS,
                    QUADRATIC,
                    EXPONENTIAL,
                    POWER -> List.of(0, 1, 2, 3);
        };
    }
}
