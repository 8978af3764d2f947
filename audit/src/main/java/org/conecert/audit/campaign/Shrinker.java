package org.conecert.audit.campaign;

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
import org.conecert.audit.solvers.Run;
import org.conecert.model.Block;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.exact.SparseElimination;

/**
 * Looks for a smaller problem on which a solver fails in the same way, by taking out halves, then eighths, and so on.
 * Its budget is counted in runs and in steps of proof, never in seconds, so that it ends at the same file every time.
 */
final class Shrinker {
    /** For the proof about one smaller problem. */
    private static final long STEPS = 2000;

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

    private final Bench bench;
    private boolean independent;
    private final Set<Integer> seen = new HashSet<>();
    private Bench.Tried best;
    private int tries;
    private int misses;
    private long budget;

    Shrinker(Bench bench, Bench.Tried original) {
        this.bench = bench;
        best = original;
    }

    int tries() {
        return tries;
    }

    /**
     * A run that timed out is not shrunk, since each try would take the whole time limit.
     *
     * @param runs how many tries may miss; as many more for each doubling of the entries, from 1,024 on
     */
    Bench.Tried shrink(int runs) {
        long doublings = (long) Long.SIZE
                - Long.numberOfLeadingZeros(Size.of(best.specimen().model()).entries() / 1024);
        budget = best.trial().ending() == Ending.TIMED_OUT ? 0 : runs * (1 + doublings);
        try {
            if (budget > 0) {
                descend();
            }
            return best;
        } catch (CancellationException | UncheckedIOException notThisProblems) {
            throw notThisProblems;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError ours) {
            // Thrown on, it would end the campaign at this same place on every resumption.
            return new Bench.Tried(
                    best.specimen(), best.trial().withNote("Shrinking ended early: " + Examination.fault(ours) + "."));
        }
    }

    private void descend() {
        Model model = best.specimen().model();
        independent = independentColumns(model).cardinality() == model.variables();
        Bench.Tried before = null;
        while (!spent() && !best.equals(before)) {
            before = best;
            remove(Part.VARIABLES, Part.INDICES);
            for (int digits : List.of(1, 3, 6)) {
                attempt(changed((entry, value) -> Cut.rounded(value, new MathContext(digits))));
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
                        case VARIABLES -> Cut.variables(best.specimen(), goes);
                        case INDICES -> Cut.indices(best.specimen(), goes);
                        case ENTRIES -> changed((entry, value) -> goes.test(entry) ? Ratio.ZERO : value);
                    });
        }
    }

    private int count(Part part) {
        Model model = best.specimen().model();
        return switch (part) {
            case VARIABLES -> model.variables();
            case INDICES -> Cut.indices(model);
            case ENTRIES -> (int) Math.min(Integer.MAX_VALUE, Size.of(model).entries());
        };
    }

    /** The best so far itself, if nothing changes. */
    private Specimen changed(Change change) {
        Model model = best.specimen().model();
        Model.Builder next = Model.builder().sense(model.sense()).c0(model.c0());
        next.addVariables(model.variables());
        model.blocks().forEach(block -> next.addBlock(block.cone(), block.size()));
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
        Specimen old = best.specimen();
        return same ? old : new Specimen(next.build(), old.format(), old.known());
    }

    private void attempt(Specimen smaller) {
        if (spent() || smaller.equals(best.specimen())) {
            return;
        }
        Specimen candidate = smaller;
        // Most solvers ask for independent columns, so a failure for want of them would be another, unfair, finding.
        if (independent) {
            BitSet kept = independentColumns(smaller.model());
            candidate = Cut.variables(smaller, j -> !kept.get(j));
        }
        if (candidate.model().variables() == 0
                || candidate.model().rows() == 0
                || !seen.add(fingerprint(candidate.model()))) {
            return;
        }
        tries++;
        Bench.Timed timed = bench.run(candidate);
        if (timed.run() instanceof Run.TimedOut) {
            budget = 0;
        }
        String status = timed.run() instanceof Run.Answered answered
                ? answered.result().status().label()
                : "";
        if (status.equals(best.trial().status())) {
            Bench.Tried tried = bench.judge(candidate, timed, STEPS);
            if (best.trial().failsLike(tried.trial())) {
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
        Arrays.stream(SparseElimination.of(columns, model.rows(), freedom, bench::requireRunning)
                        .independentRows())
                .forEach(kept::set);
        return kept;
    }
}
