package org.conecert.audit.algebra;

import java.util.Optional;
import org.conecert.model.Block;
import org.conecert.model.Ratio;

/** What an audit must know of one block's cone. {@link Cones#of} makes them. */
public interface AuditedCone {
    /**
     * A part of a block.
     *
     * @param rows for each of its rows, that row in the whole block
     */
    record Restriction(Block block, int[] rows) {}

    /** How far a vector is outside: minus its least eigenvalue. It is 0 exactly when the vector is inside. */
    Ratio distance(Ratio[] vector);

    /** What is left when only these of the indices from 0 to the block's size are kept, if that is a cone. */
    Optional<Restriction> restrictedTo(int[] indices);
}
