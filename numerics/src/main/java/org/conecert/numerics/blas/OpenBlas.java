package org.conecert.numerics.blas;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.function.UnaryOperator;
import org.bytedeco.openblas.global.openblas;
import org.bytedeco.openblas.global.openblas_nolapack;
import org.conecert.numerics.threads.Cancellation;

/**
 * The calls to OpenBLAS. Operands go through direct buffers, since JNI would copy the whole of a Java array for every
 * panel of it. OpenBLAS keeps to one thread: its own spin while they wait, which is ruinous on a busy machine.
 */
public final class OpenBlas {
    private static final int ROW_MAJOR = 101;
    private static final int COLUMN_MAJOR = 102;
    private static final int PLAIN = 111;
    private static final int TRANSPOSED = 112;
    private static final int UPPER = 121;
    private static final int NON_UNIT = 131;
    private static final int LEFT = 141;

    /** LAPACK's columns are our rows, so this is our upper triangle. */
    private static final byte LOWER = 'L';

    private static final int DEPTH = 384;
    private static final ThreadLocal<DoubleBuffer[]> BUFFERS = ThreadLocal.withInitial(() -> new DoubleBuffer[3]);

    /** Initializing this class loads the library, and other threads wait for that. */
    private static final class Library {
        static final boolean LOADED = load();

        private static boolean load() {
            try {
                openblas_nolapack.blas_set_num_threads(1);
                return true;
            } catch (LinkageError | RuntimeException | OutOfMemoryError missing) {
                return false;
            }
        }
    }

    private static final class Lapack {
        static final boolean LOADED = load();

        private static boolean load() {
            try {
                return openblas.LAPACKE_dpotrf_work(COLUMN_MAJOR, LOWER, 1, new double[] {1}, 1) == 0;
            } catch (LinkageError | RuntimeException | OutOfMemoryError missing) {
                return false;
            }
        }
    }

    private OpenBlas() {}

    static boolean hasLapack() {
        return isLoaded() && Lapack.LOADED;
    }

    static boolean isLoaded() {
        return Library.LOADED;
    }

    /** Products can start as soon as BLAS is there; LAPACK's bindings take half as long again. */
    static void preload() {
        var unused = hasLapack();
    }

    private static DoubleBuffer buffer(int slot, int size) {
        DoubleBuffer[] buffers = BUFFERS.get();
        if (buffers[slot] == null || buffers[slot].capacity() < size) {
            int bytes = Math.multiplyExact(size + size / 4, Double.BYTES);
            buffers[slot] = ByteBuffer.allocateDirect(bytes)
                    .order(ByteOrder.nativeOrder())
                    .asDoubleBuffer();
        }
        return buffers[slot];
    }

    public static void addProduct(DoublePanel c, int sign, DoublePanel a, DoublePanel b, boolean upper) {
        int rows = c.rows();
        int columns = c.columns();
        boolean gram = upper
                && a.values() == b.values()
                && a.offset() == b.offset()
                && a.rowStep() == b.columnStep()
                && a.columnStep() == b.rowStep()
                && rows == columns;
        DoubleBuffer out = pack(0, c);
        for (int k = 0; k < a.columns(); k += DEPTH) {
            int depth = Math.min(DEPTH, a.columns() - k);
            DoublePanel left = a.part(0, k, rows, depth);
            DoublePanel right = b.part(k, 0, depth, columns);
            if (gram) {
                openblas_nolapack.cblas_dsyrk(
                        ROW_MAJOR, UPPER, form(left), rows, depth, sign, pack(1, left), stride(left), 1, out, columns);
            } else {
                openblas_nolapack.cblas_dgemm(
                        ROW_MAJOR,
                        form(left),
                        form(right),
                        rows,
                        columns,
                        depth,
                        sign,
                        pack(1, left),
                        stride(left),
                        pack(2, right),
                        stride(right),
                        1,
                        out,
                        columns);
            }
        }
        unpack(out, c);
    }

    private static void unpack(DoubleBuffer buffer, DoublePanel c) {
        for (int i = 0; i < c.rows(); i++) {
            buffer.get(i * c.columns(), c.values(), c.at(i, 0), c.columns());
        }
    }

