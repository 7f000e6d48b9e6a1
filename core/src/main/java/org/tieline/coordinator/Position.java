package org.tieline.coordinator;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tieline.protocol.Movement;

/**
 * The prices and flows that a round arrived at.
 *
 * @param prices [area][period]
 * @param flows [arc][period]
 */
public record Position(double[][] prices, double[][] flows) {
    static Position zero(Network network) {
        return new Position(network.zeroPrices(), new double[network.arcs().size()][network.periods()]);
    }

    Movement since(Position earlier, Network network) {
        double[][] net = netFlows(network);
        return new Movement(
                means(prices, network),
                means(net, network),
                change(prices, earlier.prices, network),
                change(net, earlier.netFlows(network), network));
    }

    private double[][] netFlows(Network network) {
        return IntStream.range(0, flows.length / 2)
                .mapToObj(k -> network.series(t -> flows[2 * k][t] - flows[2 * k + 1][t]))
                .toArray(double[][]::new);
    }

    private static double[] means(double[][] series, Network network) {
        return Arrays.stream(series)
                .mapToDouble(values -> network.mean(t -> values[t]))
                .toArray();
    }

    private static double change(double[][] now, double[][] before, Network network) {
        return Math.sqrt(IntStream.range(0, now.length)
                .mapToDouble(k -> network.mean(t -> Math.pow(now[k][t] - before[k][t], 2)))
                .average()
                .orElse(0));
    }
}
