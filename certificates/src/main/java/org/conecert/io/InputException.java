package org.conecert.io;

import java.io.IOException;
import java.nio.file.Path;
import org.conecert.io.fault.FileFault;
import org.conecert.io.fault.Messages;

/** A file that cannot be read or written. The message is for the user: {@code FILE:LINE: cause}. */
public final class InputException extends Exception {
    private static final long serialVersionUID = 1;

    public InputException(Path file, String cause) {
        super(file + ": " + cause);
    }

    public InputException(Path file, long line, String cause) {
        super(file + ":" + line + ": " + cause);
    }

    static InputException of(Path file, IOException failure) {
        return failure instanceof FileFault fault && fault.line() > 0
                ? new InputException(file, fault.line(), fault.reason())
                : new InputException(file, Messages.cause(failure));
    }
}
