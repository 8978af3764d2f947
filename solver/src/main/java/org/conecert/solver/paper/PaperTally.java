package org.conecert.solver.paper;

import org.conecert.fast.jordan.Algebra;
import org.conecert.fast.jordan.Vectors;
import org.conecert.fast.paper.BasicProcedure;
import org.conecert.fast.paper.ConicSystem;
import org.conecert.fast.paper.Method;
import org.conecert.fast.paper.Observer;
import org.conecert.fast.paper.Outcome;
import org.conecert.fast.paper.Projection;
import org.conecert.fast.paper.ProjectionRescaling;
import org.conecert.fast.paper.Rescaling;
import org.conecert.fast.paper.Subspace;
import org.conecert.solver.control.Control;

/** Runs the paper's algorithm, and reports its counts beside the paper's bounds. */
final class PaperTally implements Observer {
    private final Control control;
    private long steps;
    private long longest;
    private long rescalings;

    private PaperTally(Control control) {
        this.control = control;
    }

    static Outcome run(ConicSystem system, Method.Paper method, Runnable checkpoint, Control control) {
        Algebra algebra = system.algebra();
        long stepBound =
                method.scheme().stepBound(method.constants().apply(algebra).rule(), algebra.rank());
        PaperTally tally = new PaperTally(control);
        Outcome outcome;
        try {
            outcome = ProjectionRescaling.run(system, method, tally, checkpoint);
        } finally {
            // A run that is stopped has its counts too.
            control.count("steps", tally.steps);
            control.countLargest("longestProcedure", tally.longest);
            control.countLargest("stepBound", stepBound);
            control.count("rescalings", tally.rescalings);
        }
        if (outcome instanceof Outcome.InKernel kernel) {
            tally.compare(outcome, bound(algebra, algebra.fromPlain(kernel.point())), stepBound);
        } else if (outcome instanceof Outcome.InSpan span) {
            tally.compare(outcome, bound(algebra, algebra.fromFunctional(span.point())), stepBound);
        }
        return outcome;
    }

    /** Any interior point bounds δ from below, and so log₁.₅(1/δ) from above. */
    private static long bound(Algebra algebra, double[] x) {
        int r = algebra.rank();
        double logCondition = r * Math.log(Vectors.norm(x) / Math.sqrt(r)) - algebra.logDeterminant(x);
        return (long) (logCondition / Math.log(1.5));
    }

    private void compare(Outcome outcome, long bound, long stepBound) {
        control.count("decidingRescalings", outcome.rescalings());
        control.count("rescalingBound", bound);
        control.note("Rescalings on the side with an interior point: " + outcome.rescalings()
                + ", and the paper's bound is at most " + bound + ". Steps in the longest basic procedure: " + longest
                + ", and the paper's bound is " + stepBound + ".");
    }

    @Override
    public void iterate(Subspace subspace, BasicProcedure procedure) {
        steps += Long.signum(procedure.t());
        longest = Math.max(longest, procedure.t());
    }

    @Override
    public void rescaled(Subspace subspace, Rescaling rescaling, Projection projection) {
        rescalings++;
    }
}
