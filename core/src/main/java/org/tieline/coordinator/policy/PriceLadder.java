package org.tieline.coordinator.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Prices below and above a stage's own, from 0 up to that of a deficit, closest together near its own. */
final class PriceLadder {
    /** The rungs below, as shares of the price. */
    private static final double[] BELOW = {0, 0.45, 0.78, 0.94};

    /** The rungs above, but for the top, as rises by a share of it. */
    private static final double[] ABOVE = {0.06, 0.28, 1.2};

    /** The top is at least such a rise, even where the price is already that of a deficit. */
    private static final double TOP = 4;

    /** The index of the first rung above the price. */
    static final int FIRST_ABOVE = BELOW.length;

    private PriceLadder() {}

    /**
     * The rungs in rising order, each by slot. A price near 0, as where water is spilt, rises as the others do.
     *
     * @param deficitCost the least that the top rung is
     */
    static List<double[]> around(double[] prices, double deficitCost) {
        double least = Math.max(
                deficitCost / 1000,
                Arrays.stream(prices).map(Math::abs).average().orElse(0));
        var rungs = new ArrayList<double[]>();
        for (double share : BELOW) {
            rungs.add(Arrays.stream(prices)
                    .map(price -> price - (1 - share) * Math.abs(price))
                    .toArray());
        }
        for (double rise : ABOVE) {
            rungs.add(Arrays.stream(prices)
                    .map(price -> price + rise * Math.max(least, price))
                    .toArray());
        }
        rungs.add(Arrays.stream(prices)
                .map(price -> Math.max(deficitCost, price + TOP * Math.max(least, price)))
                .toArray());
        return rungs;
    }
}
