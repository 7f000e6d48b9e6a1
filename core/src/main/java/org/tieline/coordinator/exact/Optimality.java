package org.tieline.coordinator.exact;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.OperatorSeries;
import org.tieline.coordinator.bundle.Plan;
import org.tieline.coordinator.bundle.PricesAndFlows;
import org.tieline.model.study.Arc;
import org.tieline.network.Bands;
import org.tieline.protocol.Answer;
import org.tieline.protocol.Signal;

/**
 * The test that ends the exact rounds: the conditions of the central optimum, to within a very narrow spread.
 *
 * @param share the price tolerance
 * @param still in how many rounds the prices have hardly moved, and yet not passed
 */
public record Optimality(Network network, double share, int still) {
    /** What a balance that is no area's exchange may be left with, in MW. */
    private static final double BALANCED_MW = 1e-6;

    /** The plan that the areas' first answers make, if every area accepts its imports and the flows suit the prices. */
    public Optional<Plan> plan(PricesAndFlows asked, List<List<Answer>> all) {
        List<Answer> answers = network.each(o -> all.get(o).get(0));
        OperatorSeries imports = network.imports(asked.flows());
        boolean accepted = network.table(o -> i -> answers.get(o).imports()[i] - imports.at(o, i))
                .all()
                .allMatch(mw -> Math.abs(mw) <= Signal.Check.SLIVER / 2);
        return accepted && isBalanced(asked.flows()) && suitsTheMargins(asked)
                ? Optional.of(Plan.of(answers, network.grid().linkCost(asked.flows())))
                : Optional.empty();
    }

    /** How far an area's marginal cost may be from each of these prices, [balance][period]. */
    double[][] spreads(double[][] prices) {
        double wider = Math.min(
                ExactTuning.WIDEST_SPREAD / ExactTuning.FIRST_SPREAD,
                Math.pow(ExactTuning.WIDENING, Math.max(0, still - ExactTuning.STILL_ROUNDS)));
        Bands bands = network.bands(share, prices);
        double leastCost = ExactTuning.LEAST_SPREAD_COST * network.costUnit(network.ofOperators(prices));
        return IntStream.range(0, prices.length)
                .mapToObj(balance -> network.byPeriod(t -> wider
                        * Math.max(
                                ExactTuning.FIRST_SPREAD * bands.around(prices, balance, t),
                                leastCost / network.weight(t))))
                .toArray(double[][]::new);
    }

    /** With 0 for the prices of buses and rivers that the test cannot tell from it. Their noise would show in a water value. */
    PricesAndFlows withExactZeros(PricesAndFlows position) {
        double[][] prices = position.prices();
        double[][] spreads = spreads(prices);
        return new PricesAndFlows(
                IntStream.range(0, prices.length)
                        .mapToObj(b -> network.byPeriod(
                                t -> b < network.topology().corridor(0) && Math.abs(prices[b][t]) <= spreads[b][t]
                                        ? 0
                                        : prices[b][t]))
                        .toArray(double[][]::new),
                position.flows());
    }

    private boolean isBalanced(double[][] flows) {
        double[][] left = network.topology().netImports(flows);
        return IntStream.range(0, left.length)
                .filter(balance -> !network.topology().isExchange(balance))
                .allMatch(balance -> Arrays.stream(left[balance]).allMatch(mw -> Math.abs(mw) <= BALANCED_MW));
    }

    /** Whether each arc is full where it earns a margin, and empty where it loses one. */
    private boolean suitsTheMargins(PricesAndFlows asked) {
        double[][] spreads = spreads(asked.prices());
        return IntStream.range(0, network.arcs().size()).allMatch(k -> {
            Arc arc = network.arcs().get(k);
            return IntStream.range(0, network.periods()).allMatch(t -> {
                double margin = arc.margin(asked.prices(), t);
                double limit = (margin > 0 ? arc.most() : arc.least()).at(t);
                return Math.abs(margin) <= spreads[arc.end()][t]
                        || Math.abs(limit - asked.flows()[k][t]) <= Signal.Check.SLIVER;
            });
        });
    }
}
