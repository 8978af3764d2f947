package org.conecert.audit.campaign;

import java.io.File;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.conecert.audit.Firmness;
import org.conecert.audit.campaign.harness.LoadedProblem;
import org.conecert.audit.campaign.harness.SolverHarness;
import org.conecert.audit.campaign.harness.SolverPool;
import org.conecert.audit.campaign.plan.NamedSolver;
import org.conecert.audit.campaign.plan.ProblemRef;
import org.conecert.audit.campaign.shrink.Shrinker;
import org.conecert.audit.campaign.store.CampaignFolder;
import org.conecert.audit.campaign.store.JudgedRun;
import org.conecert.audit.campaign.store.ProblemSize;
import org.conecert.audit.campaign.store.RunOutcome;
import org.conecert.audit.campaign.store.RunRecord;
import org.conecert.audit.campaign.store.ShrunkProblem;
import org.conecert.certificate.Certificate;
import org.conecert.io.CertificateFiles;
import org.conecert.io.InputException;
import org.conecert.model.Reading;
import org.conecert.solver.NotConvexException;
import org.jspecify.annotations.Nullable;

/**
 * Does what is left to do for one problem. Every judgement starts from the problem's own stored proof and from nothing
 * else. So no result depends on the order of the solvers, and a resumed campaign is in the very state of one that was
 * never stopped.
 */
public final class ProblemJob {
    private final CampaignFolder folder;
    private final SolverPool pool;
    private final int problem;
    private final BooleanSupplier stopped;
    private final Consumer<JudgedRun> stored;
    private final List<String> warnings = new ArrayList<>();

    ProblemJob(
            CampaignFolder folder, SolverPool pool, int problem, BooleanSupplier stopped, Consumer<JudgedRun> stored) {
        this.pool = pool;
        this.folder = folder;
        this.problem = problem;
        this.stopped = stopped;
        this.stored = stored;
    }

    /** Throws {@link CancellationException} when stopped, and {@link InputException} if the folder fails. */
    void run() throws InputException {
        List<RunRecord> left = new ArrayList<>();
        for (NamedSolver solver : folder.plan().solvers()) {
            left.add(folder.entry(problem, solver));
        }
        left.removeIf(RunRecord::isDone);
        LoadedProblem loaded = left.isEmpty() ? null : load(left);
        if (loaded == null) {
            return;
        }
        try {
            loaded = reference(loaded, left.get(0).solver());
        } catch (NotConvexException refused) {
            storeAll(
                    left,
                    JudgedRun.unjudged(
                            RunOutcome.UNREADABLE,
                            left.get(0).problem().name() + ": " + refused.getMessage(),
                            null,
                            0));
            return;
        }
        for (RunRecord entry : left) {
            if (entry.judged() == null) {
                judge(loaded, entry.solver());
            }
        }
        for (RunRecord before : left) {
            RunRecord entry = folder.entry(problem, before.solver());
            if (!entry.isDone()) {
                shrink(
                        knowing(loaded, folder.proof(problem, entry.solver())),
                        entry.solver(),
                        Objects.requireNonNull(entry.judged()));
            }
        }
    }

    private @Nullable LoadedProblem load(List<RunRecord> left) throws InputException {
        JudgedRun failure;
        try {
            return LoadedProblem.load(folder.plan().problems().get(problem), folder, warnings::add);
        } catch (InputException bad) {
            ProblemRef.Stored file =
                    (ProblemRef.Stored) folder.plan().problems().get(problem);
            String place = folder.locate(file.path()).getParent() + File.separator;
            failure = JudgedRun.unjudged(
                    RunOutcome.UNREADABLE, String.valueOf(bad.getMessage()).replace(place, ""), null, 0);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError ours) {
            failure = JudgedRun.unjudged(RunOutcome.FAULT, JudgedRun.fault(ours), null, 0);
        }
        storeAll(left, failure);
        return null;
    }

    private void storeAll(List<RunRecord> left, JudgedRun failure) throws InputException {
        for (RunRecord entry : left) {
            if (entry.judged() == null) {
                store(entry.solver(), failure);
            }
        }
    }

