package org.tieline.protocol;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The relative distance between a plan's cost and a lower bound, equation (33) of the paper. */
public final class Gap {
    private Gap() {}

    /** (upper − lower) / |upper|, which is below 0 if the bounds cross. It is ±1, not infinite, for a plan that costs 0. */
    public static double of(double lower, double upper) {
        return upper == 0 ? Math.signum(0.0 - lower) : (upper - lower) / Math.abs(upper);
    }

    /** The lower bound to report: the upper one where only rounding, in currency, parts them. */
    public static double lowerBound(double lower, double upper, double rounding) {
        return Math.abs(upper - lower) <= rounding ? upper : lower;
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
