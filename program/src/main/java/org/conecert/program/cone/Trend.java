package org.conecert.program.cone;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.dense.Echelon;
import org.conecert.numerics.dense.Matrix;
import org.conecert.numerics.lattice.IntegerRelations;
import org.conecert.numerics.lattice.RationalSubspace;
import org.conecert.numerics.real.Reals;
import org.conecert.numerics.threads.Cancellation;

/**
 * Where one block of an iterate is heading, judged from two points of the central path.
 *
 * @param staying which of the spectrum's values seem to have a positive limit
 * @param order the power of the earlier μ that the present μ is
 */
public record Trend(Spectrum now, Spectrum earlier, BitSet staying, double order) {
    /** Any subspace has a short rational one this near. */
    private static final double LEAST_ACCURACY = 0.02;

    /** Bounds a lattice's dimension times its bits, and so the time of its reduction. */
    private static final int LATTICE_BUDGET = 8000;

    /** The rank of the limit, where the values are eigenvalues, largest first. */
    int rank() {
        return staying.nextClearBit(0);
    }

    /** An estimate of the distance from the span of the first {@code rank} vectors to its limit. */
    double accuracy(int rank, double separation) {
        int bits = now.vectors().entries().arithmetic().bits();
        // The earlier span was wrong by about as much as it has moved since, and the error is a power of μ.
        return Math.max(Math.max(separation, Math.scalb(100.0, -bits)), Math.pow(moved(rank), order));
    }

    /** The same, where the values are the eigenvalues of those vectors. */
    double accuracy(int rank) {
        return accuracy(rank, Math.abs(now.values()[rank]) / now.values()[rank - 1]);
    }

    /** Bases of the rational subspaces near the span of the vectors {@code from} to {@code to}, likeliest first. */
    List<List<SparseVector>> rationalSpans(int from, int to, double accuracy) {
        if (!(accuracy < LEAST_ACCURACY)) {
            return List.of();
        }
        return RationalSubspace.near(vectors(from, to), accuracy, Cancellation::check);
    }

    /** A basis of the short integer vectors that are orthogonal to the vectors {@code from} to {@code to}. */
    List<SparseVector> integersOrthogonalTo(int from, int to, double accuracy) {
        int bits = Math.min(bits(accuracy), LATTICE_BUDGET / now.vectors().columns());
        return IntegerRelations.among(vectors(from, to), bits, Cancellation::check);
    }

    Echelon echelon(int from, int to) {
        Echelon echelon = new Echelon(now.vectors().columns());
        IntStream.range(from, to).forEach(k -> echelon.add(now.vectors().row(k), 0));
        return echelon;
    }

    static int bits(double accuracy) {
        return Math.max(0, -Math.getExponent(accuracy));
    }

    private Ratio[][] vectors(int from, int to) {
        Ratio[][] exact = new Ratio[to - from][now.vectors().columns()];
        for (int k = from; k < to; k++) {
            Reals row = now.vectors().row(k);
            Arrays.setAll(exact[k - from], i -> row.get(i).toRatio());
        }
        return exact;
    }

    /** How far the span of the first earlier vectors sticks out of the span of the present ones. */
    private double moved(int rank) {
        int columns = now.vectors().columns();
        Reals present = now.vectors().entries().slice(0, rank * columns);
        Matrix range = Matrix.over(present, rank, columns);
        Matrix old = Matrix.over(
                present.arithmetic().copyOf(earlier.vectors().entries().slice(0, rank * columns)), rank, columns);
        return old.timesTranspose(range)
                .times(range)
                .entries()
                .addScaled(-1, old.entries())
                .maxAbs();
    }
}
