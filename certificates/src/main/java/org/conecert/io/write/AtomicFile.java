package org.conecert.io.write;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.LongConsumer;
import java.util.zip.GZIPOutputStream;
import org.conecert.io.fault.FileFault;
import org.conecert.io.fault.Limits;
import org.conecert.io.fault.Messages;

/** Writes a whole file or nothing: after any failure, what was under the name is still there. */
public final class AtomicFile {
    private static final int BUFFER = 1 << 16;

    /** The files that are being written, under their temporary names. It is the lock for {@link #abandoned} too. */
    private static final Set<Path> PARTIAL = new HashSet<>();

    private static boolean abandoned;

    /** What goes into a file. It does not close {@code out}. */
    @FunctionalInterface
    public interface Content<T, X extends Exception> {
        void writeTo(T out) throws IOException, X;
    }

    private AtomicFile() {}

    /** Writes UTF-8 text, gzipped if the name ends in {@code .gz}. */
    public static <X extends Exception> void writeText(Path file, LongConsumer progress, Content<Writer, X> content)
            throws FileFault, X {
        write(file, out -> {
            Writer writer = new BufferedWriter(
                    new OutputStreamWriter(new Counted(out, progress), StandardCharsets.UTF_8), BUFFER);
            content.writeTo(writer);
            writer.flush();
        });
    }

    /** Writes bytes, gzipped if the name ends in {@code .gz}. */
    public static <X extends Exception> void write(Path file, Content<OutputStream, X> content) throws FileFault, X {
        boolean gzip = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
        try {
            if (Files.isDirectory(file)) {
                throw new IOException("this is a directory");
            }
            FileDescriptor standard = Destination.standardStream(file);
            Path target = Destination.of(file);
            if (standard != null) {
                // The stream has its own place in the file, and what is printed next must follow this. It stays open.
                fill(new FileOutputStream(standard), gzip, content);
            } else if (Destination.isStream(target)) {
                try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.APPEND)) {
                    fill(out, gzip, content);
                }
            } else {
                replace(target, gzip, content);
            }
        } catch (FileFault refusal) {
            throw refusal;
        } catch (IOException failure) {
            throw new FileFault(file, "cannot write: " + Messages.cause(failure));
        }
    }

    private static <X extends Exception> void replace(Path target, boolean gzip, Content<OutputStream, X> content)
            throws IOException, X {
        boolean exists = Files.exists(target);
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path partial = target.resolveSibling(".conecert-" + unique + ".tmp");
        try {
            try (FileChannel channel = create(partial)) {
                PosixFileAttributeView view = Files.getFileAttributeView(partial, PosixFileAttributeView.class);
                if (exists && view != null) {
                    view.setPermissions(Files.getPosixFilePermissions(target));
                }
                fill(Channels.newOutputStream(channel), gzip, content);
                channel.force(false);
            }
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
            synchronized (PARTIAL) {
                PARTIAL.remove(partial);
            }
        }
    }

    private static FileChannel create(Path partial) throws IOException {
        synchronized (PARTIAL) {
            if (abandoned) {
                throw new IOException("the program is ending");
            }
            PARTIAL.add(partial);
            return FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        }
    }

    /** For a process that is about to end: deletes every unfinished file, and starts no more. */
    public static void abandonAll() {
        synchronized (PARTIAL) {
            abandoned = true;
            PARTIAL.forEach(partial -> partial.toFile().delete());
        }
    }

    private static <X extends Exception> void fill(OutputStream out, boolean gzip, Content<OutputStream, X> content)
            throws IOException, X {
        if (gzip) {
            FastGzip packed = new FastGzip(out);
            try {
                content.writeTo(packed);
                packed.finish();
                packed.requireReadable();
            } finally {
                packed.release();
            }
        } else {
            content.writeTo(out);
        }
    }

    private static final class Counted extends FilterOutputStream {
        private final LongConsumer progress;
        private long count;

        Counted(OutputStream out, LongConsumer progress) {
            super(out);
            this.progress = progress;
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            progress.accept(count);
            out.write(bytes, from, length);
            count += length;
        }
    }

    /** Digits hardly repeat, so a longer search for matches buys little. */
    private static final class FastGzip extends GZIPOutputStream {
        FastGzip(OutputStream out) throws IOException {
            super(out, BUFFER);
            def.setLevel(1);
        }

        void requireReadable() throws IOException {
            if (def.getBytesRead() > Limits.UNPACKED_BYTES) {
                throw new IOException(Limits.past("the unpacked size", Limits.UNPACKED_BYTES)
                        + " bytes, so it could not be read back; use a name without .gz");
            }
        }

        /** Frees the compressor and leaves the file open. */
        void release() {
            def.end();
        }
    }
}
