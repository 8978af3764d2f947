package org.conecert.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.conecert.certificate.Certificate;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.check.Conclusion;
import org.conecert.check.Verdict;
import org.conecert.io.fault.Limits;
import org.conecert.model.Model;
import org.conecert.model.Sense;
import org.conecert.model.SparseVector;
import org.conecert.numerics.threads.Cancellation;
import org.conecert.numerics.threads.Parallel;
import org.conecert.program.Program;
import org.conecert.solver.ledger.Explanation;
import org.conecert.solver.ledger.Ledger;
import org.conecert.solver.loop.Prover;
import org.conecert.solver.run.Control;
import org.jspecify.annotations.Nullable;

/** Proves things about a model. Runs share nothing, so any number of threads may solve at once. */
public final class Solver {
    private Solver() {}

    /** With {@link Settings#DEFAULT}. */
    public static Solution solve(Model model) {
        return solve(model, Settings.DEFAULT);
    }

    public static Solution solve(Model model, Settings settings) {
        return solve(model, settings, Monitor.SILENT);
    }

    /** At the time limit, on cancellation, or when the thread is interrupted, returns what is proved so far. */
    public static Solution solve(Model model, Settings settings, Monitor monitor) {
        Control control = new Control(settings, monitor);
        Program program = Program.of(model);
        Ledger ledger = new Ledger(model, program, settings, control);
        Parallel.threads(settings.threads());
        try {
            Cancellation.during(control::check, () -> {
                Prover.run(model, program, settings, ledger, control);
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
        List<Answer> answers = new ArrayList<>();
        for (Side side : settings.sides()) {
            Conclusion proved = ledger.conclusion(side);
            boolean bounds = model.c().nonZeros() > 0 && !proved.infeasible() && !proved.unbounded();
            answers.add(new Answer(
                    side,
                    ledger.status(side),
                    bounds ? proved.lower() : null,
                    bounds ? proved.upper() : null,
                    point(model, side, ledger),
                    Explanation.of(model, side, ledger.accepted())));
        }
        // A point of the other side, met on the way to a proof of infeasibility, is no part of that proof.
        boolean infeasible = answers.stream().allMatch(answer -> answer.status() == Status.INFEASIBLE);
        List<Claim> claims = ledger.accepted().stream()
                .map(Verdict.Holds::claim)
                .filter(claim -> !infeasible || settings.sides().contains(claim.side()))
                .toList();
        Certificate certificate = claims.isEmpty() ? null : new Certificate(model.reading(), claims);
        return new Solution(answers, certificate, control.notes(), control.counts(), control.times());
    }

    /** The best point that bears out the status. A one-vector bound on the other side is a point of this one. */
    private static @Nullable SparseVector point(Model model, Side side, Ledger ledger) {
        boolean interior = ledger.status(side) == Status.STRICTLY_FEASIBLE;
        Comparator<Verdict.Holds> byValue = Comparator.comparing(holds -> Objects.requireNonNull(holds.value()));
        boolean minimizes = (side == Side.PRIMAL) == (model.sense() == Sense.MIN);
        return ledger.accepted().stream()
                .filter(holds -> holds.claim().side() == side
                        ? holds.claim().kind().hasPoint()
                        : holds.claim().kind() == Kind.BOUND
                                && holds.claim().vectors().size() == 1)
                .filter(holds -> !interior || holds.claim().kind() == Kind.STRICTLY_FEASIBLE)
                .min(minimizes ? byValue : byValue.reversed())
                .map(holds -> holds.claim().vectors().get(0))
                .orElse(null);
    }
}
