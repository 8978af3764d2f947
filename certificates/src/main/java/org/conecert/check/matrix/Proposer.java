package org.conecert.check.matrix;

import java.util.List;

/** A source of hints. It is not trusted. */
@FunctionalInterface
public interface Proposer {
    Proposer NONE = (matrix, checkpoint) -> List.of();

    /**
     * Finitely many, the cheapest first. The checker stops asking once it has decided.
     *
     * @param checkpoint to be run often, so that the caller can stop the work by throwing
     */
    Iterable<Hint> hints(Symmetric matrix, Runnable checkpoint);
}
