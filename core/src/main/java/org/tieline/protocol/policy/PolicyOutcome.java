package org.tieline.protocol.policy;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tieline.api.Account;

/**
 * All that is public of a policy and its simulation. Costs are discounted, and prices are not.
 *
 * @param lowerBound of the risk-adjusted cost; null under the confidential method
 * @param years those that are drawn
 * @param totalCosts by simulation, with the price of any bent limit
 * @param prices by bus, each by period
 * @param flowsMw by link, each by period: sent forward less sent in reverse
 * @param riversM3s by border river, each by period
 * @param riverPrices the same rivers' prices downstream, per hm³
 * @param storedGwh the system's stored energy at the end of each stage. With persistent inflows it also counts the
 *     inflow above the mean that the stage promises for later ones
 * @param accounts by area, as means over the simulations. An isolated cost is that of the area's own policy with no
 *     links, on the same paths
 * @param bentRivers the treaty flows that were not kept
 */
public record PolicyOutcome(
        Status status,
        List<PolicyIteration> iterations,
        @Nullable Double lowerBound,
        List<String> years,
        double[] totalCosts,
        List<Fan> prices,
        List<Fan> flowsMw,
        List<Fan> riversM3s,
        List<Fan> riverPrices,
        Fan storedGwh,
        List<Account> accounts,
        List<BentLimit> bentRivers) {
    /** Why the policy is not improved further. */
    public enum Status {
        CONVERGED,
        TIME_LIMIT,
        INTERRUPTED
    }

    public double expectedCost() {
        return Arrays.stream(totalCosts).average().orElseThrow();
    }

    /** The standard error of {@link #expectedCost}. */
    public double expectedCostError() {
        double mean = expectedCost();
        double squares = Arrays.stream(totalCosts)
                .map(cost -> (cost - mean) * (cost - mean))
                .sum();
        return Math.sqrt(squares / (totalCosts.length - 1) / totalCosts.length);
    }
}
