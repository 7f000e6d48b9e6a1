package org.tieline.results.shared.policy;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tieline.api.Account;
import org.tieline.model.study.Grid;
import org.tieline.output.Numerals;
import org.tieline.protocol.policy.PolicyOptions;
import org.tieline.protocol.policy.PolicyOutcome;
import org.tieline.text.Text;

/**
 * All that a run of a policy makes public.
 *
 * @param inputWarnings about the public tables only: those about an area's own may quote its data
 * @param began when the run began
 */
public record PublicPolicy(
        Grid grid,
        PolicyOptions options,
        PolicyOutcome outcome,
        List<Text> inputWarnings,
        double seconds,
        OffsetDateTime began) {
    /** A bound that is above the mean by less than this share is so only by the solver's rounding. */
    private static final double ROUNDING = 1e-7;

    /** The warnings about the study, and then those about the treaty flows that were not kept. */
    public List<Text> warnings() {
        var warnings = new ArrayList<>(inputWarnings);
        warnings.addAll(BentLimits.warnings(grid, outcome.bentRivers()));
        if (!outcome.bentRivers().isEmpty()) {
            warnings.add(Text.of(
                    "policy.bentRivers",
                    "cost",
                    Numerals.brief(outcome.expectedCost() - netCost()),
                    "currency",
                    currency()));
        }
        return warnings;
    }

    /** The sum of the areas' net costs. It is the expected cost, less the price of any treaty flows that were not kept. */
    public double netCost() {
        return outcome.accounts().stream().mapToDouble(Account::netCost).sum();
    }

    /** A warning that the run ended before the policy had stopped improving, if it did. */
    public Optional<Text> earlyStop() {
        return switch (outcome.status()) {
            case CONVERGED -> Optional.empty();
            case TIME_LIMIT -> Optional.of(Text.of("policy.timeLimit"));
            case INTERRUPTED -> Optional.of(Text.of("policy.interrupted"));
        };
    }

    /** Whether the mean of the simulations happens to be below a bound that holds for the true expected cost. */
    public boolean hasLuckyDraw() {
        Double bound = outcome.lowerBound();
        return bound != null && !options.hasRisk() && bound > outcome.expectedCost() + ROUNDING * Math.abs(bound);
    }

    public String currency() {
        return grid.settings().currency();
    }

    /** The expected cost with no links; null if that of any operator is not known. */
    public @Nullable Double isolatedCost() {
        double total = 0;
        for (int area : grid.operators()) {
            Double alone = outcome.accounts().get(area).isolatedCost();
            if (alone == null) {
                return null;
            }
            total += alone;
        }
        return total;
    }

    public @Nullable Double savings() {
        Double isolated = isolatedCost();
        return isolated == null ? null : isolated - outcome.expectedCost();
    }

    public Account account(String area) {
        return outcome.accounts().get(grid.indexOf(area));
    }

    /** The method, as the options and the results name it. */
    public String method() {
        return word(options.method());
    }

    public String status() {
        return word(outcome.status());
    }

    public String inflows() {
        return options.persistent() ? "persistent" : "independent";
    }

    /** What the lower bound is a bound of. With risk, that is not the expected cost, and may be far above it. */
    String bounded() {
        return options.hasRisk() ? "risk_adjusted_cost" : "expected_cost";
    }

    private static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
