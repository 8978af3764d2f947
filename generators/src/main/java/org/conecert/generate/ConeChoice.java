package org.conecert.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.conecert.model.Block;
import org.conecert.model.Cone;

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
    PRODUCT(2, 200);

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
            case NONNEG -> 0;
            case SOC, RSOC -> LEAST_LORENTZ * needed;
            case PSD -> needed + 1;
            case PRODUCT -> links <= 3 ? 0 : 2 * (links - 1);
        };
        return Math.max(smallest, least);
    }

    /** In the order in which every file format lists them, so that certificates carry over. */
    List<Block> blocks(int size, int leastBlocks, Random random) {
        int half = size / 2;
        return switch (this) {
            case NONNEG, PSD -> List.of(block(size));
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

    /** One block of this cone. A product is not one block. */
    public Block block(int size) {
        return new Block(
                switch (this) {
                    case NONNEG -> Cone.NONNEG;
                    case SOC -> Cone.SOC;
                    case RSOC -> Cone.RSOC;
                    case PSD -> Cone.PSD;
                    case PRODUCT -> throw new IllegalStateException("a product has several blocks");
                },
                size);
    }
}
