package org.conecert.solver.evidence;

import org.conecert.model.SparseVector;
import org.conecert.solver.Monitor;
import org.conecert.solver.Settings;
import org.conecert.solver.Status;
import org.conecert.solver.control.Control;
import org.conecert.solver.ledger.Ledger;
import org.conecert.solver.loop.Engines;
import org.conecert.solver.loop.WarmStart;
import org.conecert.solver.nearby.Convexity;
import org.conecert.solver.run.Run;

/** Adds the solver's proofs to a ledger that outlives one run, so that no claim is checked twice. */
public final class Proofs {
    private Proofs() {}

    /** Returns the status of the first side that the settings ask for, by this run's claims alone. */
    public static Status solve(Ledger ledger, Settings settings, Monitor monitor) {
        Run run = new Run(ledger.model(), settings, new Control(settings, monitor));
        run.attempt(() -> Convexity.ensured(ledger.model(), run));
        Engines.answer(run);
        ledger.addAll(run.ledger());
        return run.status(settings.sides().get(0));
    }

    /** Tries for an enclosure within the settings' gap from another solver's pair. It may add nothing. */
    public static void improve(Ledger ledger, SparseVector x, SparseVector y, Settings settings, Monitor monitor) {
        Run run = new Run(ledger.model(), settings, new Control(settings, monitor));
        WarmStart.prove(run, x, y);
        ledger.addAll(run.ledger());
    }
}
