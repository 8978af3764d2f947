package org.conecert.audit.campaign.store;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.conecert.audit.campaign.plan.NamedSolver;
import org.conecert.audit.campaign.plan.Shard;
import org.conecert.io.InputException;

/** What a folder holds, in the plan's order. Every report is made from this, so it is the same however it was filled. */
public record CampaignResults(CampaignFolder folder, List<RunRecord> entries) {

    /** The first of these that applies. */
    public enum Status {
        FAULT,
        INCOMPLETE,
        FINDINGS,
        /** A claim or a file is left open, or nothing at all was confirmed. */
        UNDECIDED,
        PASSED
    }

    public static CampaignResults of(CampaignFolder folder, Shard shard) throws InputException {
        List<RunRecord> entries = new ArrayList<>();
        for (int problem = 0; problem < folder.plan().problems().size(); problem++) {
            for (NamedSolver solver : shard.has(problem) ? folder.plan().solvers() : List.<NamedSolver>of()) {
                entries.add(folder.entry(problem, solver));
            }
        }
        return new CampaignResults(folder, entries);
    }

    public Status status() {
        if (count(RunOutcome.FAULT) > 0) {
            return Status.FAULT;
        }
        if (left() > 0) {
            return Status.INCOMPLETE;
        }
        if (!findings().isEmpty()) {
            return Status.FINDINGS;
        }
        boolean vacuous = !entries.isEmpty() && count(RunOutcome.CONFIRMED) == 0;
        return vacuous || entries.stream().anyMatch(RunRecord::isOpen) ? Status.UNDECIDED : Status.PASSED;
    }

    /** How many runs are yet to be made or shrunk. */
    public long left() {
        return entries.stream().filter(entry -> !entry.isDone()).count();
    }

    public List<RunRecord> findings() {
        return entries.stream().filter(RunRecord::isFinding).toList();
    }

    long count(RunOutcome outcome) {
        return entries.stream().filter(entry -> entry.is(outcome)).count();
    }

    /** For every outcome, and then for pending runs. */
    public Map<String, Long> counts() {
        Map<String, Long> counts = new LinkedHashMap<>();
        for (RunOutcome outcome : RunOutcome.values()) {
            counts.put(outcome.label(), count(outcome));
        }
        counts.put(
                RunRecord.PENDING,
                entries.stream().filter(entry -> entry.judged() == null).count());
        return counts;
    }

    /** Such as "12 confirmed, 3 refuted". */
    public String inWords() {
        return counts().entrySet().stream()
                .filter(count -> count.getValue() > 0)
                .map(count -> count.getValue() + " " + count.getKey())
                .collect(Collectors.joining(", "));
    }

    public Map<String, CampaignResults> bySolver() {
        return by(entry -> entry.solver().name());
    }

    public Map<String, CampaignResults> byFamily() {
        return by(entry -> entry.problem().family());
    }

    public <K> Map<K, CampaignResults> by(Function<RunRecord, K> key) {
        Map<K, CampaignResults> parts = new LinkedHashMap<>();
        for (RunRecord entry : entries) {
            parts.computeIfAbsent(key.apply(entry), any -> new CampaignResults(folder, new ArrayList<>()))
                    .entries
                    .add(entry);
        }
        return parts;
    }

    /** What the problems' readers warned of, each once. */
    public List<String> warnings() {
        return entries.stream()
                .map(RunRecord::judged)
                .filter(Objects::nonNull)
                .flatMap(judged -> judged.warnings().stream())
                .distinct()
                .toList();
    }
}
