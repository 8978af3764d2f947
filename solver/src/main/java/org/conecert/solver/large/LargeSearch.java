package org.conecert.solver.large;

/** A search for a pair of interior points within the gap. It is chosen by the problem's structure, and may fail. */
interface LargeSearch {
    /** Offers what it finds to the run's ledger. It gives up once the solver's loop would have been quicker. */
    void prove();
}
