package org.tieline.coordinator;

import java.util.List;
import java.util.function.Function;

/**
 * The slopes ρ of the curves, by operator and period. Each tracks how steeply the area's marginal cost rises with its
 * exports there, as its answers to curves of different slopes show.
 *
 * @param reach by operator: how far its imports can range, in MW
 * @param priceMoves a fading sum of the squared differences in price between one round's answers
 * @param flowMoves the same for their imports
 */
record Slopes(double[] reach, double[][] slope, double[][] priceMoves, double[][] flowMoves) {
    private static final double MOST_CHANGE = 7;
    private static final double FADE = 0.2;

    /** Where answers differ by less than this share of the mean, the slope stays. */
    private static final double FLOOR = 0.003;

    /** The limits of a slope, in deficit costs over the area's reach. */
    private static final double STEEPEST = 100;

    private static final double FLATTEST = 1e-7;

    /** An answer to a curve, with the prices that it implies. */
    record Reply(double[] imports, double[] prices) {}

    /** Slopes at which an area's whole reach moves its price by about the given ones, [operator][period]. */
    static Slopes from(Network network, double[] reach, double[][] prices) {
        double mean = Math.max(network.meanOfAll(o -> t -> Math.abs(prices[o][t])), network.referencePrice() / 1e4);
        return new Slopes(
                reach,
                network.table(o -> t -> 1.5 * (Math.abs(prices[o][t]) + 0.1 * mean) / reach[o]),
                network.table(o -> t -> 0),
                network.table(o -> t -> 0));
    }

    Slopes with(double[][] others) {
 return new Slopes(reach, others, priceMoves, flowMoves);
}

    double[][] times(Network network, double factor) {
        return network.table(o -> t -> factor * slope[o][t]);
    }

    /**
     * Moves each slope towards (difference in price) / (difference in import).
     *
     * @param replies by operator; the last is to the curve of slope ρ
     */
    Slopes adapt(Network network, List<List<Reply>> replies) {
        double[][] prices = moves(network, priceMoves, replies, Reply::prices);
        double[][] flows = moves(network, flowMoves, replies, Reply::imports);
        double floor = FLOOR * network.meanOfAll(o -> t -> prices[o][t] / slope[o][t] + flows[o][t] * slope[o][t])
                + Double.MIN_NORMAL;
        return new Slopes(
                reach,
                network.table(o -> t -> {
                    double factor =
                            Math.sqrt((prices[o][t] / slope[o][t] + floor) / (flows[o][t] * slope[o][t] + floor));
                    double unit = network.referencePrice() / reach[o];
                    // An area's own costs can put its price far above the deficit cost.
                    double price = Math.abs(
                            replies.get(o).get(replies.get(o).size() - 1).prices()[t]);
                    return clamp(
                            slope[o][t] * clamp(factor, 1 / MOST_CHANGE, MOST_CHANGE),
                            FLATTEST * unit,
                            STEEPEST * Math.max(unit, price / STEEPEST / reach[o]));
                }),
                prices,
                flows);
    }

    private static double[][] moves(
            Network network,

            double[][] earlier,
            List<List<Reply>> replies,
            Function<Reply, double[]> part) {
        return network.table(o -> t -> {
            List<Reply> own = replies.get(o);
            double sum = FADE * earlier[o][t];
            for (Reply reply : own) {
                double difference = part.apply(reply)[t] - part.apply(own.get(own.size() - 1))[t];
                sum += difference * difference;
            }
            return sum;
        });
    }

    static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }
}
