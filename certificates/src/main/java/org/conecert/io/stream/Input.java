package org.conecert.io.stream;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.conecert.io.fault.Limits;
import org.conecert.io.fault.Messages;

/** Opens files by what they hold, whatever their names. Give a failure to {@link Messages#cause}. */
public final class Input {
    private static final int BUFFER = 1 << 16;

    /** A browser may pack a .gz file once more; more layers than that are no accident. */
    private static final int LAYERS = 2;

    private static final String GZIP = "\037\213";

    private Input() {}

    /** The name without the extension of a packer that is read. */
    public static String unpackedName(String name) {
        return name.replaceFirst("(?i)\\.(gz|bz2)$", "");
    }

    /** The file's bytes, unpacked if it is packed with gzip or bzip2. The file is read once, so it may be a pipe. */
    public static BufferedInputStream bytes(Path file) throws IOException {
        return bytes(file, Meter.silent());
    }

    public static BufferedInputStream bytes(Path file, Meter meter) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("this is a directory, not a file");
        }
        BufferedInputStream in = buffered(Files.newInputStream(file), false, meter);
        try {
            for (int layer = 0; startsWith(in, GZIP) || isBzip2(in); layer++) {
                if (layer == LAYERS) {
                    throw new IOException("the file is packed many times over; unpack it first");
                }
                in = buffered(isBzip2(in) ? new Bzip2Input(in) : new GZIPInputStream(in, BUFFER), true, meter);
            }
            refuse(in, "PK\003\004", "zip");

            refuse(in, "\3757zXZ", "xz");
            refuse(in, "(\265/\375", "zstd");
            return in;
        } catch (IOException failure) {
            in.close();
            throw failure;
        }
    }

    /** The file's text, without its byte-order mark: UTF-8, UTF-16, UTF-32 or Windows-1252, packed or not. */
    public static Reader text(Path file) throws IOException {
        BufferedInputStream in = bytes(file);
        try {
            return text(in);
        } catch (IOException failure) {
            in.close();
            throw failure;
        }
    }

    public static Reader text(BufferedInputStream in) throws IOException {
        if (skip(in, "\377\376\0\0")) {
            return wide(in, "UTF-32LE");
        }
        if (skip(in, "\0\0\376\377")) {
            return wide(in, "UTF-32BE");
        }
        if (skip(in, "\377\376")) {
            return wide(in, "UTF-16LE");
        }
        if (skip(in, "\376\377")) {
            return wide(in, "UTF-16BE");
        }
        // With no mark, UTF-16 shows in the zero half of a first character that is ASCII.
        byte[] head = peek(in, 2);
        if (head.length == 2 && (head[0] == 0) != (head[1] == 0)) {
            return wide(in, head[0] == 0 ? "UTF-16BE" : "UTF-16LE");
        }
        skip(in, "\357\273\277");
        return new LenientUtf8Reader(in);
    }

    /** Whether the next bytes are the characters of {@code magic}. Nothing is consumed. */
    public static boolean startsWith(BufferedInputStream in, String magic) throws IOException {
        byte[] head = peek(in, magic.length());
        for (int i = 0; i < head.length; i++) {
            if (head[i] != (byte) magic.charAt(i)) {
                return false;
            }
        }
        return head.length == magic.length();
    }

    /** The signature, a block size, and the first byte of the mark of a block or of the end. */
    private static boolean isBzip2(BufferedInputStream in) throws IOException {
        byte[] head = peek(in, 5);
        return startsWith(in, "BZh")
                && head.length == 5
                && head[3] >= '1'
                && head[3] <= '9'
                && (head[4] == 0x31 || head[4] == 0x17);
    }

    private static byte[] peek(BufferedInputStream in, int count) throws IOException {
        in.mark(count);
        byte[] head = in.readNBytes(count);
        in.reset();
        return head;
    }

    private static boolean skip(BufferedInputStream in, String magic) throws IOException {
        boolean found = startsWith(in, magic);
        if (found) {
            in.skipNBytes(magic.length());
        }
        return found;
    }

    private static void refuse(BufferedInputStream in, String magic, String packer) throws IOException {
        if (startsWith(in, magic)) {
            throw new IOException("the file is packed with " + packer + "; unpack it first");
        }
    }

    private static Reader wide(InputStream in, String charset) {
        return new InputStreamReader(in, Charset.forName(charset).newDecoder());
    }

    private static BufferedInputStream buffered(InputStream in, boolean unpacked, Meter meter) {
        return new BufferedInputStream(new Limited(in, unpacked, meter), BUFFER);
    }

    private static final class Limited extends InputStream {
        private final InputStream in;
        private final HeapWatch heap = new HeapWatch();
        private final boolean unpacked;
        private final Meter meter;
        private long left;

        Limited(InputStream in, boolean unpacked, Meter meter) {
            this.in = in;
            this.unpacked = unpacked;
            this.meter = meter;
            left = unpacked ? Limits.UNPACKED_BYTES : Long.MAX_VALUE;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] bytes, int from, int length) throws IOException {
            heap.check();
            int count = in.read(bytes, from, Math.min(length, BUFFER));
            meter.advance(unpacked ? 0 : Math.max(count, 0));
            left -= Math.max(count, 0);
            if (left < 0) {
                throw new IOException(Limits.past("the unpacked size", Limits.UNPACKED_BYTES) + " bytes");
            }
            return count;
        }

        /** A pipe cannot tell, and gzip looks for a further member only if this is positive. */
        @Override
        public int available() {
            return 1;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
