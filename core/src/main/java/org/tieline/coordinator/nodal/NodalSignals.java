package org.tieline.coordinator.nodal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tieline.coordinator.bundle.Bundle;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.OperatorSeries;
import org.tieline.coordinator.stabilized.Slopes;
import org.tieline.coordinator.stabilized.Stabilized;
import org.tieline.model.study.Timeline;
import org.tieline.protocol.Signal;

/**
 * A round's signals, through the prices and the imports that the markets have found.
 *
 * @param residuals by period, in bands
 * @param typicalPrice the size of the prices, and never 0
 */
record NodalSignals(
        Network network,
        Bundle bundle,
        Responses responses,
        OperatorSeries prices,
        OperatorSeries targets,
        double[] residuals,
        double typicalPrice) {

    /** The curves that end each round's signals, as multiples of a slot's slope. */
    static final List<Double> CURVES = List.of(NodalTuning.FLAT, NodalTuning.STEEP, 1.0);

    /**
     * By operator: a price, a fix if there are repaired flows, the {@link Probes} if any slot is coupled, and the curves.
     *
     * @param priced [balance][period]
     * @param repaired [arc][period]
     */
    List<List<Signal>> with(double[][] priced, double @Nullable [][] repaired) {
        Exchanges exchanges = responses.exchanges();
        OperatorSeries slopes = slopes(exchanges);
        OperatorSeries fixed = repaired == null ? null : network.imports(repaired);
        double slack = slack();
        return network.each(o -> {
            var signals = new ArrayList<Signal>(List.of(new Signal.Price(network.of(o, priced))));
            if (fixed != null) {
                signals.add(Stabilized.fix(network, fixed.of(o), prices.of(o), slack));
            }
            if (exchanges.anyCoupled()) {
                signals.addAll(Probes.around(network, bundle, exchanges, o, curve(o, 1, slopes, slack)));
            }
            CURVES.forEach(factor -> signals.add(curve(o, factor, slopes, slack)));
            return signals;
        });
    }

    /**
     * Where reservoirs nearly tie, a trace of a price must still move much power, and at its end a price may jump. So the
     * curves flatten in a stage whose prices have come within a band.
     */
    private OperatorSeries slopes(Exchanges exchanges) {
        OperatorSeries usual = exchanges.slopes(network, prices);
        if (!exchanges.anyCoupled()) {
            return usual;
        }
        double[] shares = network.byPeriod(t -> {
            Timeline.Node node = network.grid().timeline().nodeOf(t);
            double residual =
                    Arrays.stream(residuals, node.first(), node.end()).max().orElseThrow();
            return Slopes.clamp(residual, NodalTuning.FLATTEST_AT_REST, 1);
        });
        return network.table(o -> i -> usual.at(o, i) * shares[network.border(o).period(i)]);
    }

    private Signal.Curve curve(int o, double factor, OperatorSeries slopes, double slack) {
        double[] slope = network.border(o)
                .series(i -> factor > 1 && !responses.isCoupled(o, i)
                        ? Math.max(
                                factor * slopes.at(o, i),
                                responses.staircase(o, i).slopeAcross(targets.at(o, i)))
                        : factor * slopes.at(o, i));
        return new Signal.Curve(prices.of(o), targets.of(o), slope, slack);
    }

    /** Each answer's slack. */
    private double slack() {
        double worth = network.totalWeight() * typicalPrice
                + network.sumOfAll(o -> {
                    double[] answered = bundle.last(o).imports();
                    return i -> Math.abs(prices.at(o, i) * answered[i]);
                });
        double share =
                NodalTuning.ANSWER_SLACK * (responses.exchanges().anyCoupled() ? 1 : NodalTuning.FINER_IF_INDEPENDENT);
        return share * worth / network.operators();
    }
}
