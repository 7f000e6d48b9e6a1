package org.tieline.protocol;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.tieline.model.study.Grid;

/**
 * What an area and the coordinator both know of the area's border.
 *
 * <p>The net import of an answer lies in {@code lo..hi}, a quarter beyond what the links can carry. At the links' own
 * limits the price of a congested area would be arbitrary, rather than its marginal cost.
 *
 * @param weights hours × discount × probability, by period
 * @param excessCost what it costs the area, at most, to take one more MWh
 */
public record Border(double[] weights, double[] lo, double[] hi, double excessCost) {
    /** The widest that a border is, in MW, even where its links have no limit. */
    public static final double WIDEST = 1e9;

    private static final double MARGIN = 0.25;

    public static Border of(Grid grid, int area) {
        double[] in = grid.importCapacity(area);
        double[] out = grid.exportCapacity(area);
        double[] lo = new double[in.length];
        double[] hi = new double[in.length];
        for (int t = 0; t < in.length; t++) {
            lo[t] = -Math.min(WIDEST, out[t] + MARGIN * (out[t] > 0 ? out[t] : in[t]));
            hi[t] = Math.min(WIDEST, in[t] + MARGIN * (in[t] > 0 ? in[t] : out[t]));
        }
        return new Border(grid.timeline().weights(), lo, hi, grid.settings().excessCost());
    }

    public int periods() {
        return weights.length;
    }

    /** Whether any link can carry anything in the period. */
    public boolean isOpen(int t) {
        return hi[t] > lo[t];
    }

    /** One value for each period. */
    public double[] series(IntToDoubleFunction value) {
        double[] series = new double[periods()];
        Arrays.setAll(series, value);
        return series;
    }

    public double clip(double mw, int t) {
        return Math.max(lo[t], Math.min(hi[t], mw));
    }

    /** Σ w · price · mw. */
    public double value(double[] price, double[] mw) {
        double sum = 0;
        for (int t = 0; t < weights.length; t++) {
            sum += weights[t] * price[t] * mw[t];
        }
        return sum;
    }
}
