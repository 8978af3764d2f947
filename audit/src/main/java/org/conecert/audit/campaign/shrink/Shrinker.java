package org.conecert.audit.campaign.shrink;

import java.io.UncheckedIOException;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.conecert.audit.algebra.ModelAlgebra;
import org.conecert.audit.campaign.harness.LoadedProblem;
import org.conecert.audit.campaign.harness.SolverHarness;
import org.conecert.audit.campaign.store.JudgedRun;
import org.conecert.audit.campaign.store.ProblemSize;
import org.conecert.audit.campaign.store.RunOutcome;
import org.conecert.audit.solvers.SolverRun;
import org.conecert.model.Block;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.exact.SparseElimination;

/**
 * Looks for a smaller problem on which a solver fails in the same way, by taking out halves, then eighths, and so on.
 * Its budget is counted in runs and in steps of proof, never in seconds, so that it ends at the same file every time.
 */
public final class Shrinker {
    /** For the proof about one smaller problem. */
    private static final long STEPS = 20_000;

    /** As a multiple of the misses that are allowed. */
    private static final int MOST_TRIES = 10;

    private enum Part {
        VARIABLES,
        INDICES,
        ENTRIES
    }

    private interface Change {
        /** The entries are counted through c, b and the columns of A. */
        Ratio of(int entry, Ratio value);
    }

    private final SolverHarness harness;
    private final JudgedRun original;
    private boolean independent;
    private final Set<Integer> seen = new HashSet<>();
    private SolverHarness.Tried best;
    private int tries;
    private int misses;
    private long budget;

    public Shrinker(SolverHarness harness, SolverHarness.Tried original) {
        this.harness = harness;
        best = original;
        this.original = original.judged();
    }

    public int tries() {
        return tries;
    }

    /**
     * A run that timed out is not shrunk, since each try would take the whole time limit.
     *
     * @param runs how many tries may miss; as many more for each doubling of the entries, from 1,024 on
     */
    public SolverHarness.Tried shrink(int runs) {
        long doublings = (long) Long.SIZE
                - Long.numberOfLeadingZeros(
                        ProblemSize.of(best.loaded().model()).entries() / 1024);
        budget = best.judged().outcome() == RunOutcome.TIMED_OUT ? 0 : runs * (1 + doublings);
        try {
            if (budget > 0) {
                descend();
            }
            return best;
        } catch (CancellationException | UncheckedIOException notThisProblems) {
            throw notThisProblems;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError ours) {
            // Thrown on, it would end the campaign at this same place on every resumption.
            return new SolverHarness.Tried(
                    best.loaded(), best.judged().withNote("Shrinking ended early: " + JudgedRun.fault(ours) + "."));
        }
    }

    private void descend() {
        Model model = best.loaded().model();
        independent = independentColumns(model).cardinality() == model.variables();
        SolverHarness.Tried before = null;
        while (!spent() && !best.equals(before)) {
            before = best;
            remove(Part.VARIABLES, Part.INDICES);
            for (int digits : List.of(1, 3, 6)) {
                attempt(changed((entry, value) -> ModelAlgebra.rounded(value, new MathContext(digits))));
            }
            remove(Part.ENTRIES);
        }
    }

    private void remove(Part... parts) {
        List<Part> coarse = new ArrayList<>(List.of(parts));
        for (long pieces = 2; !coarse.isEmpty(); pieces *= 4) {
            for (Part part : List.copyOf(coarse)) {
                int length = (int) Math.max(1, (count(part) + pieces - 1) / pieces);
                remove(part, length);
                if (length == 1) {
                    coarse.remove(part);
                }
            }
        }
    }

    private boolean spent() {
        return misses >= budget || tries >= MOST_TRIES * budget;
    }

