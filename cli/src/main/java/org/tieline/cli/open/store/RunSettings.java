package org.tieline.cli.open.store;

import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.protocol.policy.PolicyOptions;
import org.tieline.text.Language;

/**
 * What the user chose for a run, which makes either a plan or a policy.
 *
 * @param label the user's name for it, which may be empty
 * @param language the tag of the language of its reports and workbooks
 * @param method as after {@code --method}
 * @param policy null for a plan
 */
public record RunSettings(
        String label,
        String language,
        String method,
        double tolerance,
        @Nullable Double timeLimitSeconds,
        @Nullable ForPolicy policy) {
    public static final int LONGEST_LABEL = 80;

    /**
     * As in {@link PolicyOptions}.
     *
     * @param resumes the number of the run whose policy it improves; null to start afresh
     */
    public record ForPolicy(
            double riskWeight,
            double riskTail,
            boolean persistent,
            int simulations,
            @Nullable Integer resumes) {
        public ForPolicy {
            require(riskWeight >= 0 && riskWeight <= 1 && riskTail > 0 && riskTail <= 1);
            require(simulations >= PolicyOptions.LEAST_SIMULATIONS && simulations <= PolicyOptions.MOST_SIMULATIONS);
        }
    }

    public RunSettings {
        Stream<Enum<?>> methods =
                policy == null ? Stream.of(Method.values()) : Stream.of(PolicyOptions.Method.values());
        require(methods.map(Enum::name).toList().contains(constant(method)));
        require(Language.parse(language).isPresent() && label.length() <= LONGEST_LABEL);
        require(tolerance >= 0 && tolerance < 1 && (timeLimitSeconds == null || timeLimitSeconds >= 0));
    }

    public boolean makesPolicy() {
        return policy != null;
    }

    public Language reportLanguage() {
        return Language.parse(language).orElseThrow();
    }

    public Options planOptions() {
        Options options =
                Options.defaults().withMethod(Method.valueOf(constant(method))).withTolerance(tolerance);
        return timeLimitSeconds == null
                ? options
                : options.withTimeLimit(Duration.ofMillis(Math.round(1000 * timeLimitSeconds)));
    }

    public PolicyOptions policyOptions() {
        ForPolicy chosen = Objects.requireNonNull(policy);
        PolicyOptions defaults = PolicyOptions.defaults();
        return new PolicyOptions(
                PolicyOptions.Method.valueOf(constant(method)),
                chosen.riskWeight(),
                chosen.riskTail(),
                chosen.persistent(),
                chosen.simulations(),
                defaults.seed(),
                timeLimitSeconds == null ? defaults.timeLimitSeconds() : timeLimitSeconds,
                defaults.threads());
    }

    /** The same policy, to go on from where a run stopped. */
    public RunSettings resuming(int run, Language reportLanguage) {
        ForPolicy chosen = Objects.requireNonNull(policy);
        var resumed =
                new ForPolicy(chosen.riskWeight(), chosen.riskTail(), chosen.persistent(), chosen.simulations(), run);
        return new RunSettings(label, reportLanguage.tag(), method, tolerance, timeLimitSeconds, resumed);
    }

    private static String constant(String word) {
        return word.toUpperCase(Locale.ROOT).replace('-', '_');
    }

    private static void require(boolean allowed) {
        if (!allowed) {
            throw new IllegalArgumentException("a setting of the run is not allowed");
        }
    }
}
