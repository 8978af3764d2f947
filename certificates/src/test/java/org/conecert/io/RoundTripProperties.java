package org.conecert.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.conecert.certificate.Certificate;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.check.Checker;
import org.conecert.check.Verdict;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Numbers;
import org.conecert.model.Ratio;
import org.conecert.model.Reading;
import org.conecert.model.Sense;
import org.conecert.model.SparseVector;

class RoundTripProperties {
    private static final List<Cone> ALL = List.of(Cone.values());
    private static final int[] DECIMAL = {1, 1, 1, 8, 10};
    static final int[] ANY = {1, 1, 3, 10, 14};

    private Path file;

    @BeforeProperty
    void createFile() throws IOException {
        file = Files.createTempFile("conecert", ".gz");
    }

    @AfterProperty
    void deleteFile() throws IOException {
        Files.delete(file);
    }

    @Property(seed = "1", tries = 60)
    void jsonHoldsEveryModel(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        Model model = withObjective(model(random, ALL, ANY, Ratio.ZERO), random)
                .variableName(0, "\"é\\\n")
                .build();
        assertEquals("\"é\\\n", assertComesBack(model, Format.JSON).variableName(0));
    }

    @Property(seed = "2", tries = 60)
    void cbfHoldsEveryRealCone(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        // It lists the matrices last.
        List<Cone> cones = List.of(
                Cone.ZERO,
                Cone.POW,
                Cone.NONNEG,
                Cone.SOC,
                Cone.EXP,
                Cone.POW_DUAL,
                Cone.RSOC,
                Cone.EXP_DUAL,
                Cone.POW,
                Cone.PSD);
        assertComesBack(
                withObjective(model(random, cones, DECIMAL, Ratio.ZERO), random).build(), Format.CBF);
    }

    @Property(seed = "3", tries = 60)
    void sdpaHoldsMatrixInequalities(@ForAll long seed) throws Exception {
        assertComesBack(
                model(new Random(seed), List.of(Cone.PSD, Cone.NONNEG), DECIMAL, Ratio.ZERO)
                        .build(),
                Format.SDPA);
    }

    @Property(seed = "4", tries = 200)
    void mpsAndLpHoldLinearAndQuadraticPrograms(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        Model.Builder model = model(random, List.of(Cone.ZERO, Cone.NONNEG), DECIMAL, Ratio.ZERO);
        int variables = model.addVariables(0);
        for (int k = random.nextInt(4); k > 0; k--) {
            model.q(random.nextInt(variables), random.nextInt(variables), number(random, DECIMAL));
        }
        List<String> awkward = List.of("", "end", "1e", "inf", "x[1,2]", "a b", "free", "-", "st", "é", "subject");
        for (int j = 0; j < variables; j++) {
            model.variableName(j, awkward.get(random.nextInt(awkward.size())));
        }
        Model built = withObjective(model, random).build();
        assertComesBack(built, Format.MPS);
        assertComesBack(built, Format.LP);
    }

    /** The slack is drawn near the cone's boundary, so that both answers are common. */
    @Property(seed = "5", tries = 400)
    void restatedRowsKeepTheFeasibleSet(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        Model model = model(random, List.of(ALL.get(random.nextInt(ALL.size()))), ANY, Ratio.ONE)
                .build();
        for (Format format : List.of(Format.SDPA, Format.CBF, Format.MPS, Format.LP)) {
            if (format.obstacle(model).isPresent()) {
                assertThrows(InputException.class, () -> ModelFiles.write(model, file, format));
                continue;
            }
            ModelFiles.write(model, file, format);
            Model back = ModelFiles.read(file).model();
            assertEquals(model.c(), back.c());
            for (int k = 0; k < 10; k++) {
                Claim claim = new Claim(Side.PRIMAL, Kind.FEASIBLE, List.of(vector(random, model.variables())), null);
                assertEquals(
                        Checker.check(model, claim) instanceof Verdict.Holds,
                        Checker.check(back, claim) instanceof Verdict.Holds);
            }
        }
    }

