package org.tieline.coordinator.postprocess;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tieline.coordinator.bundle.Network;
import org.tieline.protocol.Answer;
import org.tieline.protocol.Border;

/**
 * What the post-process would publish if it ended now, and the work in hand.
 *
 * @param prices [balance][period]
 * @param doubtful by period; null if the run has no price tolerance
 * @param checked whether the prices and flows have passed a check by the areas
 * @param flows those of the best plan, [arc][period]; null until it has been routed
 * @param trial the flows that the areas are trying
 * @param tiePasses how often the areas have been asked for room
 */
public record Proposal(
        double[][] prices,
        boolean @Nullable [] doubtful,
        boolean checked,
        double @Nullable [][] flows,
        double @Nullable [][] trial,
        int tiePasses) {
    /** Prices that nobody has asked to settle. */
    public static Proposal unjudged(double[][] prices) {
        return new Proposal(prices, null, false, null, null, 0);
    }

    public static Proposal settled(double[][] prices, double @Nullable [][] flows) {
        return new Proposal(prices, new boolean[prices[0].length], true, flows, null, 0);
    }

    /** Prices that were to settle and have not. If no period stands out, all are in doubt. */
    public static Proposal unsettled(double[][] prices, IntPredicate suspect) {
        int periods = prices[0].length;
        return new Proposal(prices, new boolean[periods], false, null, null, 0)
                .doubting(IntStream.range(0, periods).anyMatch(suspect) ? suspect : t -> true);
    }

    /** With the areas' own prices where their borders are closed. Those rest on their other prices, and share any doubt. */
    Proposal quoted(Network network, List<Answer> quotes) {
        double[][] all = Arrays.stream(prices).map(double[]::clone).toArray(double[][]::new);
        for (int o = 0; o < quotes.size(); o++) {
            Border border = network.border(o);
            double[] closed = Objects.requireNonNull(quotes.get(o).closedPrices());
            for (int i = 0; i < closed.length; i++) {
                if (!border.isOpen(i)) {
                    all[network.balance(o, i)][border.period(i)] = closed[i];
                }
            }
        }
        return new Proposal(all, doubtful, checked, flows, trial, tiePasses)
                .doubting(t -> !checked && network.hasClosedBorder(t));
    }

    Proposal doubting(IntPredicate periods) {
        if (doubtful == null) {
            return this;
        }
        boolean[] marks = doubtful.clone();
        IntStream.range(0, marks.length).filter(periods).forEach(t -> marks[t] = true);
        return new Proposal(prices, marks, checked, flows, trial, tiePasses);
    }

    Proposal carrying(double @Nullable [][] planned) {
        return new Proposal(prices, doubtful, checked, planned, null, tiePasses);
    }

    Proposal trying(double[][] tried) {
        return new Proposal(prices, doubtful, checked, flows, tried, tiePasses);
    }

    Proposal afterTiePass() {
        return new Proposal(prices, doubtful, checked, flows, trial, tiePasses + 1);
    }
}
