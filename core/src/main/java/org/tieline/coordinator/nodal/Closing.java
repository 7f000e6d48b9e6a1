package org.tieline.coordinator.nodal;

import java.util.List;
import java.util.stream.IntStream;
import org.tieline.coordinator.bundle.MasterColumn;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.OperatorSeries;
import org.tieline.coordinator.bundle.PricesAndFlows;
import org.tieline.coordinator.stabilized.Tuning;
import org.tieline.model.study.Arc;
import org.tieline.network.Bands;
import org.tieline.protocol.PriceBand;

/**
 * The flows to publish with prices that have come to rest in a large mesh with reservoirs. A check would pass slivers of power
 * from one reservoir to the next without end. So the reservoirs are held where they have answered, and a {@link Repair} leaves
 * the slivers to other plants.
 *
 * @param flows [arc][period]
 * @param strained whether that took more than slivers, or a plant or a link that the prices rule out
 */
public record Closing(double[][] flows, boolean strained) {
    /** Imports and flows that differ by fewer MW are the same. */
    private static final double SAME_MW = 1e-6;

    /** What the prices rule out. */
    record Limits(Network network, double[][] prices, Bands bands, double typicalPrice) {
        /** No dearer plant should run in a slot, and above all no load be shed. */
        double ceiling(int o, int i) {
            double price = prices[network.balance(o, i)][network.border(o).period(i)];
            return NodalTuning.CLOSING_CEILING * Math.max(price, typicalPrice);
        }

        boolean loses(int k, int t) {
            Arc arc = network.arcs().get(k);
            return arc.margin(prices, t) < -Tuning.MARGIN_SPREAD * bands.around(prices, arc, t);
        }
    }

    /** {@code held} has, by operator, imports that it can run. */
    static Closing of(
            Network network, Responses responses, List<MasterColumn> held, PricesAndFlows near, double typicalPrice) {
        var limits =
                new Limits(network, near.prices(), network.bands(PriceBand.USUAL_SHARE, near.prices()), typicalPrice);
        double[][] flows = Repair.of(network, responses, held, near.flows(), typicalPrice, limits);
        OperatorSeries before = network.imports(near.flows());
        OperatorSeries after = network.imports(flows);
        double sliver = NodalTuning.CLOSING_CHANGE * network.meanSizeOfPower(before);
        OperatorSeries beyond = network.table(o -> i -> {
            double least = responses.isCoupled(o, i)
                    ? held.get(o).imports()[i]
                    : responses.staircase(o, i).at(limits.ceiling(o, i));
            return Math.max(least - after.at(o, i), Math.abs(after.at(o, i) - before.at(o, i)) - sliver);
        });
        boolean againstMargins = IntStream.range(0, flows.length)
                .anyMatch(k -> IntStream.range(0, network.periods())
                        .anyMatch(t -> limits.loses(k, t)
                                && flows[k][t] > network.arcs().get(k).least().at(t) + SAME_MW));
        return new Closing(flows, againstMargins || beyond.all().anyMatch(mw -> mw > SAME_MW));
    }
}
