package org.tieline.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.text.BadArgument;
import org.tieline.text.Text;

/** The settings of a run. It is immutable: start from {@link #defaults()}, and each {@code with} gives a copy. */
public final class Options {
    /** The solver's precision. A smaller tolerance means this one. */
    public static final double MIN_TOLERANCE = 1e-8;

    private Method method = Method.STABILIZED;
    private double tolerance = 0.001;
    /** Null until it is chosen, since the default depends on the method and the tolerance. */
    private @Nullable Double priceTolerance;

    private boolean settlesPrices = true;
    private int maxRounds = 1000;
    private @Nullable Duration timeLimit;
    private int threads = Runtime.getRuntime().availableProcessors();
    private List<Path> warmStarts = List.of();

    private Options() {}

    /** The stabilized method to a gap of 0.1 % and prices within 1 %, in at most 1000 rounds, on all cores. */
    public static Options defaults() {
        return new Options();
    }

    /** Chooses the method. */
    public Options withMethod(Method method) {
        return with(copy -> copy.method = Objects.requireNonNull(method));
    }

    /** Sets the relative gap at which to stop: 0.001 is 0.1 %. */
    public Options withTolerance(double tolerance) {
        require(tolerance >= 0 && tolerance < 1, Text.of("run.badTolerance", "value", tolerance));
        return with(copy -> copy.tolerance = Math.max(tolerance, MIN_TOLERANCE));
    }

    /**
     * Sets how closely the prices must settle, as a share of each: 0.01 is 1 %. By default that is the larger of 1 % and
     * ten times the tolerance for the stabilized method, and the paper's methods do not wait for the prices.
     */
    public Options withPriceTolerance(double share) {
        require(share >= 0 && share < 1, Text.of("run.badPriceTolerance", "value", share));
        return with(copy -> {
            copy.priceTolerance = share;
            copy.settlesPrices = true;
        });
    }

    /** Stops as soon as the cost is proven, whether or not the prices have settled. */
    public Options withoutPriceTolerance() {
        return with(copy -> copy.settlesPrices = false);
    }

    /** Limits the rounds. The post-process is not one of them. */
    public Options withMaxRounds(int maxRounds) {
        require(maxRounds >= 1, Text.of("run.badRoundLimit", "value", maxRounds));
        return with(copy -> copy.maxRounds = maxRounds);
    }

    /** Limits the time. It is checked after each round: the round under way and the post-process still finish. */
    public Options withTimeLimit(Duration timeLimit) {
        require(!timeLimit.isNegative(), Text.of("run.badTimeLimit", "value", timeLimit.toMillis() / 1e3));
        return with(copy -> copy.timeLimit = timeLimit);
    }

    /** Sets how many areas are solved at once. Results do not depend on it. */
    public Options withThreads(int threads) {
        require(threads >= 1, Text.of("run.badThreads", "value", threads));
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

    /** The price tolerance in force, chosen or by default; empty if the run does not wait for the prices. */
    public OptionalDouble priceTolerance() {
        if (!settlesPrices || (priceTolerance == null && method != Method.STABILIZED)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(priceTolerance != null ? priceTolerance : Math.max(0.01, 10 * tolerance));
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
        copy.priceTolerance = priceTolerance;
        copy.settlesPrices = settlesPrices;
        copy.maxRounds = maxRounds;
        copy.timeLimit = timeLimit;
        copy.threads = threads;
        copy.warmStarts = warmStarts;
        change.accept(copy);
        return copy;
    }

    private static void require(boolean holds, Text refusal) {
        if (!holds) {
            throw new BadArgument(refusal);
        }
    }
}
