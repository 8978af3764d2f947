package org.conecert.search.schur;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.conecert.numerics.dense.Matrix;
import org.conecert.numerics.real.Arithmetic;
import org.conecert.numerics.real.Panel;
import org.conecert.numerics.real.Reals;
import org.conecert.numerics.real.SparseMatrix;
import org.conecert.numerics.threads.Parallel;
import org.conecert.search.schur.LowRank.Entry;
import org.conecert.search.tuning.Tuning;

/**
 * The matrix of ⟨A_i, W A_j W⟩ for one semidefinite block.
 *
 * <p>W A_j W has as few terms as A_j, and is needed only where a later A_i is non-zero.
 * So the dense matrices go first, and each product is formed whole or entry by entry, whichever is cheaper.
 */
public final class SchurComplement {
    private final int order;
    private final Arithmetic arithmetic;
    private final int[] variables;

    /** The place of each variable in the working order; all that follows is in that order. */
    private final int[] turn;

    private final List<LowRank> terms = new ArrayList<>();

    /** The positions that any matrix uses, listed so that those of matrix k and later come first. */
    private final int[] ps;

    private final int[] qs;
    private final int[] flat;
    private final int[] needed;
    private final SparseMatrix weights;

    /** The first columns of the weights again, as rows, if they are full enough for a matrix product; else no rows. */
    private final Matrix denseWeights;

    private final double work;

