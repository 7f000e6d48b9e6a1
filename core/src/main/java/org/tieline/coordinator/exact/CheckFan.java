package org.tieline.coordinator.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.OperatorSeries;
import org.tieline.protocol.Border;
import org.tieline.protocol.Signal;

/**
 * Checks of the same imports at many slightly different prices. Each answer is a move along an edge of the area's cost, and
 * tells that edge's slope exactly. Together they give a master the area's whole cost near those imports.
 *
 * @param prices the master's
 * @param anchor the best prices so far. Each check lies between the two, since a master with few columns overshoots
 * @param widths the bands of the prices
 * @param radius the widest spread, in bands
 */
record CheckFan(
        Network network,
        OperatorSeries imports,
        OperatorSeries prices,
        OperatorSeries anchor,
        OperatorSeries widths,
        double radius) {
    /** How many checks every area gets, besides {@link #held}. */
    static int size(Network network) {
        int slots = Collections.max(network.each(o -> network.border(o).slots()));
        return Math.min(ExactTuning.MOST_SIGNALS, ExactTuning.SIGNALS_PER_SLOT * slots);
    }

    /** A check so wide that the area moves only where it can hardly run the imports. */
    Signal held(int o) {
        return check(o, prices.of(o), holding(o));
    }

    /** Each slot's price is shifted up in one check, and down in another. The same round always draws the same checks. */
    List<Signal> checks(int o, int round) {
        Border border = network.border(o);
        var random = new Random(((long) round * network.operators() + o) * 0x9E3779B97F4A7C15L);
        var shifts =
                new ArrayList<>(IntStream.range(0, 2 * border.slots()).boxed().toList());
        Collections.shuffle(shifts, random);
        int size = size(network);
        int each = (shifts.size() + size - 1) / size;
        double[] holding = holding(o);
        var checks = new ArrayList<Signal>();
        for (int k = 0; k < size; k++) {
            double spread = radius * Math.pow(ExactTuning.NARROWEST, random.nextDouble());
            double way = Math.pow(random.nextDouble(), 2);
            double[] price = border.series(i -> anchor.at(o, i) + way * (prices.at(o, i) - anchor.at(o, i)));
            // Moves within a few periods let the master take one period's gain without another's loss.
            double share = Math.pow(network.periods(), -random.nextDouble());
            boolean[] free = network.marks(t -> random.nextDouble() < share);
            for (int next = k * each; next < (k + 1) * each; next++) {
                int shift = shifts.get(next % shifts.size());
                int i = shift / 2;
                double by = (shift % 2 == 0 ? 1 : -1) * ExactTuning.SHIFT * spread * widths.at(o, i);
                price[i] = Math.max(border.lowestPrice(i), price[i] + by);
                free[border.period(i)] = true;
            }
            // Uneven spreads make the area choose other slots each time to make up for a move.
            checks.add(check(
                    o,
                    price,
                    border.series(i -> (free[border.period(i)] ? spread * widths.at(o, i) : holding[i])
                            * (0.5 + random.nextDouble()))));
        }
        return checks;
    }

    private double[] holding(int o) {
        double mean = network.meanSizeOfPower(prices);
        return network.border(o).series(i -> mean + Math.abs(prices.at(o, i)) + widths.at(o, i));
    }

    Signal check(int o, double[] price, double[] spread) {
        return new Signal.Check(imports.of(o), price, spread, new boolean[price.length]);
    }
}
