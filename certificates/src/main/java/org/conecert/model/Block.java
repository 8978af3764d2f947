package org.conecert.model;

import java.util.List;

/**
 * One factor of the cone K. The size of a matrix block is its order.
 *
 * <p>Copy a block whole, with {@link Model.Builder#addBlock(Block)}: its cone and size alone lose its parameters.
 *
 * @param alpha a power cone's weights, one for each of its first rows; empty for any other cone. Positive weights are
 *     divided by their sum
 */
public record Block(Cone cone, int size, List<Ratio> alpha) {
    /** Beyond these, the rows cannot be numbered by an int. */
    private static final int LARGEST_ORDER = 65_535;

    private static final int LARGEST_HERMITIAN_ORDER = 46_340;

    public Block {
        int least = cone == Cone.RSOC ? 2 : 1;
        int most = cone == Cone.PSD ? LARGEST_ORDER : cone == Cone.HERM ? LARGEST_HERMITIAN_ORDER : size;
        if ((cone == Cone.EXP || cone == Cone.EXP_DUAL) && size != 3) {
            throw new IllegalArgumentException(name(cone) + " has the size 3");
        }
        if (size < least) {
            throw new IllegalArgumentException(name(cone) + " needs a size of at least " + least);
        }
        if (size > most) {
            throw new IllegalArgumentException(name(cone) + "'s order is at most " + most);
        }
        if (cone != Cone.POW && cone != Cone.POW_DUAL) {
            if (!alpha.isEmpty()) {
                throw new IllegalArgumentException(name(cone) + " has no weights");
            }
        } else if (alpha.isEmpty() || alpha.size() > size || alpha.stream().anyMatch(a -> a.signum() <= 0)) {
            throw new IllegalArgumentException(
                    name(cone) + " needs positive weights, at least one and at most one for each row");
        }
        Ratio sum = alpha.stream().reduce(Ratio.ZERO, Ratio::plus);
        alpha = alpha.stream().map(a -> a.over(sum).reduced()).toList();
    }

    /** A block of a cone that has no parameters. */
    public Block(Cone cone, int size) {
        this(cone, size, List.of());
    }

    private static String name(Cone cone) {
        return (cone.label().startsWith("e") ? "an " : "a ") + cone.label() + " block";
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

    /** Whether the rows are the entries of a real or complex matrix, whose order is the block's size. */
    public boolean isMatrix() {
        return cone == Cone.PSD || cone == Cone.HERM;
    }

    public int rows() {
        return switch (cone) {
            case ZERO, NONNEG, SOC, RSOC, EXP, EXP_DUAL, POW, POW_DUAL -> size;
            case HERM -> size * size;
            case PSD -> entry(size - 1, size - 1) + 1;
        };
    }

    /** How often this row of the block counts in the inner product: twice off a matrix's diagonal, else once. */
    public int weight(int row) {
        return switch (cone) {
            case ZERO, NONNEG, SOC, RSOC, EXP, EXP_DUAL, POW, POW_DUAL -> 1;
            case HERM -> hermitianColumn(row + 1) > hermitianColumn(row) ? 1 : 2;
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
            case NONNEG, SOC, RSOC, PSD, HERM -> this;
            case EXP -> new Block(Cone.EXP_DUAL, size);
            case EXP_DUAL -> new Block(Cone.EXP, size);
            case POW -> new Block(Cone.POW_DUAL, size, alpha);
            case POW_DUAL -> new Block(Cone.POW, size, alpha);
        };
    }

    /**
     * The row, within a Hermitian block, of the real part of matrix entry (i, j), which is also that of (j, i). Off the
     * diagonal, the next row is the imaginary part of the entry above the diagonal.
     */
    public static int hermitianEntry(int i, int j) {
        long high = Math.max(i, j);
        return Math.toIntExact(high * high + 2L * Math.min(i, j));
    }

    /** The larger index of the matrix entry in this row of a Hermitian block: the whole part of its square root. */
    public static int hermitianColumn(int row) {
        // Floating point only guesses. The loops make the answer exact.
        long column = (long) Math.sqrt(row);
        while (column * column < row) {
            column++;
        }
        while (column > 0 && column * column > row) {
            column--;
        }
        return (int) column;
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
