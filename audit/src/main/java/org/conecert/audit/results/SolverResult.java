package org.conecert.audit.results;

import java.util.ArrayList;
import java.util.List;
import org.conecert.certificate.Side;
import org.conecert.model.SparseVector;
import org.jspecify.annotations.Nullable;

/**
 * What a solver claims, in the model's sides, signs and sense.
 *
 * @param source the solver or the file format, for a person
 * @param stated the status, or null if the solver's output has none
 * @param words the status as the solver put it; empty if that adds nothing
 * @param notes sentences on how the output was read
 */
public record SolverResult(
        String source,
        @Nullable ClaimedStatus stated,
        String words,
        @Nullable PrintedValue primalValue,
        @Nullable PrintedValue dualValue,
        Vectors vectors,
        List<String> notes,
        SolverSetup setup) {

    /**
     * Points, or rays if the status is one of infeasibility.
     *
     * @param slack the solver's own idea of A x + b
     */
    public record Vectors(
            @Nullable SparseVector x,
            @Nullable SparseVector slack,
            @Nullable SparseVector y) {
        public static final Vectors NONE = new Vectors(null, null, null);

        public @Nullable SparseVector of(Side side) {
            return side == Side.PRIMAL ? x : y;
        }
    }

    public SolverResult {
        notes = List.copyOf(notes);
    }

    public SolverResult(
            String source,
            @Nullable ClaimedStatus stated,
            String words,
            @Nullable PrintedValue primalValue,
            @Nullable PrintedValue dualValue,
            Vectors vectors,
            List<String> notes) {
        this(source, stated, words, primalValue, dualValue, vectors, notes, SolverSetup.UNKNOWN);
    }

    /** A status and nothing else. */
    public static SolverResult bare(String source, ClaimedStatus status, String words) {
        return new SolverResult(source, status, words, null, null, Vectors.NONE, List.of());
    }

    /** A result with no status claims optimality. */
    public ClaimedStatus status() {
        return stated == null ? ClaimedStatus.OPTIMAL : stated;
    }

    public @Nullable PrintedValue value(Side side) {
        return side == Side.PRIMAL ? primalValue : dualValue;
    }

    public SolverResult withStatus(ClaimedStatus status, String solversWords) {
        return new SolverResult(source, status, solversWords, primalValue, dualValue, vectors, notes, setup);
    }

    public SolverResult withValues(PrintedValue primal, PrintedValue dual) {
        return new SolverResult(source, stated, words, primal, dual, vectors, notes, setup);
    }

    public SolverResult withVectors(Vectors others) {
        return new SolverResult(source, stated, words, primalValue, dualValue, others, notes, setup);
    }

    public SolverResult withSource(String name) {
        return new SolverResult(name, stated, words, primalValue, dualValue, vectors, notes, setup);
    }

    public SolverResult withNotes(List<String> more) {
        List<String> all = new ArrayList<>(notes);
        more.stream().filter(note -> !notes.contains(note)).forEach(all::add);
        return new SolverResult(source, stated, words, primalValue, dualValue, vectors, all, setup);
    }

    public SolverResult withSetup(SolverSetup known) {
        return new SolverResult(source, stated, words, primalValue, dualValue, vectors, notes, known);
    }
}
