package org.conecert.io.read.mat;

import java.nio.ByteBuffer;
import java.util.Map;
import org.conecert.model.Ratio;
import org.jspecify.annotations.Nullable;

/** One variable of a MAT-file. */
sealed interface MatArray {
    /** Anything that cannot be problem data, with what to call it in a message. */
    record Other(String description) implements MatArray {}

    record Struct(Map<String, MatArray> fields) implements MatArray {}

    /** A matrix, whose stored entries go by columns. */
    sealed interface Matrix extends MatArray {
        int rows();

        int columns();

        /** The real parts. */
        Data values();

        /** Null for a real matrix. */
        @Nullable
        Data imaginary();

        /** The place in {@link #values} of this column's first entry; one past the last column, their count. */
        int start(int column);

        /** The row of the k-th stored entry. */
        int row(int k);

        default long length() {
            return (long) rows() * columns();
        }
    }

    record Dense(
            int rows, int columns, Data values, @Nullable Data imaginary) implements Matrix {
        @Override
        public int start(int column) {
            return column * rows;
        }

        @Override
        public int row(int k) {
            return k % rows;
        }
    }

    record Sparse(
            int rows, int columns, Data values, @Nullable Data imaginary, Data rowIndices, Data starts)
            implements Matrix {
        @Override
        public int start(int column) {
            return (int) starts.get(column);
        }

        @Override
        public int row(int k) {
            return (int) rowIndices.get(k);
        }
    }

    /** A data element: numbers in the storage type that the file chose for them. */
    record Data(int type, ByteBuffer bytes) {
        private static final int INT8 = 1;
        private static final int UINT8 = 2;
        private static final int INT16 = 3;
        private static final int UINT16 = 4;
        private static final int INT32 = 5;
        private static final int UINT32 = 6;
        private static final int SINGLE = 7;
        private static final int DOUBLE = 9;
        private static final int INT64 = 12;
        private static final int UINT64 = 13;

        /** The number of entries, which is 0 if they are not numbers. */
        int count() {
            return switch (type) {
                case INT8, UINT8 -> bytes.limit();
                case INT16, UINT16 -> bytes.limit() / 2;
                case INT32, UINT32, SINGLE -> bytes.limit() / 4;
                case DOUBLE, INT64, UINT64 -> bytes.limit() / 8;
                default -> 0;
            };
        }

        /** The k-th entry, or NaN for a 64-bit integer that no double holds. */
        double get(int k) {
            return switch (type) {
                case INT8 -> bytes.get(k);
                case UINT8 -> bytes.get(k) & 0xff;
                case INT16 -> bytes.getShort(2 * k);
                case UINT16 -> bytes.getShort(2 * k) & 0xffff;
                case INT32 -> bytes.getInt(4 * k);
                case UINT32 -> (double) Integer.toUnsignedLong(bytes.getInt(4 * k));
                case SINGLE -> bytes.getFloat(4 * k);
                case DOUBLE -> bytes.getDouble(8 * k);
                default -> {
                    long value = bytes.getLong(8 * k);
                    boolean exact = Ratio.of(value).equals(Ratio.ofDouble((double) value));
                    yield exact && (type == INT64 || value >= 0) ? (double) value : Double.NaN;
                }
            };
        }
    }
}
