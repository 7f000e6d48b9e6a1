package org.tieline.coordinator.policy;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tieline.network.policy.Trade;
import org.tieline.protocol.policy.PolicySignal;

/**
 * The search for one case's prices, by the paper's method on a single stage. Slots are those of all operators, end to end.
 *
 * @param restarts how often it has begun again, as the stored energy was not what the areas were told to expect
 * @param asks the prices to ask about next
 * @param prices the last master's, or at first a guess
 * @param reach how far the next master's prices may lie from those
 * @param bids by operator, its answers so far
 * @param plan the last master's, if it balanced without help
 */
public record Clearing(
        PolicySignal.Case situation,
        Step step,
        int restarts,
        List<double[]> asks,
        double[] prices,
        double[] reach,
        List<List<Bid>> bids,
        @Nullable Plan plan) {
    /** What its asks are for. */
    public enum Step {
        SEARCHING,
        /** It is cleared, and asks about prices further off, so that curves can be drawn from the bids. */
        SURVEYING,
        CLEARED
    }

    /** An area's imports in its own slots, and with them its total cost and its stored energy. */
    public record Bid(double[] imports, double cost, double storedGwh) {}

    /**
     * A mix of bids that the network can carry.
     *
     * @param imports by slot
     * @param values by operator, the cost of its mix with its imports paid for. No bid is lower if the prices are right
     */
    public record Plan(Trade trade, double[] imports, double[] values, double storedGwh) {}

    /** The same plan, at another step. */
    Clearing at(Step next, List<double[]> nextAsks, List<List<Bid>> known) {
        return new Clearing(situation, next, restarts, nextAsks, prices, reach, known, plan);
    }

    boolean isCleared() {
        return step == Step.CLEARED;
    }

    Plan cleared() {
        return Objects.requireNonNull(plan);
    }
}
