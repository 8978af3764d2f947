package org.conecert.check.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.conecert.model.SparseVector;

/**
 * Decides whether a symmetric matrix, given by its whole columns, is positive semidefinite. It takes one connected
 * component at a time.
 *
 * @param checkpoint run often, so that the caller can stop the work by throwing
 */
public record Semidefinite(Proposer proposer, Runnable checkpoint) {
    public Signature<FieldVector> decide(FieldVector[] columns) {
        List<FieldVector> kernel = new ArrayList<>();
        boolean[] seen = new boolean[columns.length];
        for (int start = 0; start < columns.length; start++) {
            if (!seen[start]) {
                Signature<FieldVector> part = decide(columns, component(columns, start, seen));
                if (!part.semidefinite()) {
                    return part;
                }
                kernel.addAll(part.vectors());
            }
        }
        return Signature.withKernel(kernel);
    }

    /** For a matrix that is known to be semidefinite but for the component of this index. */
    public boolean holdsAround(FieldVector[] columns, int index) {
        return decide(columns, component(columns, index, new boolean[columns.length]))
                .semidefinite();
    }

    private Signature<FieldVector> decide(FieldVector[] columns, int[] members) {
        FieldVector[] part = new FieldVector[members.length];
        Arrays.setAll(part, j -> columns[members[j]].map(column -> Vectors.select(column, members)));
        Signature<FieldVector> local;
        if (Arrays.stream(part).allMatch(FieldVector::isRational)) {
            SparseVector[] rational = new SparseVector[part.length];
            Arrays.setAll(rational, j -> part[j].part(0));
            local = Definiteness.decide(new Symmetric(rational), proposer, checkpoint)
                    .map(FieldVector::of);
        } else {
            local = Elimination.overField(part, checkpoint);
        }
        return local.map(vector -> vector.map(entries -> Vectors.embed(entries, members, columns.length)));
    }

    /** The indices that non-zero entries connect with this one, in order. */
    private static int[] component(FieldVector[] columns, int start, boolean[] seen) {
        List<Integer> members = new ArrayList<>(List.of(start));
        seen[start] = true;
        for (int next = 0; next < members.size(); next++) {
            for (int index : columns[members.get(next)].support()) {
                if (!seen[index]) {
                    seen[index] = true;
                    members.add(index);
                }
            }
        }
        int[] sorted = new int[members.size()];
        Arrays.setAll(sorted, members::get);
        Arrays.sort(sorted);
        return sorted;
    }
}
