package org.conecert.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.conecert.certificate.Side;
import org.conecert.check.Checker;
import org.conecert.check.Conclusion;
import org.conecert.io.InputException;
import org.conecert.io.ModelFiles;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class GeneratorTest {
    private static List<Recipe> recipes(Family family, int... sizes) {
        List<Recipe> recipes = new ArrayList<>();
        for (ConeChoice shape : ConeChoice.values()) {
            for (Side side : Side.values()) {
                for (int size : sizes) {
                    for (int k : new int[] {0, 1, 2, 3, 4, 20}) {
                        recipes.add(new Recipe(family, shape, side, size, k, (size + k) % 3, recipes.size()));
                    }
                }
            }
        }
        recipes.removeIf(recipe -> recipe.refusal().isPresent());
        return recipes;
    }

    private static Conclusion proved(Planted planted, Side side) {
        return Conclusion.of(
                planted.model(),
                side,
                Checker.check(planted.model(), planted.certificate()).accepted());
    }

    @ParameterizedTest
    @EnumSource
    void theCertificateProvesWhatTheFamilySays(Family family) {
        List<Recipe> recipes = family.isRealistic() ? recipes(family, 2, 5) : recipes(family, 2, 3, 4, 5, 6, 9);
        assertTrue(recipes.size() > 40);
        for (Recipe recipe : recipes) {
            Planted planted = Generator.generate(recipe);
            Conclusion own = proved(planted, recipe.side());
            Conclusion other = proved(planted, recipe.side().other());
            boolean holds = switch (family) {
                case WELL_POSED,
                        BADLY_SCALED,
                        SPARSE,
                        CHORDAL,
                        MANY_BLOCKS,
                        REDUNDANT_ROWS,
                        DENSE_COLUMNS,
                        QUADRATIC,
                        EXPONENTIAL,
                        POWER ->
                    own.strictlyFeasible()
                            && other.strictlyFeasible()
                            && (recipe.isStructured() || own.lower().equals(own.upper()));
                case THIN -> own.strictlyFeasible();
                case BARELY_INFEASIBLE, WEAKLY_INFEASIBLE -> own.infeasible();
                case NO_INTERIOR -> own.feasible() && own.noInterior();
                case DUALITY_GAP ->
                    own.lower().equals(own.upper())
                            && other.lower().equals(other.upper())
                            && !own.lower().equals(other.lower());
                case UNATTAINED ->
                    own.strictlyFeasible()
                            && other.noInterior()
                            && own.upper().minus(own.lower()).compareTo(Ratio.of(1, 1_000_000_000)) < 0;
            };
            assertTrue(holds, recipe.name());
            assertEquals(family.hasObjective() && !recipe.isStructured(), planted.optimum() != null);
        }
    }

    @ParameterizedTest
    @MethodSource("hard")
    void certificatesHoldForTheFilesOfEveryFormatThatHasTheCone(Family family, @TempDir Path folder)
            throws InputException {
        for (Recipe recipe : recipes(family, 6)) {
            if (recipe.isStructured() || recipe.shape() == ConeChoice.HERM) {
                continue;
            }
            Planted planted = Generator.generate(recipe);
            List<String> extensions = new ArrayList<>(List.of("json", "cbf"));
            if (recipe.shape() == ConeChoice.NONNEG) {
                extensions.add("mps");
            }
            if (recipe.equations() == 0 && (recipe.shape() == ConeChoice.NONNEG || recipe.shape() == ConeChoice.PSD)) {
                extensions.add("dat-s");
            }
            for (String extension : extensions) {
                Path file = folder.resolve(recipe.name() + "." + extension);
                ModelFiles.write(planted.model(), file);
                assertTrue(
                        Checker.check(ModelFiles.read(file).model(), planted.certificate())
                                .valid(),
                        file.toString());
            }
        }
    }

    @Test
    void theSeedAloneDecides() {
        assertEquals(model(1).column(0), model(1).column(0));
        assertEquals(model(1).c(), model(1).c());
        assertNotEquals(model(1).column(0), model(2).column(0));
    }

    private static Model model(long seed) {
        return Generator.generate(new Recipe(Family.NO_INTERIOR, ConeChoice.PSD, Side.DUAL, 8, 2, 0, seed))
                .model();
    }

    @Test
    void noColumnShowsTheFace() {
        Model model = model(1);
        for (int j = 0; j < model.variables(); j++) {
            assertFalse(model.column(j).nonZeros() < model.rows() / 2);
        }
    }

    @Test
    void whatCannotExistIsRefusedWithTheReason() {
        assertRefused("Farkas", Family.WEAKLY_INFEASIBLE, ConeChoice.NONNEG, 8, 2);
        assertRefused("duality gap", Family.DUALITY_GAP, ConeChoice.NONNEG, 8, 1);
        assertRefused("attains", Family.UNATTAINED, ConeChoice.NONNEG, 8, 0);
        assertRefused("one step", Family.NO_INTERIOR, ConeChoice.NONNEG, 8, 2);
        assertRefused("at least 9", Family.NO_INTERIOR, ConeChoice.SOC, 8, 3);
        assertRefused("from 2 to 100", Family.THIN, ConeChoice.PSD, 101, 3);
        assertRefused("no difficulty", Family.WELL_POSED, ConeChoice.PSD, 8, 3);
    }

    private static void assertRefused(String words, Family family, ConeChoice shape, int size, int difficulty) {
        Recipe recipe = new Recipe(family, shape, Side.PRIMAL, size, difficulty, 0, 1);
        String message = assertThrows(IllegalArgumentException.class, () -> Generator.generate(recipe))
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    static List<Family> hard() {
        return Family.named("hard");
    }

    private static Model realistic(Family family, long seed) {
        return Generator.generate(new Recipe(family, family.usualCone(), Side.PRIMAL, 12, 1, 0, seed))
                .model();
    }

    private static int[] lengths(Model model) {
        return IntStream.range(0, model.variables())
                .map(j -> model.column(j).nonZeros())
                .sorted()
                .toArray();
    }

    @Test
    void theRealisticFamiliesHaveTheStructureThatTheyAreNamedFor() {
        Model sparse = realistic(Family.SPARSE, 1);
        assertTrue(IntStream.of(lengths(sparse)).max().orElseThrow() < sparse.rows() / 4);
        Model dense = realistic(Family.DENSE_COLUMNS, 1);
        assertEquals(
                2,
                IntStream.of(lengths(dense))
                        .filter(length -> length > dense.rows() / 2)
                        .count());
        assertEquals(60, realistic(Family.MANY_BLOCKS, 1).blocks().size());
        assertTrue(realistic(Family.QUADRATIC, 1).isQuadratic());
        assertEquals(
                12,
                realistic(Family.EXPONENTIAL, 1).blocks().stream()
                        .filter(block -> block.cone() == Cone.EXP)
                        .count());
        assertEquals(
                12,
                realistic(Family.POWER, 1).blocks().stream()
                        .filter(block -> block.cone() == Cone.POW)
                        .count());
        Model redundant = realistic(Family.REDUNDANT_ROWS, 1);
        long distinct = IntStream.range(0, redundant.rows())
                .mapToObj(row -> IntStream.range(0, redundant.variables())
                        .mapToObj(j -> redundant.column(j).get(row))
                        .toList())
                .distinct()
                .count();
        assertTrue(distinct <= redundant.rows() - 6);
    }

    /** Each index's earlier neighbours are joined to each other, which is a perfect elimination order. */
    @Test
    void aChordalPatternIsChordalAndNotFull() {
        for (int seed = 1; seed <= 6; seed++) {
            Model model = realistic(Family.CHORDAL, seed);
            BitSet used = new BitSet();
            IntStream.range(0, model.variables())
                    .mapToObj(model::column)
                    .forEach(column -> IntStream.range(0, column.nonZeros()).forEach(k -> used.set(column.index(k))));
            assertTrue(used.cardinality() < model.rows() * 0.8);
            for (int j = 0; j < 24; j++) {
                int last = j;
                int[] earlier = IntStream.range(0, j)
                        .filter(i -> used.get(Block.entry(i, last)))
                        .toArray();
                assertTrue(IntStream.of(earlier)
                        .allMatch(a -> IntStream.of(earlier).allMatch(b -> used.get(Block.entry(a, b)))));
            }
        }
    }
}
