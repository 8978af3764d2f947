package org.conecert.io.write;

import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where the bytes go when a user names a file to write. A link is followed, and never replaced. */
public final class Destination {
    private static final int MOST_LINKS = 40;

    private Destination() {}

    /** The end of the chain of links, which need not exist yet. */
    public static Path of(Path file) throws IOException {
        Path target = file;
        for (int links = 0; Files.isSymbolicLink(target) && !isDescriptor(target); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    /** Whether it is written in place: a pipe, a device or a process's open file must not be replaced. */
    public static boolean isStream(Path target) throws IOException {
        return Files.exists(target) && (!Files.isRegularFile(target) || isDescriptor(target));
    }

    /** Such a link stands for a file that is open, whose name it only describes. */
    private static boolean isDescriptor(Path path) throws IOException {
        Path folder = path.toAbsolutePath().getParent();
        return folder != null && folder.toRealPath().toString().matches("/dev/fd|/proc/.*/fd");
    }

    /** This process's output or error stream, if it is redirected to the file. */
    static @Nullable FileDescriptor standardStream(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return null;
        }
        return isOpenAs(file, 1) ? FileDescriptor.out : isOpenAs(file, 2) ? FileDescriptor.err : null;
    }

    private static boolean isOpenAs(Path file, int descriptor) throws IOException {
        Path open = Path.of("/dev/fd/" + descriptor);
        return Files.exists(open) && Files.isSameFile(file, open);
    }
}
