package org.tieline.cloud.lambda;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs one task for each of many areas at the same time, so that their requests to a store overlap. */
public final class Parallel {
    private static final ExecutorService POOL = Executors.newFixedThreadPool(8, task -> {
        var thread = new Thread(task, "tieline-io");
        thread.setDaemon(true);
        return thread;
    });

    private Parallel() {}

    /**
     * Returns the tasks' results in order, or throws the first failure. It waits for all tasks either way, since Lambda
     * would freeze any that still ran.
     */
    public static <T> List<T> map(int count, IntFunction<T> task) {
        List<CompletableFuture<T>> tasks = IntStream.range(0, count)
                .mapToObj(k -> CompletableFuture.supplyAsync(() -> task.apply(k), POOL))
                .toList();
        CompletableFuture.allOf(tasks.toArray(CompletableFuture<?>[]::new))
                .exceptionally(failure -> null)
                .join();
        try {
            return tasks.stream().map(CompletableFuture::join).toList();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }

    public static void each(int count, IntConsumer task) {
        map(count, k -> {
            task.accept(k);
            return k;
        });
    }
}
