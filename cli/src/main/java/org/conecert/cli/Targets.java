package org.conecert.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.conecert.io.InputException;
import org.conecert.io.output.OutputFile;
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

    /** One output must not replace another. Neither need exist yet. */
    static void requireDistinct(Path target, Path other) throws InputException {
        try {
            if (located(target).equals(located(other))) {
                throw new InputException(target, "another output goes to this file too");
            }
        } catch (IOException e) {
            throw new InputException(target, "cannot be written: " + e.getMessage());
        }
    }

    /** With links followed, as far as the path exists. */
    private static Path located(Path file) throws IOException {
        Path whole = file.toAbsolutePath();
        Path folder = whole.getParent();
        return folder == null || Files.exists(whole)
                ? whole.toRealPath()
                : located(folder).resolve(whole.getFileName());
    }

    /** Fails before the work rather than after it, and touches nothing. */
    static void requireWritable(Path target, Path input) throws InputException {
        OutputFile.requireWritable(target);
        try {
            if (Files.exists(target) && Files.exists(input) && Files.isSameFile(target, input)) {
                throw new InputException(target, "this file is an input, and will not be overwritten");
            }
        } catch (IOException e) {
            throw new InputException(target, "cannot be written: " + e.getMessage());
        }
    }
}
