package org.tieline.protocol.policy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How a figure is spread over the simulations, in each stage or period.
 *
 * @param percentiles [one of {@link #PERCENTS}][stage or period]
 */
public record Fan(double[] mean, double[][] percentiles) {
    public static final List<Integer> PERCENTS = List.of(5, 25, 50, 75, 95);

    /** A fan that is still to be filled. */
    public static Fan ofLength(int length) {
        return new Fan(new double[length], new double[PERCENTS.size()][length]);
    }

    /** Fans of consecutive stages or periods, end to end. */
    public static Fan join(List<Fan> parts) {
        return new Fan(
                parts.stream().map(Fan::mean).flatMapToDouble(Arrays::stream).toArray(),
                IntStream.range(0, PERCENTS.size())
                        .mapToObj(p -> parts.stream()
                                .flatMapToDouble(part -> Arrays.stream(part.percentiles[p]))
                                .toArray())
                        .toArray(double[][]::new));
    }

    /** Fills one stage or period from every simulation's value. Percentiles are those of a spreadsheet's PERCENTILE. */
    public void put(int at, double[] simulated) {
        double[] sorted = simulated.clone();
        Arrays.sort(sorted);
        mean[at] = Arrays.stream(sorted).average().orElseThrow();
        for (int p = 0; p < percentiles.length; p++) {
            double rank = (sorted.length - 1) * PERCENTS.get(p) / 100.0;
            int below = (int) rank;
            double above = sorted[Math.min(below + 1, sorted.length - 1)];
            percentiles[p][at] = sorted[below] + (rank - below) * (above - sorted[below]);
        }
    }
}
