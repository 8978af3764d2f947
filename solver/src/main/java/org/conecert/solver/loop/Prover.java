package org.conecert.solver.loop;

import org.conecert.certificate.Side;
import org.conecert.fast.paper.Method;
import org.conecert.fast.paper.Scheme;
import org.conecert.model.Model;
import org.conecert.program.Program;
import org.conecert.program.reduce.Stage;
import org.conecert.solver.Engine;
import org.conecert.solver.Settings;
import org.conecert.solver.face.FacialReduction;
import org.conecert.solver.face.InteriorSearch;
import org.conecert.solver.ledger.Ledger;
import org.conecert.solver.paper.ExactRescalingSearch;
import org.conecert.solver.paper.PaperProver;
import org.conecert.solver.paper.RescalingSearch;
import org.conecert.solver.run.Control;

/** An engine's way to the two questions. What it proves goes to the ledger; sides are the model's. */
public interface Prover {
    /** Proves what takes no search, so that a hard side cannot use up the time before an easy one has had any. */
    default void atOnce(Side side) {}

    void feasibility(Side side);

    void optimum(Side side);

    /** Answers what the settings ask, as far as time allows. */
    static void run(Model model, Program first, Settings settings, Ledger ledger, Control control) {
        Stage stage = Stage.first(first);
        Prover prover = switch (settings.engine()) {
            case FAST -> new SolveLoop(stage, settings, ledger, control);
            case PAPER -> {
                Method paper = Method.paper(Scheme.valueOf(settings.procedure().name()));
                yield new PaperProver(stage, new RescalingSearch(paper, control), settings, ledger, control);
            }
            case REFERENCE ->
                new PaperProver(
                        stage, new ExactRescalingSearch(settings.procedure(), control), settings, ledger, control);
        };
        settings.sides().forEach(prover::atOnce);
        for (Side side : settings.sides()) {
            if (ledger.status(side).decided()) {
                continue;
            }
            try {
                if (ledger.feasibilityOnly(side)) {
                    prover.feasibility(side);
                } else {
                    prover.optimum(side);
                }
            } catch (ArithmeticException outOfRange) {
                control.note("The search for the " + side.label() + " broke down: " + outOfRange.getMessage() + ".");
            }
        }
        if (settings.engine() == Engine.FAST && first.polyhedral()) {
            FarkasSupport.improve(model, ledger, control);
        }
    }

    /** Runs a facial reduction and offers all that it finds, also when it is stopped. */
    static FacialReduction.Result reduce(
            Stage stage, Side side, InteriorSearch search, boolean signsFirst, Ledger ledger, Control control) {
        FacialReduction reduction = new FacialReduction(stage, side, control);
        FacialReduction.Result result;
        try {
            result = reduction.complete(search, signsFirst);
        } catch (Control.Stopped stopped) {
            control.salvage(() -> ledger.noInterior(reduction.stage(), side));
            throw stopped;
        }
        if (result instanceof FacialReduction.Infeasible infeasible) {
            ledger.infeasible(result.stage(), side, infeasible.farkas());
            return result;
        }
        ledger.noInterior(result.stage(), side);
        if (result instanceof FacialReduction.Interior interior) {
            ledger.point(result.stage(), side, interior.point(), true);
        }
        return result;
    }
}
