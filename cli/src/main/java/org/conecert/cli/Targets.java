package org.conecert.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.conecert.io.InputException;
import org.conecert.io.stream.Input;

/** The files that commands write. */
final class Targets {
    private Targets() {}

    /** In the current folder: {@code data/truss1.dat-s.gz} gives {@code truss1.cert.json}. */
    static Path certificateFor(Path problem) {
        return Path.of(stem(problem) + ".cert.json");
    }

    /** The name with no folder and no extension. */
    static String stem(Path file) {
        String name = Input.unpackedName(String.valueOf(file.getFileName()));
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }

    /** Fails before the work rather than after it, and touches nothing. */
    static void requireWritable(Path target, Path input) throws InputException {
        Path folder = target.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(target)) {
            throw new InputException(target, "this is a folder; name a file to write");
        }
        if (!Files.isDirectory(folder)) {
            throw new InputException(target, "cannot be written: its folder does not exist");
        }
        boolean exists = Files.exists(target);
        // A plain file is replaced by a finished one from beside it, which needs the folder too.
        boolean needsFolder = !exists || Files.isRegularFile(target);
        if ((exists && !Files.isWritable(target)) || (needsFolder && !Files.isWritable(folder))) {
            throw new InputException(target, "cannot be written: permission denied");
        }
        try {
            if (exists && Files.exists(input) && Files.isSameFile(target, input)) {
                throw new InputException(target, "this file is an input, and will not be overwritten");
            }
        } catch (IOException e) {
            throw new InputException(target, "cannot be written: " + e.getMessage());
        }
    }
}