    /** @param rows the block's rows of A, each as a column, for all the entries of the full matrix */
    public SchurComplement(int order, SparseMatrix rows) {
        this.order = order;
        arithmetic = rows.values().arithmetic();
        variables = rows.usedRows();
        List<List<Entry>> byVariable = entries(rows);
        int count = variables.length;
        turn = new int[count];
        List<List<Entry>> matrices = new ArrayList<>();
        // Only a coarse order matters, and keeping the file's order within it often saves a permutation.
        IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparing(j -> byVariable.get(j).size() < order))
                .forEachOrdered(j -> {
                    turn[j] = matrices.size();
                    matrices.add(byVariable.get(j));
                });
        int[] start = new int[count + 1];
        for (int k = 0; k < count; k++) {
            start[k + 1] = start[k] + matrices.get(k).size();
            terms.add(LowRank.of(matrices.get(k), order, arithmetic));
        }
        int[] index = new int[start[count]];
        Reals weighted = arithmetic.zeros(index.length);
        int[] number = new int[order * order];
        int[] positions = new int[index.length];
        needed = new int[count];
        int seen = 0;
        for (int k = count - 1; k >= 0; k--) {
            int at = start[k];
            for (Entry entry : matrices.get(k)) {
                int position = entry.p() * order + entry.q();
                if (number[position] == 0) {
                    positions[seen] = position;
                    number[position] = ++seen;
                }
                index[at] = number[position] - 1;
                weighted.set(at++, entry.value().times(entry.p() == entry.q() ? 1 : 2));
            }
            needed[k] = seen;
        }
        flat = Arrays.copyOf(positions, seen);
        ps = new int[seen];
        qs = new int[seen];
        Arrays.setAll(ps, k -> flat[k] / order);
        Arrays.setAll(qs, k -> flat[k] % order);
        weights = new SparseMatrix(seen, start, index, weighted);
        denseWeights = dense(weights, (int)
                matrices.stream().filter(matrix -> matrix.size() >= order).count());
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += terms.get(k).work() * order + Math.min(gatheredWork(k), wholeWork(k, Tuning.PRODUCT_SPEED));
        }
        work = sum;
    }

    private static Matrix dense(SparseMatrix weights, int count) {
        int[] start = weights.start();
        boolean pays = count >= Tuning.LEAST_DENSE_MATRICES
                && (double) start[count] * Tuning.PRODUCT_SPEED >= (double) count * weights.rows();
        Arithmetic arithmetic = weights.values().arithmetic();
        Matrix rows = Matrix.zeros(arithmetic, pays ? count : 0, weights.rows());
        for (int k = 0; k < rows.rows(); k++) {
            rows.row(k)
                    .addScattered(
                            0,
                            weights.index(),
                            start[k],
                            arithmetic.of(1),
                            weights.values(),
                            start[k],
                            start[k + 1] - start[k]);
        }
        return rows;
    }

    private List<List<Entry>> entries(SparseMatrix rows) {
        List<List<Entry>> byVariable = new ArrayList<>();
        for (int j = 0; j < variables.length; j++) {
            byVariable.add(new ArrayList<>());
        }
        for (int p = 0; p < order; p++) {
            for (int q = p; q < order; q++) {
                for (int k = rows.start()[p * order + q]; k < rows.start()[p * order + q + 1]; k++) {
                    byVariable
                            .get(Arrays.binarySearch(variables, rows.index()[k]))
                            .add(new Entry(p, q, rows.values().get(k)));
                }
            }
        }
        return byVariable;
    }

    /** The variables that appear in the block, in order. */
    public int[] variables() {
        return variables;
    }

    /** About how many multiplications it takes in doubles, counted as gathered ones. */
    public double work() {
        return work;
    }

    private double gatheredWork(int k) {
        return 2.0 * needed[k] * terms.get(k).count();
    }

    private double wholeWork(int k, int speed) {
        return (double) order * order * (2 + (double) terms.get(k).count() / speed);
    }

    /** The upper triangle of ⟨A_i, Y A_j Z⟩, by {@link #variables}. It costs half as much when Y is Z itself. */
    public Matrix of(Matrix y, Matrix z) {
        int count = variables.length;
        Matrix result = Matrix.zeros(arithmetic, count, count);
        int dense = denseWeights.rows();
        int batches = (dense + Tuning.SCHUR_BATCH - 1) / Tuning.SCHUR_BATCH;
        int shares = Math.min(count - dense, Tuning.JOBS);
        Parallel.forEach(batches + shares, work * Math.max(Tuning.PRODUCT_SPEED, arithmetic.cost()), job -> {
            if (job < batches) {
                writeDenseRows(job * Tuning.SCHUR_BATCH, y, z, result);
                return;
            }
            Reals gathered = arithmetic.zeros(flat.length);
            for (int k = dense + job - batches; k < count; k += shares) {
                product(k, y, z, gathered);
                weights.transposeTimes(gathered, k, result.row(k).slice(k, count - k));
            }
        });
        return inVariableOrder(result);
    }

    /** A batch of rows, whose pairings with the dense matrices are one matrix product. */
    private void writeDenseRows(int first, Matrix y, Matrix z, Matrix result) {
        int dense = denseWeights.rows();
        Matrix products = Matrix.zeros(arithmetic, Math.min(Tuning.SCHUR_BATCH, dense - first), needed[first]);
        for (int i = 0; i < products.rows(); i++) {
            product(first + i, y, z, products.row(i));
            weights.transposeTimes(
                    products.row(i), dense, result.row(first + i).slice(dense, variables.length - dense));
        }
        Panel later = denseWeights.panel().part(first, 0, dense - first, needed[first]);
        result.panel()
                .part(first, first, products.rows(), dense - first)
                .addProduct(1, products.panel(), later.transpose(), true);
    }

    /** Writes the symmetric part of Y A_k Z at the positions that are needed. */
    private void product(int k, Matrix y, Matrix z, Reals out) {
        Reals product = out.slice(0, needed[k]).fill(0);
        addProduct(k, y, z, product);
        if (!y.equals(z) && terms.get(k) instanceof LowRank.Cover) {
            addProduct(k, z, y, product);
            product.scale(0.5);
        }
    }

    /** Adds the sum of L u eᵀ R and its transpose over the terms of matrix k, at the positions that are needed. */
    private void addProduct(int k, Matrix l, Matrix r, Reals product) {
        Reals[] left = terms.get(k).left(l);
        Matrix right = terms.get(k).right(r);
        if (gatheredWork(k) > wholeWork(k, arithmetic.equals(Arithmetic.DOUBLE) ? Tuning.PRODUCT_SPEED : 1)) {
            Matrix stacked = Matrix.zeros(arithmetic, left.length, order);
            for (int t = 0; t < left.length; t++) {
                stacked.row(t).assign(left[t]);
            }
            Reals whole = stacked.transposeTimes(right).symmetrize().entries();
            product.addScaled(2, arithmetic.zeros(product.size()).gather(whole, flat));
        } else {
            Reals[] rows = new Reals[left.length];
            Arrays.setAll(rows, right::row);
            product.addSymmetricProducts(left, rows, ps, qs);
        }
    }

    private Matrix inVariableOrder(Matrix upper) {
        int count = turn.length;
        if (IntStream.range(0, count).allMatch(j -> turn[j] == j)) {
            return upper;
        }
        Matrix result = Matrix.zeros(arithmetic, count, count);
        for (int i = 0; i < count; i++) {
            int[] source = new int[count - i];
            for (int j = i; j < count; j++) {
                source[j - i] = Math.min(turn[i], turn[j]) * count + Math.max(turn[i], turn[j]);
            }
            result.row(i).slice(i, count - i).gather(upper.entries(), source);
        }
        return result;
    }
}
