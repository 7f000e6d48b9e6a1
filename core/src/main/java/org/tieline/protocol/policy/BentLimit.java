package org.tieline.protocol.policy;

import java.util.Arrays;
import java.util.Optional;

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
        int stage, String asset, String limit, String unit, double chance, double meanAmount, double price) {
    /**
     * A limit is bent at so many times the dearest deficit, for each MWh that it stands for. Water counts as the energy
     * that it can make, and as 1 MW for each m³/s at least.
     */
    public static final double PRICE_FACTOR = 100;

    /** Less than this, in any unit of the LP, is the solver's rounding. */
    public static final double ROUNDING = 1e-4;

    /** The limit, if any simulation bent it by one of these amounts. */
    public static Optional<BentLimit> of(
            int stage, String asset, String limit, String unit, double[] amounts, double price) {
        double chance =
                (double) Arrays.stream(amounts).filter(amount -> amount > 0).count() / amounts.length;
        return Optional.of(new BentLimit(
                        stage,
                        asset,
                        limit,
                        unit,
                        chance,
                        Arrays.stream(amounts).average().orElseThrow(),
                        price))
                .filter(bent -> chance > 0);
    }
}