    @Property(seed = "6", tries = 60)
    void certificatesComeBack(@ForAll long seed, @ForAll Side side, @ForAll Kind kind, @ForAll Numbers numbers)
            throws Exception {
        Random random = new Random(seed);
        Model model = model(random, List.of(Cone.ZERO, Cone.SOC, Cone.PSD), ANY, Ratio.ZERO)
                .build();
        int size = (side == Side.PRIMAL) == kind.hasPoint() ? model.variables() : model.rows();
        List<SparseVector> vectors = Stream.generate(() -> vector(random, size))
                .limit(kind.hasPoint() ? 1 : 3)
                .toList();
        Ratio value = kind.hasPoint() || kind == Kind.BOUND ? number(random, ANY) : null;
        Certificate certificate = new Certificate(
                new Reading(numbers, random.nextBoolean()), List.of(new Claim(side, kind, vectors, value)));
        CertificateFiles.write(certificate, file);
        assertEquals(certificate, CertificateFiles.read(file, model));
        assertEquals(certificate.reading(), CertificateFiles.reading(file));
    }

    private Model assertComesBack(Model model, Format format) throws InputException {
        ModelFiles.write(model, file, format);
        ModelFile back = ModelFiles.read(file);
        assertEquals(format, back.format());
        assertEquals(List.of(), back.warnings());
        if (format == Format.CBF) {
            assertEquals(model.blocks(), back.model().blocks());
        }
        assertEquals(FileFixture.describe(model), FileFixture.describe(back.model()));
        return back.model();
    }

    private static Model.Builder withObjective(Model.Builder model, Random random) {
        return model.sense(random.nextBoolean() ? Sense.MIN : Sense.MAX).c0(number(random, DECIMAL));
    }

    /** One block of each cone, with {@code shift} times the identity added to b. */
    static Model.Builder model(Random random, List<Cone> cones, int[] denominators, Ratio shift) {
        Model.Builder model = Model.builder();
        int variables = 1 + random.nextInt(3);
        model.addVariables(variables);
        for (int j = 0; j < variables; j++) {
            model.c(j, number(random, DECIMAL));
        }
        for (Cone cone : cones) {
            Block block = block(cone, random);
            int first = model.addBlock(block);
            for (int i = 0; i < block.rows(); i++) {
                model.b(first + i, number(random, denominators));
                for (int j = 0; j < variables; j++) {
                    model.a(first + i, j, number(random, denominators));
                }
                if (isDiagonal(block, i)) {
                    model.b(first + i, shift);
                }
            }
        }
        return model;
    }

    private static Block block(Cone cone, Random random) {
        int size = (cone == Cone.RSOC ? 2 : 1) + random.nextInt(4);
        return switch (cone) {
            case EXP, EXP_DUAL -> new Block(cone, 3);
            case POW, POW_DUAL ->
                new Block(
                        cone,
                        size,
                        Stream.generate(() -> Ratio.of(1 + random.nextInt(4) / 3))
                                .limit(1 + random.nextInt(size))
                                .toList());
            default -> new Block(cone, size);
        };
    }

    private static boolean isDiagonal(Block block, int row) {
        return switch (block.cone()) {
            case ZERO -> false;
            case NONNEG -> true;
            case SOC -> row == 0;
            case RSOC, EXP, EXP_DUAL -> row < 2;
            case PSD, HERM -> block.weight(row) == 1;
            case POW, POW_DUAL -> row < block.alpha().size();
        };
    }

    static SparseVector vector(Random random, int size) {
        return SparseVector.of(
                Stream.generate(() -> number(random, ANY)).limit(size).toArray(Ratio[]::new));
    }

    private static Ratio number(Random random, int[] denominators) {
        int top = random.nextInt(3) == 0 ? 0 : random.nextBoolean() ? 2 * random.nextInt(2) - 1 : random.nextInt(9) - 4;
        return Ratio.of(top, denominators[random.nextInt(denominators.length)]);
    }
}
