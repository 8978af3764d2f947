package org.conecert.io.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.conecert.io.InputException;
import org.conecert.io.fault.FileFault;
import org.conecert.io.fault.Messages;
import org.conecert.io.write.AtomicFile;
import org.conecert.io.write.Destination;

/** Writes a whole file or nothing, gzipped if its name ends in {@code .gz}, and words a failure for the user. */
public final class OutputFile {
    /** What goes into a file. It does not close {@code out}. */
    @FunctionalInterface
    public interface Content<T> extends AtomicFile.Content<T, InputException> {}

    private OutputFile() {}

    /** Writes UTF-8 text. */
    public static void writeText(Path file, Content<Writer> content) throws InputException {
        try {
            AtomicFile.writeText(file, bytes -> {}, content);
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

    /** Fails before the work rather than after it, and touches nothing. */
    public static void requireWritable(Path file) throws InputException {
        try {
            Path target = Destination.of(file);
            Path folder = target.toAbsolutePath().getParent();
            if (folder == null || Files.isDirectory(target)) {
                throw new InputException(file, "this is a folder; name a file to write");
            }
            if (!Files.isDirectory(folder)) {
                throw new InputException(file, "cannot be written: its folder does not exist");
            }
            // A plain file is replaced by a finished one from beside it, which needs the folder too.
            if ((Files.exists(target) && !Files.isWritable(target))
                    || (!Destination.isStream(target) && !Files.isWritable(folder))) {
                throw new InputException(file, "cannot be written: permission denied");
            }
        } catch (IOException failure) {
            throw new InputException(file, "cannot be written: " + Messages.cause(failure));
        }
    }

    /** For a process that is about to end: deletes every unfinished file, problems and certificates too. */
    public static void abandonAll() {
        AtomicFile.abandonAll();
    }
}