    /** From the end, so that a success leaves the places of the untried pieces as they were. */
    private void remove(Part part, int length) {
        for (int end = count(part); end > 0 && !spent(); end = Math.min(end - length, count(part))) {
            int to = end;
            IntPredicate goes = i -> i >= to - length && i < to;
            attempt(
                    switch (part) {
                        case VARIABLES -> Subproblem.variables(best.loaded(), goes);
                        case INDICES -> Subproblem.indices(best.loaded(), goes);
                        case ENTRIES -> changed((entry, value) -> goes.test(entry) ? Ratio.ZERO : value);
                    });
        }
    }

    private int count(Part part) {
        Model model = best.loaded().model();
        return switch (part) {
            case VARIABLES -> model.variables();
            case INDICES -> Subproblem.indices(model);
            case ENTRIES ->
                (int) Math.min(Integer.MAX_VALUE, ProblemSize.of(model).entries());
        };
    }

    /** The best so far itself, if nothing changes. */
    private LoadedProblem changed(Change change) {
        Model model = best.loaded().model();
        Model.Builder next = Model.builder().sense(model.sense()).c0(model.c0());
        next.addVariables(model.variables());
        // Q stays as it is: with an entry rounded or dropped it would seldom be convex.
        Subproblem.copyQ(model, next, IntStream.range(0, model.variables()).toArray());
        model.blocks().forEach(block -> next.addBlock(block));
        int entry = 0;
        boolean same = true;
        for (int j = -2; j < model.variables(); j++) {
            SparseVector vector = j == -2 ? model.c() : j == -1 ? model.b() : model.column(j);
            for (int k = 0; k < vector.nonZeros(); k++) {
                Ratio value = change.of(entry++, vector.value(k));
                same &= value.equals(vector.value(k));
                switch (j) {
                    case -2 -> next.c(vector.index(k), value);
                    case -1 -> next.b(vector.index(k), value);
                    default -> next.a(vector.index(k), j, value);
                }
            }
        }
        LoadedProblem old = best.loaded();
        return same ? old : new LoadedProblem(next.build(), old.format(), old.known());
    }

    private void attempt(LoadedProblem smaller) {
        if (spent() || smaller.equals(best.loaded())) {
            return;
        }
        LoadedProblem candidate = smaller;
        // Most solvers ask for independent columns, so a failure for want of them would be another, unfair, finding.
        if (independent) {
            BitSet kept = independentColumns(smaller.model());
            candidate = Subproblem.variables(smaller, j -> !kept.get(j));
        }
        if (candidate.model().variables() == 0
                || candidate.model().rows() == 0
                || !seen.add(fingerprint(candidate.model()))) {
            return;
        }
        tries++;
        SolverHarness.Timed timed = harness.run(candidate);
        if (timed.run() instanceof SolverRun.TimedOut) {
            budget = 0;
        }
        String status = timed.run() instanceof SolverRun.Answered answered
                ? answered.result().status().label()
                : "";
        if (status.equals(best.judged().status())) {
            SolverHarness.Tried tried = harness.compare(candidate, timed, STEPS, original);
            if (original.failsLike(tried.judged())) {
                best = tried;
                return;
            }
        }
        misses++;
    }

    /** The same on every run. A collision only costs a candidate. */
    private static int fingerprint(Model model) {
        int hash = 31 * model.b().hashCode() + model.c().hashCode();
        for (Block block : model.blocks()) {
            hash = 31 * hash + (block.cone().label() + block.size()).hashCode();
        }
        for (int j = 0; j < model.variables(); j++) {
            hash = 1_000_003 * hash + model.column(j).hashCode();
        }
        return hash;
    }

    private BitSet independentColumns(Model model) {
        List<SparseVector> columns =
                IntStream.range(0, model.variables()).mapToObj(model::column).toList();
        double[] freedom = new double[model.rows()];
        Arrays.fill(freedom, 1);
        BitSet kept = new BitSet();
        Arrays.stream(SparseElimination.of(columns, model.rows(), freedom, harness::requireRunning)
                        .independentRows())
                .forEach(kept::set);
        return kept;
    }
}
