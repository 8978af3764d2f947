package org.conecert.audit.algebra;

import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.stream.IntStream;
import org.conecert.model.Block;
import org.conecert.model.Ratio;

/** What an audit must know of one block's cone. {@link AuditedCones#of} makes them. */
public interface AuditedCone {
    /**
     * A part of a block.
     *
     * @param rows for each of its rows, that row in the whole block
     */
    record Restriction(Block block, int[] rows) {}

    /** How far a vector is outside: minus its least eigenvalue. It is 0 exactly when the vector is inside. */
    Ratio distance(Ratio[] vector);

    /** A short vector in the interior, such as the identity matrix. Equations have none, and give 0. */
    Ratio[] centre();

    /** A vector in the cone that is not much further from this one than need be. */
    default Ratio[] inside(Ratio[] vector) {
        Ratio[] centre = centre();
        Ratio[] moved = vector;
        for (Ratio outside = distance(moved); outside.signum() > 0; outside = distance(moved)) {
            Ratio step = ModelAlgebra.rounded(outside.times(Ratio.of(101, 100)), new MathContext(3, RoundingMode.UP));
            Ratio[] from = moved;
            moved = IntStream.range(0, from.length)
                    .mapToObj(i -> from[i].plus(step.times(centre[i])))
                    .toArray(Ratio[]::new);
        }
        return moved;
    }

    /** What is left when only these of the indices from 0 to the block's size are kept, if that is a cone. */
    Optional<Restriction> restrictedTo(int[] indices);
}
