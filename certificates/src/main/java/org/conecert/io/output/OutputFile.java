package org.conecert.io.output;

import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Path;
import org.conecert.io.InputException;
import org.conecert.io.fault.FileFault;
import org.conecert.io.write.AtomicFile;

/** Writes a whole file or nothing, gzipped if its name ends in {@code .gz}, and words a failure for the user. */
public final class OutputFile {
    /** What goes into a file. It does not close {@code out}. */
    @FunctionalInterface
    public interface Content<T> extends AtomicFile.Content<T, InputException> {}

    private OutputFile() {}

    /** Writes UTF-8 text. */
    public static void writeText(Path file, Content<Writer> content) throws InputException {
        try {
            AtomicFile.writeText(file, content);
        } catch (FileFault fault) {
            throw new InputException(file, fault.reason());
        }
    }

    public static void write(Path file, Content<OutputStream> content) throws InputException {
        try {
            AtomicFile.write(file, content);
        } catch (FileFault fault) {
            throw new InputException(file, fault.reason());
        }
    }
}
