package org.conecert.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.conecert.io.fault.Messages;
import org.conecert.io.stream.Input;
import org.junit.jupiter.api.Test;

class Bzip2Test extends FileFixture {
    /** Packed by a library that shares nothing with our reader. */
    static byte[] pack(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new BZip2CompressorOutputStream(packed, 1)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    private byte[] unpack(byte[] packed) throws IOException {
        try (InputStream in = Input.bytes(file(packed))) {
            return in.readAllBytes();
        }
    }

    @Test
    void unpacksRunsBlocksAndStreamsInARow() throws IOException {
        Random random = new Random(1);
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        ByteArrayOutputStream streams = new ByteArrayOutputStream();
        for (int[] shape : new int[][] {
            {0, 1, 1}, {1, 1, 1}, {4, 1, 1}, {5, 1, 1}, {250_000, 256, 1}, {250_000, 3, 7}, {300_000, 2, 600}
        }) {
            byte[] bytes = new byte[shape[0]];
            for (int i = 0, end = 0; i < bytes.length; i = end) {
                end = Math.min(bytes.length, i + 1 + random.nextInt(shape[2]));
                Arrays.fill(bytes, i, end, (byte) random.nextInt(shape[1]));
            }
            assertArrayEquals(bytes, unpack(pack(bytes)));
            plain.write(bytes);
            streams.write(pack(bytes));
        }
        assertArrayEquals(plain.toByteArray(), unpack(streams.toByteArray()));
    }

    @Test
    void readsAProblem() throws Exception {
        assertEquals(
                describe(read(Samples.MPS).model()),
                describe(
                        ModelFiles.read(file(pack(Samples.MPS.getBytes(UTF_8)))).model()));
        assertEquals(Optional.of(Format.MPS), Format.named(Path.of("p.MPS.bz2")));
    }

    @Test
    void noCutAndNoWrongBitGivesOtherText() throws IOException {
        byte[] text = Samples.SDPA.getBytes(UTF_8);
        byte[] packed = pack(text);
        for (int i = 5; i < packed.length; i++) {
            byte[] cut = Arrays.copyOf(packed, i);
            assertThrows(EOFException.class, () -> unpack(cut));
            for (int bit = 0; bit < 8; bit++) {
                byte[] damaged = packed.clone();
                damaged[i] ^= (byte) (1 << bit);
                try {
                    assertArrayEquals(text, unpack(damaged));
                } catch (IOException refusal) {
                    assertTrue(Messages.cause(refusal).matches(".*(damaged|cut short).*"));
                }
            }
        }
    }
}
