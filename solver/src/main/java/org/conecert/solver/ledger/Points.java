package org.conecert.solver.ledger;

import java.util.List;
import java.util.stream.IntStream;
import org.conecert.certificate.Claim;
import org.conecert.model.Block;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.program.ExactVectors;
import org.conecert.program.Program;

/** The point of a claim, which may be written in short. */
public final class Points {
    private Points() {}

    /** Its last vector, with the Gram parts multiplied out. With a radius, it is only near a feasible point. */
    public static SparseVector written(Claim claim) {
        SparseVector entries = claim.vectors().get(claim.vectors().size() - 1);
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

    /** At least the Euclidean norm of {@link #written}, without the work of it. */
    public static double normBound(Claim claim) {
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
