package org.conecert.audit.campaign.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.conecert.audit.campaign.plan.NamedSolver;
import org.conecert.audit.campaign.plan.Plan;
import org.conecert.audit.campaign.plan.Policy;
import org.conecert.io.InputException;
import org.conecert.io.fault.Messages;
import org.jspecify.annotations.Nullable;

/**
 * A campaign on disk. Every file is written whole or not at all, and a step is done when its last file is there, so
 * there is no state to repair after a kill. Problems count from 0 here, and from 1 in names.
 */
public final class CampaignFolder {
    private static final String PLAN = "campaign.json";
    private static final String POLICY = "policy.json";
    private static final String REDO = "; delete this file, and the campaign will do that part again";

    private final Path path;
    private final Path real;
    private final Plan plan;

    private CampaignFolder(Path path, Plan plan) {
        this.path = path;
        this.plan = plan;
        real = real(path);
    }

    public static CampaignFolder open(Path path) throws InputException {
        if (!isCampaign(path)) {
            throw new InputException(path, "there is no campaign here; to start one, name problems and a --solver");
        }
        return new CampaignFolder(path, Fields.read(path.resolve(PLAN), PlanFile::plan, ""));
    }

    /** Starts a campaign in a new or empty folder, or opens the one there if it has the same plan, but for added solvers. */
    public static CampaignFolder start(Path path, Plan plan) throws InputException {
        if (holdsOtherFiles(path) && !isCampaign(path)) {
            throw new InputException(path, "this is neither an empty folder nor a campaign; name a new folder");
        }
        if (!isCampaign(path)) {
            make(path);
            try (Locks locks = new Locks(path)) {
                locks.awaitPlan();
                if (!isCampaign(path)) {
                    PlanFile.fields(plan).write(path.resolve(PLAN));
                }
            }
        }
        CampaignFolder folder = open(path);
        List<String> differences = folder.plan.differences(plan);
        if (!differences.isEmpty()) {
            throw new InputException(
                    path,
                    "this campaign was started with other settings: " + String.join("; ", differences)
                            + ". Give --out alone to resume it as it was, or name a new folder");
        }
        return folder.adding(plan.solvers());
    }

    /** The same campaign with these solvers too. Their runs are pending. */
    public CampaignFolder adding(List<NamedSolver> solvers) throws InputException {
        if (plan.solvers().containsAll(solvers)) {
            return this;
        }
        try (Locks locks = new Locks(path)) {
            locks.awaitPlan();
            PlanFile.fields(open(path).plan.with(solvers)).write(path.resolve(PLAN));
        }
        return open(path);
    }

    /** The one that was last stored. */
    public Policy policy() throws InputException {
        Path file = path.resolve(POLICY);
        return Files.exists(file)
                ? Fields.read(file, PlanFile::policy, "; delete this file, and give --fail-on again")
                : Policy.DEFAULT;
    }

    /** It is kept so that a shard or a resumed run reports by it too. */
    public void store(Policy policy) throws InputException {
        if (!policy.equals(policy())) {
            PlanFile.fields(policy).write(path.resolve(POLICY));
        }
    }

    /** The way from a campaign's folder to another. */
    public static String between(Path campaign, Path other) {
        return real(campaign).relativize(real(other)).toString();
    }

    public static boolean isCampaign(Path path) {
        return Files.exists(path.resolve(PLAN));
    }

    private static boolean holdsOtherFiles(Path path) throws InputException {
        if (!Files.isDirectory(path)) {
            return Files.exists(path);
        }
        try (Stream<Path> entries = Files.list(path)) {
            return entries.anyMatch(
                    entry -> !String.valueOf(entry.getFileName()).startsWith(".conecert-"));
        } catch (IOException failure) {
            throw new InputException(path, Messages.cause(failure));
        }
    }

    public static Path make(Path folder) throws InputException {
        try {
            return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
        } catch (IOException failure) {
            throw new InputException(folder, "cannot be made a folder: " + Messages.cause(failure));
        }
    }

    /** Absolute, with links followed as far as the path exists. */
    public static Path real(Path path) {
        Path absolute = path.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException missing) {
            Path parent = absolute.getParent();
            return parent == null
                    ? absolute
                    : real(parent).resolve(absolute.getFileName()).normalize();
        }
    }

    /** The way from a campaign's folder to the current one. */
    public static String directoryFrom(Path path) {
        return between(path, Path.of(""));
    }

    /** As the user named it. */
    public Path path() {
        return path;
    }

    public Plan plan() {
        return plan;
    }

    /** The absolute form of a path that the plan holds. */
    public Path locate(String relative) {
        return real.resolve(relative).normalize();
    }

    private static String number(int problem) {
        return String.format(Locale.ROOT, "%05d", problem + 1);
    }

    static String id(int problem, NamedSolver solver) {
        return number(problem) + "-" + solver.slug();
    }

    /** What is proved of one problem before any solver is judged. */
    public Path proof(int problem) {
        return path.resolve("proofs").resolve(number(problem) + ".cert.json.gz");
    }

    /** The certificate of one run, where that needs more than the problem's own. */
    public Path proof(int problem, NamedSolver solver) {
        return path.resolve("proofs").resolve(id(problem, solver) + ".cert.json.gz");
    }

    public Path finding(int problem, NamedSolver solver) {
        return path.resolve("findings").resolve(id(problem, solver));
    }

    private Path resultFile(int problem, NamedSolver solver) {
        return path.resolve("results").resolve(id(problem, solver) + ".json");
    }

    private Path findingFile(int problem, NamedSolver solver) {
        return finding(problem, solver).resolve("finding.json");
    }

    public RunRecord entry(int problem, NamedSolver solver) throws InputException {
        Path result = resultFile(problem, solver);
        Path shown = findingFile(problem, solver);
        @Nullable JudgedRun judged = Files.exists(result) ? Fields.read(result, JudgedRun::read, REDO) : null;
        boolean isShrunk = judged != null && judged.outcome().isFinding() && Files.exists(shown);
        return new RunRecord(
                problem,
                plan.problems().get(problem),
                solver,
                judged,
                isShrunk ? Fields.read(shown, ShrunkProblem::of, REDO) : null);
    }

    /** A shrunk problem that is there already is of a result that has been deleted, and goes. */
    public void store(int problem, NamedSolver solver, JudgedRun judged) throws InputException {
        try {
            Files.deleteIfExists(findingFile(problem, solver));
        } catch (IOException failure) {
            throw new InputException(findingFile(problem, solver), Messages.cause(failure));
        }
        make(path.resolve("results"));
        judged.fields().write(resultFile(problem, solver));
    }

    public void store(int problem, NamedSolver solver, ShrunkProblem shrunk) throws InputException {
        shrunk.fields().write(findingFile(problem, solver));
    }
}
