package org.conecert.io.stream;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.zip.ZipException;

/**
 * Unpacks bzip2: one stream, or several in a row. Every block's checksum and every stream's is compared.
 *
 * <p>The checker trusts what unpacks its problem, and this is far shorter than any library that would.
 */
final class Bzip2Input extends InputStream {
    private static final int STREAM_MARK = 0x425a68;
    private static final long BLOCK_MARK = 0x314159265359L;
    private static final long END_MARK = 0x177245385090L;
    private static final int BLOCK_UNIT = 100_000;
    private static final int SYMBOLS_PER_SELECTOR = 50;
    private static final int LONGEST_CODE = 20;

    /** After this many equal bytes, the next says how many more there are. */
    private static final int RUN = 4;

    private static final int[] CRC = new int[256];

    static {
        for (int i = 0; i < CRC.length; i++) {
            int crc = i << 24;
            for (int k = 0; k < 8; k++) {
                crc = (crc << 1) ^ (crc < 0 ? 0x04c11db7 : 0);
            }
            CRC[i] = crc;
        }
    }

    /** A canonical Huffman code: how many words have each length, and the symbols in the order of their words. */
    private record Code(int[] counts, int[] symbols) {}

    private final InputStream in;
    private final byte[] packed = new byte[1 << 14];
    private int packedAt;
    private int packedEnd;
    private long window;
    private int windowBits;

    /** A block after the Burrows-Wheeler transform: each entry's low byte, with the place of the next above it. */
    private int[] block = new int[0];

    private int place;
    private int left;
    private int last;
    private int run;
    private int repeats;
    private int crc;
    private int statedCrc;
    private int streamCrc;
    private boolean inStream;
    private boolean inBlock;

    Bzip2Input(InputStream in) {
        this.in = in;
    }

    @Override
    public int read() throws IOException {
        while (repeats == 0) {
            if (left == 0 && !nextBlock()) {
                return -1;
            }
            left--;
            int value = block[place] & 0xff;
            place = block[place] >>> 8;
            if (run == RUN) {
                repeats = value;
                run = 0;
            } else {
                run = value == last ? run + 1 : 1;
                last = value;
                repeats = 1;
            }
        }
        repeats--;
        crc = (crc << 8) ^ CRC[(crc >>> 24) ^ last];
        return last;
    }

    @Override
    public int read(byte[] bytes, int from, int length) throws IOException {
        for (int i = 0; i < length; i++) {
            int value = read();
            if (value < 0) {
                return i == 0 ? -1 : i;
            }
            bytes[from + i] = (byte) value;
        }
        return length;
    }

    private boolean nextBlock() throws IOException {
        if (inBlock) {
            require(~crc == statedCrc, "a block's checksum is wrong");
            streamCrc = Integer.rotateLeft(streamCrc, 1) ^ statedCrc;
            inBlock = false;
        }
        while (inStream || nextStream()) {
            long mark = ((long) bits(24) << 24) | bits(24);
            statedCrc = bits(32);
            if (mark == BLOCK_MARK) {
                unpackBlock();
                return true;
            }
            require(mark == END_MARK && statedCrc == streamCrc, "a stream's end is wrong");
            inStream = false;
            windowBits = 0;
        }
        return false;
    }

    private boolean nextStream() throws IOException {
        if (!hasByte()) {
            return false;
        }
        require(bits(24) == STREAM_MARK, "other data follows it");
        int level = bits(8) - '0';
        require(level >= 1 && level <= 9, "its block size is wrong");
        if (block.length != level * BLOCK_UNIT) {
            block = new int[level * BLOCK_UNIT];
        }
        streamCrc = 0;
        inStream = true;
        return true;
    }

    private void unpackBlock() throws IOException {
        require(bits(1) == 0, "a block is randomized, as only bzip2 before 0.9.5 did");
        int origin = bits(24);
        int[] used = usedBytes();
        Code[] codes = new Code[bits(3)];
        int[] selectors = selectors(codes.length);
        for (int k = 0; k < codes.length; k++) {
            codes[k] = code(used.length + 2);
        }
        left = symbols(used, selectors, codes);
        require(origin < left, "a block starts past its end");
        // Inverts the transform: the k-th copy of a byte in sorted order is its k-th copy in the block.
        int[] starts = new int[257];
        for (int i = 0; i < left; i++) {
            starts[block[i] + 1]++;
        }
        for (int value = 1; value < starts.length; value++) {
            starts[value] += starts[value - 1];
        }
        for (int i = 0; i < left; i++) {
            block[starts[block[i] & 0xff]++] |= i << 8;
        }
        place = block[origin] >>> 8;
        run = 0;
        crc = -1;
        inBlock = true;
    }

