package org.tieline.coordinator.policy;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tieline.network.policy.Trade;
import org.tieline.protocol.policy.PolicySignal;

/**
 * The search for one case's prices, by the paper's method on a single stage. Slots are those of all operators, end to end.
 *
 * @param asks the prices to ask about next; none once it is cleared
 * @param prices the last master's, or at first a guess
 * @param reach how far the next master's prices may lie from those
 * @param bids by operator, its answers so far
 * @param plan the last master's, if it balanced without help
 */
public record Clearing(
        PolicySignal.Case situation,
        List<double[]> asks,
        double[] prices,
        double[] reach,
        List<List<Bid>> bids,
        @Nullable Plan plan) {
    /** An area's imports in its own slots, and its total cost with them. */
    public record Bid(double[] imports, double cost) {}

    /**
     * A mix of bids that the network can carry.
     *
     * @param imports by slot
     * @param values by operator, the cost of its mix with its imports paid for. No bid is lower if the prices are right
     */
    public record Plan(Trade trade, double[] imports, double[] values) {}

    boolean isCleared() {
        return asks.isEmpty();
    }

    Plan cleared() {
        return Objects.requireNonNull(plan);
    }
}
