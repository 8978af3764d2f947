package org.conecert.numerics.sparse;

import java.util.Arrays;
import java.util.List;
import org.conecert.numerics.dense.Matrix;
import org.conecert.numerics.real.Arithmetic;
import org.conecert.numerics.real.Real;
import org.conecert.numerics.real.Reals;
import org.conecert.numerics.real.SparseMatrix;
import org.conecert.numerics.threads.Cancellation;

/** Adds up the upper triangle of the permuted matrix in the storage of its factor. */
final class Assembly {
    private static final int BATCH = 512;

    private final Supernodes shape;
    private final PermutedSets columns;
    private final int[] sources;
    private final PermutedSets cliques;

    /** Whether the ordering keeps a clique's own order, so that its rows can be added as they stand. */
    private final boolean[] inOrder;
    /** Columns of a full matrix that are long enough to be multiplied as dense ones. */
    private final int[] packed;

    /** Leaves out the columns longer than the limit. */
    Assembly(Supernodes shape, SparseMatrix c, int limit, Sets cliques, boolean full) {
        this.shape = shape;
        int scattered = full ? Math.min(limit, Math.max(4, c.rows() / 5)) : limit;
        columns = new PermutedSets(Sets.columns(c, 1, scattered), shape.position);
        sources = columns.sources(c);
        this.cliques = new PermutedSets(cliques, shape.position);
        inOrder = new boolean[cliques.count()];
        Arrays.fill(inOrder, true);
        for (int k = 0; k < this.cliques.rank.length; k++) {
            int set = this.cliques.set[k];
            inOrder[set] &= this.cliques.rank[k] == k - this.cliques.start[set];
        }
        packed = NormalEquations.columnsOfLength(c, scattered, limit);
    }

    Reals assemble(SparseMatrix q, SparseMatrix c, List<Matrix> blocks) {
        Arithmetic arithmetic = c.values().arithmetic();
        Reals storage = arithmetic.zeros(shape.entries());
        Reals values = arithmetic.zeros(sources.length).gather(c.values(), sources);
        Reals line = arithmetic.zeros(blocks.isEmpty() ? 0 : c.rows());
        int[] local = new int[shape.order.length];
        int[] index = new int[shape.order.length];
        for (int s = 0; s < shape.count(); s++) {
            int[] pattern = shape.columns[s];
            for (int k = 0; k < pattern.length; k++) {
                local[pattern[k]] = k;
            }
            for (int i = shape.first[s]; i < shape.first[s + 1]; i++) {
                if (i % 64 == 0) {
                    Cancellation.check();
                }
                addColumns(storage, i, values, local, index);
                addCliques(storage, i, blocks, line, local, index);
                if (shape.order[i] < q.columns()) {
                    addSymmetric(storage, i, q, local);
                }
            }
        }
        for (int from = 0; from < packed.length; from += BATCH) {
            addPacked(storage, c, from, Math.min(BATCH, packed.length - from));
        }
        return storage;
    }

    private void addSymmetric(Reals storage, int i, SparseMatrix q, int[] local) {
        int base = shape.rowOffset(i);
        for (int k = q.start()[shape.order[i]]; k < q.start()[shape.order[i] + 1]; k++) {
            int column = shape.position[q.index()[k]];
            if (column >= i) {
                storage.add(base + local[column], q.values().get(k));
            }
        }
    }

    private void addColumns(Reals storage, int i, Reals values, int[] local, int[] index) {
        int base = shape.rowOffset(i);
        int[] entries = columns.byRow.members();
        for (int h = columns.byRow.start()[i], end = columns.byRow.start()[i + 1]; h < end; h++) {
            int k = entries[h];
            int length = columns.start[columns.set[k] + 1] - k;
            for (int l = 0; l < length; l++) {
                index[l] = local[columns.row[k + l]];
            }
            storage.addScattered(base, index, 0, values.get(k), values, k, length);
        }
    }

    private void addCliques(Reals storage, int i, List<Matrix> blocks, Reals line, int[] local, int[] index) {
        for (int h = cliques.byRow.start()[i]; h < cliques.byRow.start()[i + 1]; h++) {
            int k = cliques.byRow.members()[h];
            Matrix block = blocks.get(cliques.set[k]);
            int length = cliques.start[cliques.set[k] + 1] - k;
            int order = block.rows();
            int a = cliques.rank[k];
            if (inOrder[cliques.set[k]] && local[cliques.row[k + length - 1]] - local[i] == length - 1) {
                storage.addScaled(
                        shape.rowOffset(i) + local[i],
                        storage.arithmetic().of(1),
                        block.entries(),
                        a * order + a,
                        length);
                continue;
            }
            for (int l = 0; l < length; l++) {
                int b = cliques.rank[k + l];
                index[l] = a <= b ? a * order + b : b * order + a;
            }
            line.slice(0, length).gather(block.entries(), index);
            for (int l = 0; l < length; l++) {
                index[l] = local[cliques.row[k + l]];
            }
            storage.addScattered(
                    shape.rowOffset(i), index, 0, storage.arithmetic().of(1), line, 0, length);
        }
    }

    private void addPacked(Reals storage, SparseMatrix c, int from, int count) {
        Matrix batch = Matrix.zeros(storage.arithmetic(), count, c.rows());
        Real one = storage.arithmetic().of(1);
        for (int k = 0; k < count; k++) {
            int at = c.start()[packed[from + k]];
            batch.entries()
                    .addScattered(
                            k * c.rows(), c.index(), at, one, c.values(), at, c.start()[packed[from + k] + 1] - at);
        }
        shape.panel(storage, 0)
                .part(0, 0, c.rows(), c.rows())
                .addProduct(1, batch.panel().transpose(), batch.panel(), true);
    }
}