    private int[] usedBytes() throws IOException {
        int[] used = new int[256];
        int count = 0;
        int sixteens = bits(16);
        for (int value = 0; value < used.length; value++) {
            if ((sixteens & (0x8000 >> (value / 16))) != 0 && bits(1) == 1) {
                used[count++] = value;
            }
        }
        require(count > 0, "a block uses no byte");
        return Arrays.copyOf(used, count);
    }

    /** Which code each group of symbols is written in. */
    private int[] selectors(int codes) throws IOException {
        int[] recent = IntStream.range(0, codes).toArray();
        int[] selectors = new int[bits(15)];
        for (int k = 0; k < selectors.length; k++) {
            int rank = 0;
            while (rank < codes && bits(1) == 1) {
                rank++;
            }
            require(rank < codes, "a block names a code that it lacks");
            selectors[k] = moveToFront(recent, rank);
        }
        return selectors;
    }

    private Code code(int alphabet) throws IOException {
        int[] lengths = new int[alphabet];
        int[] counts = new int[LONGEST_CODE + 1];
        int length = bits(5);
        for (int symbol = 0; symbol < alphabet; symbol++) {
            while (length >= 1 && length <= LONGEST_CODE && bits(1) == 1) {
                length += bits(1) == 0 ? 1 : -1;
            }
            require(length >= 1 && length <= LONGEST_CODE, "a code word's length is wrong");
            lengths[symbol] = length;
            counts[length]++;
        }
        int[] symbols = new int[alphabet];
        int count = 0;
        for (int size = 1; size <= LONGEST_CODE; size++) {
            for (int symbol = 0; symbol < alphabet; symbol++) {
                if (lengths[symbol] == size) {
                    symbols[count++] = symbol;
                }
            }
        }
        return new Code(counts, symbols);
    }

    /** Fills the block, and returns its length. Symbols 0 and 1 are the digits 1 and 2 of a run's length, in base 2. */
    private int symbols(int[] recent, int[] selectors, Code[] codes) throws IOException {
        int length = 0;
        int weight = 1;
        for (int k = 0; ; k++) {
            require(k / SYMBOLS_PER_SELECTOR < selectors.length, "a block does not end");
            int symbol = symbol(codes[selectors[k / SYMBOLS_PER_SELECTOR]]);
            if (symbol > recent.length) {
                return length;
            }
            int count = symbol < 2 ? weight << symbol : 1;
            require(count <= block.length - length, "a block is too long");
            Arrays.fill(block, length, length + count, moveToFront(recent, Math.max(0, symbol - 1)));
            length += count;
            weight = symbol < 2 ? 2 * weight : 1;
        }
    }

    private int symbol(Code code) throws IOException {
        int rank = 0;
        int before = 0;
        for (int size = 1; size <= LONGEST_CODE; size++) {
            rank = 2 * rank + bits(1);
            int count = code.counts()[size];
            if (rank < count) {
                return code.symbols()[before + rank];
            }
            rank -= count;
            before += count;
        }
        throw new ZipException("a word is in no code");
    }

    private static int moveToFront(int[] recent, int rank) {
        int value = recent[rank];
        System.arraycopy(recent, 0, recent, 1, rank);
        recent[0] = value;
        return value;
    }

    private int bits(int count) throws IOException {
        while (windowBits < count) {
            if (!hasByte()) {
                throw new EOFException();
            }
            window = (window << 8) | (packed[packedAt++] & 0xff);
            windowBits += 8;
        }
        windowBits -= count;
        return (int) ((window >>> windowBits) & ((1L << count) - 1));
    }

    private boolean hasByte() throws IOException {
        if (packedAt == packedEnd) {
            packedAt = 0;
            packedEnd = Math.max(0, in.read(packed));
        }
        return packedAt < packedEnd;
    }

    private static void require(boolean holds, String fault) throws ZipException {
        if (!holds) {
            throw new ZipException(fault);
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
