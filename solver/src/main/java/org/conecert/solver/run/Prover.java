package org.conecert.solver.run;

import org.conecert.certificate.Side;

/** An engine's way to the two questions. What it proves goes to its run's ledger; sides are the model's. */
public interface Prover {
    /** Proves what takes no search, so that a hard side cannot use up the time before an easy one has had any. */
    default void atOnce(Side side) {}

    void feasibility(Side side);

    void optimum(Side side);

    /** Makes the proofs easier to read, once every side has had its turn. */
    default void polish() {}
}
