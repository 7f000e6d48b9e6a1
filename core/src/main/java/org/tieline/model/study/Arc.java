package org.tieline.model.study;

/** One direction of a link. */
public record Arc(int from, int to, Series maxMw, Series loss, Series cost) {
    /** The share of what is sent that arrives. */
    public double arrives(int t) {
        return 1 - loss.at(t);
    }

    /** What one more MWh sent earns at the given prices, [area][period]. */
    public double margin(double[][] prices, int t) {
        return arrives(t) * prices[to][t] - prices[from][t] - cost.at(t);
    }
}
