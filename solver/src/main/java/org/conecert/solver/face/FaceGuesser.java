package org.conecert.solver.face;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.dense.Matrix;
import org.conecert.numerics.lattice.RationalSubspace;
import org.conecert.numerics.real.Real;
import org.conecert.numerics.real.Reals;
import org.conecert.numerics.threads.Cancellation;
import org.conecert.program.ExactVectors;
import org.conecert.program.Program;
import org.conecert.program.reduce.RationalFace;
import org.conecert.search.FactoredIterate;
import org.jspecify.annotations.Nullable;

/** The eigenvalues of one side's iterate, block by block. Two of them, far apart in μ, show the face it tends to. */
public final class FaceGuesser {
    /** Largest first, with the eigenvectors of a curved block: the rows of {@code vectors}, in the same order. */
    private record Part(double[] values, @Nullable Matrix vectors) {}

    /** An eigenvalue that keeps this share of itself while μ falls by orders of magnitude is taken to stay. */
    private static final double STEADY = 0.6;

    private static final int ALTERNATIVES = 2;

    private final Program program;
    private final double mu;
    private final int bits;
    private final List<Part> parts = new ArrayList<>();

    public FaceGuesser(Program program, FactoredIterate position, Side side) {
        this.program = program;
        mu = position.mu();
        Reals image = position.image(side);
        bits = image.arithmetic().bits();
        for (int k = 0; k < program.blocks().size(); k++) {
            Block block = program.blocks().get(k);
            Reals rows = image.slice(program.firstRow(k), block.rows());
            parts.add(
                    switch (block.cone()) {
                        case PSD -> ofMatrix(rows, block.size());
                        case SOC -> ofSecondOrder(rows);
                        default -> new Part(rows.toDoubles(), null);
                    });
        }
    }

    double mu() {
        return mu;
    }

    private static Part ofMatrix(Reals rows, int order) {
        int[] source = new int[order * order];
        Arrays.setAll(source, at -> Block.entry(at / order, at % order));
        Reals negated =
                rows.arithmetic().zeros(source.length).gather(rows, source).scale(-1);
        var eigen = Matrix.over(negated, order, order).eigen();
        return new Part(
                eigen.values().copy().scale(-1).toDoubles(), eigen.vectors().transpose());
    }

    private static Part ofSecondOrder(Reals rows) {
        Reals tail = rows.slice(1, rows.size() - 1);
        Real norm = tail.dot(tail).sqrt();
        Reals ray = rows.copy();
        if (norm.signum() > 0) {
            ray.set(0, norm);
            ray.scale(rows.arithmetic().of(Math.sqrt(0.5)).over(norm));
        }
        double[] values = {
            rows.get(0).plus(norm).toDouble(), rows.get(0).minus(norm).toDouble()
        };
        return new Part(values, Matrix.over(ray, 1, ray.size()));
    }

    /** Rational faces that the iterates may be tending to, likeliest first. None is proved. */
    public List<RationalFace> faces(FaceGuesser earlier) {
        Set<RationalFace> faces = new LinkedHashSet<>();
        Set<List<Integer>> ranksTried = new HashSet<>();
        for (double steady : new double[] {STEADY, Math.pow(mu / earlier.mu, 0.2)}) {
            BitSet dead = new BitSet();
            List<Integer> ranks = ranks(earlier, steady, dead);
            if (ranksTried.add(ranks)) {
                faces.addAll(faces(earlier, ranks, dead));
            }
        }
        return List.copyOf(faces);
    }

    private List<Integer> ranks(FaceGuesser earlier, double steady, BitSet dead) {
        List<Integer> ranks = new ArrayList<>();
        for (int k = 0; k < parts.size(); k++) {
            double[] now = parts.get(k).values();
            double[] before = earlier.parts.get(k).values();
            Cone cone = program.blocks().get(k).cone();
            int rank = 0;
            for (int i = 0; cone != Cone.ZERO && i < now.length; i++) {
                boolean stays = now[i] > steady * Math.abs(before[i]) && now[i] > 100 * mu;
                if (cone == Cone.NONNEG) {
                    dead.set(program.firstRow(k) + i, !stays);
                }
                rank += stays && (cone == Cone.NONNEG || rank == i) ? 1 : 0;
            }
            ranks.add(rank);
        }
        return ranks;
    }

    private List<RationalFace> faces(FaceGuesser earlier, List<Integer> ranks, BitSet dead) {
        Map<Integer, List<List<SparseVector>>> choices = new TreeMap<>();
        for (int k = 0; k < parts.size(); k++) {
            if (parts.get(k).vectors() != null && ranks.get(k) < parts.get(k).values().length) {
                List<List<SparseVector>> ranges =
                        ranks.get(k) == 0 ? List.of(List.of()) : ranges(earlier, k, ranks.get(k));
                if (ranges.isEmpty()) {
                    return List.of();
                }
                choices.put(k, ranges);
            }
        }
        List<RationalFace> faces = new ArrayList<>();
        for (int choice = 0; choice < ALTERNATIVES; choice++) {
            Map<Integer, List<SparseVector>> ranges = new TreeMap<>();
            for (Map.Entry<Integer, List<List<SparseVector>>> entry : choices.entrySet()) {
                ranges.put(
                        entry.getKey(),
                        entry.getValue().get(Math.min(choice, entry.getValue().size() - 1)));
            }
            faces.add(new RationalFace(dead, ranges));
        }
        return faces;
    }

    private List<List<SparseVector>> ranges(FaceGuesser earlier, int block, int rank) {
        Part part = parts.get(block);
        Matrix vectors = Objects.requireNonNull(part.vectors());
        int order = vectors.columns();
        boolean ray = program.blocks().get(block).cone() == Cone.SOC;
        boolean byKernel = !ray && 2 * rank > order;
        Ratio[][] spanning = new Ratio[byKernel ? order - rank : rank][order];
        for (int k = 0; k < spanning.length; k++) {
            Reals row = vectors.row(byKernel ? rank + k : k);
            Arrays.setAll(spanning[k], i -> row.get(i).toRatio());
        }
        double separation = Math.max(Math.abs(part.values()[rank]) / part.values()[rank - 1], Math.scalb(100.0, -bits));
        // The range has moved about as far as it was wrong before, and its error falls as a power of μ.
        double moved = distance(
                vectors, Objects.requireNonNull(earlier.parts.get(block).vectors()), rank);
        double accuracy = Math.max(separation, Math.pow(moved, Math.log(mu) / Math.log(Math.min(earlier.mu, 0.1))));
        if (!(accuracy < 0.02)) {
            return List.of();
        }
        List<List<SparseVector>> ranges = new ArrayList<>();
        for (List<SparseVector> basis : RationalSubspace.near(spanning, accuracy, Cancellation::check)) {
            if (!ray) {
                ranges.add(byKernel ? ExactVectors.complement(basis, order) : basis);
            } else if (RationalFace.onLightCone(basis.get(0))) {
                ranges.add(
                        List.of(basis.get(0).times(Ratio.of(basis.get(0).get(0).signum()))));
            }
        }
        return ranges;
    }

    /** How far the span of the first rows of {@code before} sticks out of that of {@code now}. */
    private static double distance(Matrix now, Matrix before, int rank) {
        int length = rank * now.columns();
        Matrix range = Matrix.over(now.entries().slice(0, length), rank, now.columns());
        Matrix old =
                Matrix.over(now.entries().arithmetic().copyOf(before.entries().slice(0, length)), rank, now.columns());
        return old.timesTranspose(range)
                .times(range)
                .entries()
                .addScaled(-1, old.entries())
                .maxAbs();
    }
}
