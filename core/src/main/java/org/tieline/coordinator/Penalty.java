package org.tieline.coordinator;

import org.tieline.api.InfeasibleException;
import org.tieline.protocol.Infeasible;

/** The price of artificial border power, which keeps the master feasible until the areas' answers fit together. */
final class Penalty {
    /** In multiples of the highest public price. */
    private static final double FIRST = 20;

    private static final double CEILING = 200_000;

    private Penalty() {}

    static double first(Network network) {
        return FIRST * network.dearestPrice();
    }

    /**
     * Raises the penalty tenfold when the bounds are about to meet with artificial power in use.
     *
     * @throws InfeasibleException if it is at its ceiling, and no feasible plan is known
     */
    static double next(Network network, double penalty, Master.Choice master, Bounds bounds) {
        double distance =
                master.cost() + master.artificialCost() - bounds.proof().bound();
        if (master.artificialCost() == 0 || distance > master.artificialCost() / 2) {
            return penalty;
        }
        if (2 * penalty < CEILING * network.dearestPrice()) {
            return 10 * penalty;
        }
        if (bounds.plan() == null) {
            throw Infeasible.together();
        }
        return penalty;
    }
}
