package org.conecert.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The immutable problem: optimize c·x + c0 subject to A x + b ∈ K, with x free.
 *
 * <p>c and c0 are as the user gave them, whatever the sense. The rows of a semidefinite block are its plain matrix
 * entries, numbered by {@link Block#entry}.
 */
public final class Model {
    private final Sense sense;
    private final List<Block> blocks;
    private final int[] firstRows;
    private final int variables;
    private final Map<Integer, SparseVector> columns = new HashMap<>();
    private final SparseVector emptyColumn;
    private final SparseVector b;
    private final SparseVector c;
    private final Ratio c0;
    private final Map<Integer, String> variableNames;
    private final Map<Integer, String> rowNames;
    private final Reading reading;

    private Model(Builder builder) {
        sense = builder.sense;
        blocks = List.copyOf(builder.blocks);
        firstRows = new int[blocks.size() + 1];
        for (int k = 0; k < blocks.size(); k++) {
            firstRows[k + 1] = firstRows[k] + blocks.get(k).rows();
        }
        variables = builder.variables;
        int rows = builder.rows;
        builder.columns.forEach((j, column) -> columns.put(j, column.build(rows)));
        emptyColumn = SparseVector.zero(rows);
        b = builder.b.build(rows);
        c = builder.c.build(variables);
        c0 = builder.c0;
        variableNames = new HashMap<>(builder.variableNames);
        rowNames = new HashMap<>(builder.rowNames);
        reading = builder.reading;
    }

    public static Builder builder() {
        return new Builder();
    }

    public Sense sense() {
        return sense;
    }

    public int variables() {
        return variables;
    }

    public int rows() {
        return firstRows[blocks.size()];
    }

    public List<Block> blocks() {
        return blocks;
    }

    public int firstRow(int block) {
        return firstRows[block];
    }

    /** The place in {@link #blocks} of the block that holds this row. */
    public int blockOf(int row) {
        int found = Arrays.binarySearch(firstRows, Objects.checkIndex(row, rows()));
        return found >= 0 ? found : -found - 2;
    }

    /** How often this row counts in the inner product: twice off a matrix's diagonal, else once. */
    public int weight(int row) {
        int block = blockOf(row);
        return blocks.get(block).weight(row - firstRows[block]);
    }

    public SparseVector column(int variable) {
        return columns.getOrDefault(Objects.checkIndex(variable, variables), emptyColumn);
    }

    public SparseVector b() {
        return b;
    }

    public SparseVector c() {
        return c;
    }

    public Ratio c0() {
        return c0;
    }

    /** Empty when the variable has no name. */
    public String variableName(int variable) {
        return variableNames.getOrDefault(variable, "");
    }

    /** Empty when the row has no name. */
    public String rowName(int row) {
        return rowNames.getOrDefault(row, "");
    }

    public Reading reading() {
        return reading;
    }

    /** Declare variables and blocks first, then fill them. Entries given twice add up. */
    public static final class Builder {
        private Sense sense = Sense.MIN;
        private final List<Block> blocks = new ArrayList<>();
        private int variables;
        private int rows;
        private final Map<Integer, SparseVector.Builder> columns = new HashMap<>();
        private final SparseVector.Builder b = SparseVector.builder();
        private final SparseVector.Builder c = SparseVector.builder();
        private Ratio c0 = Ratio.ZERO;
        private final Map<Integer, String> variableNames = new HashMap<>();
        private final Map<Integer, String> rowNames = new HashMap<>();
        private Reading reading = Reading.DEFAULT;

        private Builder() {}

        /** Appends variables and returns the index of the first. */
        public int addVariables(int count) {
            if (count < 0) {
                throw new IllegalArgumentException("cannot add " + count + " variables");
            }
            variables = Math.addExact(variables, count);
            return variables - count;
        }

        /** Appends a block and returns its first row. */
        public int addBlock(Cone cone, int size) {
            return addBlock(new Block(cone, size));
        }

        /** Appends a block, with its parameters, and returns its first row. */
        public int addBlock(Block block) {
            rows = Math.addExact(rows, block.rows());
            blocks.add(block);
            return rows - block.rows();
        }

        public Builder sense(Sense value) {
            sense = value;
            return this;
        }

        public Builder a(int row, int variable, Ratio value) {
            Objects.checkIndex(row, rows);
            columns.computeIfAbsent(Objects.checkIndex(variable, variables), j -> SparseVector.builder())
                    .add(row, value);
            return this;
        }

        public Builder b(int row, Ratio value) {
            b.add(Objects.checkIndex(row, rows), value);
            return this;
        }

        public Builder c(int variable, Ratio value) {
            c.add(Objects.checkIndex(variable, variables), value);
            return this;
        }

        public Builder c0(Ratio value) {
            c0 = c0.plus(value);
            return this;
        }

        public Builder variableName(int variable, String name) {
            variableNames.put(Objects.checkIndex(variable, variables), name);
            return this;
        }

        public Builder rowName(int row, String name) {
            rowNames.put(Objects.checkIndex(row, rows), name);
            return this;
        }

        public Builder reading(Reading value) {
            reading = value;
            return this;
        }

        public Model build() {
            return new Model(this);
        }
    }
}