    private static int form(DoublePanel a) {
        return a.columnStep() == 1 ? PLAIN : TRANSPOSED;
    }

    private static int stride(DoublePanel a) {
        return a.columnStep() == 1 ? a.columns() : a.rows();
    }

    /** Copies a panel along whichever direction is contiguous. */
    private static DoubleBuffer pack(int slot, DoublePanel a) {
        DoublePanel lines = a.columnStep() == 1 ? a : a.transpose();
        int length = lines.columns();
        Cancellation.checkBefore((long) lines.rows() * length);
        DoubleBuffer buffer = buffer(slot, lines.rows() * length);
        if (lines.rowStep() == length) {
            return buffer.put(0, a.values(), lines.offset(), lines.rows() * length);
        }
        for (int i = 0; i < lines.rows(); i++) {
            buffer.put(i * length, a.values(), lines.at(i, 0), length);
        }
        return buffer;
    }

    /** Replaces the upper triangle by its Cholesky factor, unless a pivot is not above its floor. */
    public static boolean cholesky(DoublePanel a, double[] floors) {
        int order = a.rows();
        DoubleBuffer factor = pack(0, a);
        boolean whole = openblas.LAPACKE_dpotrf_work(COLUMN_MAJOR, LOWER, order, factor, order) == 0;
        for (int i = 0; whole && i < order; i++) {
            double root = factor.get(i * order + i);
            whole = root * root > floors[i];
        }
        if (whole) {
            unpack(factor, a);
        }
        return whole;
    }

    /** b becomes U⁻ᵀ b. */
    public static void solveTransposed(DoublePanel upper, DoublePanel b) {
        int rows = b.rows();
        DoubleBuffer out = pack(0, b);
        openblas_nolapack.cblas_dtrsm(
                ROW_MAJOR,
                LEFT,
                UPPER,
                TRANSPOSED,
                NON_UNIT,
                rows,
                b.columns(),
                1,
                pack(1, upper),
                rows,
                out,
                b.columns());
        unpack(out, b);
    }

    /** Writes the upper triangle of (UᵀU)⁻¹. */
    public static void choleskyInverse(DoublePanel upper, DoublePanel out) {
        int order = upper.rows();
        DoubleBuffer inverse = pack(0, upper);
        openblas.LAPACKE_dpotri_work(COLUMN_MAJOR, LOWER, order, inverse, order);
        unpack(inverse, out);
    }

    /** The map U⁻ᵀ D U⁻¹. It holds until this thread's next call to this class. */
    public static UnaryOperator<double[]> inverseCongruence(DoublePanel upper, DoublePanel d) {
        int n = d.rows();
        DoubleBuffer u = pack(0, upper);
        DoubleBuffer middle = pack(1, d);
        DoubleBuffer x = buffer(2, 2 * n);
        DoubleBuffer y = x.slice(n, n);
        return in -> {
            x.put(0, in);
            openblas_nolapack.cblas_dtrsv(ROW_MAJOR, UPPER, PLAIN, NON_UNIT, n, u, n, x, 1);
            openblas_nolapack.cblas_dsymv(ROW_MAJOR, UPPER, n, 1, middle, n, x, 1, 0, y, 1);
            openblas_nolapack.cblas_dtrsv(ROW_MAJOR, UPPER, TRANSPOSED, NON_UNIT, n, u, n, y, 1);
            double[] out = new double[n];
            y.get(0, out);
            return out;
        };
    }

    /** Writes the eigenvalues, ascending, and the eigenvectors as rows. False if LAPACK fails. */
    public static boolean eigen(DoublePanel a, double[] values, DoublePanel vectors) {
        int order = a.rows();
        DoubleBuffer rows = pack(0, a);
        DoubleBuffer spectrum = buffer(1, order);
        if (openblas.LAPACKE_dsyevd(COLUMN_MAJOR, (byte) 'V', LOWER, order, rows, order, spectrum) != 0) {
            return false;
        }
        spectrum.get(0, values);
        unpack(rows, vectors);
        return true;
    }
}
