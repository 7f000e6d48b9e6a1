package org.tieline.cli.command;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tieline.api.InputException;
import org.tieline.input.schema.Spelling;
import org.tieline.protocol.policy.PolicyOptions;
import org.tieline.text.Text;
import picocli.CommandLine.Option;

/** The options that say how a policy is made. Each is null unless it was typed. */
public final class PolicyChoices {
    /** More than any machine has cores, and few enough that each can have its own solver. */
    private static final int MOST_THREADS = 1024;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "confidential (the default), or central: all areas' data pooled, with a lower bound.")
    private @Nullable String method;

    @Option(
            names = "--risk-weight",
            paramLabel = "SHARE",
            converter = SolveOptions.Share.class,
            description = "The weight of the worst outcomes, from 0 (the default) to 1.")
    private @Nullable Double riskWeight;

    @Option(
            names = "--risk-tail",
            paramLabel = "SHARE",
            converter = SolveOptions.Share.class,
            description = "The share of the outcomes that count as the worst, as 0.05 (the default) or 5%%.")
    private @Nullable Double riskTail;

    @Option(
            names = "--inflows",
            paramLabel = "MODEL",
            description = "independent (the default), or persistent: dry stages follow dry ones.")
    private @Nullable String inflows;

    @Option(
            names = "--simulations",
            paramLabel = "N",
            description = "The paths on which the policy is tried, from 2 to 100000 (default: 2000).")
    private @Nullable Integer simulations;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed simulates the same paths under both methods (default: 1).")
    private @Nullable Long seed;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Stop learning after this long. The policy so far is then simulated.")
    private @Nullable BigDecimal timeLimit;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Cores to use (default: all). Results do not depend on it.")
    private @Nullable Integer threads;

    /**
     * What was typed, and for the rest the defaults or the options of the run that is resumed.
     *
     * @throws InputException if a value is out of its range
     */
    public PolicyOptions over(PolicyOptions base) {
        var options = new PolicyOptions(
                method == null
                        ? base.method()
                        : isFirst("--method", method, "confidential", "central")
                                ? PolicyOptions.Method.CONFIDENTIAL
                                : PolicyOptions.Method.CENTRAL,
                Objects.requireNonNullElse(riskWeight, base.riskWeight()),
                Objects.requireNonNullElse(riskTail, base.riskTail()),
                inflows == null ? base.persistent() : !isFirst("--inflows", inflows, "independent", "persistent"),
                Objects.requireNonNullElse(simulations, base.simulations()),
                Objects.requireNonNullElse(seed, base.seed()),
                timeLimit == null ? base.timeLimitSeconds() : timeLimit.doubleValue(),
                Objects.requireNonNullElse(threads, Math.min(base.threads(), MOST_THREADS)));
        requireWithin("--risk-weight", options.riskWeight(), 0, 1);
        require(options.riskTail() > 0 && options.riskTail() <= 1, Text.of("policyTerminal.badTail"));
        requireWithin(
                "--simulations",
                options.simulations(),
                PolicyOptions.LEAST_SIMULATIONS,
                PolicyOptions.MOST_SIMULATIONS);
        require(options.timeLimitSeconds() >= 0, Text.of("policyTerminal.badTimeLimit"));
        requireWithin("--threads", options.threads(), 1, MOST_THREADS);
        return options;
    }

    /** A warning if the user asked for a risk that these options do not have. */
    public List<Text> warnings(PolicyOptions options) {
        boolean asked = options.riskWeight() > 0 || (riskTail != null && riskWeight == null);
        return asked && !options.hasRisk() ? List.of(Text.of("policyTerminal.noRisk")) : List.of();
    }

    private static boolean isFirst(String option, String value, String first, String second) {
        require(
                value.equals(first) || value.equals(second),
                Text.of(
                        "policyTerminal.badWord",
                        "option",
                        option,
                        "value",
                        Spelling.quote(value),
                        "words",
                        Text.or(List.of(first, second))));
        return value.equals(first);
    }

    private static void requireWithin(String option, double value, int least, int most) {
        require(
                value >= least && value <= most,
                Text.of("policyTerminal.badRange", "option", option, "least", least, "most", most));
    }

    private static void require(boolean holds, Text otherwise) {
        if (!holds) {
            throw new InputException(otherwise);
        }
    }
}
