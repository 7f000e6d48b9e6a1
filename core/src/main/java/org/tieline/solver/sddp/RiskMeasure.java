package org.tieline.solver.sddp;

import java.util.Arrays;

/** How the later stages' cost is judged: (1 − weight) × its mean + weight × the mean of its worst share, the tail. */
public record RiskMeasure(double weight, double tail) {
    /** The weight of each of some equally likely outcomes, given their costs. They add up to 1. */
    public double[] weights(double[] costs) {
        double[] weights = new double[costs.length];
        Arrays.fill(weights, (1 - weight) / costs.length);
        double inTail = tail * costs.length;
        int[] worstFirst = weight == 0 ? new int[0] : Draws.ascending(costs.length, o -> -costs[o]);
        for (int rank = 0; rank < worstFirst.length && rank < inTail; rank++) {
            weights[worstFirst[rank]] += weight * Math.min(1, inTail - rank) / inTail;
        }
        return weights;
    }
}
