package org.tieline.coordinator.stabilized;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.OperatorSeries;
import org.tieline.model.study.Arc;
import org.tieline.protocol.PriceBand;

/**
 * For each area and period, the slope of the market that the other areas make for it. An area that is sent this slope
 * answers as if it traded with them directly. Where a neighbour has a plant at the margin, the curve is flat and the area
 * moves freely. Where nobody can give way, it is steep, and the price moves in place of the flows.
 */
public final class MarketSlopes {
    private MarketSlopes() {}

    /**
     * The slopes. Like conductances in parallel, the other areas' 1/ρ add up.
     *
     * @param own each area's own slope ρ
     * @param prices [area][period]
     */
    public static OperatorSeries of(Network network, OperatorSeries own, double[][] prices) {
        PriceBand band = PriceBand.of(PriceBand.USUAL_SHARE, prices);
        double[][] slopes = new double[network.operators()][network.periods()];
        for (int t = 0; t < network.periods(); t++) {
            int[] market = markets(network, prices, band, t);
            double[] give = new double[market.length];
            for (int o = 0; o < slopes.length; o++) {
                give[market[network.area(o)]] += 1 / own.at(o, t);
            }
            for (int o = 0; o < slopes.length; o++) {
                double others = Math.max(0, give[market[network.area(o)]] - 1 / own.at(o, t));
                slopes[o][t] = 1 / (others + 1 / (Tuning.ALONE_IN_MARKET * own.at(o, t)));
            }
        }
        return network.table(o -> t -> slopes[o][t]);
    }

    /** For each area, the lowest index among the areas of its market. */
    private static int[] markets(Network network, double[][] prices, PriceBand band, int t) {
        int[] parent = IntStream.range(0, prices.length).toArray();
        for (Arc arc : network.arcs()) {
            if (arc.maxMw().at(t) > 0
                    && Math.abs(arc.margin(prices, t)) <= Tuning.SAME_MARKET * band.around(prices[arc.to()][t])) {
                int from = root(parent, arc.from());
                int to = root(parent, arc.to());
                parent[Math.max(from, to)] = Math.min(from, to);
            }
        }
        Arrays.setAll(parent, area -> parent[parent[area]]);
        return parent;
    }

    private static int root(int[] parent, int area) {
        int root = area;
        while (parent[root] != root) {
            root = parent[root];
        }
        return root;
    }
}
