package org.conecert.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Ratio;

/** The cone of a generated problem, and what the size n means for it. */
public enum ConeChoice {
    /** An orthant of n rows. */
    NONNEG(2, 1000),
    /** Second-order cones with n rows in all. */
    SOC(3, 1000),
    /** Rotated second-order cones with n rows in all. */
    RSOC(3, 1000),
    /** One matrix of order n. */
    PSD(2, 100),
    /** One block of each of the four, of size n/2 or the least that makes sense. */
    PRODUCT(2, 200),
    /** One Hermitian matrix of order n. */
    HERM(2, 70),
    /** Exponential cones, n of them. */
    EXP(2, 1000),
    /** Power cones of three rows, n of them. */
    POW(2, 1000);

    /** The cones of a campaign that names none. */
    public static final List<ConeChoice> USUAL = List.of(NONNEG, SOC, RSOC, PSD, PRODUCT);

    private static final int LEAST_LORENTZ = 3;

    private final int smallest;
    private final int largest;

    ConeChoice(int smallest, int largest) {
        this.smallest = smallest;
        this.largest = largest;
    }

    public int smallest() {
        return smallest;
    }

    public int largest() {
        return largest;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The least size at which the cone has this many {@link JordanFrame#link links}, and then perhaps a spare idempotent. */
    int leastSize(int links, boolean spare) {
        int needed = links + (spare ? 1 : 0);
        int least = switch (this) {
            case NONNEG, EXP, POW -> 0;
            case SOC, RSOC -> LEAST_LORENTZ * needed;
            case PSD, HERM -> needed + 1;
            case PRODUCT -> links <= 3 ? 0 : 2 * (links - 1);
        };
        return Math.max(smallest, least);
    }

    /** In the order in which every file format lists them, so that certificates carry over. */
    List<Block> blocks(int size, int leastBlocks, Random random) {
        int half = size / 2;
        return switch (this) {
            case NONNEG, PSD, HERM -> List.of(block(size));
            case EXP, POW -> Stream.generate(() -> small(random)).limit(size).toList();
            case SOC, RSOC -> split(size, leastBlocks, random);
            case PRODUCT ->
                List.of(
                        NONNEG.block(half),
                        SOC.block(Math.max(LEAST_LORENTZ, half)),
                        RSOC.block(Math.max(LEAST_LORENTZ, half)),
                        PSD.block(Math.max(2, half)));
        };
    }

    private List<Block> split(int rows, int leastBlocks, Random random) {
        int count = Math.max(leastBlocks, 1 + random.nextInt(rows / LEAST_LORENTZ));
        int[] extra = new int[count];
        for (int row = LEAST_LORENTZ * count; row < rows; row++) {
            extra[random.nextInt(count)]++;
        }
        List<Block> blocks = new ArrayList<>();
        for (int more : extra) {
            blocks.add(block(LEAST_LORENTZ + more));
        }
        return blocks;
    }

    /** One block of this cone. A power cone gets equal weights, and a product is not one block. */
    public Block block(int size) {
        return switch (this) {
            case NONNEG -> new Block(Cone.NONNEG, size);
            case SOC -> new Block(Cone.SOC, size);
            case RSOC -> new Block(Cone.RSOC, size);
            case PSD -> new Block(Cone.PSD, size);
            case HERM -> new Block(Cone.HERM, size);
            case EXP -> new Block(Cone.EXP, size);
            case POW -> new Block(Cone.POW, size, Collections.nCopies(size - 1, Ratio.ONE));
            case PRODUCT -> throw new IllegalStateException("a product has several blocks");
        };
    }

    /** One block of a few rows. */
    Block small(Random random) {
        return switch (this) {
            case NONNEG, SOC, RSOC -> block(LEAST_LORENTZ + random.nextInt(3));
            case PSD, HERM -> block(2 + random.nextInt(2));
            case EXP -> block(3);
            case POW ->
                new Block(Cone.POW, 3, List.of(DenseVectors.between(1, 9, random), DenseVectors.between(1, 9, random)));
            case PRODUCT -> USUAL.get(random.nextInt(USUAL.size() - 1)).small(random);
        };
    }

    boolean isSymmetric() {
        return this != EXP && this != POW;
    }
}
