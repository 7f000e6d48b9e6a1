package org.tieline.cloud.runs;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.text.Language;

/**
 * The options of {@code solve} that mean something in the cloud.
 *
 * @param priceTolerance null for the default, which depends on the method and the tolerance. It is then left out of the
 *     JSON, so that the digest of a request is the same as before there was such an option
 * @param timeLimit in seconds
 * @param deleteAnswers whether they are deleted when the run ends. It is left out of the JSON if false, for the same reason
 */
public record JobOptions(
        Method method,
        double tolerance,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable PriceTolerance priceTolerance,
        int maxRounds,
        @Nullable Double timeLimit,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean deleteAnswers,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String lang) {
    /** The language of the run's reports, workbooks, warnings and failure. English is stored as none. */
    public Language language() {
        return Language.ofStored(lang);
    }
    /**
     * These options as core normalises them: the tolerance no finer than it can prove, and the time limit in whole
     * milliseconds.
     *
     * @throws IllegalArgumentException if one is out of range
     */
    public JobOptions checked() {
        Options options = options();
        return new JobOptions(
                options.method(),
                options.tolerance(),
                priceTolerance,
                options.maxRounds(),
                options.timeLimit().map(limit -> limit.toMillis() / 1e3).orElse(null),
                deleteAnswers,
                lang);
    }

    /** These options as core's {@link Options}, which checks their ranges. */
    public Options options() {
        Options options =
                Options.defaults().withMethod(method).withTolerance(tolerance).withMaxRounds(maxRounds);
        if (priceTolerance != null) {
            options = priceTolerance.applyTo(options);
        }
        return timeLimit == null ? options : options.withTimeLimit(Duration.ofMillis(Math.round(1000 * timeLimit)));
    }
}
