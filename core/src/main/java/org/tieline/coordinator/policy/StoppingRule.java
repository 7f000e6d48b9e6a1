package org.tieline.coordinator.policy;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.tieline.protocol.policy.PolicyIteration;

/** When a confidential policy has stopped improving. */
final class StoppingRule {
    private StoppingRule() {}

    /**
     * Whether the last policy with all levels costs about as much as the best before it, on the same paths. With risk,
     * the tables' own estimates are compared instead. A policy that is worse is not ended on, but the margin for that
     * doubles with each iteration since the best.
     */
    static boolean isMet(PolicyState.Learnt learnt, boolean hasRisk, double deficitCost) {
        // Each pass forward tries the policy of the iteration before, and the first has none to try.
        Stream<Double> byPolicy = hasRisk
                ? learnt.estimates().stream()
                : learnt.iterations().stream().skip(1).map(PolicyIteration::sampledCost);
        List<Double> costs = byPolicy.skip(PolicyTuning.ROUGH_ITERATIONS).toList();
        if (costs.size() < 2) {
            return false;
        }
        List<Double> earlier = costs.subList(0, costs.size() - 1);
        double best = Collections.min(earlier);
        double change = costs.get(earlier.size()) - best;
        double margin = PolicyTuning.STALLED * Math.abs(best) + PolicyTuning.NO_COST * deficitCost;
        return -margin <= change && change <= Math.scalb(margin, earlier.size() - 1 - earlier.indexOf(best));
    }
}
