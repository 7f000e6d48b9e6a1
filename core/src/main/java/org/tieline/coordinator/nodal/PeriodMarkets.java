package org.tieline.coordinator.nodal;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.tieline.coordinator.bundle.Bundle;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.PricesAndFlows;
import org.tieline.coordinator.master.ArcPrices;
import org.tieline.coordinator.stabilized.SideBySide;
import org.tieline.network.LinkColumns;

/**
 * Finds the flows and prices at which the network meets every slot's {@link SlotResponse}. Each period is a small sparse
 * program. {@link StageBundles} join the blocks of a stage, and a few rows of {@link EnergyBudgets} the stages, so the work
 * grows in proportion to the periods. It proves nothing, and need not be exact.
 *
 * @param last a period in which the solver breaks down keeps these prices and flows
 */
record PeriodMarkets(Network network, PricesAndFlows last, double typicalPrice, int threads) {
    /** The markets after a round. */
    PricesAndFlows clear(Bundle bundle, Responses responses) {
        if (responses.anyProbed() && network.slots() <= NodalTuning.MOST_SLOTS_TOGETHER) {
            MarketProgram program = MarketProgram.ofAllPeriods(network, responses::latest);
            for (int next = 0; next < network.operators(); next++) {
                int o = next;
                responses.probes(o).ifPresent(probes -> {
                    var slots = new CoupledSlots(network, o, bundle, responses, probes);
                    new StageBundles(program, slots, new EnergyBudgets(program, slots)).add();
                });
            }
            PricesAndFlows found = copyOfLast();
            if (program.clear(typicalPrice, found.prices(), found.flows())) {
                return completed(found);
            }
        }
        return clearApart(responses::latest);
    }

    /** Each period by itself. The responses are by operator and slot. */
    PricesAndFlows clearApart(BiFunction<Integer, Integer, SlotResponse> responses) {
        PricesAndFlows found = copyOfLast();
        SideBySide.forEach(
                threads,
                0,
                network.periods(),
                t -> MarketProgram.ofPeriod(network, t, responses).clear(typicalPrice, found.prices(), found.flows()));
        return completed(found);
    }

    private PricesAndFlows copyOfLast() {
        return new PricesAndFlows(
                Arrays.stream(last.prices()).map(double[]::clone).toArray(double[][]::new),
                Arrays.stream(last.flows()).map(double[]::clone).toArray(double[][]::new));
    }

    private PricesAndFlows completed(PricesAndFlows found) {
        LinkColumns.priceDeadEnds(network.grid(), found.prices());
        return new PricesAndFlows(ArcPrices.withinBorders(network, found.prices()), found.flows());
    }
}
