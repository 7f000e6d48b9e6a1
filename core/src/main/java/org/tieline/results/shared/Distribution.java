package org.tieline.results.shared;

import java.util.Arrays;

/** The distribution of a quantity over the scenarios: its value in each, and that scenario's probability. */
public final class Distribution {
    /** How far a sum of probabilities may fall short of a share such as 0.95 by rounding, and still reach it. */
    private static final double ROUNDING = 1e-12;

    private final double[] values;
    private final double[] probabilities;

    /** Takes at least one outcome. The probabilities are scaled to sum to 1. */
    public Distribution(double[] values, double[] probabilities) {
        this.values = values.clone();
        Arrays.sort(this.values);
        this.probabilities = new double[values.length];
        double total = 0;
        for (double probability : probabilities) {
            total += probability;
        }
        // The search finds the same index for equal values, so their probabilities are added up there.
        for (int i = 0; i < values.length; i++) {
            this.probabilities[Arrays.binarySearch(this.values, values[i])] += probabilities[i] / total;
        }
    }

    /** The least outcome that is not exceeded with at least this probability. */
    public double quantile(double share) {
        double reached = 0;
        for (int i = 0; i < values.length; i++) {
            reached += probabilities[i];
            if (reached >= share - ROUNDING) {
                return values[i];
            }
        }
        return values[values.length - 1];
    }

    /**
     * The mean of the highest outcomes that together have this probability: the conditional value at risk. An outcome
     * on the edge counts for the part of its probability that fits.
     */
    public double meanOfHighest(double share) {
        double left = share;
        double mean = 0;
        for (int i = values.length - 1; i >= 0 && left > 0; i--) {
            double taken = Math.min(left, probabilities[i]);
            mean += taken / share * values[i];
            left -= taken;
        }
        return mean;
    }
}
