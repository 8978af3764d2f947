package org.conecert.cli;

import java.util.Arrays;

/** How a command ends. */
enum Exit {
    /** Decided, valid or confirmed. */
    SUCCESS(0),
    /** Invalid or refuted. */
    REFUTED(1),
    BAD_INPUT(2),
    UNDECIDED(3),
    FAULT(70);

    private final int code;

    Exit(int code) {
        this.code = code;
    }

    static Exit of(int code) {
        return Arrays.stream(values())
                .filter(exit -> exit.code == code)
                .findFirst()
                .orElseThrow();
    }

    int code() {
        return code;
    }
}
