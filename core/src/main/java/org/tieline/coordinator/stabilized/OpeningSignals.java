package org.tieline.coordinator.stabilized;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.coordinator.bundle.Bundle;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.OperatorSeries;
import org.tieline.protocol.Signal;
import org.tieline.protocol.WarmStart;

/** Round 1 of the stabilized method, which sounds out each area before anything is known of its costs. */
public final class OpeningSignals {
    private final Network network;
    private final double[] size;

    public OpeningSignals(Network network) {
        this.network = network;
        size = IntStream.range(0, network.operators()).mapToDouble(this::size).toArray();
    }

    /** A guess at an area's size in MW: what its links can carry in the weaker direction, or in the only one. */
    private double size(int operator) {
        double[] in = network.grid().importCapacity(network.area(operator));
        double[] out = network.grid().exportCapacity(network.area(operator));
        double mean = network.mean(t -> in[t] * out[t] > 0 ? Math.min(in[t], out[t]) : in[t] + out[t]);
        return mean > Network.UNLIMITED_MW ? Tuning.UNKNOWN_SIZE_MW : mean > 0 ? mean : 1;
    }

    /** Alone, a price of 0, a steep curve that finds the marginal costs near x = 0, a ladder, and the pre-process. */
    public List<Signal> signals(int operator, List<WarmStart> warmStarts) {
        double[] zero = new double[network.periods()];
        double top = network.referencePrice();
        var signals = new ArrayList<Signal>(List.of(new Signal.Alone(), new Signal.Price(zero)));
        warmStarts.forEach(start -> signals.add(new Signal.Price(start.prices()[network.area(operator)])));
        signals.add(new Signal.Curve(
                zero,
                zero,
                network.series(t -> Tuning.OPENING_STEEPNESS * top / size[operator]),
                slack(operator, top / 10)));
        for (int k = 0; k < Tuning.RUNGS; k++) {
            double price = top / Math.pow(Tuning.RUNG_RATIO, k);
            signals.add(new Signal.Curve(
                    network.series(t -> price),
                    zero,
                    network.series(t -> price / size[operator]),
                    slack(operator, price)));
        }
        warmStarts.stream()
                .skip(Math.max(0, warmStarts.size() - Tuning.FULL_WARM_STARTS))
                .forEach(start -> signals.addAll(around(operator, start)));
        return signals;
    }

    /** The signals of a later round, centred on earlier results. */
    private List<Signal> around(int operator, WarmStart start) {
        double[] price = start.prices()[network.area(operator)];
        double[][] flows = start.flows();
        double[] target =
                flows == null ? new double[price.length] : network.grid().netImports(flows)[network.area(operator)];
        double[] slope = Slopes.from(network, size, network.ofOperators(start.prices()))
                .slope()
                .of(operator);
        double slack = slack(operator, network.mean(t -> slope[t]) * size[operator] / 10);
        var signals = new ArrayList<Signal>(List.of(Stabilized.fix(network, target, price, slack)));
        for (double factor : new double[] {Tuning.SLOPE_RATIO, 1 / Tuning.SLOPE_RATIO, 1}) {
            signals.add(new Signal.Curve(price, target, network.series(t -> factor * slope[t]), slack));
        }
        return signals;
    }

    private double slack(int operator, double price) {
        return Tuning.OPENING_SLACK * price * Math.min(size[operator], Tuning.MODEST_MW) * network.totalWeight();
    }

    /** Slopes for the first steps, the same in every period, at the mean level of some prices. */
    Slopes firstSlopes(List<List<Slopes.Reply>> replies, OperatorSeries prices) {
        double lowestRung = network.referencePrice() / Math.pow(Tuning.RUNG_RATIO, Tuning.RUNGS - 1);
        double level = Math.max(network.meanOfAll(o -> t -> Math.abs(prices.at(o, t))), lowestRung);
        return Slopes.from(network, reach(replies), network.table(o -> t -> level));
    }

    /** Each operator's reach: the root mean square range of its imports over the curves, and at most its size. */
    private double[] reach(List<List<Slopes.Reply>> replies) {
        return reachOf(network.each(
                o -> replies.get(o).stream().map(Slopes.Reply::imports).toList()));
    }

    /** The reach over all of each operator's answers so far. */
    public double[] reach(Bundle bundle) {
        return reachOf(network.each(
                o -> bundle.newest(o).map(vertex -> vertex.point().imports()).toList()));
    }

    private double[] reachOf(List<List<double[]>> answers) {
        double[] ranges = IntStream.range(0, size.length)
                .mapToDouble(o -> Math.min(size[o], Math.sqrt(network.mean(t -> {
                    var imports = answers.get(o).stream()
                            .mapToDouble(series -> series[t])
                            .summaryStatistics();
                    return Math.pow(imports.getMax() - imports.getMin(), 2);
                }))))
                .toArray();
        double widest = Arrays.stream(ranges).max().orElse(0);
        return IntStream.range(0, size.length)
                .mapToDouble(o -> Math.max(ranges[o], Math.max(widest / 1000, size[o] / 1e6)))
                .toArray();
    }
}
