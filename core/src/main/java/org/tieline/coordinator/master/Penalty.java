package org.tieline.coordinator.master;

import org.tieline.coordinator.bundle.Bounds;
import org.tieline.coordinator.bundle.Network;

/** The price of artificial border power, which keeps the master feasible until the areas' answers fit together. */
public final class Penalty {
    /** The first penalty and the highest, in multiples of the highest public price. */
    private static final double FIRST = 20;

    private static final double CEILING = 2e12;

    private Penalty() {}

    public static double first(Network network) {
        return FIRST * network.dearestPrice();
    }

    /** Raises the penalty tenfold when the bounds are about to meet with artificial power in use. */
    public static double next(Network network, double penalty, Master.Choice master, Bounds bounds) {
        double distance =
                master.cost() + master.artificialCost() - bounds.proof().bound();
        if (master.artificialCost() == 0 || distance > master.artificialCost() / 2) {
            return penalty;
        }
        return isAtCeiling(network, penalty) ? penalty : 10 * penalty;
    }

    public static boolean isAtCeiling(Network network, double penalty) {
        return 2 * penalty >= CEILING * network.dearestPrice();
    }
}
