package org.tieline.coordinator.nodal;

import java.util.List;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.master.FlowProgram;
import org.tieline.coordinator.settling.CheckPolicy;
import org.tieline.coordinator.stabilized.Tuning;
import org.tieline.network.Bands;

/**
 * When and how the rounds of {@link Nodal} end once the cost is proven: by a check, exact rounds or a {@link Closing}, or unsettled.
 *
 * @param residuals the largest after each round, this one included
 * @param failed for each check or closing that has failed, how many rounds had gone before
 */
record NodalEnding(Network network, boolean anyCoupled, List<Double> residuals, List<Integer> failed) {
    /** Where many slots are coupled, a check takes many exchanges, and more rounds seldom help it. It is made once at most. */
    boolean isHardToCheck() {
        return FlowProgram.isLarge(network) && anyCoupled;
    }

    /** Not with a river: an area might run a repair's water only by shedding load, which the coordinator would not see. */
    private boolean closes() {
        return isHardToCheck()
                && !network.topology().isTransport()
                && network.grid().rivers().isEmpty();
    }

    boolean isCheckDue() {
        return !closes()
                && residuals.size() >= failed.stream().reduce(0, Math::max) + Tuning.ROUNDS_BETWEEN_CHECKS
                && residual() <= NodalTuning.READY / (1 + failed.size());
    }

    boolean needsExactRounds() {
        return anyCoupled
                && !isHardToCheck()
                && (residual() <= Tuning.READY_IN_MESH || residuals.size() >= NodalTuning.ROUNDS_IF_SMALL);
    }

    boolean mayPassCheck() {
        return !isHardToCheck() || (!closes() && residual() <= Tuning.READY_IN_MESH);
    }

    Bands spread(Bands bands) {
        return bands.times(
                isHardToCheck() || failed.size() >= Tuning.STRICT_CHECKS ? Tuning.SPREAD : Tuning.STRICT_SPREAD);
    }

    boolean isClosingDue() {
        return closes() && residual() <= NodalTuning.AT_REST;
    }

    /** Whether no round is to follow this one. */
    boolean isOver() {
        return isClosingDue()
                ? failed.size() >= NodalTuning.MOST_CLOSINGS
                : CheckPolicy.hasStalled(residuals, failed, Tuning.SETTLING_PATIENCE)
                        || (isHardToCheck() && isCheckDue());
    }

    private double residual() {
        return residuals.get(residuals.size() - 1);
    }
}
