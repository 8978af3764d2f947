package org.conecert.io.read.mat;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import org.conecert.io.fault.FileFault;
import org.conecert.io.fault.Limits;
import org.conecert.io.fault.Messages;
import org.conecert.io.read.Opening;
import org.conecert.io.read.Source;
import org.conecert.io.read.mat.MatArray.Data;

/**
 * The container of a level 5 MAT-file (MATLAB's -v6 and -v7).
 *
 * <p>The libraries for this format allocate what a header claims. Here every size is checked against the bytes that
 * are really there.
 */
final class MatFile extends Source {
    private static final int HEADER = 128;
    private static final int TAG = 8;
    private static final int LEVEL_5 = 0x0100;
    private static final int MATRIX = 14;
    private static final int COMPRESSED = 15;
    private static final int STRUCT_CLASS = 2;
    private static final int SPARSE_CLASS = 5;
    private static final int LAST_NUMERIC_CLASS = 15;
    private static final int COMPLEX_FLAG = 0x800;

    private final Set<String> wanted;
    private final Map<String, MatArray> variables = new HashMap<>();
    private ByteOrder order = ByteOrder.LITTLE_ENDIAN;
    private long unpacked;
    private String place = "";

    MatFile(Opening start, Set<String> wanted) {
        super(start.file(), start.reading(), start.meter());
        this.wanted = wanted;
    }

    @Override
    public long line() {
        return 0;
    }

    /** Those of the wanted variables that the file holds. */
    Map<String, MatArray> read(InputStream in) throws IOException {
        ByteBuffer header = wrap(take(in, HEADER));
        String endian = "" + (char) header.get(HEADER - 2) + (char) header.get(HEADER - 1);
        if (!endian.equals("IM") && !endian.equals("MI")) {
            throw error("the MAT-file's header is damaged");
        }
        order = endian.equals("IM") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        if (header.order(order).getShort(HEADER - 4) != LEVEL_5) {
            throw error("MAT-files of version 7.3 (HDF5) are not supported; save it again with -v7");
        }
        for (byte[] tag = in.readNBytes(TAG); tag.length > 0; tag = in.readNBytes(TAG)) {
            if (tag.length < TAG) {
                throw new EOFException();
            }
            place = "";
            element(wrap(tag), in, true);
        }
        return variables;
    }

    private void element(ByteBuffer tag, InputStream in, boolean outermost) throws IOException {
        int type = tag.getInt();
        long size = Integer.toUnsignedLong(tag.getInt());
        if (type != MATRIX && (type != COMPRESSED || !outermost)) {
            throw damaged("an element of type " + type + " stands where a variable should");
        }
        unpacked += type == MATRIX ? size : 0;
        if (Math.max(size, unpacked) > Limits.UNPACKED_BYTES) {
            throw error(Limits.past("the unpacked size", Limits.UNPACKED_BYTES) + " bytes");
        }
        byte[] body = take(in, (int) size);
        if (type == MATRIX) {
            array(wrap(body), true);
            return;
        }
        try (InputStream inflated = new InflaterInputStream(new ByteArrayInputStream(body))) {
            element(wrap(take(inflated, TAG)), inflated, false);
            // Reading to the end is what compares the checksum.
            if (inflated.readNBytes(TAG).length == TAG) {
                throw damaged("a compressed variable is longer than it says");
            }
        }
    }

