package org.conecert.search.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntConsumer;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.SparseVector;
import org.conecert.numerics.real.Arithmetic;
import org.conecert.numerics.real.Real;
import org.conecert.numerics.real.Reals;
import org.conecert.numerics.real.SparseMatrix;
import org.conecert.numerics.threads.Parallel;
import org.conecert.program.Program;
import org.conecert.program.Quadratic;
import org.conecert.search.cone.Cones;
import org.conecert.search.cone.SearchCone;
import org.conecert.search.schur.NormalTerms;
import org.conecert.search.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/** A program in one arithmetic, with its cone in factors. Its columns, and its zero rows, must be independent. */
public final class FloatProgram {
    /** A factor of the cone and where its entries lie. */
    public record Part(SearchCone cone, int start, int length) {
        public Reals of(Reals v) {
            return v.slice(start, length);
        }
    }

    public final Program exact;

    /** Whether b = 0 and c = 0, and the search is for a point of maximal rank. */
    public final boolean homogeneous;

    public final Layout layout;
    public final Arithmetic arithmetic;
    public final SparseMatrix a;
    public final Reals b;
    public final Reals c;
    /** With no columns if the objective is linear. */
    public final SparseMatrix q;

    /** The zero rows first, if there are any. */
    public final List<Part> parts;

    /** The sum of the factors' degrees: μ is ⟨s,y⟩ over this. */
    public final int degree;

    /** Row scales that balance A. They matter only to where the method starts: y at these, s at their inverses. */
    public final double[] rowScale;

    /** The zero rows of A, each as a column. */
    public final SparseMatrix border;

    public final NormalTerms.Analysis analysis;

    /** About how many multiplications of doubles it takes to apply a scaling; 0 if one factor has most of them. */
    private final double sharedWork;

    /** In doubles. */
    public FloatProgram(Program exact, boolean homogeneous) {
        this(exact, homogeneous, new Layout(exact), Arithmetic.DOUBLE, null);
    }

    private FloatProgram(
            Program exact, boolean homogeneous, Layout layout, Arithmetic arithmetic, @Nullable FloatProgram coarser) {
        this.homogeneous = homogeneous;
        this.exact = exact;
        this.layout = layout;
        this.arithmetic = arithmetic;
        a = layout.unpack(exact.columns(), arithmetic);
        b = layout.unpack(exact.b(), arithmetic);
        c = rounded(exact.c());
        q = rounded(exact.q());
        rowScale = coarser == null ? Equilibration.of(a, layout) : coarser.rowScale;
        SparseMatrix rows = a.transpose();
        border = rows.columns(0, layout.equations);
        parts = parts(rows);
        degree = parts.stream().mapToInt(part -> part.cone().degree()).sum();
        DoubleSummaryStatistics work =
                layout.curved.stream().mapToDouble(Layout.Curved::work).summaryStatistics();
        sharedWork = work.getMax() > Tuning.DOMINANT_SHARE * work.getSum() ? 0 : work.getSum() * arithmetic.cost();
        analysis = coarser == null ? analyse() : coarser.analysis;
    }

    private List<Part> parts(SparseMatrix rows) {
        List<Part> all = new ArrayList<>();
        if (layout.equations > 0) {
            all.add(part(Block.equations(layout.equations), rows, 0, layout.equations));
        }
        if (layout.orthant > 0) {
            all.add(part(Block.inequalities(layout.orthant), rows, layout.equations, layout.orthant));
        }
        for (Layout.Curved curved : layout.curved) {
            all.add(part(curved.block(), rows, curved.start(), curved.length()));
        }
        return List.copyOf(all);
    }

    private Part part(Block block, SparseMatrix rows, int start, int length) {
        double[] scale = Arrays.copyOfRange(rowScale, start, start + length);
        // A face is read off the small eigenvalues at the end of a homogeneous path, which need all the accuracy.
        return new Part(Cones.of(block, rows.columns(start, length), scale, !homogeneous), start, length);
    }

    private NormalTerms.Analysis analyse() {
        NormalTerms.Pattern pattern = new NormalTerms.Pattern();
        parts.forEach(part -> part.cone().declare(pattern));
        return pattern.analyse(q, border);
    }

    /** Whether factoring the normal equations costs far more than solving them for one more direction. */
    public boolean factorDominates() {
        double direction =
                layout.curved.stream().mapToDouble(Layout.Curved::work).sum()
                        + (double) Tuning.ENTRY_COST * (layout.equations + layout.orthant);
        return analysis.equations().flops() > Tuning.DOMINANT_FACTOR * direction;
    }

    public FloatProgram in(Arithmetic finer) {
        return new FloatProgram(exact, homogeneous, layout, finer, this);
    }

    /** Runs a job for each index of {@link #parts}. Threads share them, unless they serve one large factor better. */
    public void forEachPart(IntConsumer job) {
        int jobs = Math.min(parts.size(), Tuning.JOBS);
        Parallel.forEach(jobs, sharedWork, share -> {
            for (int k = share * parts.size() / jobs; k < (share + 1) * parts.size() / jobs; k++) {
                job.accept(k);
            }
        });
    }

    /** An entry for each variable, in this arithmetic. */
    public Reals rounded(SparseVector x) {
        Reals result = arithmetic.zeros(exact.variables());
        for (int k = 0; k < x.nonZeros(); k++) {
            result.set(x.index(k), arithmetic.of(x.value(k)));
        }
        return result;
    }

    private SparseMatrix rounded(Quadratic term) {
        List<SparseVector> columns = term.columns();
        int[] start = new int[columns.size() + 1];
        for (int j = 0; j < columns.size(); j++) {
            start[j + 1] = start[j] + columns.get(j).nonZeros();
        }
        int[] index = new int[start[columns.size()]];
        Reals values = arithmetic.zeros(index.length);
        for (int j = 0; j < columns.size(); j++) {
            for (int k = 0; k < columns.get(j).nonZeros(); k++) {
                index[start[j] + k] = columns.get(j).index(k);
                values.set(start[j] + k, arithmetic.of(columns.get(j).value(k)));
            }
        }
        return new SparseMatrix(exact.variables(), start, index, values);
    }

    /** Adds Q x to a vector with an entry for each variable, and returns it. */
    public Reals addQ(Reals sum, Reals x) {
        return exact.isQuadratic() ? sum.addScaled(1, q.transposeTimes(x)) : sum;
    }

    /** ½xᵀQx. */
    public Real quadraticTerm(Reals x) {
        return exact.isQuadratic() ? q.transposeTimes(x).dot(x).times(0.5) : arithmetic.of(0);
    }

    /** A new vector of the length of s and y. */
    public Reals zeros() {
        return arithmetic.zeros(layout.length);
    }

    /** One side of a pair that is central for μ = 1, and of the size that suits the rows of A. */
    public Reals centre(Side side) {
        Reals centre = zeros();
        for (Part part : parts) {
            double[] scale = new double[part.length()];
            Arrays.setAll(scale, i -> side == Side.DUAL ? rowScale[part.start() + i] : 1 / rowScale[part.start() + i]);
            part.cone().centralPoint(side, scale, part.of(centre));
        }
        return centre;
    }
}
