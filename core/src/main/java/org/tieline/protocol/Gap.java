package org.tieline.protocol;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The relative distance between a plan's cost and a lower bound, equation (33) of the paper. */
public final class Gap {
    /** An optimum near 0 is measured against this share of the isolated cost. */
    private static final double ISOLATED_SHARE = 0.001;

    private Gap() {}

    /** The gap. It is 1, not infinite, where a bound below 0 meets a plan and an isolated cost that are both 0. */
    public static double of(double lower, double upper, @Nullable Double isolated) {
        double scale = Math.max(Math.abs(upper), isolated == null ? 0 : ISOLATED_SHARE * Math.abs(isolated));
        return upper <= lower ? 0 : scale == 0 ? 1 : (upper - lower) / scale;
    }

    /** The isolated cost of the whole system; null if an area has none. */
    public static @Nullable Double isolatedTotal(List<@Nullable Double> byArea) {
        double total = 0;
        for (Double cost : byArea) {
            if (cost == null) {
                return null;
            }
            total += cost;
        }
        return total;
    }
}
