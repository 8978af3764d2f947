package org.conecert.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Ratio;

/** A linear map G of the cone onto itself. It acts on slacks, and the adjoint of its inverse on dual vectors. */
final class Automorphism {
    /** Changes one block's entries in place. */
    private interface Move {
        void apply(boolean dual, List<Ratio> entries);
    }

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
        return new Automorphism(blocks, block -> switch (block.cone()) {
            case ZERO, NONNEG -> List.of();
            case SOC -> List.of(reflection(block.size(), random));
            case RSOC -> List.of(shear(0, block.size(), random), shear(1, block.size(), random));
            case PSD -> congruences(block.size(), random);
        });
    }

    /** A diagonal map by powers of ten, which span a range of up to 10^digits. */
    static Automorphism scaling(List<Block> blocks, int digits, Random random) {
        return new Automorphism(blocks, block -> {
            int[] exponents = exponents(block, digits, random);
            return List.of((dual, entries) -> {
                for (int i = 0; i < exponents.length; i++) {
                    entries.set(i, entries.get(i).times(Dense.powerOfTen(dual ? -exponents[i] : exponents[i])));
                }
            });
        });
    }

    private static int[] exponents(Block block, int digits, Random random) {
        int[] exponents = new int[block.rows()];
        int[] halves = new int[block.size()];
        Arrays.setAll(halves, i -> random.nextInt(digits / 2 + 1));
        Arrays.setAll(
                exponents,
                row -> -(digits / 2)
                        + switch (block.cone()) {
                            case ZERO, NONNEG -> random.nextInt(digits + 1);
                            case SOC -> 2 * halves[0];
                            case RSOC -> row < 2 ? 2 * halves[row] : halves[0] + halves[1];
                            case PSD -> halves[Block.entryRow(row)] + halves[Block.entryColumn(row)];
                        });
        return exponents;
    }

    /** The Lorentz reflection in a vector (1, ±1, ±1) or (1, ±1, ±1, ±1), whose square is 1 or 2. */
    private static Move reflection(int size, Random random) {
        Ratio[] r = signs(size, 1, Math.min(3, size - 1), random);
        Ratio factor = Ratio.of(size == 3 ? -2 : -1);
        return (dual, s) -> {
            Ratio head = Ratio.of(dual ? -1 : 1);
            Ratio t = factor.times(Dense.dot(r, s.toArray(Ratio[]::new)).minus(head.times(s.get(0))));
            for (int i = 0; i < size; i++) {
                s.set(i, Dense.plus(s.get(i), t, i == 0 ? head : r[i]));
            }
        };
    }

    /** (u, v, z) becomes (u, v + a·z + |a|² u / 2, z + u a), where u is row {@code fixed}. */
    private static Move shear(int fixed, int size, Random random) {
        Ratio[] a = size == 3 ? Dense.times(Ratio.of(2), signs(3, 2, 1, random)) : signs(size, 2, 2, random);
        Ratio halfSquare = Dense.dot(a, a).over(Ratio.of(2));
        return (dual, s) -> {
            int u = dual ? 1 - fixed : fixed;
            Ratio[] along = dual ? Dense.times(Ratio.of(-1), a) : a;
            Ratio v = s.get(1 - u).plus(Dense.dot(along, s.toArray(Ratio[]::new)));
            s.set(1 - u, Dense.plus(v, halfSquare, s.get(u)));
            for (int i = 2; i < size; i++) {
                s.set(i, Dense.plus(s.get(i), along[i], s.get(u)));
            }
        };
    }

    private static Ratio[] signs(int size, int from, int count, Random random) {
        List<Integer> places =
                new ArrayList<>(IntStream.range(from, size).boxed().toList());
        Collections.shuffle(places, random);
        Ratio[] vector = Dense.zero(size);
        places.subList(0, count).forEach(i -> vector[i] = Dense.sign(random));
        return vector;
    }

    private static List<Move> congruences(int order, Random random) {
        List<Move> moves = new ArrayList<>();
        for (int step = 0; order > 1 && step < order + order / 2; step++) {
            int i = step % order;
            int j = (i + 1 + random.nextInt(order - 1)) % order;
            Ratio t = Dense.sign(random);
            moves.add((dual, s) -> addLine(s, order, dual ? j : i, dual ? t.negate() : t, dual ? i : j));
        }
        return moves;
    }

    /** Adds t times row and column j of a symmetric matrix to row and column i. */
    private static void addLine(List<Ratio> s, int order, int i, Ratio t, int j) {
        int diagonal = Block.entry(i, i);
        Ratio before = s.get(Block.entry(i, j));
        for (int k = 0; k < order; k++) {
            if (k != i) {
                s.set(Block.entry(i, k), Dense.plus(s.get(Block.entry(i, k)), t, s.get(Block.entry(j, k))));
            }
        }
        s.set(diagonal, Dense.plus(s.get(diagonal), t, before.plus(s.get(Block.entry(i, j)))));
    }
}
