package org.conecert.audit.campaign.harness;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import org.conecert.audit.AuditSettings;
import org.conecert.audit.Firmness;
import org.conecert.audit.Judgement;
import org.conecert.audit.campaign.plan.Plan;
import org.conecert.audit.campaign.store.JudgedRun;
import org.conecert.audit.campaign.store.ProblemSize;
import org.conecert.audit.judge.Judge;
import org.conecert.audit.results.ClaimedStatus;
import org.conecert.audit.solvers.ExternalSolver;
import org.conecert.audit.solvers.SolverRun;
import org.conecert.certificate.Certificate;
import org.conecert.solver.Monitor;

/** Runs one solver and judges it. Once the campaign is stopped, it throws {@link CancellationException}. */
public final class SolverHarness {
    /** How long a signal that has reached the solver may take to be noticed here too. */
    private static final Duration SIGNAL = Duration.ofMillis(500);

    /** A problem with what is proved about it, and how the solver fared. */
    public record Tried(LoadedProblem loaded, JudgedRun judged) {}

    public record Timed(SolverRun run, double seconds) {}

    private final ExternalSolver solver;
    private final Plan plan;
    private final BooleanSupplier stopped;

    public SolverHarness(ExternalSolver solver, Plan plan, BooleanSupplier stopped) {
        this.solver = solver;
        this.plan = plan;
        this.stopped = stopped;
    }

    public Tried judge(LoadedProblem loaded) {
        Timed timed = run(loaded);
        // Ctrl-C and a scheduler signal the solver too. It may then die, or give up, and neither is its fault.
        if (timed.run() instanceof SolverRun.Crashed crashed) {
            boolean signalled = crashed.reason().matches("(?s)exit code (129|130|137|143)\\b.*");
            linger(signalled ? SIGNAL : SIGNAL.dividedBy(10));
        } else if (timed.run() instanceof SolverRun.Answered answer
                && answer.result().status() == ClaimedStatus.UNKNOWN) {
            linger(SIGNAL.dividedBy(10));
        }
        return judge(loaded, timed, judge(loaded, Long.MAX_VALUE), ungraded -> true);
    }

    private void linger(Duration time) {
        long end = System.nanoTime() + time.toNanos();
        while (end - System.nanoTime() > 0) {
            LockSupport.parkNanos(end - System.nanoTime());
        }
    }

    public Timed run(LoadedProblem loaded) {
        requireRunning();
        long start = System.nanoTime();
        SolverRun run = solver.run(loaded.model(), plan.timeLimit(), monitor(Long.MAX_VALUE));
        requireRunning();
        return new Timed(run, Math.round((System.nanoTime() - start) / 1e6) / 1e3);
    }

    /**
     * Judges a run only as far as is needed to tell whether it fails like the original. The proof ends after so many steps
     * of its search, which, unlike seconds, are the same on every run.
     */
    public Tried compare(LoadedProblem loaded, Timed timed, long steps, JudgedRun original) {
        Judge judge = judge(loaded, steps);
        if (original.firmness() == Firmness.FRAGILE) {
            // Most findings are fragile, and none of those is a solver's fault, so they are not worth a search for each
            // try.
            judge.gradeWithoutSolves();
        }
        return judge(loaded, timed, judge, original::resembles);
    }

    JudgedRun withoutFirmness(LoadedProblem loaded) {
        return judge(loaded, run(loaded), judge(loaded, Long.MAX_VALUE), ungraded -> false)
                .judged();
    }

    private Tried judge(LoadedProblem loaded, Timed timed, Judge judge, Predicate<JudgedRun> wanted) {
        ProblemSize size = ProblemSize.of(loaded.model());
        Tried tried = new Tried(loaded.knowing(null), JudgedRun.unjudged(timed.run(), size, timed.seconds()));
        if (timed.run() instanceof SolverRun.Answered answered) {
            Function<Judgement, JudgedRun> judged =
                    judgement -> JudgedRun.of(answered.result(), judgement, size, timed.seconds());
            Judgement judgement =
                    judge.result(answered.result(), plan.tolerance(), ungraded -> wanted.test(judged.apply(ungraded)));
            tried = new Tried(loaded.knowing(judgement.certificate()), judged.apply(judgement));
        }
        requireRunning();
        return tried;
    }

    /** What is proved of a problem before this or any other solver is heard. */
    public LoadedProblem reference(LoadedProblem loaded) {
        Certificate proof = judge(loaded, Long.MAX_VALUE).reference();
        requireRunning();
        return loaded.knowing(proof);
    }

    private Judge judge(LoadedProblem loaded, long steps) {
        AuditSettings settings = AuditSettings.DEFAULT.withThreads(1).withTimeLimit(plan.proofLimit());
        Judge judge = new Judge(
                loaded.model(), plan.nearby() == null ? settings : settings.withNearby(plan.nearby()), monitor(steps));
        return loaded.known() == null ? judge : judge.knowing(loaded.known());
    }

    private Monitor monitor(long steps) {
        return new Monitor() {
            private long polls;

            @Override
            public boolean cancelled() {
                return ++polls > steps || stopped.getAsBoolean();
            }
        };
    }

    public void requireRunning() {
        if (stopped.getAsBoolean()) {
            throw new CancellationException();
        }
    }
}
