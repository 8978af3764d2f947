package org.conecert.search.schur;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.conecert.numerics.dense.Matrix;
import org.conecert.numerics.real.Arithmetic;
import org.conecert.numerics.real.Real;
import org.conecert.numerics.real.Reals;

/** A symmetric matrix as a short sum of terms u eᵀ + e uᵀ, so that L A R needs only the vectors L u and R e. */
sealed interface LowRank {
    /** An entry of the upper triangle. */
    record Entry(int p, int q, Real value) {}

    int count();

    /** About how many multiplications the products take, for each column of W. */
    double work();

    /** Each uᵀW. They may be views of W. */
    Reals[] left(Matrix w);

    /** Each eᵀW, as a row. */
    Matrix right(Matrix w);

    /** From the entries by rows, of which there is at least one. */
    static LowRank of(List<Entry> entries, int order, Arithmetic arithmetic) {
        return isRankOne(entries, arithmetic) ? RankOne.of(entries) : new Cover(entries, cover(entries, order));
    }

    /** The first row then has every index that occurs, and determines the other rows. */
    private static boolean isRankOne(List<Entry> entries, Arithmetic arithmetic) {
        Entry corner = entries.get(0);
        int length = firstRowLength(entries);
        if (corner.p() != corner.q() || entries.size() != (long) length * (length + 1) / 2) {
            return false;
        }
        double tolerance = 8 * arithmetic.epsilon().toDouble();
        int next = length;
        for (int i = 1; i < length; i++) {
            for (int j = i; j < length; j++) {
                Entry entry = entries.get(next++);
                Real expected = entries.get(i).value().times(entries.get(j).value());
                Real error = entry.value().times(corner.value()).over(expected).minus(arithmetic.of(1));
                if (entry.p() != entries.get(i).q()
                        || entry.q() != entries.get(j).q()
                        || !(Math.abs(error.toDouble()) <= tolerance)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static int firstRowLength(List<Entry> entries) {
        int length = 1;
        while (length < entries.size()
                && entries.get(length).p() == entries.get(0).p()) {
            length++;
        }
        return length;
    }

    /** Few indices that meet every entry. That halves the work for an edge, and makes one dense row one term. */
    private static int[] cover(List<Entry> entries, int order) {
        int[] degree = new int[order];
        for (Entry entry : entries) {
            degree[entry.p()]++;
            degree[entry.q()]++;
        }
        BitSet chosen = new BitSet();
        for (Entry entry : entries) {
            if (!chosen.get(entry.p()) && !chosen.get(entry.q())) {
                chosen.set(degree[entry.p()] >= degree[entry.q()] ? entry.p() : entry.q());
            }
        }
        return chosen.stream().toArray();
    }

    /** u is the first non-zero row, and e is u over twice its diagonal entry. */
    record RankOne(List<Entry> row) implements LowRank {
        static RankOne of(List<Entry> entries) {
            return new RankOne(List.copyOf(entries.subList(0, firstRowLength(entries))));
        }

        @Override
        public int count() {
            return 1;
        }

        @Override
        public double work() {
            return 2 * row.size();
        }

        @Override
        public Reals[] left(Matrix w) {
            Reals sum = w.row(row.get(0).q()).copy().scale(row.get(0).value());
            for (Entry entry : row.subList(1, row.size())) {
                sum.addScaled(entry.value(), w.row(entry.q()));
            }
            return new Reals[] {sum};
        }

        @Override
        public Matrix right(Matrix w) {
            Real factor = w.entries().arithmetic().of(0.5).over(row.get(0).value());
            return Matrix.over(left(w)[0].scale(factor), 1, w.columns());
        }
    }

    /** Each u is the unit vector of an index of the cover, and its e holds the entries that the index meets. */
    record Cover(List<Entry> entries, int[] indices) implements LowRank {
        @Override
        public int count() {
            return indices.length;
        }

        @Override
        public double work() {
            return entries.size();
        }

        @Override
        public Reals[] left(Matrix w) {
            Reals[] rows = new Reals[indices.length];
            Arrays.setAll(rows, r -> w.row(indices[r]));
            return rows;
        }

        @Override
        public Matrix right(Matrix w) {
            Matrix out = Matrix.zeros(w.entries().arithmetic(), indices.length, w.columns());
            boolean dense = entries.size() > out.entries().size() / 8 && indices.length >= 8;
            for (Entry entry : entries) {
                int r = Arrays.binarySearch(indices, entry.p());
                int other = r >= 0 ? entry.q() : entry.p();
                r = r >= 0 ? r : Arrays.binarySearch(indices, entry.q());
                Real value = entry.p() == entry.q() ? entry.value().over(2) : entry.value();
                if (dense) {
                    out.set(r, other, value);
                } else {
                    out.row(r).addScaled(value, w.row(other));
                }
            }
            return dense ? out.times(w) : out;
        }
    }
}
