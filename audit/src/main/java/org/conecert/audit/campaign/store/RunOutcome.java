package org.conecert.audit.campaign.store;

import org.conecert.audit.Verdict;

/** How one solver fared on one problem. */
public enum RunOutcome {
    CONFIRMED,
    REFUTED,
    CRASHED,
    TIMED_OUT,
    /** The solver gave up. */
    NO_CLAIM,
    /** Its claim could be neither proved nor disproved. */
    UNDECIDED,
    /** The solver cannot be given such a problem. */
    UNSUPPORTED,
    /** The problem's file is bad. */
    UNREADABLE,
    /** Conecert itself failed. */
    FAULT;

    static RunOutcome of(Verdict verdict) {
        return switch (verdict) {
            case CONFIRMED -> CONFIRMED;
            case REFUTED -> REFUTED;
            case UNDECIDED -> UNDECIDED;
            case NO_CLAIM -> NO_CLAIM;
        };
    }

    public boolean isFinding() {
        return this == REFUTED || this == CRASHED || this == TIMED_OUT;
    }

    /** Whether the campaign, rather than the solver, owes an answer. */
    public boolean isOpen() {
        return this == UNDECIDED || this == UNREADABLE || this == FAULT;
    }

    public String label() {
        return Fields.label(this);
    }
}
