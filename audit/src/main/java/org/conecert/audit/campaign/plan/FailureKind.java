package org.conecert.audit.campaign.plan;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.conecert.io.fault.Messages;

/** The ways in which a run can count against its solver. */
public enum FailureKind {
    FIRM,
    UNCLEAR,
    FRAGILE,
    /** A status of success, with vectors that miss the solver's own tolerance. */
    BAD_VECTORS,
    NO_CLAIM,
    CRASHED,
    TIMED_OUT;

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Throws {@link IllegalArgumentException} with a message for the user. */
    public static FailureKind named(String label) {
        return Stream.of(values())
                .filter(kind -> kind.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "--fail-on takes " + inWords(List.of(values())) + ", not " + Messages.quote(label)));
    }

    public static String inWords(Collection<FailureKind> kinds) {
        return kinds.stream().sorted().map(FailureKind::label).collect(Collectors.joining(", "));
    }
}
