package org.conecert.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.SparseVector;
import org.conecert.numerics.real.Arithmetic;
import org.conecert.numerics.real.Real;
import org.conecert.numerics.real.Reals;
import org.conecert.numerics.real.SparseMatrix;
import org.conecert.program.Program;

/**
 * Where a program's rows lie in the search's vectors: the zero rows, the orthant, then the other blocks. A
 * semidefinite block is stored as a full matrix, so the plain dot product is ⟨·,·⟩.
 */
final class Layout {
    /** A second-order or semidefinite block and its first place. */
    record Curved(Block block, int start) {
        int length() {
            return block.cone() == Cone.PSD ? Math.multiplyExact(block.size(), block.size()) : block.size();
        }
    }

    final int free;
    final int orthant;
    final List<Curved> curved = new ArrayList<>();
    final int length;

    /** For each row its place, and the place of the transposed entry, which is the same off a matrix. */
    final int[] place;

    final int[] mirror;

    Layout(Program program) {
        place = new int[program.rows()];
        int next = 0;
        for (int row : program.rowsOf(Cone.ZERO)) {
            place[row] = next++;
        }
        free = next;
        List<Block> blocks = program.blocks();
        for (int k = 0; k < blocks.size(); k++) {
            for (int i = 0; flat(blocks.get(k)) && i < blocks.get(k).size(); i++) {
                place[program.firstRow(k) + i] = next++;
            }
        }
        orthant = next - free;
        mirror = place.clone();
        for (int k = 0; k < blocks.size(); k++) {
            Block block = blocks.get(k);
            if (block.cone() != Cone.ZERO && !flat(block)) {
                Curved added = new Curved(block, next);
                curved.add(added);
                locate(added, program.firstRow(k));
                next = Math.addExact(next, added.length());
            }
        }
        length = next;
    }

    private static boolean flat(Block block) {
        return block.cone() == Cone.NONNEG || (block.cone() != Cone.ZERO && block.size() == 1);
    }

    private void locate(Curved added, int firstRow) {
        int n = added.block().size();
        boolean matrix = added.block().cone() == Cone.PSD;
        int row = firstRow;
        for (int j = 0; j < n; j++) {
            for (int i = 0; i <= (matrix ? j : 0); i++) {
                place[row] = added.start() + i * n + j;
                mirror[row++] = added.start() + (matrix ? j * n + i : j);
            }
        }
    }

    /** The same vector by the program's rows. */
    Reals pack(Reals v) {
        return v.arithmetic().zeros(place.length).gather(v, place);
    }

    double[] pack(double[] v) {
        double[] packed = new double[place.length];
        Arrays.setAll(packed, row -> v[place[row]]);
        return packed;
    }

    Reals unpack(SparseVector v, Arithmetic arithmetic) {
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
