package org.conecert.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.conecert.certificate.Side;
import org.conecert.generate.PlantedCone.Move;
import org.conecert.model.Block;
import org.conecert.model.Ratio;

/** A linear map G of the cone onto itself. It acts on slacks, and the adjoint of its inverse on dual vectors. */
final class Automorphism {

    private record Placed(int first, int rows, Move move) {}

    private interface Chooser {
        List<Move> moves(Block block);
    }

    private final List<Placed> moves = new ArrayList<>();

    private Automorphism(List<Block> blocks, Chooser chooser) {
        int first = 0;
        for (Block block : blocks) {
            for (Move move : chooser.moves(block)) {
                moves.add(new Placed(first, block.rows(), move));
            }
            first += block.rows();
        }
    }

    Ratio[] apply(Side side, Ratio[] vector) {
        Ratio[] image = vector.clone();
        for (Placed placed : moves) {
            placed.move()
                    .apply(
                            side == Side.DUAL,
                            Arrays.asList(image).subList(placed.first(), placed.first() + placed.rows()));
        }
        return image;
    }

    /** An integer map with an integer inverse, which mixes the rows of each block and is mildly conditioned. */
    static Automorphism mixing(List<Block> blocks, Random random) {
        return new Automorphism(blocks, block -> PlantedCone.of(block).mixing(random));
    }

    /** A diagonal map by powers of ten, which span a range of up to 10^digits. */
    static Automorphism scaling(List<Block> blocks, int digits, Random random) {
        return new Automorphism(blocks, block -> {
            int[] exponents = exponents(block, digits, random);
            return List.of((dual, entries) -> {
                for (int i = 0; i < exponents.length; i++) {
                    entries.set(i, entries.get(i).times(DenseVectors.powerOfTen(dual ? -exponents[i] : exponents[i])));
                }
            });
        });
    }

    private static int[] exponents(Block block, int digits, Random random) {
        int[] exponents = new int[block.rows()];
        int[] halves = new int[block.size()];
        Arrays.setAll(halves, i -> random.nextInt(digits / 2 + 1));
        Arrays.setAll(exponents, row -> -(digits / 2) + PlantedCone.of(block).exponent(row, halves, digits, random));
        return exponents;
    }
}
