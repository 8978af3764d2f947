package org.conecert.solver.nearby;

import java.util.stream.IntStream;
import org.conecert.model.Block;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.program.ExactVectors;

/** A fixed point deep inside a model's cone and inside its dual. It is 0 on the equations. */
final class Centres {
    private Centres() {}

    static SparseVector of(Model model) {
        SparseVector.Builder centre = SparseVector.builder();
        for (int k = 0; k < model.blocks().size(); k++) {
            ExactVectors.addAt(centre, model.firstRow(k), of(model.blocks().get(k)));
        }
        return centre.build(model.rows());
    }

    private static SparseVector of(Block block) {
        return switch (block.cone()) {
            case ZERO -> SparseVector.zero(block.rows());
            case NONNEG -> ones(block, IntStream.range(0, block.size()));
            case SOC -> ones(block, IntStream.of(0));
            case RSOC -> ones(block, IntStream.of(0, 1));
            case PSD -> ones(block, IntStream.range(0, block.size()).map(i -> Block.entry(i, i)));
            case HERM -> ones(block, IntStream.range(0, block.size()).map(j -> j * j + 2 * j));
            case EXP, EXP_DUAL -> SparseVector.of(Ratio.ONE, Ratio.ONE, Ratio.of(-1));
            case POW, POW_DUAL -> ones(block, IntStream.range(0, block.alpha().size()));
        };
    }

    private static SparseVector ones(Block block, IntStream rows) {
        SparseVector.Builder vector = SparseVector.builder();
        rows.forEach(row -> vector.add(row, Ratio.ONE));
        return vector.build(block.rows());
    }
}
