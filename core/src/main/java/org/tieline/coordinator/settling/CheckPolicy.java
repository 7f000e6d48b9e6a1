package org.tieline.coordinator.settling;

import java.util.Arrays;
import java.util.List;
import org.tieline.coordinator.bundle.Bounds;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.OperatorSeries;
import org.tieline.coordinator.master.FlowProgram;
import org.tieline.coordinator.stabilized.Tuning;
import org.tieline.model.study.Timeline;
import org.tieline.network.Bands;
import org.tieline.protocol.PriceBand;

/**
 * When the prices are checked, with which plan, and how strictly. A check that fails costs rounds.
 *
 * @param residuals the largest after each settling round, this one included
 * @param failed for each check that has failed, how many settling rounds had gone before
 */
public record CheckPolicy(Network network, Bounds bounds, List<Double> residuals, List<Integer> failed) {
    /** Whether the residual has not halved in so many rounds, or too many checks have failed. */
    public static boolean hasStalled(List<Double> residuals, List<Integer> failed, int patience) {
        return Residuals.haveStalled(residuals, patience) || failed.size() >= Tuning.MOST_CHECKS;
    }

    public boolean isDue() {
        if (takesLowerBoundPrices()) {
            return true;
        }
        int rounds = residuals.size();
        if (!failed.isEmpty() && rounds < failed.get(failed.size() - 1) + Tuning.ROUNDS_BETWEEN_CHECKS) {
            return false;
        }
        double residual = residuals.get(rounds - 1);
        if (!FlowProgram.isLarge(network)) {
            double eased = Math.pow(Tuning.READY_EASING, Math.max(0, rounds - Tuning.READY_EASES_AFTER));
            return residual <= Math.min(Tuning.READY, strictness() * Tuning.READY_IF_SMALL * eased);
        }
        if (!network.topology().isTransport()) {
            return residual <= Tuning.READY_IN_MESH / (1 + failed.size());
        }
        return network.grid().timeline().hasScenarios()
                ? rounds > 1 && Math.max(residual, residuals.get(rounds - 2)) <= Tuning.READY
                : residual <= Tuning.READY;
    }

    /** Exact bounds come with an exact plan, which is checked every other time in place of the step's flows. */
    boolean takesBestPlan() {
        return failed.size() % 2 == 0
                && bounds.distance() <= Math.max(Tuning.EXACT_GAP * Math.abs(bounds.upper()), bounds.rounding(network));
    }

    /**
     * Their prices get the first try, unless some period weighs too little to matter to them. Nor do they on a tree, where
     * an error that passes the check can make a wrong water value in a branch.
     */
    public boolean takesLowerBoundPrices() {
        Timeline timeline = network.grid().timeline();
        return failed.isEmpty()
                && !timeline.hasScenarios()
                && takesBestPlan()
                && Arrays.stream(timeline.weights())
                        .allMatch(weight -> weight >= Tuning.WEIGHTLESS * timeline.meanWeight());
    }

    /** How far an area's marginal cost may be from a price with these bands. */
    public Bands spread(Bands bands) {
        PriceBand part = FlowProgram.isLarge(network) || failed.size() >= Tuning.STRICT_CHECKS
                ? Tuning.SPREAD
                : new PriceBand(strictness() * Tuning.STRICT_SPREAD.share(), Tuning.STRICT_SPREAD.floor());
        return bands.times(part);
    }

    /**
     * A turbine ties a river to a bus, and a loop ties buses together. Areas can then pass small wishes round without end,
     * so those do not count against the prices.
     */
    public static double negligibleMw(Network network, OperatorSeries imports) {
        return isTied(network) ? Tuning.NEGLIGIBLE_WISH * network.meanSizeOfPower(imports) : 0;
    }

    /** Whether the study has a mesh, a corridor, a river or an area of several buses. */
    public static boolean isTied(Network network) {
        return !network.topology().isTransport() || network.exchanges() > network.operators();
    }

    /** In a mesh or on a river, a price can be a small difference of others, and so needs them more exactly. */
    private double strictness() {
        return network.topology().isTransport() ? 1 : Tuning.MESH_STRICTNESS;
    }
}
