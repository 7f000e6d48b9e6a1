package org.tieline.coordinator;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * The slopes ρ of the curves, by operator and period. Each tracks how steeply the area's marginal cost rises with its
 * exports there, as its answers to curves of different slopes show.
 *
 * @param reach by operator: how far its imports ranged in the first round, in MW
 * @param first by operator: the slope that it began with
 * @param priceMoves a fading sum of the squared differences in price between one round's answers
 * @param flowMoves the same for their imports
 */
record Slopes(double[] reach, double[] first, double[][] slope, double[][] priceMoves, double[][] flowMoves) {
    private static final double MOST_CHANGE = 5;
    private static final double MOST_DRIFT = 1000;

    /** An answer to a curve, with the prices that it implies. */
    record Reply(double[] imports, double[] prices) {}

    /** A slope at which an area's whole reach costs twice the price level. */
    static Slopes initial(Network network, double[] reach, double priceLevel) {
        double[] first = Arrays.stream(reach).map(mw -> 2 * priceLevel / mw).toArray();
        double[][] slope = new double[reach.length][];
        Arrays.setAll(slope, o -> network.series(t -> first[o]));
        return new Slopes(
                reach,
                first,
                slope,
                new double[reach.length][network.periods()],
                new double[reach.length][network.periods()]);
    }

    /**
     * Moves each slope towards (difference in price) / (difference in import).
     *
     * @param replies by operator; the last is to the curve of slope ρ
     */
    Slopes adapt(Network network, List<List<Reply>> replies) {
        double[][] prices = moves(network, priceMoves, replies, Reply::prices);
        double[][] flows = moves(network, flowMoves, replies, Reply::imports);
        double floor = 0.01 * network.meanOfAll(o -> t -> prices[o][t] / slope[o][t] + flows[o][t] * slope[o][t])
                + Double.MIN_NORMAL;
        double[][] next = new double[slope.length][];
        Arrays.setAll(
                next,
                o -> network.series(t -> {
                    double factor =
                            Math.sqrt((prices[o][t] / slope[o][t] + floor) / (flows[o][t] * slope[o][t] + floor));
                    return within(slope[o][t] * within(factor, 1, MOST_CHANGE), first[o], MOST_DRIFT);
                }));
        return new Slopes(reach, first, next, prices, flows);
    }

    private static double[][] moves(
            Network network, double[][] earlier, List<List<Reply>> replies, Function<Reply, double[]> part) {
        double[][] moves = new double[earlier.length][];
        Arrays.setAll(
                moves,
                o -> network.series(t -> {
                    List<Reply> own = replies.get(o);
                    double sum = earlier[o][t] / 2;
                    for (Reply reply : own) {
                        double difference = part.apply(reply)[t] - part.apply(own.get(own.size() - 1))[t];
                        sum += difference * difference;
                    }
                    return sum;
                }));
        return moves;
    }

    private static double within(double value, double centre, double factor) {
        return Math.max(centre / factor, Math.min(centre * factor, value));
    }
}
