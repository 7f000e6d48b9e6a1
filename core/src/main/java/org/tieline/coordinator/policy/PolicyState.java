package org.tieline.coordinator.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.network.policy.SimulatedStage;
import org.tieline.protocol.policy.PolicyIteration;
import org.tieline.protocol.policy.PolicyOutcome;
import org.tieline.protocol.policy.PolicySignal;

/**
 * All that the coordinator of a policy knows between two exchanges.
 *
 * @param signals by operator, what it is to answer next. They are all of one kind, and none once it is finished
 */
public record PolicyState(
        Learnt learnt, Sweep sweep, List<Clearing> clearings, List<PolicySignal> signals, List<Double> isolatedCosts) {
    /**
     * What outlasts a pass, and is saved with the policy.
     *
     * @param tables by stage
     * @param estimates after each pass back, the cost that the tables expect, adjusted for risk
     */
    public record Learnt(List<StageTable> tables, List<PolicyIteration> iterations, List<Double> estimates) {
        /** The table of the stage after one. */
        StageTable after(int stage) {
            return stage + 1 < tables.size() ? tables.get(stage + 1) : StageTable.UNKNOWN;
        }

        Learnt with(int stage, StageTable table) {
            var all = new ArrayList<>(tables);
            all.set(stage, table);
            return new Learnt(all, iterations, stage == 0 ? Lists.plus(estimates, table.costs()[0]) : estimates);
        }

        Learnt with(PolicyIteration iteration) {
            return new Learnt(tables, Lists.plus(iterations, iteration), estimates);
        }
    }

    /**
     * The pass under way.
     *
     * @param storedGwh [stage][path], what the last pass forward has stored at each stage's start
     * @param cost the mean cost of its paths so far
     * @param levelsGwh on the way back, the stored energy of each of the stage's levels
     * @param simulated the stages that the simulation has passed
     * @param status why learning has ended; null until then
     */
    public record Sweep(
            PolicySignal.Visit visit,
            List<double[]> storedGwh,
            double cost,
            double[] levelsGwh,
            List<SimulatedStage> simulated,
            PolicyOutcome.@Nullable Status status) {
        static Sweep start(PolicySignal.Pass pass, int paths, PolicyOutcome.@Nullable Status status) {
            return new Sweep(
                    new PolicySignal.Visit(pass, 0, paths),
                    List.of(new double[paths]),
                    0,
                    new double[1],
                    List.of(),
                    status);
        }

        /** On the way back, at a stage with these levels. */
        Sweep backAt(int stage, double[] levels) {
            return new Sweep(
                    new PolicySignal.Visit(PolicySignal.Pass.BACKWARD, stage, visit.paths()),
                    storedGwh,
                    cost,
                    levels,
                    simulated,
                    status);
        }

        /** One stage further forward. */
        Sweep past(double[] stored, SimulatedStage figures) {
            boolean simulates = visit.pass() == PolicySignal.Pass.SIMULATION;
            return new Sweep(
                    new PolicySignal.Visit(visit.pass(), visit.stage() + 1, visit.paths()),
                    simulates ? List.of(stored) : Lists.plus(storedGwh, stored),
                    cost + Arrays.stream(figures.costs()).average().orElseThrow(),
                    levelsGwh,
                    simulates ? Lists.plus(simulated, figures) : simulated,
                    status);
        }
    }

    public boolean isFinished() {
        return signals.isEmpty();
    }

    private static final class Lists {
        static <T> List<T> plus(List<T> list, T last) {
            return Stream.concat(list.stream(), Stream.of(last)).toList();
        }
    }
}
