package org.tieline.coordinator.settling;

import java.util.Arrays;
import java.util.List;
import org.tieline.coordinator.bundle.OperatorSeries;
import org.tieline.coordinator.stabilized.Slopes;
import org.tieline.coordinator.stabilized.Tuning;
import org.tieline.model.study.Arc;
import org.tieline.model.study.Timeline;
import org.tieline.protocol.PriceBand;

/**
 * The prices under a {@link PriceCheck}, and how far the areas and the links may be from them.
 *
 * @param prices [area][period]
 * @param band that of the price tolerance
 * @param spread how far an area's marginal cost may be from its price
 * @param stiffness how steeply each area's marginal cost rises
 */
public record CheckedPrices(double[][] prices, PriceBand band, PriceBand spread, OperatorSeries stiffness) {
    /**
     * An area's spread in each period. Before a branching, a price is the mean of those in the branches. An error that is
     * small beside it can hide a large one in a cheap or unlikely branch, so the spread there is narrower.
     */
    double[] spreads(Timeline timeline, int area) {
        double[] own = Arrays.stream(prices[area]).map(spread::around).toArray();
        List<Timeline.Node> nodes = timeline.nodes();
        double[] narrowest = new double[nodes.size()];
        Arrays.fill(narrowest, Double.POSITIVE_INFINITY);
        for (Timeline.Node node : nodes) {
            double chance = node.before() == Timeline.NONE
                    ? 1
                    : node.probability() / nodes.get(node.before()).probability();
            if (chance < 1) {
                double widest =
                        Arrays.stream(own, node.first(), node.end()).max().orElseThrow();
                narrowest[node.before()] = Math.min(narrowest[node.before()], Tuning.BRANCH_SPREAD * chance * widest);
            }
        }
        Arrays.setAll(
                own,
                t -> Slopes.clamp(narrowest[timeline.period(t).node()], Tuning.LEAST_BRANCH_SPREAD * own[t], own[t]));
        return own;
    }

    /** 1 if the prices say that an arc should be full, −1 if empty, and 0 if its margin is within a share of the band. */
    int side(Arc arc, int t, double share) {
        double margin = arc.margin(prices, t);
        return Math.abs(margin) <= share * band.around(prices[arc.to()][t]) ? 0 : (int) Math.signum(margin);
    }
}
