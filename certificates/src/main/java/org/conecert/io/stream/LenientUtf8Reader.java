package org.conecert.io.stream;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** UTF-8, in which a byte that is not UTF-8 stands for its Windows-1252 character, so that names stay distinct. */
final class LenientUtf8Reader extends Reader {
    private static final int BUFFER = 1 << 14;

    private final InputStream in;
    private final CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    /** No byte gives more than one character, so this never overflows. */
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();

    private boolean ended;

    LenientUtf8Reader(InputStream in) {
        this.in = in;
    }

    @Override
    public int read(char[] target, int from, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended) {
                return -1;
            }
            decode();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, from, count);
        return count;
    }

    private void decode() throws IOException {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
        chars.clear();
        while (decoder.decode(bytes, chars, ended).isError()) {
            chars.put(Legacy.CHARACTERS[bytes.get() & 0xff]);
        }
        chars.flip();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** Loaded only for a file that needs it. */
    private static final class Legacy {
        static final char[] CHARACTERS = new char[256];

        static {
            Charset page = Charset.forName("windows-1252");
            for (int i = 0; i < CHARACTERS.length; i++) {
                char decoded = new String(new byte[] {(byte) i}, page).charAt(0);
                CHARACTERS[i] = decoded == 0xfffd ? (char) i : decoded;
            }
        }
    }
}
