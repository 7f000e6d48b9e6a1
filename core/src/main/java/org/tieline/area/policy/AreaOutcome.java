package org.tieline.area.policy;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tieline.area.kind.PowerKind;
import org.tieline.protocol.policy.BentLimit;
import org.tieline.protocol.policy.Fan;

/**
 * An area's own results of a policy, which are private to it. Every fan is by stage.
 *
 * @param storedGwh as {@link org.tieline.protocol.policy.PolicyOutcome#storedGwh} counts it
 * @param energy each kind of term in its power balance, from demand to net import
 * @param deficitGwh [stage][simulation]; exactly 0 where nothing is shed
 * @param bentCost the part of its mean gross cost that is the price of bent limits
 * @param futures by stage, the cost of the later stages as its reservoirs see it. The last stage has no cuts
 * @param disclosed what it told the coordinator; null under the central method, which pools all data
 */
public record AreaOutcome(
        String area,
        Fan storedGwh,
        List<Lake> reservoirs,
        List<Energy> energy,
        double[][] deficitGwh,
        List<BentLimit> bent,
        double bentCost,
        List<List<FutureCut>> futures,
        @Nullable Disclosed disclosed) {
    /** The levels at which water is valued: from a reservoir's least volume to its most, in even steps. */
    public static final int LEVELS = 11;

    /**
     * A reservoir at the end of each stage.
     *
     * @param levelsHm3 [stage][level]
     * @param valuesPerHm3 [stage][level]: what one more hm³ left at that level saves in the later stages, in money of
     *     that stage, while all other state is at its simulated mean. It is NaN in the last stage
     * @param mwhPerHm3 by stage, the energy that its water can make on its way down through the area; 0 for none
     */
    public record Lake(
            String name,
            double initialHm3,
            Fan volumeHm3,
            double[][] levelsHm3,
            double[][] valuesPerHm3,
            double[] mwhPerHm3) {}

    public record Energy(PowerKind kind, Fan gwh) {}

    /**
     * A row of future.csv: cost − Σ value × volume, in money of its stage. The highest of a stage's cuts is 0 at the mean
     * volumes.
     *
     * @param valuesPerHm3 in the order of {@link #reservoirs}
     */
    public record FutureCut(double cost, double[] valuesPerHm3) {}

    /**
     * How many figures of each kind crossed the border.
     *
     * @param bids answers to prices, each with a stage's imports, one total cost and the total stored energy
     * @param dispatches answers to fixed imports, each with a stage's gross cost and the total stored energy
     */
    public record Disclosed(long bids, long dispatches) {}
}
