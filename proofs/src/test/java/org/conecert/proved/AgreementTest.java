package org.conecert.proved;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.conecert.certificate.Certificate;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.check.Checker;
import org.conecert.generate.ConeChoice;
import org.conecert.generate.Family;
import org.conecert.generate.Generator;
import org.conecert.generate.Planted;
import org.conecert.generate.Recipe;
import org.conecert.io.CertificateFiles;
import org.conecert.io.ModelFiles;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Java's checker and the proved one give the same verdict. -Dconecert.agreement.rounds=N runs N times as many cases. */
class AgreementTest {
    private static final int ROUNDS = Integer.getInteger("conecert.agreement.rounds", 1);
    private static final Ratio HAIR = Ratio.parse("1e-40");

    private final Random random = new Random(ROUNDS);
    private int accepted;
    private int rejected;

    @TempDir
    Path folder;

    @BeforeEach
    void built() {
        Program.assumeBuilt();
    }

    /** At random, with only Java's hints or only the program's own. */
    private boolean agree(Model model, List<Claim> claims) throws Exception {
        Certificate certificate = Certificate.of(model, claims);
        Path problem = folder.resolve("model.json");
        Path file = folder.resolve("certificate.json");
        ModelFiles.write(model, problem);
        CertificateFiles.write(certificate, file);
        Program run;
        if (!model.isQuadratic() && claims.stream().allMatch(Claim::isPlain) && random.nextBoolean()) {
            StringWriter hints = new StringWriter();
            HintFile.write(model, certificate, hints, () -> {});
            run = Program.run(
                    "--no-search",
                    "--hints",
                    Files.writeString(folder.resolve("hints.json"), hints.toString()),
                    problem,
                    file);
        } else {
            run = Program.run(problem, file);
        }
        boolean valid = Checker.check(model, certificate).valid();
        assertEquals(valid ? 0 : 1, run.exit(), run.output() + Files.readString(problem) + Files.readString(file));
        accepted += valid ? 1 : 0;
        rejected += valid ? 0 : 1;
        return valid;
    }

    @ParameterizedTest
    @EnumSource
    void onPlantedCertificatesAndForgeriesOfThem(Family family) throws Exception {
        random.setSeed(family.label().hashCode());
        List<Recipe> recipes = Stream.generate(() -> new Recipe(
                        family,
                        pick(ConeChoice.values()),
                        pick(Side.values()),
                        3 + random.nextInt(4),
                        family.usual(),
                        random.nextInt(3),
                        random.nextInt(1000)))
                .limit(1000L * ROUNDS)
                .filter(recipe -> recipe.refusal().isEmpty())
                .limit(4L * ROUNDS)
                .toList();
        for (Recipe recipe : recipes) {
            Planted planted = Generator.generate(recipe);
            assertTrue(agree(planted.model(), planted.certificate().claims()));
            for (Claim claim : planted.certificate().claims()) {
                agree(planted.model(), List.of(forge(claim)));
                agree(planted.model(), List.of(forge(claim)));
            }
        }
        assertTrue(accepted > 0 && rejected > 0);
    }

    private Claim forge(Claim claim) {
        List<SparseVector> vectors = new ArrayList<>(claim.vectors());
        int k = random.nextInt(vectors.size());
        Ratio hair = random.nextBoolean() ? HAIR : HAIR.negate();
        Ratio value = claim.value();
        Kind kind = claim.kind();
        switch (random.nextInt(5)) {
            case 0 -> vectors.set(k, vectors.get(k).times(Ratio.ONE.negate()));
            case 1 -> vectors.set(k, vectors.get(k).times(Ratio.ONE.plus(hair)));
            case 2 -> value = value == null ? null : value.plus(hair);
            case 3 -> {
                if (vectors.size() > 1) {
                    vectors.remove(k);
                } else if (kind.hasPoint()) {
                    kind = Kind.STRICTLY_FEASIBLE;
                }
            }
            default -> {
                Ratio[] entries = vectors.get(k).toArray();
                int i = random.nextInt(entries.length);
                entries[i] = entries[i].plus(hair);
                vectors.set(k, SparseVector.of(entries));
            }
        }
        return new Claim(claim.side(), kind, vectors, value);
    }

