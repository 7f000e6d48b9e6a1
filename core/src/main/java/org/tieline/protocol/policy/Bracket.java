package org.tieline.protocol.policy;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Where a stored energy lies among rising levels. Beyond the first or the last, it counts as that one.
 *
 * @param low the level below
 * @param high the next, or the same if there is only one
 * @param share of the way from the one to the other
 */
public record Bracket(int low, int high, double share) {
    public static Bracket of(double[] levels, double gwh) {
        int found = Arrays.binarySearch(levels, gwh);
        int low = Math.max(0, Math.min(levels.length - 2, found < 0 ? -found - 2 : found));
        return levels.length == 1
                ? new Bracket(0, 0, 0)
                : new Bracket(
                        low, low + 1, Math.max(0, Math.min(1, (gwh - levels[low]) / (levels[low + 1] - levels[low]))));
    }

    /** Interpolates a figure that is known by level. */
    public double of(IntToDoubleFunction byLevel) {
        return (1 - share) * byLevel.applyAsDouble(low) + share * byLevel.applyAsDouble(high);
    }
}
