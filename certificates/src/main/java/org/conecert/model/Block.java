package org.conecert.model;

import java.util.List;

/**
 * One factor of the cone K. The size of a matrix block is its order.
 *
 * <p>Copy a block whole, with {@link Model.Builder#addBlock(Block)}: its cone and size alone lose its parameters.
 *
 * @param alpha the cone's parameters, empty for a cone that has none
 */
public record Block(Cone cone, int size, List<Ratio> alpha) {
    private static final int LARGEST_ORDER = 65_535;

    public Block {
        int least = cone == Cone.RSOC ? 2 : 1;
        if (size < least) {
            throw new IllegalArgumentException("a " + cone.label() + " block needs a size of at least " + least);
        }
        if (cone == Cone.PSD && size > LARGEST_ORDER) {
            throw new IllegalArgumentException("a psd block's order is at most " + LARGEST_ORDER);
        }
        if (!alpha.isEmpty()) {
            throw new IllegalArgumentException("a " + cone.label() + " block has no weights");
        }
        alpha = List.copyOf(alpha);
    }

    /** A block of a cone that has no parameters. */
    public Block(Cone cone, int size) {
        this(cone, size, List.of());
    }

    /** Rows that must be 0. */
    public static Block equations(int rows) {
        return new Block(Cone.ZERO, rows);
    }

    /** Rows that must not be negative. */
    public static Block inequalities(int rows) {
        return new Block(Cone.NONNEG, rows);
    }

    public boolean isEquations() {
        return cone == Cone.ZERO;
    }

    public boolean isInequalities() {
        return cone == Cone.NONNEG;
    }

    /** Whether each row is a constraint of its own: an equation or an inequality. */
    public boolean isPolyhedral() {
        return isEquations() || isInequalities();
    }

    /** Whether the rows are the entries of a matrix, whose order is the block's size. */
    public boolean isMatrix() {
        return cone == Cone.PSD;
    }

    public int rows() {
        return switch (cone) {
            case ZERO, NONNEG, SOC, RSOC -> size;
            case PSD -> entry(size - 1, size - 1) + 1;
        };
    }

    /** How often this row of the block counts in the inner product: twice off a matrix's diagonal, else once. */
    public int weight(int row) {
        return switch (cone) {
            case ZERO, NONNEG, SOC, RSOC -> 1;
            case PSD -> entryRow(row) == entryColumn(row) ? 1 : 2;
        };
    }

    /**
     * The block of the dual cone.
     *
     * @throws IllegalStateException for equations, whose dual is the whole space and needs no block
     */
    public Block dual() {
        return switch (cone) {
            case ZERO -> throw new IllegalStateException("the dual of a zero block is the whole space");
            case NONNEG, SOC, RSOC, PSD -> this;
        };
    }

    /** The row, within a semidefinite block, of matrix entry (i, j), which is also that of (j, i). */
    public static int entry(int i, int j) {
        long high = Math.max(i, j);
        return Math.toIntExact(high * (high + 1) / 2 + Math.min(i, j));
    }

    /** The larger index of the matrix entry in this row of a semidefinite block. */
    public static int entryColumn(int row) {
        // Floating point only guesses. The loops make the answer exact.
        long column = (long) Math.sqrt(2.0 * row);
        while (column * (column + 1) / 2 < row) {
            column++;
        }
        while (column > 0 && column * (column + 1) / 2 > row) {
            column--;
        }
        return (int) column;
    }

    /** The smaller index of the matrix entry in this row of a semidefinite block. */
    public static int entryRow(int row) {
        return row - entry(0, entryColumn(row));
    }
}
