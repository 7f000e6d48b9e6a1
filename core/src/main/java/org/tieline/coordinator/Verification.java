package org.tieline.coordinator;

import java.util.List;
import org.tieline.protocol.Gap;
import java.util.Arrays;
import org.tieline.api.Status;
import org.tieline.protocol.Signal;
import org.tieline.protocol.PriceBand;
import org.tieline.api.Options;
import org.tieline.protocol.Answer;
/**
 * The exchanges of one {@link PriceCheck}. If the prices pass, those were the start of the post-process. If they fail, the
 * rounds go on, and the exchanges count among them.
 */
final class Verification {
    /**
     * A check under way.
     *
     * @param prices [area][period]
     * @param spread how far from each price an area's marginal cost may be
 * @param slopes ρ, [operator][period]
     * @param moving by period, whether its prices were still on the move in the last round
     * @param resume the signals of the next round; empty if there is to be none
     */
    record Attempt(double[][] prices, PriceBand spread, double[][] slopes, boolean[] moving, PriceCheck check, List<List<Signal>> resume) {}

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
    static State begin(Network network, Options options, State state, Settling settling) {
        Position found = settling.candidate();
var candidate = new Position(ArcPrices.withExactZeros(found.prices()), found.flows());
        PriceCheck check = PriceCheck.of(setting(network, options, candidate.prices(), settling.slopes()), candidate.flows());
        return new Verification(network, options, state, new Attempt(candidate.prices(), settling.spread(PriceBand.of(options.priceTolerance().orElseThrow(), candidate.prices())), settling.slopes(), settling.moving(), check, state.signals()))
                .ask(check);
    }

    private static PriceCheck.Setting setting(Network network, Options options, double[][] prices, double[][] slopes) {
        return new PriceCheck.Setting(network, prices, PriceBand.of(options.priceTolerance().orElseThrow(), prices), slopes);
    }

    private PriceCheck.Setting setting() {
        return setting(network, options, attempt.prices(), attempt.slopes());
    }

    private State ask(PriceCheck check) {
        return state.checking(check.signals(setting(), attempt.spread()), new Attempt(attempt.prices(), attempt.spread(), attempt.slopes(), attempt.moving(), check, attempt.resume()));
    }

    /** Takes in the areas' answers. {@code seconds} is the time since the run began. */
    State advance(List<Answer> answers, double seconds) {
        PriceCheck check = attempt.check();
        if (check.isPassed(network, answers)) {
            Plan plan = Plan.of(answers, network.grid().linkCost(check.flows()));
            boolean[] against = check.againstMargins(setting());
            if (Boolean.getBoolean("dbg")) System.out.println("   passed "+isProven(plan)+" "+Arrays.equals(against, new boolean[against.length])); //DBG
            if (isProven(plan) && Arrays.equals(against, new boolean[against.length])) {
                return new PostProcess(network, options, state.with(plan), Status.CONVERGED, Proposal.settled(attempt.prices(), check.flows()))
                        .begin();
            }
            return failed(against, against, seconds);
        }
        PriceCheck next = check.after(setting(), answers);
        return next.hasFailed() 
                ? failed(next.conflicting(), next.disputed(network, answers), seconds)
                : ask(next);
    }

    /** A plan that suits the prices may cost a trace more than the best one, but the cost must stay proven. */
    private boolean isProven(Plan plan) {
        double lower = Gap.lowerBound(state.bounds().proof().bound(), plan.cost(), state.bounds().rounding(network));
        return Gap.of(lower, plan.cost()) <= options.tolerance();
    }

    private State failed(boolean[] conflicts, boolean[] disputed, double seconds) {
        if (Boolean.getBoolean("dbg")) System.out.println("   FAILED"); //DBG
        int exchanges = attempt.check().misses().size() + 1;
        if (attempt.resume().isEmpty() || RoundStep.limitReached(options, state.rounds().size() + exchanges, seconds).isPresent()) {
            Proposal doubted = Proposal.unsettled(attempt.prices(), t -> attempt.moving()[t] || disputed[t]);
            return new PostProcess(network, options, state, Status.CONVERGED, doubted).begin();
        }
        return state.resuming(
                Settling.afterFailedCheck(network, new Strategy.Move(attempt.resume(), state.memory()), conflicts), exchanges, seconds);
    }
}
