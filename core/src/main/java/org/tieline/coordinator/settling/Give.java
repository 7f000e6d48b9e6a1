package org.tieline.coordinator.settling;

import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.OperatorSeries;

/**
 * Where the areas are likely to accept other imports at about the same prices, by operator and slot.
 *
 * @param stiffness how steeply the marginal cost rises
 * @param least the least import that is expected to suit the price
 * @param most the most
 */
public record Give(OperatorSeries stiffness, OperatorSeries least, OperatorSeries most) {
    /** Where no limit is expected. */
    public static Give unlimited(Network network, OperatorSeries stiffness) {
        return new Give(
                stiffness,
                network.table(o -> i -> Double.NEGATIVE_INFINITY),
                network.table(o -> i -> Double.POSITIVE_INFINITY));
    }
}