    private static byte[] take(InputStream in, int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new EOFException();
        }
        return bytes;
    }

    private ByteBuffer wrap(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(order);
    }

    private MatArray array(ByteBuffer body, boolean isVariable) throws FileFault {
        if (!body.hasRemaining()) {
            return new MatArray.Dense(0, 0, new Data(0, body), null);
        }
        int flags = (int) (long) numbers(body, 1).get(0);
        if ((flags & 0xff) > LAST_NUMERIC_CLASS) {
            return new MatArray.Other("an object");
        }
        Data dimensions = numbers(body, 2);
        ByteBuffer nameBytes = next(body).bytes();
        if (!isVariable) {
            return contents(body, flags, dimensions, false);
        }
        String name = text(nameBytes, 0, nameBytes.limit());
        if (!wanted.contains(name)) {
            return new MatArray.Other("not needed");
        }
        place = name + ": ";
        MatArray array = contents(body, flags, dimensions, true);
        if (variables.put(name, array) != null) {
            throw error(place + "the variable is saved twice");
        }
        return array;
    }

    private MatArray contents(ByteBuffer body, int flags, Data dimensions, boolean isVariable) throws FileFault {
        int kind = flags & 0xff;
        int rows = natural(dimensions, 0);
        int columns = natural(dimensions, 1);
        if (dimensions.count() > 2) {
            return new MatArray.Other("an array of more than two dimensions");
        }
        if (kind == STRUCT_CLASS) {
            return isVariable && rows == 1 && columns == 1
                    ? struct(body)
                    : new MatArray.Other("a nested struct or an array of structs");
        }
        if (kind < SPARSE_CLASS) {
            return new MatArray.Other("text, a cell array or an object");
        }
        boolean complex = (flags & COMPLEX_FLAG) != 0;
        if (kind == SPARSE_CLASS) {
            return sparse(body, rows, columns, complex);
        }
        long count = (long) rows * columns;
        // A matrix with no entries needs no columns, and a loop over them must not be free to claim billions.
        return new MatArray.Dense(
                rows, rows == 0 ? 0 : columns, numbers(body, count), complex ? numbers(body, count) : null);
    }

    private MatArray sparse(ByteBuffer body, int rows, int columns, boolean complex) throws FileFault {
        Data rowIndices = next(body);
        Data starts = numbers(body, columns + 1L);
        int count = natural(starts, columns);
        if (natural(starts, 0) != 0 || rowIndices.count() < count) {
            throw damaged("a sparse matrix's indices do not match its entries");
        }
        for (int column = 0; column < columns; column++) {
            if (natural(starts, column) > natural(starts, column + 1)) {
                throw damaged("a sparse matrix's columns are out of order");
            }
        }
        for (int k = 0; k < count; k++) {
            if (natural(rowIndices, k) >= rows) {
                throw damaged("a sparse matrix's row index is out of range");
            }
        }
        return new MatArray.Sparse(
                rows, columns, numbers(body, count), complex ? numbers(body, count) : null, rowIndices, starts);
    }

    private MatArray struct(ByteBuffer body) throws FileFault {
        int width = natural(numbers(body, 1), 0);
        ByteBuffer names = next(body).bytes();
        Map<String, MatArray> fields = new LinkedHashMap<>();
        for (int at = 0; width > 0 && width <= names.limit() - at; at += width) {
            String name = text(names, at, width);
            if (fields.put(name, array(next(body).bytes(), false)) != null) {
                throw damaged("the field " + Messages.quote(name) + " appears twice");
            }
        }
        return new MatArray.Struct(fields);
    }

    private Data numbers(ByteBuffer body, long least) throws FileFault {
        Data data = next(body);
        if (data.count() < least) {
            throw damaged("an array holds fewer numbers than its size says");
        }
        return data;
    }

    private Data next(ByteBuffer body) throws FileFault {
        if (body.remaining() < TAG) {
            throw damaged("a variable ends early");
        }
        int first = body.getInt();
        // Up to four bytes are packed into the tag itself, with their count in its upper half.
        boolean small = first >>> 16 != 0;
        int size = small ? first >>> 16 : body.getInt();
        if (size < 0 || size > (small ? 4 : body.remaining())) {
            throw damaged("a part of a variable is longer than the whole");
        }
        Data data = new Data(first & 0xffff, body.slice(body.position(), size).order(order));
        body.position(Math.min(body.limit(), body.position() + (small ? 4 : (size + 7) & ~7)));
        return data;
    }

    private int natural(Data data, int k) throws FileFault {
        double value = data.get(k);
        if (value < 0 || value != (int) value) {
            throw damaged("a size or an index is " + value);
        }
        return (int) value;
    }

    private static String text(ByteBuffer bytes, int from, int width) {
        int length = 0;
        while (length < width && bytes.get(from + length) != 0) {
            length++;
        }
        return StandardCharsets.ISO_8859_1.decode(bytes.slice(from, length)).toString();
    }

    private FileFault damaged(String cause) {
        return error(place + "the MAT-file is damaged: " + cause);
    }
}
