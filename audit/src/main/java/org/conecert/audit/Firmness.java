package org.conecert.audit;

import java.util.Locale;

/** Whether a verdict survives changes of the problem up to a distance D. See {@link AuditSettings#withNearby}. */
public enum Firmness {
    /** Not found fragile, and no point or ray whose residual is below the margin, which exceeds D, bears the claim out. */
    FIRM,
    /** Neither of the others could be proved. */
    UNCLEAR,
    /** The verdict is the opposite for some problem within D. */
    FRAGILE;

    /** The name in JSON and messages. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
