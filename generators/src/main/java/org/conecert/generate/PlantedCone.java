package org.conecert.generate;

import java.util.List;
import java.util.Random;
import org.conecert.model.Block;
import org.conecert.model.Ratio;

/** What the generator must know of one block's cone. Rows count from the block's first. */
interface PlantedCone {
    /** An automorphism of the cone. It changes a slack in place, or a dual vector by the adjoint of its inverse. */
    interface Move {
        void apply(boolean dual, List<Ratio> entries);
    }

    /** Takes the members of a Jordan frame. */
    interface FrameParts {
        /** The model's vector that is 1 in this row of the block. */
        Ratio[] unit(int row);

        void idempotent(Ratio[] idempotent);

        /** An idempotent that an off-diagonal element couples to a partner, which was given before. */
        void coupled(Ratio[] idempotent, Ratio[] coupling, Ratio[] partner);
    }

    static PlantedCone of(Block block) {
        return switch (block.cone()) {
            case ZERO, NONNEG -> new PlantedOrthant(block.size());
            case SOC -> new PlantedLorentz(block.size());
            case RSOC -> new PlantedRotatedLorentz(block.size());
            case PSD -> new PlantedMatrix(block.size());
            case HERM -> new PlantedHermitian(block.size());
            case EXP, EXP_DUAL, POW, POW_DUAL ->
                new PlantedNonsymmetric(block.size(), block.alpha().size());
        };
    }

    /** An integer point in the interior of both the cone and its dual. It is diagonal in a matrix. */
    Ratio[] interior(Random random);

    void frame(FrameParts parts);

    /** Integer maps with integer inverses, which mix the rows and are mildly conditioned. */
    List<Move> mixing(Random random);

    /**
     * The power of ten, from 0 to {@code digits}, by which a diagonal automorphism scales this row.
     *
     * @param halves a random number up to half of {@code digits} for each index of the block
     */
    int exponent(int row, int[] halves, int digits, Random random);
}
