package org.conecert.certificate;

import java.util.ArrayList;
import java.util.List;
import org.conecert.model.Block;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.jspecify.annotations.Nullable;

/**
 * One statement about one side, true or not: only the checker says.
 *
 * <p>Unless the claim {@link #isPlain}, {@code vectors} and {@code value} are only a part of what it states.
 *
 * @param vectors the point alone for the two feasible kinds, else the chain. With a quadratic objective, a dual point
 *     and the last vector of a primal bound are y followed by w
 * @param value in the model's own sense; optional with a point, required with a bound, absent otherwise
 * @param radius if present, the claim is that a true point lies this near to the one given
 * @param gram sums of squares that are added to the vectors
 * @param irrational multiples of an algebraic number's powers that are added to the vectors and the value
 */
public record Claim(
        Side side,
        Kind kind,
        List<SparseVector> vectors,
        @Nullable Ratio value,
        @Nullable Radius radius,
        List<GramPart> gram,
        @Nullable Irrational irrational) {

    /**
     * How far a true point may lie from the one given.
     *
     * @param entries one for each entry of the point
     * @param tight rows of nonneg blocks that are treated as equations; only in a primal {@code feasible} claim
     */
    public record Radius(SparseVector entries, List<Integer> tight) {
        public Radius {
            tight = List.copyOf(tight);
        }
    }

    /**
     * The entries of Σ vvᵀ in a psd block's order, added to one of the claim's vectors from index {@code first} on.
     *
     * @param vector its place among the claim's vectors
     * @param columns the vectors v, each of {@code order} entries
     */
    public record GramPart(int vector, int first, int order, List<SparseVector> columns) {
        public GramPart {
            columns = List.copyOf(columns);
            if (first < 0 || order < 1 || columns.stream().anyMatch(column -> column.size() != order)) {
                throw new IllegalArgumentException("a Gram part needs an index, an order, and columns of that length");
            }
        }

        /** How many entries of the vector it covers. */
        public int length() {
            return Block.entry(order - 1, order - 1) + 1;
        }
    }

    /**
     * The coefficients of θ, θ², … Those of 1 are the claim's own vectors and value.
     *
     * @param vectors for each of the claim's vectors, its coefficients
     */
    public record Irrational(NumberField field, List<List<SparseVector>> vectors, List<Ratio> value) {
        public Irrational {
            vectors = vectors.stream().map(List::copyOf).toList();
            value = List.copyOf(value);
        }
    }

    public Claim {
        vectors = List.copyOf(vectors);
        gram = List.copyOf(gram);
        if (kind.hasPoint() && vectors.size() != 1) {
            throw new IllegalArgumentException("a " + kind.label() + " claim has exactly one point");
        }
        if (!kind.hasPoint() && (kind == Kind.BOUND) != (value != null)) {
            throw new IllegalArgumentException(
                    "a " + kind.label() + " claim " + (value == null ? "needs a value" : "has no value"));
        }
        if (radius != null) {
            if (!kind.hasPoint() || radius.entries().size() != vectors.get(0).size()) {
                throw new IllegalArgumentException("a radius belongs to a point, and has its length");
            }
            if (!radius.tight().isEmpty() && (side != Side.PRIMAL || kind != Kind.FEASIBLE)) {
                throw new IllegalArgumentException("only a primal feasible claim may list tight rows");
            }
        }
        for (GramPart part : gram) {
            if (part.length() > vectors.get(part.vector()).size() - part.first()) {
                throw new IllegalArgumentException("a Gram part runs past the end of its vector");
            }
        }
        if (irrational != null) {
            boolean fits = irrational.vectors().size() == vectors.size()
                    && (value != null || irrational.value().isEmpty());
            for (int k = 0; fits && k < vectors.size(); k++) {
                int size = vectors.get(k).size();
                fits = irrational.vectors().get(k).stream().allMatch(part -> part.size() == size);
            }
            if (!fits) {
                throw new IllegalArgumentException("the irrational parts must match the vectors and the value");
            }
        }
    }

    /** A plain claim. */
    public Claim(Side side, Kind kind, List<SparseVector> vectors, @Nullable Ratio value) {
        this(side, kind, vectors, value, null, List.of(), null);
    }

    /** A claim whose vectors, each given whole, and whose value are numbers of this field. Plain if all are rational. */
    public static Claim over(
            NumberField field, Side side, Kind kind, List<List<Algebraic>> vectors, @Nullable Algebraic value) {
        List<SparseVector> rational = new ArrayList<>();
        List<List<SparseVector>> higher = new ArrayList<>();
        for (List<Algebraic> vector : vectors) {
            List<SparseVector> parts = new ArrayList<>();
            int count =
                    vector.stream().mapToInt(a -> a.coefficients().size()).max().orElse(1);
            while (parts.size() < count) {
                parts.add(SparseVector.of(
                        vector.stream().map(a -> a.coefficient(parts.size())).toArray(Ratio[]::new)));
            }
            rational.add(parts.remove(0));
            higher.add(parts);
        }
        List<Ratio> rest = value == null
                ? List.of()
                : value.coefficients().stream().skip(1).toList();
        boolean plain = rest.isEmpty() && higher.stream().allMatch(List::isEmpty);
        Irrational irrational = plain ? null : new Irrational(field, higher, rest);
        return new Claim(
                side, kind, rational, value == null ? null : value.coefficient(0), null, List.of(), irrational);
    }

    public Claim withRadius(SparseVector entries, List<Integer> tight) {
        return new Claim(side, kind, vectors, value, new Radius(entries, tight), gram, irrational);
    }

    public Claim withGram(List<GramPart> parts) {
        return new Claim(side, kind, vectors, value, radius, parts, irrational);
    }

    /** The same evidence with a rational value, or with none. */
    public Claim withValue(@Nullable Ratio stated) {
        Irrational rest =
                irrational == null ? null : new Irrational(irrational.field(), irrational.vectors(), List.of());
        return new Claim(side, kind, vectors, stated, radius, gram, rest);
    }

    /** Whether {@code vectors} and {@code value} are exact and complete, as they always are in format 1. */
    public boolean isPlain() {
        return radius == null && gram.isEmpty() && irrational == null;
    }
}
