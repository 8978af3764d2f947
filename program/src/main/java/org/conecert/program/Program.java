package org.conecert.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;
import org.conecert.model.SparseVector;

/**
 * The exact problem that a search is given, in the model's form: minimize c·x + offset over s = A x + b ∈ K, and
 * maximize offset − ⟨b,y⟩ over Aᵀy = c, y ∈ K*. A primal vector is an x and a dual vector is a y.
 */
public final class Program {
    /** The cone K as a model with no variables, which lays out the rows. */
    private final Model layout;

    private final BitSet offDiagonal = new BitSet();
    private final List<SparseVector> columns;
    private final SparseVector b;
    private final SparseVector c;
    private final Ratio offset;

    public Program(List<Block> blocks, List<SparseVector> columns, SparseVector b, SparseVector c, Ratio offset) {
        Model.Builder cone = Model.builder();
        for (Block block : blocks) {
            int first = cone.addBlock(block);
            for (int row = 0; !block.isPolyhedral() && row < block.rows(); row++) {
                offDiagonal.set(first + row, block.weight(row) == 2);
            }
        }
        layout = cone.build();
        this.columns = List.copyOf(columns);
        this.b = b;
        this.c = c;
        this.offset = offset;
    }

    /** The model as a minimization. */
    public static Program of(Model model) {
        Ratio sign = model.sense() == Sense.MIN ? Ratio.ONE : Ratio.of(-1);
        List<SparseVector> columns =
                IntStream.range(0, model.variables()).mapToObj(model::column).toList();
        return new Program(
                model.blocks(),
                columns,
                model.b(),
                model.c().times(sign),
                model.c0().times(sign));
    }

    public List<Block> blocks() {
        return layout.blocks();
    }

    /** The first row of a block. Past the last block, the number of rows. */
    public int firstRow(int block) {
        return block == blocks().size() ? rows() : layout.firstRow(block);
    }

    /** The place in {@link #blocks} of the block that holds this row. */
    public int blockOf(int row) {
        return layout.blockOf(row);
    }

    /** The block that holds this row. */
    public Block blockAt(int row) {
        return blocks().get(blockOf(row));
    }

    public int rows() {
        return layout.rows();
    }

    public int variables() {
        return columns.size();
    }

    /** The length of this side's vectors. */
    public int length(Side side) {
        return side == Side.PRIMAL ? variables() : rows();
    }

    public List<SparseVector> columns() {
        return columns;
    }

    public SparseVector b() {
        return b;
    }

    public SparseVector c() {
        return c;
    }

    public Ratio offset() {
        return offset;
    }

    /** Whether this is a linear program. */
    public boolean polyhedral() {
        return blocks().stream().allMatch(Block::isPolyhedral);
    }

    /** Whether every row is an equation, so that there is no cone to search in. */
    public boolean onlyEquations() {
        return blocks().stream().allMatch(Block::isEquations);
    }

    /** The rows that must be 0, in order. */
    public int[] equationRows() {
        return IntStream.range(0, blocks().size())
                .filter(k -> blocks().get(k).isEquations())
                .flatMap(k -> IntStream.range(firstRow(k), firstRow(k + 1)))
                .toArray();
    }

    /** The order of the largest matrix block, or 0 if there is none. */
    public int largestMatrixOrder() {
        return blocks().stream()
                .filter(Block::isMatrix)
                .mapToInt(Block::size)
                .max()
                .orElse(0);
    }

    /** Whether this row counts twice in ⟨·,·⟩. */
    public boolean offDiagonal(int row) {
        return offDiagonal.get(row);
    }

    /** The vector whose plain dot product with y is ⟨v,y⟩. */
    public SparseVector weighted(SparseVector v) {
        if (offDiagonal.isEmpty()) {
            return v;
        }
        SparseVector.Builder result = SparseVector.builder();
        for (int k = 0; k < v.nonZeros(); k++) {
            result.add(v.index(k), offDiagonal(v.index(k)) ? v.value(k).timesPowerOfTwo(1) : v.value(k));
        }
        return result.build(v.size());
    }

    /** The rows of A. */
    public List<SparseVector> transposed(int[] rows) {
        int[] place = new int[rows()];
        Arrays.fill(place, -1);
        List<SparseVector.Builder> builders = new ArrayList<>();
        for (int row : rows) {
            place[row] = builders.size();
            builders.add(SparseVector.builder());
        }
        for (int j = 0; j < variables(); j++) {
            SparseVector column = columns.get(j);
            for (int k = 0; k < column.nonZeros(); k++) {
                if (place[column.index(k)] >= 0) {
                    builders.get(place[column.index(k)]).add(j, column.value(k));
                }
            }
        }
        return builders.stream().map(row -> row.build(variables())).toList();
    }

    /** What must lie in the cone: y itself, or A x + b, or A x alone for a direction. */
    public Ratio[] image(Side side, Ratio[] v, boolean direction) {
        if (side == Side.DUAL) {
            return v;
        }
        Ratio[] s = (direction ? SparseVector.zero(rows()) : b).toArray();
        // Short terms first: each one that is added to a long sum costs a long division.
        long[] order = new long[v.length];
        Arrays.setAll(order, j -> (long) v[j].denominator().bitLength() << 32 | j);
        Arrays.sort(order);
        for (long key : order) {
            int j = (int) key;
            SparseVector column = columns.get(j);
            for (int k = 0; v[j].signum() != 0 && k < column.nonZeros(); k++) {
                s[column.index(k)] = s[column.index(k)].plus(column.value(k).times(v[j]));
            }
        }
        return s;
    }

    /** c·x or ⟨b,y⟩: each side wants it small. */
    public Ratio cost(Side side, Ratio[] v) {
        return dot(side == Side.PRIMAL ? c : weighted(b), v);
    }

    public static Ratio dot(SparseVector a, Ratio[] v) {
        return a.nonZeros() == 0 ? Ratio.ZERO : dot(a, v, 0, a.nonZeros());
    }

    /** By halves: a running sum of many different denominators would be long at nearly every term. */
    private static Ratio dot(SparseVector a, Ratio[] v, int from, int to) {
        int middle = (from + to) >>> 1;
        return middle == from
                ? a.value(from).times(v[a.index(from)])
                : dot(a, v, from, middle).plus(dot(a, v, middle, to));
    }
}
