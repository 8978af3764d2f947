package org.conecert.numerics.threads;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Shares independent jobs between the calling thread and its helpers. */
public final class Parallel {
    /** In the time of so many multiplications in a product of doubles, a helper would hardly have woken. */
    private static final double LEAST_SHARED_WORK = 2e7;

    private static final ThreadLocal<Integer> THREADS = ThreadLocal.withInitial(() -> 1);

    private Parallel() {}

    /** Sets how many threads this thread's large kernels may use, in any arithmetic. At first it is 1. */
    public static void threads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("the number of threads must be positive, not " + count);
        }
        THREADS.set(count);
    }

    /** Runs jobs 0 to count − 1, which are this much work in all, and returns when every one has ended. */
    public static void forEach(int count, double work, IntConsumer job) {
        AtomicInteger next = new AtomicInteger();
        Runnable loop = () -> {
            for (int k = next.getAndIncrement(); k < count; k = next.getAndIncrement()) {
                Cancellation.check();
                job.accept(k);
            }
        };
        List<ForkJoinTask<?>> helpers = new ArrayList<>();
        for (int t = 1; work >= LEAST_SHARED_WORK && t < Math.min(THREADS.get(), count); t++) {
            helpers.add(ForkJoinTask.adapt(loop).fork());
        }
        try {
            loop.run();
        } finally {
            next.set(count);
            for (ForkJoinTask<?> helper : helpers) {
                helper.join();
            }
        }
    }
}
