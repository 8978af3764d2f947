package org.conecert.solver.ledger;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.conecert.certificate.Claim;
import org.conecert.certificate.NumberField;
import org.conecert.model.Block;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.program.ExactVectors;
import org.conecert.program.FieldVector;
import org.conecert.program.Program;

/** The point of a claim, which may be written in short. */
public final class Points {
    private static final int APPROXIMATION_BITS = 128;

    private Points() {}

    /** Its last vector, with the Gram parts multiplied out. With a radius or over a number field, it is only near a feasible point. */
    public static SparseVector written(Claim claim) {
        SparseVector entries = claim.vectors().get(claim.vectors().size() - 1);
        Claim.Irrational irrational = claim.irrational();
        if (irrational != null) {
            entries = approximated(
                    irrational.field(),
                    entries,
                    irrational.vectors().get(claim.vectors().size() - 1));
        }
        if (claim.gram().isEmpty()) {
            return entries;
        }
        SparseVector.Builder sum = SparseVector.builder();
        ExactVectors.addAt(sum, 0, entries);
        for (Claim.GramPart part : claim.gram()) {
            List<SparseVector> rows = ExactVectors.transpose(part.columns(), part.order());
            for (int j = 0; j < part.order(); j++) {
                Ratio[] right = rows.get(j).toArray();
                for (int i = 0; i <= j; i++) {
                    sum.add(part.first() + Block.entry(i, j), Program.dot(rows.get(i), right));
                }
            }
        }
        return sum.build(entries.size());
    }

    private static SparseVector approximated(NumberField field, SparseVector constant, List<SparseVector> higher) {
        List<Ratio[]> coefficients = Stream.concat(Stream.of(constant), higher.stream())
                .map(SparseVector::toArray)
                .toList();
        return SparseVector.of(new FieldVector(field, coefficients)
                .entries().stream()
                        .map(entry -> entry.lower(APPROXIMATION_BITS))
                        .toArray(Ratio[]::new));
    }

    /** At least the Euclidean norm of {@link #written}, without the work of it. */
    public static double normBound(Claim claim) {
        if (claim.irrational() != null) {
            return norm(written(claim));
        }
        return norm(claim.vectors().get(0))
                + claim.gram().stream()
                        .flatMap(part -> part.columns().stream())
                        .mapToDouble(v -> Math.pow(norm(v), 2))
                        .sum();
    }

    public static double norm(SparseVector v) {
        return IntStream.range(0, v.nonZeros())
                .mapToDouble(k -> v.value(k).toDouble())
                .reduce(0, Math::hypot);
    }
}
