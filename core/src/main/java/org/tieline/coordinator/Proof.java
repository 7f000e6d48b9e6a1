package org.tieline.coordinator;

import java.util.List;
import org.tieline.protocol.Border;
import org.tieline.study.Arc;

/**
 * A lower bound, and the prices that give it.
 *
 * @param prices [area][period]
 */
public record Proof(double bound, double[][] prices) {
    /**
     * Equation (32) of the paper: the least that the areas and the links can make of the prices, each on its own. It
     * holds for any prices and cuts, so it does not rest on the accuracy of the LP that chose them.
     *
     * @param cuts one for each operator
     */
    static Proof of(Network network, List<Cut> cuts, double[][] prices) {
        double bound = 0;
        for (int o = 0; o < cuts.size(); o++) {
            Border border = network.border(o);
            bound += cuts.get(o).level();
            for (int t = 0; t < network.periods(); t++) {
                double difference = prices[network.area(o)][t] - cuts.get(o).price()[t];
                bound += network.weight(t) * difference * (difference > 0 ? border.lo()[t] : border.hi()[t]);
            }
        }
        for (Arc arc : network.arcs()) {
            for (int t = 0; t < network.periods(); t++) {
                bound -= network.weight(t) * arc.maxMw().at(t) * Math.max(0, arc.margin(prices, t));
            }
        }
        return new Proof(bound, prices);
    }
}
