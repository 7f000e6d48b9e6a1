package org.tieline.coordinator;

import java.util.List;
import java.util.function.Function;
import org.tieline.protocol.PriceBand;

/**
 * How the slopes adapt while the prices settle. Unlike {@link Slopes#adapt}, it measures each period by its own price's
 * band, so that cheap and light periods adapt as readily as those that make the cost.
 */
record SettlingSlopes(Network network, double[][] prices, PriceBand band) {
    private static final double FADE = 0.35;
    private static final double MOST_CHANGE = 7;

    /** Where answers differ by less than this share of the mean, the slope stays. */
    private static final double FLOOR = 0.003;

    // The limits of a slope, in about the price over the area's reach.
    private static final double FLATTEST = 0.01;
    private static final double STEEPEST = 1000;

    /** A price that keeps creeping one way is held back by too flat a slope, and an import by too steep a one. */
    private static final double CREEP_FACTOR = 1.5;

    /** The prices and imports of a step, [operator][period]. */
    record Centre(double[][] prices, double[][] imports) {}

    /**
     * Moves each slope to (difference in price) / (difference in import) between the answers.
     *
     * @param replies by operator; the last is to the curve of slope ρ
     * @param path the last steps, oldest first
     */
    Slopes adapt(Slopes slopes, List<List<Slopes.Reply>> replies, List<Centre> path) {
        double[][] priceMoves = Slopes.moves(network, FADE, slopes.priceMoves(), replies, Slopes.Reply::prices);
        double[][] flowMoves = Slopes.moves(network, FADE, slopes.flowMoves(), replies, Slopes.Reply::imports);
        double[][] slope = slopes.slope();
        double floor = FLOOR
                        * network.meanOfAll(o ->
                                t -> (priceMoves[o][t] / slope[o][t] + flowMoves[o][t] * slope[o][t]) / width(o, t))
                + Double.MIN_NORMAL;
        double[][] adapted = network.table(o -> t -> {
            double least = floor * width(o, t) + Double.MIN_NORMAL;
            double factor =
                    Math.sqrt((priceMoves[o][t] / slope[o][t] / 2 + least) / (flowMoves[o][t] * slope[o][t] + least));
            double creep = (creeps(path, Centre::prices, o, t) ? CREEP_FACTOR : 1)
                    / (creeps(path, Centre::imports, o, t) ? Math.sqrt(CREEP_FACTOR) : 1);
            double unit = width(o, t) / PriceBand.USUAL_SHARE / slopes.reach()[o];
            return Slopes.clamp(
                    slope[o][t] * creep * Slopes.clamp(factor, 1 / MOST_CHANGE, MOST_CHANGE),
                    FLATTEST * unit,
                    STEEPEST * unit);
        });
        return new Slopes(slopes.reach(), adapted, priceMoves, flowMoves);
    }

    private double width(int operator, int t) {
        return band.around(prices[operator][t]);
    }

    /** Whether the last step went the same way as the one before, and at least half as far. */
    private static boolean creeps(List<Centre> path, Function<Centre, double[][]> part, int operator, int t) {
        if (path.size() < 3) {
            return false;
        }
        double middle = part.apply(path.get(1))[operator][t];
        double first = middle - part.apply(path.get(0))[operator][t];
        return first != 0 && (part.apply(path.get(2))[operator][t] - middle) / first > 0.5;
    }
}
