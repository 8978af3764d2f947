package org.conecert.proved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.conecert.certificate.Algebraic;
import org.conecert.certificate.Claim;
import org.conecert.model.Block;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;

/** A claim's vectors and value written out, with their Gram and irrational parts added in. */
final class ClaimVectors {
    private ClaimVectors() {}

    static Algebraic[] vector(Claim claim, int k) {
        Algebraic[] entries = dense(claim.vectors().get(k));
        Claim.Irrational irrational = claim.irrational();
        if (irrational != null) {
            List<SparseVector> parts = irrational.vectors().get(k);
            Arrays.setAll(
                    entries,
                    i -> number(
                            irrational,
                            entries[i].coefficient(0),
                            parts.stream().map(part -> part.get(i)).toList()));
        }
        for (Claim.GramPart part : claim.gram()) {
            if (part.vector() == k) {
                part.columns().forEach(column -> addSquare(entries, part.first(), column));
            }
        }
        return entries;
    }

    static Optional<Algebraic> value(Claim claim) {
        Claim.Irrational irrational = claim.irrational();
        return Optional.ofNullable(claim.value())
                .map(value -> irrational == null ? Algebraic.of(value) : number(irrational, value, irrational.value()));
    }

    static Algebraic[] dense(SparseVector vector) {
        Algebraic[] entries = new Algebraic[vector.size()];
        Arrays.fill(entries, Matrices.ZERO);
        for (int k = 0; k < vector.nonZeros(); k++) {
            entries[vector.index(k)] = Algebraic.of(vector.value(k));
        }
        return entries;
    }

    private static Algebraic number(Claim.Irrational irrational, Ratio constant, List<Ratio> higher) {
        List<Ratio> coefficients = new ArrayList<>(List.of(constant));
        coefficients.addAll(higher);
        return irrational.field().number(coefficients);
    }

    private static void addSquare(Algebraic[] entries, int first, SparseVector v) {
        for (int j = 0; j < v.nonZeros(); j++) {
            for (int i = 0; i <= j; i++) {
                int row = first + Block.entry(v.index(i), v.index(j));
                entries[row] = entries[row].plus(Algebraic.of(v.value(i).times(v.value(j))));
            }
        }
    }
}
