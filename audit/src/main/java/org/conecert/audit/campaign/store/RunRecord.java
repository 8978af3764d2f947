package org.conecert.audit.campaign.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.conecert.audit.Firmness;
import org.conecert.audit.campaign.plan.FailureKind;
import org.conecert.audit.campaign.plan.NamedSolver;
import org.conecert.audit.campaign.plan.ProblemRef;
import org.jspecify.annotations.Nullable;

/**
 * What a folder holds on one problem and one solver.
 *
 * @param judged null until the run has been judged
 * @param shrunk null until a finding has been shrunk
 */
public record RunRecord(
        int index,
        ProblemRef problem,
        NamedSolver solver,
        @Nullable JudgedRun judged,
        @Nullable ShrunkProblem shrunk) {
    public static final String PENDING = "pending";

    public String id() {
        return CampaignFolder.id(index, solver);
    }

    public boolean is(RunOutcome outcome) {
        return judged != null && judged.outcome() == outcome;
    }

    public boolean isFinding() {
        return judged != null && judged.outcome().isFinding();
    }

    public boolean isOpen() {
        return judged != null && judged.outcome().isOpen();
    }

    public boolean isDone() {
        return judged != null && (shrunk != null || !isFinding());
    }

    public String outcome() {
        return judged == null ? PENDING : judged.outcome().label();
    }

    public String reason() {
        return judged == null ? "it has not been run" : judged.reason();
    }

    public Set<FailureKind> failures() {
        return judged == null ? Set.of() : judged.failures();
    }

    public @Nullable Firmness firmness() {
        return judged == null ? null : judged.firmness();
    }

    public boolean hasBadVectors() {
        return judged != null && judged.hasBadVectors();
    }

    /** The outcome with what qualifies it, such as "refuted (firm)". */
    public String outcomeInWords() {
        List<String> more = new ArrayList<>();
        if (firmness() != null) {
            more.add(firmness().label());
        }
        if (hasBadVectors()) {
            more.add("bad vectors");
        }
        return outcome() + (more.isEmpty() ? "" : " (" + String.join(", ", more) + ")");
    }
}