    /** Vectors of tiny whole numbers often lie on the boundary, so they reach every kind of face. */
    @ParameterizedTest
    @EnumSource
    void onPointsBoxesAndChainsNearTheBoundary(Cone cone) throws Exception {
        for (int round = 0; round < 8 * ROUNDS; round++) {
            Block block = block(cone);
            Model.Builder builder = Model.builder();
            builder.addBlock(block);
            Model alone = builder.build();
            builder = alone.toBuilder();
            builder.addVariables(block.rows());
            for (int i = 0; i < block.rows(); i++) {
                builder.a(i, i, Ratio.ONE);
            }
            Model identity = builder.build();
            // In these, a vector is its own slack or image, meets no equation, and has the number 0.
            Side side = pick(Side.values());
            Model model = side == Side.PRIMAL ? alone : identity;
            List<SparseVector> chain = new ArrayList<>(List.of(step(model, side, List.of())));
            for (Kind kind : List.of(Kind.FEASIBLE, Kind.STRICTLY_FEASIBLE)) {
                Claim point = new Claim(
                        side.other(),
                        kind,
                        List.of(random.nextBoolean() ? chain.get(0) : small(block.rows(), -1, 4)),
                        null);
                agree(
                        model,
                        List.of(
                                random.nextBoolean()
                                        ? point
                                        : point.withRadius(
                                                small(block.rows(), 0, 2).times(Ratio.of(1, 4)), List.of())));
            }
            if (random.nextBoolean()) {
                chain.add(step(model, side, chain));
            }
            chain.add(small(block.rows(), -1, 2));
            agree(model, List.of(new Claim(side, Kind.NO_INTERIOR, chain, null)));
            agree(model, List.of(new Claim(side, Kind.BOUND, chain, Ratio.ZERO)));
        }
        assertTrue(accepted > 0 && rejected > 0);
    }

    /** Q is a path's Laplacian, which is singular, with a hair added to one entry. No dense search takes this order. */
    @Test
    void onALongSparseObjective() throws Exception {
        int n = 4100;
        for (int hairs = -1; hairs <= 1; hairs++) {
            Model.Builder builder = Model.builder();
            builder.addVariables(n);
            for (int j = 1; j < n; j++) {
                builder.q(j - 1, j - 1, Ratio.ONE).q(j, j, Ratio.ONE).q(j - 1, j, Ratio.of(-1));
            }
            Model model = builder.q(7, 7, HAIR.times(Ratio.of(hairs))).build();
            Claim origin = new Claim(Side.PRIMAL, Kind.FEASIBLE, List.of(SparseVector.zero(n)), null);
            assertEquals(hairs >= 0, agree(model, List.of(origin)));
        }
    }

    /** Each 3·x is 1, and the first equation stands twice. The point misses by 2^-6 of the radius in each of 64² entries. */
    @Test
    void onARadiusOfManyEquations() throws Exception {
        int n = 64 * 64;
        Model.Builder builder = Model.builder();
        builder.addVariables(n);
        builder.addBlock(Block.equations(n + 1));
        for (int i = 0; i <= n; i++) {
            builder.a(i, i % n, Ratio.of(3)).b(i, Ratio.of(-1));
        }
        Model model = builder.build();
        SparseVector ones = small(n, 1, 2);
        Claim point = new Claim(Side.PRIMAL, Kind.FEASIBLE, List.of(ones.times(Ratio.parse("0.333"))), null);
        Ratio least = Ratio.of(64, 3000);
        assertTrue(agree(model, List.of(point.withRadius(ones.times(least), List.of()))));
        assertFalse(agree(model, List.of(point.withRadius(ones.times(least.minus(HAIR)), List.of()))));
    }

    private Block block(Cone cone) {
        return switch (cone) {
            case POW, POW_DUAL ->
                new Block(cone, 2 + random.nextInt(3), List.of(Ratio.ONE, Ratio.of(1 + random.nextInt(2))));
            case HERM -> new Block(cone, 2);
            default -> new Block(cone, 3);
        };
    }

    /** A vector that Java's checker takes after these steps, or else 0. */
    private SparseVector step(Model model, Side side, List<SparseVector> steps) {
        return Stream.generate(() -> small(model.rows(), -2, 3))
                .limit(200)
                .filter(next -> {
                    List<SparseVector> chain =
                            Stream.concat(steps.stream(), Stream.of(next)).toList();
                    return Checker.check(
                                    model,
                                    Certificate.of(model, List.of(new Claim(side, Kind.BOUND, chain, Ratio.ZERO))))
                            .valid();
                })
                .findFirst()
                .orElse(SparseVector.zero(model.rows()));
    }

    private SparseVector small(int size, int from, int to) {
        return SparseVector.of(random.ints(size, from, to).mapToObj(Ratio::of).toArray(Ratio[]::new));
    }

    private <T> T pick(T[] values) {
        return values[random.nextInt(values.length)];
    }
}
