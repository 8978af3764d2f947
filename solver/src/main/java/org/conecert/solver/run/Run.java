package org.conecert.solver.run;

import org.conecert.certificate.Side;
import org.conecert.check.Conclusion;
import org.conecert.io.fault.Limits;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.numerics.threads.Cancellation;
import org.conecert.numerics.threads.Parallel;
import org.conecert.program.Program;
import org.conecert.program.reduce.Stage;
import org.conecert.solver.Settings;
import org.conecert.solver.Status;
import org.conecert.solver.control.Control;
import org.conecert.solver.ledger.Ledger;

/** One model under one question, with what has been proved of it so far. */
public final class Run {
    private final Model model;

    /** The model that the question was put about, whose zeros say whether it has an objective. */
    private final Model asked;

    private final Settings settings;
    private final Control control;
    private final Program program;
    private final Ledger ledger;
    private final Claims claims;
    private boolean shortcutsTaken;

    /** Runs that share a {@code control} share its time limit, counts and notes. */
    public Run(Model model, Settings settings, Control control) {
        this(model, model, settings, control);
    }

    private Run(Model model, Model asked, Settings settings, Control control) {
        this.asked = asked;
        this.model = model;
        this.settings = settings;
        this.control = control;
        program = Program.of(model);
        ledger = new Ledger(model, this::feasibilityOnly);
        claims = new Claims(program, settings, ledger, control);
    }

    /** The same question about a nearby model, with nothing proved yet. */
    public Run on(Model nearby) {
        return new Run(nearby, asked, settings, control);
    }

    public Model model() {
        return model;
    }

    public Settings settings() {
        return settings;
    }

    public Control control() {
        return control;
    }

    /** The model itself, before any reduction. */
    public Stage firstStage() {
        return Stage.first(program);
    }

    public Ledger ledger() {
        return ledger;
    }

    public Claims claims() {
        return claims;
    }

    /** Whether a side of the model is asked for its feasibility alone. */
    public boolean feasibilityOnly(Side side) {
        return settings.feasibility()
                || !hasObjective()
                || (side == Side.DUAL && asked.b().nonZeros() == 0 && !asked.isQuadratic());
    }

    /** True only the first time, since a shortcut that has failed would fail again. */
    public boolean takeShortcuts() {
        boolean first = !shortcutsTaken;
        shortcutsTaken = true;
        return first;
    }

    public boolean hasObjective() {
        return asked.c().nonZeros() > 0 || asked.isQuadratic();
    }

    /** Whether every side that was asked for is decided. */
    public boolean decided() {
        return settings.sides().stream().allMatch(this::decided);
    }

    public boolean decided(Side side) {
        return status(side).decided();
    }

    /** The checker's conclusion about a side, as an answer to the question that was asked. */
    public Status status(Side side) {
        Conclusion proved = ledger.about(side);
        if (proved.infeasible()) {
            return Status.INFEASIBLE;
        }
        if (!proved.feasible()) {
            return Status.UNDECIDED;
        }
        if (feasibilityOnly(side)) {
            if (proved.strictlyFeasible()) {
                return Status.STRICTLY_FEASIBLE;
            }
            return proved.noInterior() ? Status.FEASIBLE_NO_INTERIOR : Status.FEASIBLE;
        }
        Ratio lower = proved.lower();
        Ratio upper = proved.upper();
        if (lower == null || upper == null) {
            return proved.unbounded() ? Status.UNBOUNDED : Status.FEASIBLE;
        }
        return proved.enclosure().isWithin(settings.gap()) ? Status.OPTIMAL : Status.BOUNDED;
    }

    /** Does the work on this run's threads, until it ends or is stopped. Whatever it has proved by then is kept. */
    public void attempt(Runnable work) {
        Parallel.threads(settings.threads());
        try {
            Cancellation.during(control::check, () -> {
                work.run();
                return ledger;
            });
        } catch (Control.Stopped stopped) {
            control.note(String.valueOf(stopped.getMessage()));
        } catch (OutOfMemoryError full) {
            // The search's memory is free again, and what it proved before is worth keeping.
            if (ledger.accepted().isEmpty()) {
                throw full;
            }
            control.note("The rest of the search is " + Limits.memory() + ".");
        }
    }
}
