package org.tieline.coordinator;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tieline.api.Options;
import org.tieline.api.Status;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.Plan;
import org.tieline.coordinator.bundle.PricesAndFlows;
import org.tieline.coordinator.exact.ExactRounds;
import org.tieline.coordinator.exact.Optimality;
import org.tieline.coordinator.master.ArcPrices;
import org.tieline.coordinator.postprocess.Proposal;
import org.tieline.coordinator.settling.CheckedPrices;
import org.tieline.coordinator.settling.PriceCheck;
import org.tieline.coordinator.settling.Settler;
import org.tieline.network.Bands;
import org.tieline.protocol.Answer;
import org.tieline.protocol.Signal;

/**
 * The exchanges of one {@link PriceCheck}. If the prices pass, those were the start of the post-process. If they fail, the
 * rounds go on, and the exchanges count among them.
 */
final class Verification {
    /**
     * A check under way.
     *
     * @param moving by period, whether its prices were still on the move in the last round
     * @param resume the signals of the next round; empty if there is to be none
     */
    record Attempt(PriceCheck check, boolean[] moving, List<List<Signal>> resume) {}

    private final Network network;
    private final Options options;
    private final State state;
    private final Attempt attempt;

    Verification(Network network, Options options, State state, Attempt attempt) {
        this.network = network;
        this.options = options;
        this.state = state;
        this.attempt = attempt;
    }

    /** Asks the areas about the prices of a settling round. The state's signals are kept for the next round. */
    static State begin(Network network, Options options, State state, Settler settling) {
        PricesAndFlows candidate = settling.candidate();
        double[][] prices = ArcPrices.withExactZeros(network, candidate.prices());
        Bands bands = network.bands(options.priceTolerance().orElseThrow(), prices);
        Bands spread = settling.spread(bands);
        var checked = new CheckedPrices(prices, bands, spread, settling.give(spread), settling.negligibleMw());
        PriceCheck check = PriceCheck.of(network, checked, candidate.flows());
        return state.checking(check.signals(network), new Attempt(check, settling.moving(), state.signals()));
    }

    /** Takes in the areas' answers. {@code seconds} is the time since the run began. */
    State advance(List<List<Answer>> all, double seconds) {
        List<Answer> answers = network.each(o -> all.get(o).get(0));
        PriceCheck check = attempt.check();
        if (check.isAccepted(network, answers)) {
            Plan plan = Plan.of(answers, network.grid().linkCost(check.flows()));
            boolean[] against = check.againstMargins(network);
            return isProven(network, options, state, plan)
                            && IntStream.range(0, against.length).noneMatch(t -> against[t])
                    ? state.with(plan)
                            .postProcess(
                                    network,
                                    options,
                                    Status.CONVERGED,
                                    Proposal.settled(check.checked().prices(), check.flows()))
                    : failed(against, against, seconds);
        }
        PriceCheck next = check.after(network, all);
        return next.hasFailed(network)
                ? failed(next.conflicting(network), check.disputed(network, answers), seconds)
                : state.checking(next.signals(network), new Attempt(next, attempt.moving(), attempt.resume()));
    }

    /** The post-process, if these answers pass the test of an exact round. Like any check that passes, that is no round. */
    static Optional<State> ifExact(Network network, Options options, State state, List<List<Answer>> answers) {
        if (!(state.memory() instanceof ExactRounds.Carried carried) || !carried.mayPass()) {
            return Optional.empty();
        }
        PricesAndFlows asked = state.position();
        return new Optimality(network, options.priceTolerance().orElseThrow(), carried.still())
                .plan(asked, answers)
                .filter(plan -> isProven(network, options, state, plan))
                .map(plan -> state.with(plan)
                        .postProcess(
                                network, options, Status.CONVERGED, Proposal.settled(asked.prices(), asked.flows())));
    }

    /** A plan that suits the prices may cost a trace more than the best one, but the cost must stay proven. */
    private static boolean isProven(Network network, Options options, State state, Plan plan) {
        return state.bounds().proves(plan, network, options.tolerance());
    }

    private State failed(boolean[] conflicts, boolean[] disputed, double seconds) {
        int exchanges = attempt.check().wishes().size() + 1;
        if (attempt.resume().isEmpty()
                || RoundStep.limitReached(options, state.rounds().size() + exchanges, seconds)
                        .isPresent()) {
            Proposal doubted =
                    Proposal.unsettled(attempt.check().checked().prices(), t -> attempt.moving()[t] || disputed[t]);
            return state.postProcess(network, options, Status.CONVERGED, doubted);
        }
        return state.resuming(
                ((Settler.Checked) state.memory()).afterFailedCheck(network, attempt.resume(), conflicts),
                exchanges,
                seconds);
    }
}
