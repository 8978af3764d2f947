package org.conecert.audit.campaign.store;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.conecert.audit.campaign.plan.FailureKind;
import org.conecert.audit.campaign.plan.NamedSolver;
import org.conecert.audit.campaign.plan.Policy;
import org.conecert.audit.campaign.plan.ProblemRef;
import org.conecert.audit.campaign.plan.Shard;
import org.conecert.io.InputException;
import org.jspecify.annotations.Nullable;

/** A campaign's results held against its policy, and against its baseline if it has one. */
public final class Assessment {
    /** The first of these that applies. */
    public enum Standing {
        FAULT,
        INCOMPLETE,
        FINDINGS,
        /** A claim or a file is left open, or no claim at all was decided. */
        UNDECIDED,
        PASSED
    }

    /** How a run that fails the policy, or did, compares with the baseline. */
    public enum Change {
        /** It fails, and the baseline has no such run. */
        NEW,
        /** It fails in a way that it did not. */
        REGRESSED,
        FIXED,
        /** It fails no worse than it did. */
        KNOWN;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final CampaignResults results;
    private final Policy policy;

    /** By solver, and then by problem. */
    private final Map<String, Map<String, RunRecord>> baseline = new HashMap<>();

    private Assessment(CampaignResults results, Policy policy) {
        this.results = results;
        this.policy = policy;
    }

    public static Assessment of(CampaignResults results) throws InputException {
        CampaignFolder folder = results.folder();
        Assessment assessment = new Assessment(results, folder.policy());
        String path = assessment.policy.baseline();
        if (path != null) {
            CampaignFolder earlier = CampaignFolder.open(folder.locate(path));
            // Two versions or settings of one solver often go by different names.
            boolean single = earlier.plan().solvers().size() == 1
                    && folder.plan().solvers().size() == 1;
            for (RunRecord run : CampaignResults.of(earlier, Shard.WHOLE).entries()) {
                NamedSolver solver = single ? folder.plan().solvers().get(0) : run.solver();
                if (run.judged() != null) {
                    assessment
                            .baseline
                            .computeIfAbsent(solver.slug(), name -> new HashMap<>())
                            .put(identity(run.problem()), run);
                }
            }
        }
        return assessment;
    }

    /** A file is known by its content, wherever it is. */
    private static String identity(ProblemRef problem) {
        return problem instanceof ProblemRef.Stored file && !file.sha256().isEmpty() ? file.sha256() : problem.name();
    }

    public CampaignResults results() {
        return results;
    }

    public Policy policy() {
        return policy;
    }

    /** The baseline's run of the same solver on the same problem. */
    public @Nullable RunRecord before(RunRecord run) {
        return baseline.getOrDefault(run.solver().slug(), Map.of()).get(identity(run.problem()));
    }

    /** The ways in which the run fails the policy, whether they are known or not. */
    public List<FailureKind> breaches(RunRecord run) {
        return run.failures().stream().filter(policy.failOn()::contains).toList();
    }

    /** Null without a baseline, and for a run that neither fails nor did. */
    public @Nullable Change change(RunRecord run) {
        RunRecord before = before(run);
        if (policy.baseline() == null || run.judged() == null) {
            return null;
        }
        if (breaches(run).isEmpty()) {
            return before != null && !breaches(before).isEmpty() && !run.isOpen() ? Change.FIXED : null;
        }
        if (before == null) {
            return Change.NEW;
        }
        return breaches(run).stream().allMatch(kind -> wasKnown(kind, before)) ? Change.KNOWN : Change.REGRESSED;
    }

    /** A refutation is known if the earlier one was at least as firm, or has no firmness on record. */
    private static boolean wasKnown(FailureKind kind, RunRecord before) {
        JudgedRun judged = Objects.requireNonNull(before.judged());
        if (kind.compareTo(FailureKind.FRAGILE) <= 0 && before.is(RunOutcome.REFUTED)) {
            return judged.graded() == null || before.failures().stream().anyMatch(old -> old.compareTo(kind) <= 0);
        }
        return before.failures().contains(kind);
    }

    public boolean fails(RunRecord run) {
        return !breaches(run).isEmpty() && change(run) != Change.KNOWN;
    }

    public List<RunRecord> failing() {
        return results.entries().stream().filter(this::fails).toList();
    }

    public List<RunRecord> runs(Change change) {
        return results.entries().stream().filter(run -> change(run) == change).toList();
    }

    public Standing standing() {
        if (results.count(RunOutcome.FAULT) > 0) {
            return Standing.FAULT;
        }
        if (results.left() > 0) {
            return Standing.INCOMPLETE;
        }
        if (!failing().isEmpty()) {
            return Standing.FINDINGS;
        }
        List<RunRecord> fresh =
                results.entries().stream().filter(run -> !isAsBefore(run)).toList();
        boolean vacuous =
                !fresh.isEmpty() && results.count(RunOutcome.CONFIRMED) + results.count(RunOutcome.REFUTED) == 0;
        return vacuous || fresh.stream().anyMatch(RunRecord::isOpen) ? Standing.UNDECIDED : Standing.PASSED;
    }

    private boolean isAsBefore(RunRecord run) {
        RunRecord before = before(run);
        return before != null && before.outcome().equals(run.outcome());
    }

    /** Such as "3 runs fail the policy (firm, crashed): 1 new, 2 regressed, 0 fixed and 5 known, against the baseline". */
    public String inWords() {
        int count = failing().size();
        String changes = Stream.of(Change.values())
                .map(change -> runs(change).size() + " " + change.label())
                .collect(Collectors.joining(", "));
        return count + (count == 1 ? " run fails" : " runs fail") + " the policy ("
                + FailureKind.inWords(policy.failOn()) + ")"
                + (policy.baseline() == null ? "" : "; against the baseline " + policy.baseline() + ": " + changes);
    }
}
