package org.conecert.audit.campaign;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.conecert.audit.campaign.harness.SolverPool;
import org.conecert.audit.campaign.plan.NamedSolver;
import org.conecert.audit.campaign.plan.ProblemRef;
import org.conecert.audit.campaign.plan.Shard;
import org.conecert.audit.campaign.store.CampaignFolder;
import org.conecert.audit.campaign.store.CampaignResults;
import org.conecert.audit.campaign.store.JudgedRun;
import org.conecert.audit.campaign.store.Locks;
import org.conecert.audit.campaign.store.ProblemFiles;
import org.conecert.audit.campaign.store.RunRecord;
import org.conecert.audit.solvers.ExternalSolver;
import org.conecert.io.InputException;
import org.conecert.solver.Monitor;
import org.jspecify.annotations.Nullable;

/** Does what is left of a shard, several problems at a time. */
public final class Runner {
    private static final int POLL_MILLISECONDS = 250;

    private final CampaignFolder folder;
    private final SolverPool pool;
    private final Monitor monitor;
    private final Queue<Integer> waiting = new ConcurrentLinkedQueue<>();
    private final AtomicInteger made = new AtomicInteger();
    private final AtomicInteger findings = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    private Runner(CampaignFolder folder, SolverPool pool, Monitor monitor) {
        this.pool = pool;
        this.folder = folder;
        this.monitor = monitor;
    }

    /**
     * Returns how many runs it stored. It ends early if the monitor, which is polled from several threads, is cancelled.
     */
    public static int run(CampaignFolder folder, Shard shard, int jobs, Monitor monitor) throws InputException {
        try (SolverPool pool = new SolverPool()) {
            return new Runner(folder, pool, monitor).run(CampaignResults.of(folder, shard), jobs);
        }
    }

    private int run(CampaignResults before, int jobs) throws InputException {
        List<RunRecord> left =
                before.entries().stream().filter(entry -> !entry.isDone()).toList();
        if (left.isEmpty()) {
            return 0;
        }
        left.stream().map(RunRecord::index).distinct().forEach(waiting::add);
        requireUnchanged(left);
        int total = before.entries().size();
        long done = total - before.counts().getOrDefault(RunRecord.PENDING, 0L);
        findings.set(before.findings().size());
        try (Locks locks = new Locks(folder.path())) {
            List<Thread> workers = new ArrayList<>();
            for (int k = Math.min(jobs, waiting.size()); k > 0; k--) {
                workers.add(new Thread(() -> work(locks), "campaign-" + k));
            }
            workers.forEach(Thread::start);
            for (Thread worker : workers) {
                while (worker.isAlive()) {
                    await(worker);
                    monitor.progress((done + made.get()) + " of " + total + " runs, findings: " + findings);
                }
            }
        }
        rethrow(failure.get());
        return made.get();
    }

    /** Results of other files or other programs must not join those that are stored. */
    private void requireUnchanged(List<RunRecord> left) throws InputException {
        Path started = folder.locate(folder.plan().directory());
        for (NamedSolver named : left.stream().map(RunRecord::solver).distinct().toList()) {
            if (named.isTemplate() && !started.equals(CampaignFolder.real(Path.of("")))) {
                throw new InputException(
                        folder.path(), "resume it from " + started + ", where the paths in its solver's command start");
            }
            ExternalSolver solver = pool.get(named.command());
            if (!solver.available()) {
                throw new InputException(folder.path(), solver.missing());
            }
        }
        for (int problem : waiting) {
            if (folder.plan().problems().get(problem) instanceof ProblemRef.Stored file
                    && !ProblemFiles.sha256(folder.locate(file.path())).equals(file.sha256())) {
                throw new InputException(
                        folder.locate(file.path()),
                        "this file has changed or gone since the campaign began; restore it, or start a new campaign");
            }
        }
    }

    private boolean stopped() {
        return monitor.cancelled() || failure.get() != null;
    }

    private void work(Locks locks) {
        try {
            for (Integer next = waiting.poll(); next != null && !stopped(); next = waiting.poll()) {
                locks.holding(next, new ProblemJob(folder, pool, next, this::stopped, this::count)::run);
            }
        } catch (CancellationException stop) {
            // What was under way is not stored, and will be done on resuming.
        } catch (InputException | RuntimeException | Error fatal) {
            failure.compareAndSet(null, fatal);
        }
    }

    private void count(JudgedRun judged) {
        made.incrementAndGet();
        findings.addAndGet(judged.outcome().isFinding() ? 1 : 0);
    }

    private void await(Thread worker) {
        try {
            worker.join(POLL_MILLISECONDS);
        } catch (InterruptedException interrupted) {
            failure.compareAndSet(null, new IllegalStateException("the campaign was interrupted", interrupted));
        }
    }

    private void rethrow(@Nullable Throwable fatal) throws InputException {
        if (fatal instanceof InputException input) {
            throw input;
        }
        if (fatal instanceof UncheckedIOException scratch) {
            throw new InputException(folder.path(), "stopped, and can be resumed: " + scratch.getMessage());
        }
        if (fatal instanceof Error error) {
            throw error;
        }
        if (fatal != null) {
            throw (RuntimeException) fatal;
        }
    }
}
