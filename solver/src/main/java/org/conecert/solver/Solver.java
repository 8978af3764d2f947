package org.conecert.solver;

import java.util.List;
import org.conecert.certificate.Certificate;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Side;
import org.conecert.check.Conclusion;
import org.conecert.model.Model;
import org.conecert.solver.control.Control;
import org.conecert.solver.ledger.Explanation;
import org.conecert.solver.loop.Engines;
import org.conecert.solver.run.Run;

/** Proves things about a model. Any number of threads may solve at once. */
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
        Run run = new Run(model, settings, control);
        Engines.answer(run);
        List<Answer> answers =
                settings.sides().stream().map(side -> answer(run, side)).toList();
        // A point of the other side, met on the way to a proof of infeasibility, is no part of that proof.
        boolean infeasible = answers.stream().allMatch(answer -> answer.status() == Status.INFEASIBLE);
        List<Claim> claims = run.ledger().claims().stream()
                .filter(claim -> !infeasible || settings.sides().contains(claim.side()))
                .toList();
        Certificate certificate = claims.isEmpty() ? null : Certificate.of(model, claims);
        return new Solution(answers, certificate, control.notes(), control.counts(), control.times());
    }

    private static Answer answer(Run run, Side side) {
        Conclusion proved = run.ledger().about(side);
        Status status = run.status(side);
        boolean bounds = (run.model().c().nonZeros() > 0 || run.model().isQuadratic())
                && !proved.infeasible()
                && !proved.unbounded();
        return new Answer(
                side,
                status,
                bounds ? proved.lower() : null,
                bounds ? proved.upper() : null,
                run.ledger().bestPoint(side, status == Status.STRICTLY_FEASIBLE),
                Explanation.of(run.model(), side, run.ledger().accepted()));
    }
}
