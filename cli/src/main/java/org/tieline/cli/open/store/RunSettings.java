package org.tieline.cli.open.store;

import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tieline.api.Method;
import org.tieline.api.Options;

/**
 * What the user chose for a run.
 *
 * @param label the user's name for it, which may be empty
 * @param language the tag of the language of its reports and workbooks
 * @param method as after {@code --method}
 */
public record RunSettings(
        String label,
        String language,
        String method,
        double tolerance,
        @Nullable Double timeLimitSeconds) {
    public static final int LONGEST_LABEL = 80;

    public RunSettings {
        Objects.requireNonNull(language);
        Objects.requireNonNull(method);
        if (label.length() > LONGEST_LABEL) {
            throw new IllegalArgumentException("the label is too long");
        }
    }

    /** The options of a plan. It throws an {@link IllegalArgumentException} if one is not allowed. */
    public Options planOptions() {
        Options options = Options.defaults()
                .withMethod(Method.valueOf(method.toUpperCase(Locale.ROOT).replace('-', '_')))
                .withTolerance(tolerance);
        return timeLimitSeconds == null
                ? options
                : options.withTimeLimit(Duration.ofMillis(Math.round(1000 * timeLimitSeconds)));
    }
}
