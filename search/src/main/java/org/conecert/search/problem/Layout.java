package org.conecert.search.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.conecert.model.Block;
import org.conecert.model.SparseVector;
import org.conecert.numerics.real.Arithmetic;
import org.conecert.numerics.real.Real;
import org.conecert.numerics.real.Reals;
import org.conecert.numerics.real.SparseMatrix;
import org.conecert.program.Program;
import org.conecert.search.cone.Cones;
import org.conecert.search.tuning.Tuning;

/**
 * Where a program's rows lie in the search's vectors: the zero rows, the orthant, then the other blocks. A
 * semidefinite block is stored as a full matrix, so the plain dot product is ⟨·,·⟩.
 */
public final class Layout {
    /** A block that is not polyhedral, and its first place. */
    record Curved(Block block, int start) {
        boolean isMatrix() {
            return Cones.storage(block) == Cones.Storage.MATRIX;
        }

        /** About how many multiplications of a product it takes to apply the block's scaling. */
        double work() {
            return (isMatrix() ? 2 * Math.pow(block.size(), 3) : 0) + (double) Tuning.ENTRY_COST * length();
        }

        int length() {
            return isMatrix() ? Math.multiplyExact(block.size(), block.size()) : block.size();
        }
    }

    /** How many places the zero rows take, and the orthant. */
    public final int equations;

    public final int orthant;
    public final int length;
    final List<Curved> curved = new ArrayList<>();

    /** For each row its place, and the place of the transposed entry. They differ only off a matrix's diagonal. */
    private final int[] place;

    private final int[] mirror;

    Layout(Program program) {
        place = new int[program.rows()];
        equations = gather(program, Cones.Storage.EQUATIONS, 0);
        int next = gather(program, Cones.Storage.ORTHANT, equations);
        orthant = next - equations;
        mirror = place.clone();
        List<Block> blocks = program.blocks();
        for (int k = 0; k < blocks.size(); k++) {
            Cones.Storage storage = Cones.storage(blocks.get(k));
            if (storage == Cones.Storage.VECTOR || storage == Cones.Storage.MATRIX) {
                Curved added = new Curved(blocks.get(k), next);
                curved.add(added);
                locate(added, program.firstRow(k));
                next = Math.addExact(next, added.length());
            }
        }
        length = next;
    }

    /** Gives consecutive places to the rows of all blocks that are stored in one way. Returns the next free place. */
    private int gather(Program program, Cones.Storage storage, int first) {
        int next = first;
        for (int k = 0; k < program.blocks().size(); k++) {
            Block block = program.blocks().get(k);
            if (Cones.storage(block) == storage) {
                for (int i = 0; i < block.size(); i++) {
                    place[program.firstRow(k) + i] = next++;
                }
            }
        }
        return next;
    }

    public boolean polyhedral() {
        return curved.isEmpty();
    }

    /** Where a row of the program lies. */
    public int place(int row) {
        return place[row];
    }

    /** A view of a vector's zero rows. */
    public Reals onEquations(Reals v) {
        return v.slice(0, equations);
    }

    private void locate(Curved added, int firstRow) {
        int n = added.block().size();
        boolean matrix = added.isMatrix();
        int row = firstRow;
        for (int j = 0; j < n; j++) {
            for (int i = 0; i <= (matrix ? j : 0); i++) {
                place[row] = added.start() + i * n + j;
                mirror[row++] = added.start() + (matrix ? j * n + i : j);
            }
        }
    }

    /** The same vector by the program's rows. */
    public Reals pack(Reals v) {
        return v.arithmetic().zeros(place.length).gather(v, place);
    }

    public double[] pack(double[] v) {
        double[] packed = new double[place.length];
        Arrays.setAll(packed, row -> v[place[row]]);
        return packed;
    }

    public Reals unpack(SparseVector v, Arithmetic arithmetic) {
        Reals result = arithmetic.zeros(length);
        for (int k = 0; k < v.nonZeros(); k++) {
            Real value = arithmetic.of(v.value(k));
            result.set(place[v.index(k)], value);
            result.set(mirror[v.index(k)], value);
        }
        return result;
    }

    SparseMatrix unpack(List<SparseVector> columns, Arithmetic arithmetic) {
        int[] start = new int[columns.size() + 1];
        for (int j = 0; j < columns.size(); j++) {
            SparseVector column = columns.get(j);
            start[j + 1] = start[j] + column.nonZeros();
            for (int k = 0; k < column.nonZeros(); k++) {
                start[j + 1] += place[column.index(k)] == mirror[column.index(k)] ? 0 : 1;
            }
        }
        int[] index = new int[start[columns.size()]];
        Reals values = arithmetic.zeros(index.length);
        int next = 0;
        for (SparseVector column : columns) {
            for (int k = 0; k < column.nonZeros(); k++) {
                int row = column.index(k);
                Real value = arithmetic.of(column.value(k));
                index[next] = place[row];
                values.set(next++, value);
                if (mirror[row] != place[row]) {
                    index[next] = mirror[row];
                    values.set(next++, value);
                }
            }
        }
        return new SparseMatrix(length, start, index, values);
    }
}
