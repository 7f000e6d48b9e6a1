package org.tieline.solver.sddp;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Threads that share out numbered tasks. No task may depend on another, so the number of threads changes no result. */
public final class Workers implements AutoCloseable {
    /** Works on the indices from one up to, but without, another. */
    @FunctionalInterface
    public interface RangeTask {
        void run(int first, int end);
    }

    private final int threads;
    private final ExecutorService pool;

    public Workers(int threads) {
        this.threads = threads;
        pool = Executors.newCachedThreadPool(task -> {
            var thread = new Thread(task, "tieline-policy");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Runs tasks 0 to count − 1, on the calling thread too, and returns once all have ended. */
    public void each(int count, IntConsumer task) {
        var next = new AtomicInteger();
        Runnable work = () -> {
            try {
                for (int k = next.getAndIncrement(); k < count; k = next.getAndIncrement()) {
                    task.accept(k);
                }
            } finally {
                next.set(count);
            }
        };
        var others = new CompletableFuture<?>[Math.max(0, Math.min(threads, count) - 1)];
        Arrays.setAll(others, k -> CompletableFuture.runAsync(work, pool));
        try {
            work.run();
        } finally {
            join(CompletableFuture.allOf(others));
        }
    }

    /** The same for tasks that have results, which are listed in their order. */
    public <T> List<T> map(int count, IntFunction<T> task) {
        var results = new AtomicReferenceArray<T>(count);
        each(count, k -> results.set(k, task.apply(k)));
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }

    /** Cuts the indices below a count into runs of a length, which are the same for any number of threads. */
    public void inRuns(int count, int length, RangeTask task) {
        each((count + length - 1) / length, k -> task.run(k * length, Math.min(count, (k + 1) * length)));
    }

    private static void join(CompletableFuture<?> tasks) {
        try {
            tasks.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}