    private static LoadedProblem knowing(LoadedProblem loaded, Path proof) throws InputException {
        return Files.exists(proof) ? loaded.knowing(CertificateFiles.read(proof, loaded.model())) : loaded;
    }

    private LoadedProblem reference(LoadedProblem loaded, NamedSolver any) throws InputException {
        Path file = folder.proof(problem);
        if (Files.exists(file)) {
            return knowing(loaded, file);
        }
        Certificate proof;
        try {
            proof = harness(loaded, any).reference(loaded).known();
        } catch (CancellationException | NotConvexException notOurs) {
            throw notOurs;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError ours) {
            // A judgement may do without it, and otherwise meets the same fault and records it.
            return loaded.knowing(null);
        }
        if (proof != null) {
            write(proof, file);
        }
        return knowing(loaded.knowing(null), file);
    }

    private static void write(Certificate proof, Path file) throws InputException {
        CampaignFolder.make(file.resolveSibling(""));
        CertificateFiles.write(proof, file);
    }

    private void judge(LoadedProblem loaded, NamedSolver solver) throws InputException {
        SolverHarness.Tried tried;
        try {
            tried = harness(loaded, solver).judge(loaded);
        } catch (CancellationException | UncheckedIOException notThisProblems) {
            throw notThisProblems;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError ours) {
            store(
                    solver,
                    JudgedRun.unjudged(RunOutcome.FAULT, JudgedRun.fault(ours), ProblemSize.of(loaded.model()), 0));
            return;
        }
        Certificate proof = tried.loaded().known();
        Path file = folder.proof(problem, solver);
        if (proof != null
                && (proof.nearby() != null
                        || loaded.known() == null
                        || !loaded.known().claims().containsAll(proof.claims()))) {
            write(proof, file);
        } else {
            // One that is there is of a result that has been deleted.
            file.toFile().delete();
        }
        store(solver, tried.judged());
    }

    private void shrink(LoadedProblem loaded, NamedSolver solver, JudgedRun judged) throws InputException {
        Shrinker shrinker = new Shrinker(harness(loaded, solver), new SolverHarness.Tried(loaded, judged));
        SolverHarness.Tried small = shrinker.shrink(folder.plan().shrink());
        Path place = CampaignFolder.make(folder.finding(problem, solver));
        Path file = small.loaded().write(place, "small");
        Certificate proof = small.loaded().known();
        if (judged.outcome() == RunOutcome.REFUTED && proof != null) {
            // The file holds the very numbers of the model, however the original was read.
            CertificateFiles.write(
                    new Certificate(Reading.DEFAULT, proof.claims(), proof.nearby(), proof.modelFormat()),
                    place.resolve(ShrunkProblem.CERTIFICATE));
        }
        String command = solver.commandFor(loaded.format());
        String script = judged.firmness() == Firmness.FIRM || judged.outcome() == RunOutcome.CRASHED
                ? script(command, small, place)
                : null;
        folder.store(
                problem,
                solver,
                new ShrunkProblem(
                        String.valueOf(file.getFileName()), command, shrinker.tries(), small.judged(), script));
    }

    private String script(String command, SolverHarness.Tried small, Path place) throws InputException {
        JudgedRun run = small.judged();
        List<String> remarks = new ArrayList<>();
        if (run.outcome() == RunOutcome.CRASHED) {
            remarks.add("The solver crashed: " + run.reason());
        } else {
            remarks.add("The solver claimed: " + run.claim());
            remarks.add("Proved: " + run.reason());
        }
        Path alone = CampaignFolder.make(place.resolve(ShrunkProblem.ALONE));
        return ShrunkProblem.ALONE + "/"
                + pool.get(command).writeScript(small.loaded().model(), alone, remarks);
    }

    private SolverHarness harness(LoadedProblem loaded, NamedSolver solver) {
        return new SolverHarness(pool.get(solver.commandFor(loaded.format())), folder.plan(), stopped);
    }

    private void store(NamedSolver solver, JudgedRun judged) throws InputException {
        folder.store(problem, solver, judged.withWarnings(List.copyOf(warnings)));
        stored.accept(judged);
    }
}
