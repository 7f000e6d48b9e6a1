package org.tieline.coordinator.bundle;

import java.util.List;
import org.tieline.model.study.Arc;
import org.tieline.protocol.Border;

/**
 * A lower bound, and the prices that give it.
 *
 * @param prices [area][period]
 */
public record ProvenBound(double bound, double[][] prices) {
    /** A margin below this share of the prices that make it is rounding. */
    private static final double ROUNDING = 1e-14;

    /**
     * Equation (32) of the paper: the least that the areas and the links can make of the prices, each on its own. It
     * holds for any prices and cuts, so it does not rest on the accuracy of the LP that chose them.
     *
     * @param cuts one for each operator
     */
    public static ProvenBound of(Network network, List<Cut> cuts, double[][] prices) {
        double bound = 0;
        for (int o = 0; o < cuts.size(); o++) {
            Border border = network.actual().border(o);
            bound += cuts.get(o).level();
            for (int t = 0; t < network.periods(); t++) {
                double difference = prices[network.area(o)][t] - cuts.get(o).price()[t];
                bound += network.weight(t) * difference * (difference > 0 ? border.lo()[t] : border.hi()[t]);
            }
        }
        return new ProvenBound(bound - linkGain(network.actual(), prices), prices);
    }

    /** The most that the links can earn at the prices. */
    public static double linkGain(Network network, double[][] prices) {
        double sum = 0;
        for (Arc arc : network.arcs()) {
            for (int t = 0; t < network.periods(); t++) {
                double gain = gain(arc, prices, t);
                sum += gain > 0 ? network.weight(t) * arc.maxMw().at(t) * gain : 0;
            }
        }
        return sum;
    }

    /** What one more MWh on an arc earns, or 0. Rounding alone must not earn anything on an arc with no limit. */
    public static double gain(Arc arc, double[][] prices, int t) {
        double margin = arc.margin(prices, t);
        return margin > ROUNDING * (Math.abs(prices[arc.from()][t]) + Math.abs(prices[arc.to()][t])) ? margin : 0;
    }
}
