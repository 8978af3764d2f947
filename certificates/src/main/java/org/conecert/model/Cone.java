package org.conecert.model;

import java.util.Locale;

/**
 * The kinds of block; {@link Block#dual} gives each one's dual. Later releases may append more, so a switch over them
 * needs a default.
 */
public enum Cone {
    ZERO,
    NONNEG,
    SOC,
    RSOC,
    PSD,
    /** Complex Hermitian matrices that are positive semidefinite. */
    HERM,
    /** s0 ≥ s1·exp(s2/s1) with s1 positive, and its closure. */
    EXP,
    /** s0 ≥ −s2·exp(s1/s2 − 1) with s2 negative, and its closure. */
    EXP_DUAL,
    /** ∏ sᵢ^αᵢ ≥ ‖the other rows‖, with those sᵢ ≥ 0. */
    POW,
    /** ∏ (sᵢ/αᵢ)^αᵢ ≥ ‖the other rows‖, with those sᵢ ≥ 0. */
    POW_DUAL;

    /** The earliest version of the JSON formats that has this cone: 1 or 2. */
    public int format() {
        return switch (this) {
            case ZERO, NONNEG, SOC, RSOC, PSD -> 1;
            case HERM, EXP, EXP_DUAL, POW, POW_DUAL -> 2;
        };
    }

    /** The name in files and messages. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace("_dual", "*");
    }
}
