package org.conecert.solver.face;

import org.conecert.certificate.Side;
import org.conecert.model.Ratio;
import org.conecert.program.reduce.Homogenization;
import org.jspecify.annotations.Nullable;

/** A search for the paper's alternative: an interior point of a subspace, or a non-zero point of its complement. */
public interface InteriorSearch {
    /** An exact vector of a homogeneous program: interior if it is of the wanted side, else non-zero in the cone. */
    record Finding(Side side, Ratio[] vector) {}

    /** Null when the search gives up, with a note on why. The program's columns and zero rows are independent. */
    @Nullable
    Finding find(Homogenization problem);
}
