package org.tieline.coordinator;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tieline.api.Round;
import org.tieline.api.Status;
import org.tieline.protocol.Movement;
import org.tieline.protocol.Outcome;
import org.tieline.protocol.Signal;

/**
 * All that the coordinator knows between two steps, apart from the vertices. {@link Wire} stores it.
 *
 * @param signals what to send next, by operator; empty once there is an outcome
 * @param isolatedCosts by area, once round 1 is answered
 * @param ending set once the rounds are over, while the areas try the final flows
 * @param outcome set when the coordinator is done, and the areas can dispatch
 */
public record State(
        List<List<Signal>> signals,
        Strategy.Memory memory,
        List<Round> rounds,
        List<Movement> movements,
        Position position,
        int answersPerArea,
        List<@Nullable Double> isolatedCosts,
        Bounds bounds,
        PostProcess.@Nullable Ending ending,
        @Nullable Outcome outcome) {

    State asking(List<List<Signal>> trial, PostProcess.Ending why) {
        return new State(trial, memory, rounds, movements, position, answersPerArea, isolatedCosts, bounds, why, null);
    }

    State with(Plan plan) {
        return new State(
                signals,
                memory,
                rounds,
                movements,
                position,
                answersPerArea,
                isolatedCosts,
                new Bounds(bounds.proof(), plan),
                ending,
                outcome);
    }

    State finished(Status status, double[][] flows) {
        double lower = rounds.get(rounds.size() - 1).lowerBound();
        var result = new Outcome(
                status, rounds, movements, answersPerArea, lower, bounds.proof().prices(), flows, isolatedCosts);
        return new State(
                List.of(), memory, rounds, movements, position, answersPerArea, isolatedCosts, bounds, null, result);
    }
}
