package org.tieline.coordinator.settling;

import java.util.List;
import java.util.Optional;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.Plan;
import org.tieline.coordinator.bundle.PricesAndFlows;
import org.tieline.coordinator.bundle.Strategy;
import org.tieline.coordinator.postprocess.Proposal;
import org.tieline.network.Bands;
import org.tieline.protocol.Signal;

/** A method that can go on after the cost is proven, until its prices pass a {@link PriceCheck}. */
public interface Settler extends Strategy {
    /** What such a method carries to its next round, which a check may come before. */
    interface Checked extends Memory {
        /** The move to go on with in place of these signals, where a check has failed with conflicts in some periods. */
        Move afterFailedCheck(Network network, List<List<Signal>> signals, boolean[] conflicts);
    }

    /** An end that needs no check, with the plan that the proposal's flows carry. */
    record Verdict(Plan plan, Proposal proposal) {}

    /** Present if this round's own answers decide. */
    default Optional<Verdict> verdict() {
        return Optional.empty();
    }

    /** Whether this round's prices are to be checked. */
    boolean isDue();

    /** Whether a last check has any chance, if the rounds end now. */
    default boolean mayPass() {
        return true;
    }

    /** How far an area's marginal cost may then be from a price with these bands. */
    Bands spread(Bands bands);

    /** See {@link CheckedPrices#negligibleMw}; 0 where every wish counts. */
    double negligibleMw();

    /** The prices and flows to check. */
    PricesAndFlows candidate();

    /** By period, whether its prices are still on the move. */
    boolean[] moving();

    /** Where the areas are likely to give way, in a check with this spread. */
    Give give(Bands spread);
}
