package org.tieline.cloud.runs;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.tieline.api.Method;
import org.tieline.api.Options;

/**
 * The options of {@code solve} that mean something in the cloud.
 *
 * @param timeLimit in seconds
 */
public record RunOptions(
        Method method,
        double tolerance,
        int maxRounds,
        @Nullable Double timeLimit) {
    public static RunOptions of(Options options) {
        return new RunOptions(
                options.method(),
                options.tolerance(),
                options.maxRounds(),
                options.timeLimit().map(limit -> limit.toMillis() / 1e3).orElse(null));
    }

    /** The same as core's options, which check them. */
    public Options options() {
        Options options =
                Options.defaults().withMethod(method).withTolerance(tolerance).withMaxRounds(maxRounds);
        return timeLimit == null ? options : options.withTimeLimit(Duration.ofMillis(Math.round(1000 * timeLimit)));
    }
}
