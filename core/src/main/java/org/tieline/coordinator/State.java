package org.tieline.coordinator;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tieline.api.Round;
import org.tieline.api.Status;
import org.tieline.model.study.NameOrder;
import org.tieline.protocol.Answer;
import org.tieline.protocol.Movement;
import org.tieline.protocol.Outcome;
import org.tieline.protocol.Signal;

/**
 * All that the coordinator knows between two steps, apart from the vertices. {@link Wire} stores it. Signals and the
 * outcome are in the study's order, and all else is in the coordinator's own: see {@link NameOrder}.
 *
 * @param signals what to send next, by operator; empty once there is an outcome
 * @param isolatedCosts by area, once round 1 is answered
 * @param ending set once the rounds are over, while the areas try the final flows
 * @param outcome set when the coordinator is done, and the areas can dispatch
 * @param inNameOrder false in a state that the first release stored, which has everything in the study's order
 * @param revision the lowest among the areas' answers so far
 * @param urgencies [area][period], if the first signal to each area is a need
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
        @Nullable Outcome outcome,
        boolean inNameOrder,
        int revision,
        double @Nullable [][] urgencies) {
    /** An area whose stack runs the first release is sent only the signals that it had. */
    boolean knowsEverySignal() {
        return revision >= Answer.REVISION;
    }

    State asking(List<List<Signal>> trial, PostProcess.Ending why) {
        return with(trial, bounds, why, null);
    }

    State with(Plan plan) {
        return with(signals, new Bounds(bounds.proof(), plan), ending, outcome);
    }

    State finished(Status status, double[][] prices, double[][] flows, double rounding, boolean @Nullable [] doubtful) {
        double lower = rounds.get(rounds.size() - 1).lowerBound();
        return with(
                List.of(),
                bounds,
                null,
                new Outcome(
                        status,
                        rounds,
                        movements,
                        answersPerArea,
                        lower,
                        prices,
                        flows,
                        isolatedCosts,
                        rounding,
                        doubtful));
    }

    /** As the coordinator works with it. */
    State sorted(NameOrder order) {
        return with(order.sortOperators(signals), bounds, ending, outcome);
    }

    /** As its hosts see it. */
    State restored(NameOrder order) {
        return with(order.restoreOperators(signals), bounds, ending, outcome == null ? null : outcome.restore(order));
    }

    private State with(
            List<List<Signal>> next, Bounds best, PostProcess.@Nullable Ending why, @Nullable Outcome result) {
        return new State(
                next,
                memory,
                rounds,
                movements,
                position,
                answersPerArea,
                isolatedCosts,
                best,
                why,
                result,
                inNameOrder,
                revision,
                urgencies);
    }
}
