package org.tieline.results.shared.policy;

import java.util.Arrays;

/**
 * An expected value, as a sample gives it.
 *
 * @param error the standard error of the mean
 */
public record Estimate(double mean, double error) {
    /** The true value is within this many standard errors of the mean, 19 times in 20. */
    private static final double ERRORS = 1.96;

    /** From two or more independent draws. */
    public static Estimate of(double[] sample) {
        double mean = Arrays.stream(sample).average().orElseThrow();
        double squares = Arrays.stream(sample)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return new Estimate(mean, Math.sqrt(squares / (sample.length - 1) / sample.length));
    }

    /** Half the width of its 95 % confidence interval. */
    public double margin() {
        return ERRORS * error;
    }
}
