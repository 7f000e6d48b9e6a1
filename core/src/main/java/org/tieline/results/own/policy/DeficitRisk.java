package org.tieline.results.own.policy;

import java.util.Arrays;

/**
 * How likely an area is to lack power in a run of stages, and by how much.
 *
 * @param probability the share of the simulations that shed any load in it
 * @param meanGwh over all simulations
 * @param worstGwh in the simulation that sheds most
 */
public record DeficitRisk(double probability, double meanGwh, double worstGwh) {
    /**
     * Sums each simulation over the stages first: a year's chance is not the sum of its stages', since one drought spans
     * several.
     *
     * @param gwh [stage][simulation]
     */
    public static DeficitRisk over(double[][] gwh, int firstStage, int lastStage) {
        double[] sums = new double[gwh[firstStage].length];
        for (int k = firstStage; k <= lastStage; k++) {
            for (int s = 0; s < sums.length; s++) {
                sums[s] += gwh[k][s];
            }
        }
        return new DeficitRisk(
                (double) Arrays.stream(sums).filter(sum -> sum > 0).count() / sums.length,
                Arrays.stream(sums).average().orElseThrow(),
                Arrays.stream(sums).max().orElseThrow());
    }

    /** The mean over the simulations that have a deficit; NaN if none has. */
    public double meanIfAnyGwh() {
        return probability == 0 ? Double.NaN : meanGwh / probability;
    }
}
