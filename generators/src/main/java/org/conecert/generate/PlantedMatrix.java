package org.conecert.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.conecert.model.Block;
import org.conecert.model.Ratio;

/** A symmetric matrix. Its idempotents are the diagonal entries, each coupled to the last. */
record PlantedMatrix(int order) implements PlantedCone {
    @Override
    public void frame(FrameParts parts) {
        int last = order - 1;
        Ratio[] partner = parts.unit(Block.entry(last, last));
        parts.idempotent(partner);
        for (int i = 0; i < last; i++) {
            parts.coupled(parts.unit(Block.entry(i, i)), parts.unit(Block.entry(i, last)), partner);
        }
    }

    @Override
    public List<Move> mixing(Random random) {
        List<Move> moves = new ArrayList<>();
        for (int step = 0; order > 1 && step < order + order / 2; step++) {
            int i = step % order;
            int j = (i + 1 + random.nextInt(order - 1)) % order;
            Ratio t = DenseVectors.sign(random);
            moves.add((dual, s) -> addLine(s, order, dual ? j : i, dual ? t.negate() : t, dual ? i : j));
        }
        return moves;
    }

    @Override
    public int exponent(int row, int[] halves, int digits, Random random) {
        return halves[Block.entryRow(row)] + halves[Block.entryColumn(row)];
    }

    /** Adds t times row and column j of a symmetric matrix to row and column i. */
    private static void addLine(List<Ratio> s, int order, int i, Ratio t, int j) {
        int diagonal = Block.entry(i, i);
        Ratio before = s.get(Block.entry(i, j));
        for (int k = 0; k < order; k++) {
            if (k != i) {
                s.set(Block.entry(i, k), DenseVectors.plus(s.get(Block.entry(i, k)), t, s.get(Block.entry(j, k))));
            }
        }
        s.set(diagonal, DenseVectors.plus(s.get(diagonal), t, before.plus(s.get(Block.entry(i, j)))));
    }

    @Override
    public Ratio[] interior(Random random) {
        Ratio[] point = DenseVectors.zero(Block.entry(0, order));
        for (int i = 0; i < order; i++) {
            point[Block.entry(i, i)] = DenseVectors.between(1, 9, random);
        }
        return point;
    }
}
