package org.conecert.numerics.blas;

import java.util.concurrent.atomic.AtomicBoolean;

/**
 * The switch for native linear algebra. OpenBLAS is used once it has been asked for, or when one
 * kernel alone repays its loading; the Java kernels run if it does not load, or with {@code -Dconecert.blas=false}.
 *
 * <p>Once it has been asked for, kernels wait for it, so that a result never depends on how fast it loaded.
 */
public final class Blas {
    private static final double LEAST_WORK = 4096;
    private static final double WORTH_LOADING = 1e9;
    private static final AtomicBoolean WANTED = new AtomicBoolean();

    private static volatile boolean allowed = !"false".equals(System.getProperty("conecert.blas"));

    private Blas() {}

    /** Starts loading the native library on a background thread. */
    public static void warmUp() {
        if (allowed && !WANTED.getAndSet(true)) {
            Thread loader = new Thread(OpenBlas::preload, "conecert-blas-loader");
            loader.setDaemon(true);
            loader.start();
        }
    }

    /** Overrides the system property, for the whole process. */
    public static void allow(boolean allow) {
        allowed = allow;
    }

    /** Announces a kernel of this many multiplications. */
    public static void expect(double work) {
        if (work >= WORTH_LOADING) {
            warmUp();
        }
    }

    public static boolean takesLapack(double work) {
        return takes(work) && OpenBlas.hasLapack();
    }

    /** Whether a kernel of this many multiplications should be native. */
    public static boolean takes(double work) {
        return work >= LEAST_WORK && allowed && WANTED.get() && OpenBlas.isLoaded();
    }
}
