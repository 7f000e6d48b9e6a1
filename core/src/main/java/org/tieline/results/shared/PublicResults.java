package org.tieline.results.shared;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.api.Options;
import org.tieline.api.Status;
import org.tieline.api.Summary;
import org.tieline.model.study.Grid;
import org.tieline.output.NumberText;
import org.tieline.protocol.Gap;
import org.tieline.protocol.Outcome;
import org.tieline.text.Text;

/**
 * All that a run makes public. Nothing here comes from an area except through its answers.
 *
 * @param began when the run began
 */
public record PublicResults(Grid grid, Outcome outcome, Summary summary, OffsetDateTime began) {
    /** The version of the results' format. */
    public static final int FORMAT = 1;

    /** The relative difference below which the total cost and the lower bound count as equal, since sums round. */
    private static final double SAME_COST = 1e-9;

    /** A flow below this, in MW, is the solver's rounding and counts as none. */
    private static final double NO_FLOW_MW = 1e-5;

    /**
     * Works out a finished run's total cost, gap, status, accounts and warnings. The run is dated by this machine's clock.
     *
     * @param grossCosts of each operator's final dispatch
     * @param inputWarnings about the public tables only: those about an area's own may quote its data
     */
    public static PublicResults of(
            Grid grid,
            Options options,
            Outcome outcome,
            double[] grossCosts,
            List<Text> inputWarnings,
            double seconds) {
        double total =
                grid.linkCost(outcome.flows()) + Arrays.stream(grossCosts).sum();
        Double isolated = Gap.isolatedTotal(outcome.isolatedCosts());
        double lower =
                Gap.lowerBound(outcome.lowerBound(), total, Math.max(outcome.rounding(), SAME_COST * Math.abs(total)));
        double gap = Gap.of(lower, total);
        // The post-process may close a gap that the rounds left open.
        Status status = gap <= options.tolerance() ? Status.CONVERGED : outcome.status();
        if (status == Status.CONVERGED && Math.abs(gap) > options.tolerance() + Options.MIN_TOLERANCE) {
            // The final dispatch is outside the bounds that the areas' answers gave, so convergence is not proven.
            status = Status.STALLED;
        }
        var warnings = new ArrayList<>(inputWarnings);
        if (gap < 0) {
            warnings.add(Text.of(
                    "results.boundAbove",
                    "amount",
                    Text.number(NumberText.significant(lower - total, 3)),
                    "currency",
                    grid.settings().currency()));
        }
        // Any other status already says that the run ended early.
        if (status == Status.CONVERGED) {
            DoubtfulPrices.warning(grid.timeline(), outcome).ifPresent(warnings::add);
        }
        warnings.addAll(planWarnings(grid, outcome));
        return new PublicResults(
                grid,
                outcome,
                new Summary(
                        FORMAT,
                        grid.settings().name(),
                        grid.settings().currency(),
                        options.method(),
                        status,
                        outcome.rounds().size(),
                        outcome.answersPerArea(),
                        total,
                        lower,
                        gap,
                        isolated,
                        isolated == null ? null : isolated - total,
                        seconds,
                        Text.english(warnings),
                        Settlement.accounts(grid, outcome, grossCosts),
                        outcome.pricesSettled()),
                OffsetDateTime.now(ZoneId.systemDefault()).minus(Duration.ofMillis(Math.round(1000 * seconds))));
    }

    /** The same results with a stored time, so that writing them again gives the same files. */
    public PublicResults begunAt(OffsetDateTime time) {
        return new PublicResults(grid, outcome, summary, time);
    }

    private static List<Text> planWarnings(Grid grid, Outcome outcome) {
        var warnings = new ArrayList<Text>();
        for (int a = 0; grid.rivers().isEmpty() && a < grid.areas().size(); a++) {
            if (outcome.isolatedCosts().get(a) == null) {
                warnings.add(
                        Text.of("results.notAlone", "area", grid.areas().get(a).name()));
            }
        }
        for (int k = 0; k < grid.links().size(); k++) {
            double[] forward = outcome.flows()[2 * k];
            double[] reverse = outcome.flows()[2 * k + 1];
            long periods = IntStream.range(0, forward.length)
                    .filter(t -> Math.min(forward[t], reverse[t]) > NO_FLOW_MW)
                    .count();
            if (periods > 0) {
                warnings.add(Text.of(
                        "results.bothWays", "link", grid.links().get(k).name(), "count", periods, "periods", periods));
            }
        }
        return warnings;
    }
}
