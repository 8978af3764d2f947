package org.conecert.audit.campaign.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.conecert.audit.Firmness;
import org.conecert.audit.campaign.plan.FailureKind;
import org.conecert.audit.campaign.plan.NamedSolver;
import org.conecert.audit.campaign.plan.Shard;
import org.conecert.io.InputException;

/** What a folder holds, in the plan's order. Every report is made from this, so it is the same however it was filled. */
public record CampaignResults(CampaignFolder folder, List<RunRecord> entries) {

    public static CampaignResults of(CampaignFolder folder, Shard shard) throws InputException {
        List<RunRecord> entries = new ArrayList<>();
        for (int problem = 0; problem < folder.plan().problems().size(); problem++) {
            for (NamedSolver solver : shard.has(problem) ? folder.plan().solvers() : List.<NamedSolver>of()) {
                entries.add(folder.entry(problem, solver));
            }
        }
        return new CampaignResults(folder, entries);
    }

    /** How many runs are yet to be made or shrunk. */
    public long left() {
        return entries.stream().filter(entry -> !entry.isDone()).count();
    }

    /** The firm ones first, then crashes and time-outs, and the fragile ones last. */
    public List<RunRecord> findings() {
        return entries.stream()
                .filter(RunRecord::isFinding)
                .sorted(Comparator.comparingInt(
                        entry -> Arrays.asList(Firmness.FIRM, null, Firmness.UNCLEAR, Firmness.FRAGILE)
                                .indexOf(entry.firmness())))
                .toList();
    }

    /** For each way in which a run can count against its solver. */
    public Map<String, Long> failureCounts() {
        Map<String, Long> counts = new LinkedHashMap<>();
        for (FailureKind kind : FailureKind.values()) {
            counts.put(kind.label(), count(kind));
        }
        return counts;
    }

    public long count(FailureKind kind) {
        return entries.stream().filter(entry -> entry.failures().contains(kind)).count();
    }

    public long count(RunOutcome outcome) {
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

    /** Such as "12 confirmed, 3 refuted (1 firm, 2 fragile); 4 with bad vectors". */
    public String inWords() {
        String firmness = Stream.of(FailureKind.FIRM, FailureKind.UNCLEAR, FailureKind.FRAGILE)
                .filter(kind -> count(kind) > 0)
                .map(kind -> count(kind) + " " + kind.label())
                .collect(Collectors.joining(", ", " (", ")"));
        long bad = count(FailureKind.BAD_VECTORS);
        return counts().entrySet().stream()
                        .filter(count -> count.getValue() > 0)
                        .map(count -> count.getValue() + " " + count.getKey()
                                + (count.getKey().equals(RunOutcome.REFUTED.label()) ? firmness : ""))
                        .collect(Collectors.joining(", "))
                + (bad == 0 ? "" : "; " + bad + " with bad vectors");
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
