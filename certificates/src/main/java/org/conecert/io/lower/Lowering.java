package org.conecert.io.lower;

import java.util.List;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Ratio;

/**
 * The one list of exact lowerings. Each is a linear map of a block's rows, such that the rows are in their cone exactly
 * when the image is in its own. The variables and the objective stay as they are.
 */
public enum Lowering {
    /** The block as it is. */
    NONE,
    /** A cone so small that it is a non-negative orthant under another name. */
    ORTHANT,
    /** s = 0 becomes s ≥ 0 and −s ≥ 0. */
    EQUATION_PAIR,
    /** (t, z) becomes [t zᵀ; z tI]. */
    ARROW,
    /** (u, v, z) becomes [ku zᵀ; z vI], for the cone k·u·v ≥ ‖z‖². */
    ROTATED_ARROW,
    /** A Hermitian matrix becomes [Re −Im; Im Re]. */
    REAL_MATRIX;

    /** Takes the rows that an old row goes to. */
    interface Image {
        void add(int row, int factor);
    }

    /** Those that apply to the block, the simplest first. */
    static List<Lowering> of(Block block) {
        return switch (block.cone()) {
            case ZERO -> List.of(EQUATION_PAIR);
            case NONNEG -> List.of();
            case SOC -> List.of(block.size() == 1 ? ORTHANT : ARROW);
            case RSOC -> List.of(block.size() == 2 ? ORTHANT : ROTATED_ARROW);
            case PSD -> block.size() == 1 ? List.of(ORTHANT) : List.of();
            case HERM -> List.of(block.size() == 1 ? ORTHANT : REAL_MATRIX);
            case EXP, EXP_DUAL -> List.of();
            case POW, POW_DUAL -> ofPower(block.alpha(), block.size());
        };
    }

    /** Other weights would need further variables. */
    private static List<Lowering> ofPower(List<Ratio> alpha, int size) {
        if (alpha.size() == size) {
            return List.of(ORTHANT);
        }
        if (alpha.size() == 1) {
            return List.of(ARROW);
        }
        return alpha.size() == 2 && alpha.get(0).equals(alpha.get(1)) ? List.of(ROTATED_ARROW) : List.of();
    }

    Cone cone(Block block) {
        return switch (this) {
            case NONE -> block.cone();
            case ORTHANT, EQUATION_PAIR -> Cone.NONNEG;
            case ARROW, ROTATED_ARROW, REAL_MATRIX -> Cone.PSD;
        };
    }

    int size(Block block) {
        return switch (this) {
            case NONE, ORTHANT, ARROW -> block.size();
            case EQUATION_PAIR, REAL_MATRIX -> 2 * block.size();
            case ROTATED_ARROW -> block.size() - 1;
        };
    }

    Block target(Block block) {
        return this == NONE ? block : new Block(cone(block), size(block));
    }

    void map(Block block, int row, Image image) {
        switch (this) {
            case NONE, ORTHANT -> image.add(row, 1);
            case EQUATION_PAIR -> {
                image.add(2 * row, 1);
                image.add(2 * row + 1, -1);
            }
            case ARROW -> arrow(row, 0, block.size(), image);
            case REAL_MATRIX -> realMatrix(row, block.size(), image);
            case ROTATED_ARROW -> {
                if (row == 0) {
                    image.add(0, block.cone() == Cone.POW ? 1 : block.cone() == Cone.POW_DUAL ? 4 : 2);
                } else {
                    arrow(row - 1, 1, block.size() - 1, image);
                }
            }
        }
    }

    /** Row 0 fills the diagonal from {@code first} on, and the others the matrix's first row. */
    private static void arrow(int row, int first, int order, Image image) {
        if (row > 0) {
            image.add(Block.entry(0, row), 1);
            return;
        }
        for (int i = first; i < order; i++) {
            image.add(Block.entry(i, i), 1);
        }
    }

    /** Column j of a Hermitian block starts at row j², with the real and the imaginary part of each entry in turn. */
    private static void realMatrix(int row, int order, Image image) {
        int j = Block.hermitianColumn(row);
        int i = (row - j * j) / 2;
        if ((row - j * j) % 2 == 0) {
            image.add(Block.entry(i, j), 1);
            image.add(Block.entry(order + i, order + j), 1);
        } else {
            image.add(Block.entry(i, order + j), -1);
            image.add(Block.entry(j, order + i), 1);
        }
    }

    /** Whether each row stays one row, unchanged. */
    public boolean keepsRows() {
        return this == NONE || this == ORTHANT;
    }

    /** What is restated, such as "each equation". Empty where the lowering {@link #keepsRows}. */
    public String subject() {
        return switch (this) {
            case NONE, ORTHANT -> "";
            case EQUATION_PAIR -> "each equation";
            case ARROW, ROTATED_ARROW -> "each second-order cone";
            case REAL_MATRIX -> "each Hermitian matrix";
        };
    }

    /** What the {@link #subject} becomes. */
    public String result() {
        return switch (this) {
            case NONE, ORTHANT -> "";
            case EQUATION_PAIR -> "two inequalities";
            case ARROW, ROTATED_ARROW -> "an arrow matrix";
            case REAL_MATRIX -> "a real one of twice the order";
        };
    }

    /** Whether the image has no interior point, though the block may have had one. */
    public boolean losesInterior() {
        return this == EQUATION_PAIR;
    }
}
