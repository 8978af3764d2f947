package org.conecert.search.cone;

import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.numerics.real.Arithmetic;
import org.conecert.numerics.real.SparseMatrix;
import org.conecert.search.barrier.ExponentialBarrier;
import org.conecert.search.barrier.PowerBarrier;

/** The factory of the search's cones, and the only place in the search that tells one kind of block from another. */
public final class Cones {
    private Cones() {}

    /** How a block's rows are held in the search's vectors. */
    public enum Storage {
        /** With all other equations, as one factor. */
        EQUATIONS,
        /** With all other inequalities, as one factor. */
        ORTHANT,
        /** As they stand. */
        VECTOR,
        /** As a full symmetric matrix. */
        MATRIX
    }

    /** Whether the block is a real symmetric matrix, which is all that the searches for large problems know. */
    public static boolean isRealMatrix(Block block) {
        return block.cone() == Cone.PSD;
    }

    public static Storage storage(Block block) {
        Storage own = switch (block.cone()) {
            case ZERO -> Storage.EQUATIONS;
            case NONNEG -> Storage.ORTHANT;
            case SOC, EXP, POW -> Storage.VECTOR;
            case PSD -> Storage.MATRIX;
            case RSOC, HERM, EXP_DUAL, POW_DUAL -> throw notLowered(block);
        };
        return own != Storage.EQUATIONS && block.size() == 1 ? Storage.ORTHANT : own;
    }

    /**
     * The cone of a block.
     *
     * @param rows the block's rows of A as they are stored, each as a column
     * @param rowScale a typical size for each entry of y
     * @param hkmAllowed whether a semidefinite block may give up some accuracy for speed
     */
    public static SearchCone of(Block block, SparseMatrix rows, double[] rowScale, boolean hkmAllowed) {
        Arithmetic arithmetic = rows.values().arithmetic();
        return switch (block.cone()) {
            case ZERO -> new ZeroCone(rows, rowScale);
            case NONNEG -> new NonnegativeCone(rows);
            case SOC -> new SecondOrderCone(rows);
            case PSD -> new SemidefiniteCone(block.size(), rows, hkmAllowed);
            case EXP -> new BarrierCone(new ExponentialBarrier(arithmetic), rows);
            case POW -> new BarrierCone(new PowerBarrier(arithmetic, block.alpha(), block.size()), rows);
            case RSOC, HERM, EXP_DUAL, POW_DUAL -> throw notLowered(block);
        };
    }

    /** The presolve writes these cones exactly in terms of the others. */
    private static IllegalArgumentException notLowered(Block block) {
        return new IllegalArgumentException("a " + block.cone().label() + " block must be lowered before the search");
    }
}
