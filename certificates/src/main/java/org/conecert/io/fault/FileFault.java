package org.conecert.io.fault;

import java.io.IOException;
import java.nio.file.Path;

/** What is wrong with a file, and where. The public methods hand it on as an {@code InputException}. */
public final class FileFault extends IOException {
    private static final long serialVersionUID = 1;

    private final long line;
    private final String reason;

    public FileFault(Path file, String reason) {
        this(file, 0, reason);
    }

    public FileFault(Path file, long line, String reason) {
        super(file + (line > 0 ? ":" + line : "") + ": " + reason);
        this.line = line;
        this.reason = reason;
    }

    /** From 1, or 0 if the fault has no line. */
    public long line() {
        return line;
    }

    public String reason() {
        return reason;
    }
}
