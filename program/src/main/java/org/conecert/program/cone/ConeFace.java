package org.conecert.program.cone;

import org.conecert.certificate.Side;
import org.jspecify.annotations.Nullable;

/** A face of one block's cone, with a rational description. Equal descriptions are equal objects. */
public interface ConeFace {
    /** The cone itself. */
    ConeFace WHOLE = side -> null;

    /**
     * The new rows that confine a side to this face of its cone, or null if the old ones do.
     *
     * <p>If the face is V·C for a smaller cone C, the dual is confined by y = V z, so the new rows are Vᵀs ∈ C*. The
     * primal is confined by rows that give the coordinates of s in C, and equations that keep s in the face's span.
     */
    @Nullable
    BlockMap confine(Side side);
}
