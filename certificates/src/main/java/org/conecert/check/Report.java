package org.conecert.check;

import java.util.List;
import org.conecert.model.Ratio;
import org.jspecify.annotations.Nullable;

/**
 * The verdicts on a certificate.
 *
 * @param verdicts on its own claims, in their order. They alone are about the model that was checked
 * @param nearby on its claims about a changed model, if it has any
 */
public record Report(List<Verdict> verdicts, @Nullable NearbyReport nearby) {
    public Report {
        verdicts = List.copyOf(verdicts);
    }

    public Report(List<Verdict> verdicts) {
        this(verdicts, null);
    }

    /** Whether there is a claim about the model itself, and every claim holds, the nearby ones too. */
    public boolean valid() {
        return !verdicts.isEmpty() && allHold();
    }

    /** The same for a user who accepts, in place of claims about the model, those about one within this distance. */
    public boolean validWithin(Ratio distance) {
        return valid() || (allHold() && nearby != null && nearby.provesWithin(distance));
    }

    private boolean allHold() {
        return accepted().size() == verdicts.size()
                && (nearby == null || nearby.report().allHold());
    }

    /** The verdicts of the claims about the model itself that hold. */
    public List<Verdict.Holds> accepted() {
        return verdicts.stream()
                .filter(Verdict.Holds.class::isInstance)
                .map(Verdict.Holds.class::cast)
                .toList();
    }
}
