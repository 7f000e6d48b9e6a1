package org.tieline.coordinator;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Two independent computations, and their results. */
record SideBySide<A, B>(A first, B second) {
    /** Runs them at once if there is more than one thread to use. */
    static <A, B> SideBySide<A, B> run(int threads, Supplier<A> first, Supplier<B> second) {
        if (threads == 1) {
            return new SideBySide<>(first.get(), second.get());
        }
        // Not in the common pool: a caller who solves studies in a parallel stream has all its threads waiting for
        // this.
        CompletableFuture<B> other = CompletableFuture.supplyAsync(second, task -> {
            var thread = new Thread(task, "tieline-coordinator");
            thread.setDaemon(true);
            thread.start();
        });
        try {
            return new SideBySide<>(first.get(), other.join());
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }
}
