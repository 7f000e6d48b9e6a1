package org.tieline.coordinator.stabilized;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.tieline.coordinator.bundle.Bundle;
import org.tieline.coordinator.bundle.MasterColumn;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.OperatorSeries;
import org.tieline.protocol.Signal;

/**
 * The slopes ρ of the curves, by operator and period. Each tracks how steeply the area's marginal cost rises with its
 * exports there, as its answers to curves of different slopes show.
 *
 * @param reach by operator: how far its imports can range, in MW
 * @param priceMoves a fading sum of the squared differences in price between one round's answers
 * @param flowMoves the same for their imports
 */
public record Slopes(double[] reach, OperatorSeries slope, OperatorSeries priceMoves, OperatorSeries flowMoves) {
    /** An answer to a curve, with the prices that it implies. */
    record Reply(double[] imports, double[] prices) {}

    /** By operator, the answers to the curves among this round's signals. */
    public static List<List<Reply>> replies(Network network, Bundle bundle, List<List<Signal>> sent) {
        return network.each(o -> {
            List<Signal> signals = sent.get(o);
            // An area that cannot run alone leaves no column for its first signal, so they are counted from the end.
            int first = signals.get(0) instanceof Signal.Alone ? 1 : 0;
            List<MasterColumn> answers = bundle.lastAnswers(o, signals.size() - first);
            var replies = new ArrayList<Reply>();
            for (int k = first; k < signals.size(); k++) {
                if (signals.get(k) instanceof Signal.Curve curve) {
                    double[] imports = answers.get(k - first).imports();
                    replies.add(new Reply(imports, network.series(t -> curve.priceAt(imports[t], t))));
                }
            }
            return replies;
        });
    }

    /** Slopes at which an area's whole reach moves its price by about the given ones. */
    public static Slopes from(Network network, double[] reach, OperatorSeries prices) {
        double mean = Math.max(network.meanOfAll(o -> t -> Math.abs(prices.at(o, t))), network.referencePrice() / 1e4);
        return new Slopes(
                reach,
                network.table(o -> t ->
                        Tuning.FIRST_SLOPE * (Math.abs(prices.at(o, t)) + Tuning.FIRST_SLOPE_FLOOR * mean) / reach[o]),
                network.table(o -> t -> 0),
                network.table(o -> t -> 0));
    }

    public Slopes with(OperatorSeries others) {
        return new Slopes(reach, others, priceMoves, flowMoves);
    }

    /**
     * Moves each slope towards (difference in price) / (difference in import).
     *
     * @param replies by operator; the last is to the curve of slope ρ
     */
    public Slopes adapt(Network network, List<List<Reply>> replies) {
        OperatorSeries prices = moves(network, priceMoves, replies, Reply::prices);
        OperatorSeries flows = moves(network, flowMoves, replies, Reply::imports);
        double floor = Tuning.NOISE_FLOOR
                        * network.meanOfAll(
                                o -> t -> prices.at(o, t) / slope.at(o, t) + flows.at(o, t) * slope.at(o, t))
                + Double.MIN_NORMAL;
        return new Slopes(
                reach,
                network.table(o -> t -> {
                    double factor = Math.sqrt(
                            (prices.at(o, t) / slope.at(o, t) + floor) / (flows.at(o, t) * slope.at(o, t) + floor));
                    double unit = network.referencePrice() / reach[o];
                    // An area's own costs can put its price far above the deficit cost.
                    double price = Math.abs(
                            replies.get(o).get(replies.get(o).size() - 1).prices()[t]);
                    return clamp(
                            slope.at(o, t) * clamp(factor, 1 / Tuning.MOST_SLOPE_CHANGE, Tuning.MOST_SLOPE_CHANGE),
                            Tuning.FLATTEST * unit,
                            Tuning.STEEPEST * Math.max(unit, price / Tuning.STEEPEST / reach[o]));
                }),
                prices,
                flows);
    }

    private static OperatorSeries moves(
            Network network, OperatorSeries earlier, List<List<Reply>> replies, Function<Reply, double[]> part) {

        return network.table(o -> t -> {
            List<Reply> own = replies.get(o);
            double sum = Tuning.FADE * earlier.at(o, t);
            for (Reply reply : own) {
                double difference = part.apply(reply)[t] - part.apply(own.get(own.size() - 1))[t];
                sum += difference * difference;
            }
            return sum;
        });
    }

    public static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }
}
