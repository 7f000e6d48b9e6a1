package org.tieline.protocol.policy;

/**
 * How a policy is made.
 *
 * @param riskWeight the share of the later stages' cost that is judged by its worst outcomes, from 0 to 1
 * @param riskTail the share of the outcomes that count as the worst, above 0 and at most 1
 * @param persistent whether a stage's inflows depend on those of the stage before
 * @param timeLimitSeconds after which the policy so far is simulated; infinite for none
 */
public record PolicyOptions(
        Method method,
        double riskWeight,
        double riskTail,
        boolean persistent,
        int simulations,
        long seed,
        double timeLimitSeconds,
        int threads) {
    public enum Method {
        CENTRAL,
        CONFIDENTIAL
    }

    /** Two are needed for a standard error. */
    public static final int LEAST_SIMULATIONS = 2;

    public static final int MOST_SIMULATIONS = 100_000;

    public static PolicyOptions defaults() {
        return new PolicyOptions(
                Method.CONFIDENTIAL,
                0,
                0.05,
                false,
                2000,
                1,
                Double.POSITIVE_INFINITY,
                Runtime.getRuntime().availableProcessors());
    }

    public boolean hasRisk() {
        return riskWeight > 0 && riskTail < 1;
    }
}
