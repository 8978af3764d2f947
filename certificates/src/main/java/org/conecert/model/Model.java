package org.conecert.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The immutable problem: optimize ½xᵀQx + c·x + c0 subject to A x + b ∈ K, with x free. Q is 0 unless {@link
 * #isQuadratic}.
 *
 * <p>Q, c and c0 are as the user gave them, whatever the sense. The rows of a semidefinite block are its plain matrix
 * entries, numbered by {@link Block#entry}.
 */
public final class Model {
    private final Sense sense;
    private final List<Block> blocks;
    private final int[] firstRows;
    private final int variables;

    /** Whole columns, for the variables that have entries off the diagonals. */
    private final Map<Integer, SparseVector> columns = new HashMap<>();

    private final Diagonals diagonals = new Diagonals();
    private final SparseVector emptyColumn;
    private final SparseVector b;
    private final SparseVector c;
    private final Ratio c0;
    private final Map<Integer, SparseVector> q = new HashMap<>();
    private final SparseVector emptyQColumn;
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
        diagonals.addAll(builder.diagonals);
        builder.columns.forEach((j, column) -> columns.put(j, diagonals.addTo(column.build(rows), j, false)));
        emptyColumn = SparseVector.zero(rows);
        b = builder.b.build(rows);
        c = builder.c.build(variables);
        c0 = builder.c0;
        builder.q.forEach((j, column) -> q.put(j, column.build(variables)));
        q.values().removeIf(column -> column.nonZeros() == 0);
        emptyQColumn = SparseVector.zero(variables);
        variableNames = new HashMap<>(builder.variableNames);
        rowNames = new HashMap<>(builder.rowNames);
        reading = builder.reading;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** A builder that holds all of this model. Entries given to it add to the model's. */
    public Builder toBuilder() {
        Builder copy = builder().sense(sense).c0(c0).reading(reading);
        copy.addVariables(variables);
        blocks.forEach(copy::addBlock);
        copy.diagonals.addAll(diagonals);
        columns.forEach(
                (j, column) -> copy.columns.put(j, add(SparseVector.builder(), diagonals.addTo(column, j, true))));
        q.forEach((j, column) -> copy.q.put(j, add(SparseVector.builder(), column)));
        add(copy.b, b);
        add(copy.c, c);
        copy.variableNames.putAll(variableNames);
        copy.rowNames.putAll(rowNames);
        return copy;
    }

    private static SparseVector.Builder add(SparseVector.Builder sum, SparseVector vector) {
        for (int k = 0; k < vector.nonZeros(); k++) {
            sum.add(vector.index(k), vector.value(k));
        }
        return sum;
    }

    /** The earliest version of the JSON formats that can state this model: 1 or 2. */
    public int format() {
        return isQuadratic() || blocks.stream().anyMatch(block -> block.cone().format() == 2) ? 2 : 1;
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
        SparseVector column = columns.get(Objects.checkIndex(variable, variables));
        return column != null ? column : diagonals.addTo(emptyColumn, variable, false);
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

    /** Whether Q has an entry that is not 0. Then {@link #c} is only a part of the objective. */
    public boolean isQuadratic() {
        return !q.isEmpty();
    }

    /** A whole column of the symmetric matrix Q, on both sides of the diagonal. */
    public SparseVector qColumn(int variable) {
        return q.getOrDefault(Objects.checkIndex(variable, variables), emptyQColumn);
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
        private final Diagonals diagonals = new Diagonals();
        private final SparseVector.Builder b = SparseVector.builder();
        private final SparseVector.Builder c = SparseVector.builder();
        private Ratio c0 = Ratio.ZERO;
        private final Map<Integer, SparseVector.Builder> q = new HashMap<>();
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

        /**
         * Adds {@code value} to A at (firstRow + k, firstVariable + k) for each k below {@code count}, in constant memory.
         *
         * @throws IllegalArgumentException if one of these variables is on such a diagonal already
         */
        public Builder diagonal(int firstRow, int firstVariable, int count, Ratio value) {
            Objects.checkFromIndexSize(firstRow, count, rows);
            Objects.checkFromIndexSize(firstVariable, count, variables);
            diagonals.add(firstRow, firstVariable, count, value);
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

        /** Adds to Q at (i, j) and, off the diagonal, at (j, i) too. The objective holds ½xᵀQx. */
        public Builder q(int i, int j, Ratio value) {
            Objects.checkIndex(i, variables);
            Objects.checkIndex(j, variables);
            q.computeIfAbsent(j, column -> SparseVector.builder()).add(i, value);
            if (i != j) {
                q.computeIfAbsent(i, column -> SparseVector.builder()).add(j, value);
            }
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
