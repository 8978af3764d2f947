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
import org.conecert.audit.campaign.harness.LoadedProblem;
import org.conecert.audit.campaign.harness.SolverHarness;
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
import org.jspecify.annotations.Nullable;

/**
 * Does what is left to do for one problem. A judgement starts from the problem's stored proof and from nothing else, so
 * one proof serves every solver, and a resumed campaign is in the very state of one that was never stopped.
 */
public final class ProblemJob {
    private final CampaignFolder folder;
    private final int problem;
    private final BooleanSupplier stopped;
    private final Consumer<JudgedRun> stored;
    private final List<String> warnings = new ArrayList<>();

    ProblemJob(CampaignFolder folder, int problem, BooleanSupplier stopped, Consumer<JudgedRun> stored) {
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
        if (Files.exists(folder.proof(problem))) {
            loaded = loaded.knowing(CertificateFiles.read(folder.proof(problem), loaded.model()));
        }
        for (RunRecord entry : left) {
            if (entry.judged() == null) {
                loaded = judge(loaded, entry.solver());
            }
        }
        for (RunRecord before : left) {
            RunRecord entry = folder.entry(problem, before.solver());
            if (!entry.isDone()) {
                shrunk(loaded, entry.solver(), Objects.requireNonNull(entry.judged()));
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
        for (RunRecord entry : left) {
            if (entry.judged() == null) {
                store(entry.solver(), failure);
            }
        }
        return null;
    }

    /** Returns the problem with what is now proved. */
    private LoadedProblem judge(LoadedProblem loaded, NamedSolver solver) throws InputException {
        SolverHarness.Tried tried;
        try {
            tried = harness(loaded, solver).judge(loaded);
        } catch (CancellationException | UncheckedIOException notThisProblems) {
            throw notThisProblems;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError ours) {
            store(
                    solver,
                    JudgedRun.unjudged(RunOutcome.FAULT, JudgedRun.fault(ours), ProblemSize.of(loaded.model()), 0));
            return loaded;
        }
        Certificate proof = tried.loaded().known();
        Path file = folder.proof(problem);
        if (proof != null && !(proof.equals(loaded.known()) && Files.exists(file))) {
            CampaignFolder.make(file.resolveSibling(""));
            CertificateFiles.write(proof, file);
        }
        store(solver, tried.judged());
        return proof == null ? loaded : tried.loaded();
    }

    private void shrunk(LoadedProblem loaded, NamedSolver solver, JudgedRun judged) throws InputException {
        Shrinker shrinker = new Shrinker(harness(loaded, solver), new SolverHarness.Tried(loaded, judged));
        SolverHarness.Tried small = shrinker.shrink(folder.plan().shrink());
        Path place = CampaignFolder.make(folder.finding(problem, solver));
        Path file = small.loaded().write(place, "small");
        Certificate proof = small.loaded().known();
        if (judged.outcome() == RunOutcome.REFUTED && proof != null) {
            // The file holds the very numbers of the model, however the original was read.
            CertificateFiles.write(
                    new Certificate(Reading.DEFAULT, proof.claims()), place.resolve(ShrunkProblem.CERTIFICATE));
        }
        String command = solver.commandFor(loaded.format());
        folder.store(
                problem,
                solver,
                new ShrunkProblem(String.valueOf(file.getFileName()), command, shrinker.tries(), small.judged()));
    }

    private SolverHarness harness(LoadedProblem loaded, NamedSolver solver) {
        return new SolverHarness(solver.commandFor(loaded.format()), folder.plan(), stopped);
    }

    private void store(NamedSolver solver, JudgedRun judged) throws InputException {
        folder.store(problem, solver, judged.withWarnings(List.copyOf(warnings)));
        stored.accept(judged);
    }
}
