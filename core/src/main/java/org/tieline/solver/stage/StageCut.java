package org.tieline.solver.stage;

/** A plane below the cost of the later stages: that cost ≥ constant + Σ slope × state. */
public record StageCut(double constant, double[] slopes) {
    /** The plane that has this cost and these slopes at a state. */
    public static StageCut through(double[] state, double cost, double[] slopes) {
        return new StageCut(cost - new StageCut(0, slopes).at(state), slopes);
    }

    /** The weighted mean of the planes that have these costs and slopes at a state, by outcome. */
    public static StageCut mean(double[] state, double[] weights, double[] costs, double[][] slopes) {
        double cost = 0;
        double[] mean = new double[state.length];
        for (int o = 0; o < weights.length; o++) {
            cost += weights[o] * costs[o];
            for (int k = 0; k < mean.length; k++) {
                mean[k] += weights[o] * slopes[o][k];
            }
        }
        return through(state, cost, mean);
    }

    public StageCut less(double cost) {
        return new StageCut(constant - cost, slopes);
    }

    public double at(double[] state) {
        double cost = constant;
        for (int k = 0; k < slopes.length; k++) {
            cost += slopes[k] * state[k];
        }
        return cost;
    }
}
