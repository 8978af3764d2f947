package org.conecert.check.cone;

import java.util.List;
import java.util.function.IntFunction;
import org.conecert.certificate.Algebraic;
import org.conecert.check.matrix.FieldVector;
import org.conecert.check.matrix.Vectors;
import org.conecert.model.SparseVector;

/** A second-order cone, plain or rotated. Its smaller faces are the rays of its boundary, and {0}. */
record LorentzCone(boolean rotated) implements BlockCone {
    private int head() {
        return rotated ? 2 : 1;
    }

    @Override
    public BlockFace cut(FieldVector image, IntFunction<String> rowNames) throws Violation {
        for (int row = 0; row < head(); row++) {
            Heads.requireNonNegative(image, row, rowNames);
        }
        FieldVector reflection = image.map(this::reflect);
        Algebraic form = reflection.dot(image);
        if (form.signum() < 0) {
            throw new Violation("outside the cone: " + (rotated ? "2*s0*s1 - |s2...|^2" : "s0^2 - |s1...|^2") + " is "
                    + Words.number(form));
        }
        return form.signum() == 0 ? RayFace.of(reflection) : RayFace.of();
    }

    /**
     * (s0, −s1…) or (s1, s0, −s2…). Its product with s is s0² − ‖s1…‖² or 2·s0·s1 − ‖s2…‖². If s is on the boundary, it
     * spans all of the cone that is orthogonal to s.
     */
    private SparseVector reflect(SparseVector s) {
        SparseVector.Builder reflection = SparseVector.builder();
        Vectors.forEach(s, (row, value) -> {
            if (row < head()) {
                reflection.add(head() - 1 - row, value);
            } else {
                reflection.add(row, value.negate());
            }
        });
        return reflection.build(s.size());
    }

    @Override
    public int rank() {
        return 2;
    }

    @Override
    public List<FieldVector> corners(FieldVector centre, SparseVector spread) {
        return List.of(Heads.worst(centre, spread, head()));
    }

    @Override
    public String describe(int rank) {
        return RayFace.describe(rank);
    }
}
