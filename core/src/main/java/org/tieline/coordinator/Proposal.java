package org.tieline.coordinator;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tieline.protocol.Answer;
import org.tieline.protocol.Border;

/**
 * What the post-process would publish if it ended now, and the work in hand.
 *
 * @param prices [area][period]
 * @param doubtful by period; null if the run has no price tolerance
 * @param slopes the last ρ, [operator][period]; null unless there were rounds to settle the prices
 * @param flows those of the best plan, [arc][period]; null until it has been routed
 * @param trial the flows that the areas are trying
 * @param repair the one under way, or the one that gave the best plan
 * @param tiePasses how often the areas have been asked for room
 */
record Proposal(
        double[][] prices,
        boolean @Nullable [] doubtful,
        double @Nullable [][] slopes,
        double @Nullable [][] flows,
        double @Nullable [][] trial,
        @Nullable Repair repair,
        int tiePasses) {
    static Proposal of(double[][] prices, boolean @Nullable [] doubtful, double @Nullable [][] slopes) {
        return new Proposal(prices, doubtful, slopes, null, null, null, 0);
    }

    /** With the areas' own prices where their borders are closed. Those rest on their other prices, and share any doubt. */
    Proposal quoted(Network network, List<Answer> quotes) {
        double[][] all = prices.clone();
        for (int o = 0; o < quotes.size(); o++) {
            Border border = network.border(o);
            double[] open = prices[network.area(o)];
            double[] closed = Objects.requireNonNull(quotes.get(o).closedPrices());
            all[network.area(o)] = network.series(t -> border.isOpen(t) ? open[t] : closed[t]);
        }
        boolean[] marks = doubtful;
        boolean unsettled = marks != null && !Arrays.equals(marks, new boolean[marks.length]);
        return new Proposal(all, doubtful, slopes, flows, trial, repair, tiePasses)
                .doubting(t -> unsettled && network.hasClosedBorder(t));
    }

    Proposal doubting(IntPredicate periods) {
        if (doubtful == null) {
            return this;
        }
        boolean[] marks = doubtful.clone();
        IntStream.range(0, marks.length).filter(periods).forEach(t -> marks[t] = true);
        return new Proposal(prices, marks, slopes, flows, trial, repair, tiePasses);
    }

    Proposal carrying(double @Nullable [][] planned) {
        return new Proposal(prices, doubtful, slopes, planned, null, repair, tiePasses);
    }

    Proposal trying(double[][] tried) {
        return new Proposal(prices, doubtful, slopes, flows, tried, repair, tiePasses);
    }

    Proposal repairing(@Nullable Repair next) {
        return new Proposal(prices, doubtful, slopes, flows, trial, next, tiePasses);
    }

    Proposal afterTiePass() {
        return new Proposal(prices, doubtful, slopes, flows, trial, repair, tiePasses + 1);
    }
}
