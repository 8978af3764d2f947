package org.conecert.audit.campaign.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.conecert.io.InputException;
import org.conecert.io.fault.Messages;

/**
 * Keeps two processes off one problem, by a byte of one file for each. The system lifts a lock when its process dies.
 * Where the file system has no locks the work goes ahead, since shards are disjoint without them.
 */
public final class Locks implements AutoCloseable {
    public interface Work {
        void run() throws InputException;
    }

    private final Path file;
    private final FileChannel channel;

    public Locks(Path folder) throws InputException {
        file = folder.resolve(".conecert-lock");
        try {
            channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException failure) {
            throw new InputException(folder, "cannot be written: " + Messages.cause(failure));
        }
    }

    /** Holds the plan until this is closed. */
    void awaitPlan() {
        try {
            channel.lock(0, 1, false);
        } catch (IOException noLocks) {
            // The plan is still written whole, and compared once it is read back.
        }
    }

    /** Does the work, unless another process has the problem. */
    public void holding(int problem, Work work) throws InputException {
        FileLock lock;
        try {
            lock = channel.tryLock(problem + 1L, 1, false);
        } catch (IOException noLocks) {
            work.run();
            return;
        }
        if (lock == null) {
            return;
        }
        try (lock) {
            work.run();
        } catch (IOException failure) {
            throw new InputException(file, Messages.cause(failure));
        }
    }

    @Override
    public void close() throws InputException {
        try {
            channel.close();
        } catch (IOException failure) {
            throw new InputException(file, Messages.cause(failure));
        }
    }
}
