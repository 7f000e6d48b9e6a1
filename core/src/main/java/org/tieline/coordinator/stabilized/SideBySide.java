package org.tieline.coordinator.stabilized;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tieline.api.TielineException;
import org.tieline.text.Text;

/** Two independent computations, and their results. */
public record SideBySide<A, B>(A first, B second) {
    /**
     * The same, where one whose solver fails is replaced, so that the other's result is not lost.
     *
     * @throws TielineException if both fail
     */
    static <A, B> SideBySide<A, B> runOrReplace(
            int threads, Supplier<A> first, Supplier<B> second, Supplier<A> forFirst, Supplier<B> forSecond) {
        SideBySide<Optional<A>, Optional<B>> both = run(threads, () -> attempt(first), () -> attempt(second));
        if (both.first().isEmpty() && both.second().isEmpty()) {
            throw new TielineException(Text.of("run.bothBoundsFailed"));
        }
        return new SideBySide<>(both.first().orElseGet(forFirst), both.second().orElseGet(forSecond));
    }

    private static <T> Optional<T> attempt(Supplier<T> solve) {
        try {
            return Optional.of(solve.get());
        } catch (TielineException e) {
            return Optional.empty();
        }
    }

    /** Does some work for each index from one up to another, with the range split among the threads. */
    public static void forEach(int threads, int from, int to, IntConsumer work) {
        if (threads == 1 || to - from < 2) {
            IntStream.range(from, to).forEach(work);
            return;
        }
        int half = threads / 2;
        int middle = from + (to - from) * half / threads;
        run(
                threads,
                () -> {
                    forEach(half, from, middle, work);
                    return middle;
                },
                () -> {
                    forEach(threads - half, middle, to, work);
                    return to;
                });
    }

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
