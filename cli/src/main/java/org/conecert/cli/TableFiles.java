package org.conecert.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.conecert.audit.tables.TableAudit;
import org.conecert.io.InputException;
import org.conecert.io.fault.Messages;

/** Where a table's audit writes, and where its remarks go. */
final class TableFiles implements TableAudit.Host {
    private final Path folder;
    private final Console console;
    private final Set<String> names = new HashSet<>();

    /** Makes the folder for the certificates. */
    TableFiles(Path folder, Console console) throws InputException {
        this.folder = folder;
        this.console = console;
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(folder, "a table's certificates need a folder, and this is a file");
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException failure) {
            throw new InputException(folder, "cannot be made: " + Messages.cause(failure));
        }
    }

    @Override
    public void remark(String line) {
        console.remark(line);
    }

    /** Problems in different folders may share a name, and some file systems ignore case. */
    @Override
    public Path certificateFor(Path problem) throws InputException {
        String stem = Targets.stem(problem);
        String name = stem;
        for (int k = 2; !names.add(name.toLowerCase(Locale.ROOT)); k++) {
            name = stem + "-" + k;
        }
        Path target = folder.resolve(name + AuditCommand.ENDING);
        Targets.requireWritable(target, problem);
        return target;
    }
}
