package org.conecert.audit.campaign.plan;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What fails a campaign. It decides no result, so it may change at any time.
 *
 * @param baseline an earlier campaign whose failures are known, as a path from this one's folder
 */
public record Policy(Set<FailureKind> failOn, @Nullable String baseline) {
    /** Every finding fails. */
    public static final Policy DEFAULT =
            new Policy(EnumSet.complementOf(EnumSet.of(FailureKind.BAD_VECTORS, FailureKind.NO_CLAIM)), null);

    public Policy {
        failOn = Set.copyOf(failOn);
    }
}
