package org.tieline.coordinator.nodal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.OperatorSeries;
import org.tieline.coordinator.stabilized.Slopes;
import org.tieline.protocol.Border;

/**
 * What the answers have shown of each exchange, by {@link Network#exchange}.
 *
 * @param coupled whether its slots depend on others, as through a reservoir. A river's always do
 * @param reach how far its imports can range at ordinary prices
 */
public record Exchanges(boolean[] coupled, double[] reach) {
    /** The least reach, as a share of the widest. A bus that has only load has none. */
    private static final double LEAST_REACH = 0.01;

    static Exchanges unknown(Network network) {
        return new Exchanges(new boolean[network.exchanges()], new double[network.exchanges()]);
    }

    Exchanges after(Network network, Samples samples) {
        boolean[] marks = coupled.clone();
        double[] ranges = reach.clone();
        for (int o = 0; o < network.operators(); o++) {
            Border border = network.border(o);
            for (int i = 0; i < border.slots(); i++) {
                int e = network.exchange(o, i);
                marks[e] = marks[e] || (border.period(i) == 0 && (border.isWater(i) || samples.showCoupling(o, i)));
                DoubleSummaryStatistics imports = samples.ordinary(o, i);
                ranges[e] = Math.max(ranges[e], Math.min(Network.UNLIMITED_MW, imports.getMax() - imports.getMin()));
            }
        }
        double least = Math.max(LEAST_REACH * Arrays.stream(ranges).average().orElseThrow(), LEAST_REACH);
        return new Exchanges(
                marks,
                Arrays.stream(ranges).map(range -> Math.max(range, least)).toArray());
    }

    boolean anyCoupled() {
        return IntStream.range(0, coupled.length).anyMatch(e -> coupled[e]);
    }

    /** Slopes at which an exchange's whole reach moves its price by a share of what it is. */
    OperatorSeries slopes(Network network, OperatorSeries prices) {
        double floor = NodalTuning.SLOPE_FLOOR * network.meanSizeOfPower(prices);
        OperatorSeries sizes = network.table(
                o -> i -> Math.abs(prices.at(o, i)) + (network.border(o).isWater(i) ? 0 : floor));
        return Slopes.from(network, reach, sizes)
                .slope()
                .times(anyCoupled() ? NodalTuning.SLOPE_IF_COUPLED : NodalTuning.SLOPE);
    }
}
