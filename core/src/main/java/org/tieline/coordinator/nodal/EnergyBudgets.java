package org.tieline.coordinator.nodal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tieline.coordinator.bundle.Bundle;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.OperatorSeries;
import org.tieline.coordinator.bundle.Vertex;

/**
 * What ties the periods together at a coupled exchange. A reservoir moves its energy from one period to another easily, but
 * has only so much in all. Lines by slot take it for as flexible in total as in each period, and so would need many rounds
 * to find the level of the prices. So a change in an exchange's mean import moves all its prices by a further slope.
 *
 * @param slopes by {@link Network#exchange}; 0 where the slots are independent
 * @param answered the imports from which the change is counted
 * @param shares each period's share in a mean: that of its expected hours, since energy is not discounted
 */
record EnergyBudgets(double[] slopes, OperatorSeries answered, double[] shares) {
    /** Keeps a ratio of differences finite where the answers are all alike. */
    private static final double TRACE = 1e-12;

    /**
     * The budgets that the newest answers show; empty if nothing ties the periods, or they are too large to clear together.
     *
     * @param usual the slopes of the slots
     */
    static Optional<EnergyBudgets> of(Network network, Bundle bundle, Exchanges exchanges, OperatorSeries usual) {
        if (!exchanges.anyCoupled() || network.periods() == 1 || network.slots() > NodalTuning.MOST_SLOTS_TOGETHER) {
            return Optional.empty();
        }
        double[] hours = network.byPeriod(
                t -> network.weight(t) / network.grid().timeline().nodeOf(t).discount());
        double total = Arrays.stream(hours).sum();
        var budgets = new EnergyBudgets(
                new double[network.exchanges()],
                network.table(o -> i -> bundle.last(o).imports()[i]),
                network.byPeriod(t -> hours[t] / total));
        for (int o = 0; o < network.operators(); o++) {
            List<Vertex> curves = bundle.newest(o)
                    .filter(vertex -> vertex.origin() == Vertex.Origin.CURVE && vertex.cut() != null)
                    .limit(NodalTuning.BUDGET_MEMORY)
                    .toList();
            for (int first = 0; first < network.border(o).slots(); first += network.periods()) {
                if (exchanges.coupled()[network.exchange(o, first)]) {
                    budgets.slopes[network.exchange(o, first)] = Math.min(
                            budgets.slopeShownBy(curves, first),
                            NodalTuning.STEEPEST_BUDGET * budgets.mean(usual.of(o), first));
                }
            }
        }
        return Optional.of(budgets);
    }

    /** How far the mean marginal cost differs among some answers, for each MW by which the mean import does. */
    private double slopeShownBy(List<Vertex> curves, int first) {
        return spread(
                        curves,
                        vertex -> mean(Objects.requireNonNull(vertex.cut()).price(), first))
                / spread(curves, vertex -> mean(vertex.point().imports(), first));
    }

    private static double spread(List<Vertex> curves, ToDoubleFunction<Vertex> value) {
        double[] values = curves.stream().mapToDouble(value).toArray();
        return TRACE
                + Arrays.stream(values).map(one -> Math.abs(one - values[0])).sum();
    }

    /** The mean over the exchange that starts at a slot. */
    private double mean(double[] series, int first) {
        return IntStream.range(0, shares.length)
                .mapToDouble(t -> shares[t] * series[first + t])
                .sum();
    }
}
