package org.tieline.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The settings of a run. It is immutable: start from {@link #defaults()}, and each {@code with} gives a copy. */
public final class Options {
    /** The solver's precision. A smaller tolerance means this one. */
    public static final double MIN_TOLERANCE = 1e-8;

    private Method method = Method.STABILIZED;
    private double tolerance = 0.001;
    private int maxRounds = 1000;
    private @Nullable Duration timeLimit;
    private int threads = Runtime.getRuntime().availableProcessors();
    private List<Path> warmStarts = List.of();

    private Options() {}

    /** The stabilized method to a gap of 0.1 %, in at most 1000 rounds, on all cores. */
    public static Options defaults() {
        return new Options();
    }

    /** Chooses the method. */
    public Options withMethod(Method method) {
        return with(copy -> copy.method = Objects.requireNonNull(method));
    }

    /** Sets the relative gap at which to stop: 0.001 is 0.1 %. */
    public Options withTolerance(double tolerance) {
        require(tolerance >= 0 && tolerance < 1, "the tolerance must be at least 0 and below 1 (100%)", tolerance);
        return with(copy -> copy.tolerance = Math.max(tolerance, MIN_TOLERANCE));
    }

    /** Limits the rounds. The post-process is not one of them. */
    public Options withMaxRounds(int maxRounds) {
        require(maxRounds >= 1, "the round limit must be at least 1", maxRounds);
        return with(copy -> copy.maxRounds = maxRounds);
    }

    /** Limits the time. It is checked after each round: the round under way and the post-process still finish. */
    public Options withTimeLimit(Duration timeLimit) {
        require(!timeLimit.isNegative(), "the time limit must be at least 0 seconds", timeLimit.toMillis() / 1e3);
        return with(copy -> copy.timeLimit = timeLimit);
    }

    /** Sets how many areas are solved at once. Results do not depend on it. */
    public Options withThreads(int threads) {
        require(threads >= 1, "the number of threads must be at least 1", threads);
        return with(copy -> copy.threads = threads);
    }

    /** Adds a warm start for the pre-process: a results folder, or a file shaped like prices.csv. */
    public Options withWarmStart(Path results) {
        return with(copy -> copy.warmStarts =
                Stream.concat(warmStarts.stream(), Stream.of(results)).toList());
    }

    public List<Path> warmStarts() {
        return warmStarts;
    }

    public Method method() {
        return method;
    }

    public double tolerance() {
        return tolerance;
    }

    public int maxRounds() {
        return maxRounds;
    }

    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(timeLimit);
    }

    public int threads() {
        return threads;
    }

    private Options with(Consumer<Options> change) {
        var copy = new Options();
        copy.method = method;
        copy.tolerance = tolerance;
        copy.maxRounds = maxRounds;
        copy.timeLimit = timeLimit;
        copy.threads = threads;
        copy.warmStarts = warmStarts;
        change.accept(copy);
        return copy;
    }

    private static void require(boolean holds, String rule, Number value) {
        if (!holds) {
            throw new IllegalArgumentException(rule + ", not " + value);
        }
    }
}
