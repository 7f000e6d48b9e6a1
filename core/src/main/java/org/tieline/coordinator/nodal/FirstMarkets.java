package org.tieline.coordinator.nodal;

import java.util.List;
import java.util.function.DoubleFunction;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.OperatorSeries;
import org.tieline.coordinator.bundle.PricesAndFlows;
import org.tieline.coordinator.stabilized.Slopes;

/**
 * The markets after round 1. The middle of its ladder tells how much a coupled slot can give, but not at what price. So they are
 * cleared with a guess, and then again with one that is nearer to the prices that this gave.
 */
final class FirstMarkets {
    private FirstMarkets() {}

    static PricesAndFlows clear(Network network, Responses responses, List<List<Slopes.Reply>> ladder, int threads) {
        OperatorSeries given = network.table(
                o -> i -> ladder.get(o).get(ladder.get(o).size() / 2).imports()[i]);
        DoubleFunction<PricesAndFlows> markets = price -> {
            OperatorSeries slopes = responses.exchanges().slopes(network, network.table(o -> i -> price));
            return new PeriodMarkets(network, PricesAndFlows.zero(network), price, threads)
                    .clearApart((o, i) ->
                            responses.through(new SlotResponse.Sample(given.at(o, i), price), slopes.at(o, i), o, i));
        };
        double guess = network.referencePrice() / 10;
        PricesAndFlows first = markets.apply(guess);
        double[] found = network.ofOperators(first.prices()).all().sorted().toArray();
        return responses.exchanges().anyCoupled()
                ? markets.apply(Math.max(Math.sqrt(guess * Math.abs(found[found.length / 2])), guess / 10))
                : first;
    }
}
