package org.conecert.numerics.blas;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.function.UnaryOperator;
import org.bytedeco.openblas.global.openblas;
import org.bytedeco.openblas.global.openblas_nolapack;
import org.conecert.numerics.dense.Eigen;
import org.conecert.numerics.dense.Matrix;
import org.conecert.numerics.real.DoubleReals;
import org.conecert.numerics.real.Panel;
import org.conecert.numerics.real.Reals;
import org.jspecify.annotations.Nullable;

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
            } catch (LinkageError | RuntimeException missing) {
                return false;
            }
        }
    }

    private static final class Lapack {
        static final boolean LOADED = load();

        private static boolean load() {
            try {
                return openblas.LAPACKE_dpotrf_work(COLUMN_MAJOR, LOWER, 1, new double[] {1}, 1) == 0;
            } catch (LinkageError | RuntimeException missing) {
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

    public static void addProduct(Panel c, int sign, Panel a, Panel b, boolean upper) {
        int rows = c.rows();
        int columns = c.columns();
        boolean gram = upper
                && a.data() == b.data()
                && a.offset() == b.offset()
                && a.rowStep() == b.columnStep()
                && a.columnStep() == b.rowStep()
                && rows == columns;
        DoubleBuffer out = pack(0, c);
        for (int k = 0; k < a.columns(); k += DEPTH) {
            int depth = Math.min(DEPTH, a.columns() - k);
            Panel left = a.part(0, k, rows, depth);
            Panel right = b.part(k, 0, depth, columns);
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

    private static void unpack(DoubleBuffer buffer, Panel c) {
        DoubleReals data = (DoubleReals) c.data();
        for (int i = 0; i < c.rows(); i++) {
            buffer.get(i * c.columns(), data.values, data.offset + c.at(i, 0), c.columns());
        }
    }

    private static int form(Panel a) {
        return a.columnStep() == 1 ? PLAIN : TRANSPOSED;
    }

    private static int stride(Panel a) {
        return a.columnStep() == 1 ? a.columns() : a.rows();
    }

    /** Copies a panel along whichever direction is contiguous. */
    private static DoubleBuffer pack(int slot, Panel a) {
        Panel lines = a.columnStep() == 1 ? a : a.transpose();
        DoubleReals data = (DoubleReals) a.data();
        int length = lines.columns();
        DoubleBuffer buffer = buffer(slot, lines.rows() * length);
        if (lines.rowStep() == length) {
            return buffer.put(0, data.values, data.offset + lines.offset(), lines.rows() * length);
        }
        for (int i = 0; i < lines.rows(); i++) {
            buffer.put(i * length, data.values, data.offset + lines.at(i, 0), length);
        }
        return buffer;
    }

    /** Replaces the upper triangle by its Cholesky factor, unless a pivot is not above its floor. */
    public static boolean cholesky(Panel a, Reals floors) {
        int order = a.rows();
        DoubleBuffer factor = pack(0, a);
        boolean whole = openblas.LAPACKE_dpotrf_work(COLUMN_MAJOR, LOWER, order, factor, order) == 0;
        for (int i = 0; whole && i < order; i++) {
            double root = factor.get(i * order + i);
            whole = root * root > floors.getDouble(i);
        }
        if (whole) {
            unpack(factor, a);
        }
        return whole;
    }

    /** b becomes U⁻ᵀ b. */
    public static void solveTransposed(Panel upper, Panel b) {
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

    /** The upper triangle of (UᵀU)⁻¹. */
    public static Matrix choleskyInverse(Matrix upper) {
        int order = upper.rows();
        DoubleBuffer inverse = pack(0, upper.panel());
        openblas.LAPACKE_dpotri_work(COLUMN_MAJOR, LOWER, order, inverse, order);
        return Matrix.over(read(inverse, order * order), order, order);
    }

    /** The map U⁻ᵀ D U⁻¹. It holds until this thread's next call to this class. */
    public static UnaryOperator<double[]> inverseCongruence(Matrix upper, Matrix d) {
        int n = d.rows();
        DoubleBuffer u = pack(0, upper.panel());
        DoubleBuffer middle = pack(1, d.panel());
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

    /** Null if LAPACK fails. */
    public static @Nullable Eigen eigen(Matrix a) {
        int order = a.rows();
        DoubleBuffer vectors = pack(0, a.panel());
        DoubleBuffer values = buffer(1, order);
        if (openblas.LAPACKE_dsyevd(COLUMN_MAJOR, (byte) 'V', LOWER, order, vectors, order, values) != 0) {
            return null;
        }
        return new Eigen(
                read(values, order),
                Matrix.over(read(vectors, order * order), order, order).transpose());
    }

    private static Reals read(DoubleBuffer buffer, int size) {
        double[] values = new double[size];
        buffer.get(0, values);
        return new DoubleReals(values, 0, size);
    }
}
