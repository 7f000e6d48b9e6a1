package org.tieline.protocol.policy;

/**
 * A hard limit that some simulations could not keep in a stage.
 *
 * @param asset the hydro row, channel, battery, quota or river
 * @param limit its name in the study's tables, such as {@code min_hm3}
 * @param unit of the amount, such as {@code hm3}
 * @param chance the share of the simulations that bent it
 * @param meanAmount over all simulations
 * @param price of each unit, not discounted
 */
public record BentLimit(
        int stage, String asset, String limit, String unit, double chance, double meanAmount, double price) {}
