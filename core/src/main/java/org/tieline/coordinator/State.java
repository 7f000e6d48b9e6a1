package org.tieline.coordinator;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tieline.api.Options;
import org.tieline.api.Round;
import org.tieline.api.Status;
import org.tieline.coordinator.bundle.Bounds;
import org.tieline.coordinator.bundle.MasterColumn;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.OperatorSeries;
import org.tieline.coordinator.bundle.Plan;
import org.tieline.coordinator.bundle.PricesAndFlows;
import org.tieline.coordinator.bundle.Strategy;
import org.tieline.coordinator.dantzigwolfe.DantzigWolfe;
import org.tieline.coordinator.exact.ExactRounds;
import org.tieline.coordinator.nodal.Nodal;
import org.tieline.coordinator.postprocess.PostProcess;
import org.tieline.coordinator.postprocess.Proposal;
import org.tieline.coordinator.settling.Settling;
import org.tieline.coordinator.stabilized.Stabilized;
import org.tieline.model.study.NameOrder;
import org.tieline.protocol.Answer;
import org.tieline.protocol.Outcome;
import org.tieline.protocol.RoundChange;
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
 * @param urgencies [balance][period], if the first signal to each area is a need
 * @param attempt set while the areas check the prices
 */
public record State(
        List<List<Signal>> signals,

        @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
        @JsonSubTypes({
            @JsonSubTypes.Type(value = DantzigWolfe.Carried.class, name = "dantzig-wolfe"),
            @JsonSubTypes.Type(value = Stabilized.Carried.class, name = "stabilized"),
            @JsonSubTypes.Type(value = Settling.Carried.class, name = "settling"),
            @JsonSubTypes.Type(value = Nodal.Carried.class, name = "nodal"),
            @JsonSubTypes.Type(value = ExactRounds.Carried.class, name = "exact")
        })
        Strategy.Memory memory,

        List<Round> rounds,
        List<RoundChange> movements,
        PricesAndFlows position,
        int answersPerArea,
        List<@Nullable Double> isolatedCosts,
        Bounds bounds,
        PostProcess.@Nullable Ending ending,
        @Nullable Outcome outcome,
        boolean inNameOrder,
        int revision,
        double @Nullable [][] urgencies,
        Verification.@Nullable Attempt attempt) {
    /** An area whose stack runs the first release is sent only the signals that it had. */
    boolean knowsEverySignal() {
        return revision >= Answer.REVISION;
    }

    /** Ends the rounds, and begins the post-process. */
    State postProcess(Network network, Options options, Status status, Proposal proposal) {
        return after(network, new PostProcess(network, options, bounds, knowsEverySignal(), status, proposal).begin());
    }

    /** Goes on with the post-process. */
    State postProcess(Network network, Options options, PostProcess.Ending asked, List<List<Answer>> answers) {
        return after(
                network,
                new PostProcess(network, options, bounds, knowsEverySignal(), asked.status(), asked.proposal())
                        .advance(asked, answers));
    }

    private State after(Network network, PostProcess.Next next) {
        if (next instanceof PostProcess.Ask ask) {
            return with(ask.signals(), ask.bounds(), ask.ending(), null, null);
        }
        var done = (PostProcess.Done) next;
        var result = new Outcome(
                done.status(),
                rounds,
                movements,
                answersPerArea,
                rounds.get(rounds.size() - 1).lowerBound(),
                done.prices(),
                done.flows(),
                isolatedCosts,
                done.bounds().rounding(network) + worthOfSlivers(network, done),
                done.doubtful(),
                null);
        return with(List.of(), done.bounds(), null, result, null);
    }

    /** The areas' plans may miss the flows by slivers, which moves the total by their worth. */
    private static double worthOfSlivers(Network network, PostProcess.Done done) {
        List<MasterColumn> points = Objects.requireNonNull(done.bounds().plan()).points();
        OperatorSeries imports = network.imports(done.flows());
        OperatorSeries prices = network.ofOperators(done.prices());
        return network.sumOfAll(o -> i -> Math.abs(prices.at(o, i))
                * Math.min(Signal.Check.SLIVER, Math.abs(points.get(o).imports()[i] - imports.at(o, i))));
    }

    State checking(List<List<Signal>> checks, Verification.Attempt under) {
        return with(checks, bounds, null, null, under);
    }

    /** Back to the rounds after a failed check. Each of its exchanges counts as a round in which nothing moved. */
    State resuming(Strategy.Move move, int exchanges, double seconds) {
        Round last = rounds.get(rounds.size() - 1);
        RoundChange moved = movements.get(movements.size() - 1);
        var moreRounds = new ArrayList<>(rounds);
        var moreMovements = new ArrayList<>(movements);
        for (int k = 1; k <= exchanges; k++) {
            moreRounds.add(new Round(last.round() + k, last.lowerBound(), last.upperBound(), last.gap(), seconds));
            moreMovements.add(new RoundChange(moved.meanPrices(), moved.meanFlows(), 0, 0));
        }
        return new State(
                move.signals(),
                move.memory(),
                moreRounds,
                moreMovements,
                position,
                answersPerArea + exchanges,
                isolatedCosts,
                bounds,
                null,
                null,
                inNameOrder,
                revision,
                null,
                null);
    }

    State with(Plan plan) {
        return with(signals, new Bounds(bounds.proof(), plan), ending, outcome, attempt);
    }

    /** As the coordinator works with it. */
    State sorted(NameOrder order) {
        return with(order.sortOperators(signals), bounds, ending, outcome, attempt);
    }

    /** As its hosts see it. */
    State restored(NameOrder order) {
        return with(
                order.restoreOperators(signals),
                bounds,
                ending,
                outcome == null ? null : outcome.restore(order),
                attempt);
    }

    private State with(
            List<List<Signal>> next,
            Bounds best,
            PostProcess.@Nullable Ending why,
            @Nullable Outcome result,
            Verification.@Nullable Attempt under) {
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
                urgencies,
                under);
    }
}
