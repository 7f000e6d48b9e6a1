package org.tieline.coordinator.policy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tieline.protocol.policy.PolicySignal;
import org.tieline.solver.sddp.RiskMeasure;

/** A stage's markets, cleared at every level and in every year, and what is learnt and published from them. */
final class LevelMarkets {
    private final List<Clearing> clearings;
    private final double[] storedGwh;

    /** The kept levels' indices among those that the areas placed, rising. */
    private final int[] levels;

    private final double[][] weights;
    private final StageTable table;

    /**
     * Sorts the clearings by level, and weighs their years.
     *
     * @param placedGwh the stored energy of each level that the areas placed
     * @param after the next stage's table
     */
    LevelMarkets(Dispatches cleared, double[] placedGwh, StageTable after, RiskMeasure risk) {
        clearings = cleared.clearings();
        storedGwh = Dispatches.storedGwh(cleared.answers());
        double[] costs = cleared.costs();
        levels = clearings.stream()
                .map(clearing -> clearing.situation().origin())
                .distinct()
                .sorted(Comparator.comparingDouble(m -> placedGwh[m]))
                .mapToInt(Integer::intValue)
                .toArray();
        int years = clearings.size() / levels.length;
        weights = new double[levels.length][];
        table = new StageTable(
                Arrays.stream(levels).mapToDouble(m -> placedGwh[m]).toArray(),
                new double[levels.length][years],
                new double[levels.length][years][],
                new double[levels.length]);
        for (int m = 0; m < levels.length; m++) {
            double[] totals = new double[years];
            for (int c : at(m).toArray()) {
                int year = clearings.get(c).situation().year();
                table.nextGwh()[m][year] = storedGwh[c];
                table.prices()[m][year] = clearings.get(c).prices();
                totals[year] = costs[c] + after.cost(storedGwh[c]);
            }
            weights[m] = risk.weights(totals);
            for (int year = 0; year < years; year++) {
                table.costs()[m] += weights[m][year] * totals[year];
            }
        }
    }

    private IntStream at(int m) {
        return IntStream.range(0, clearings.size())
                .filter(c -> clearings.get(c).situation().origin() == levels[m]);
    }

    StageTable table() {
        return table;
    }

    /** What one operator is told, given its curves by clearing. A year that has no weight is left out. */
    List<PolicySignal.Outlook> outlooks(IntFunction<List<PolicySignal.Curve>> curves) {
        return IntStream.range(0, levels.length)
                .mapToObj(m -> new PolicySignal.Outlook(
                        levels[m],
                        table.levelsGwh()[m],
                        at(m).mapToObj(c -> {
                                    int year = clearings.get(c).situation().year();
                                    return new PolicySignal.Market(
                                            year, weights[m][year], storedGwh[c], curves.apply(c));
                                })
                                .filter(market -> market.weight() > 0)
                                .toList()))
                .toList();
    }
}
