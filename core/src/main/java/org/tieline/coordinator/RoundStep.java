package org.tieline.coordinator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.api.Method;
import org.tieline.api.NoPlanException;
import org.tieline.api.Options;
import org.tieline.api.Round;
import org.tieline.api.Status;
import org.tieline.coordinator.bundle.Bounds;
import org.tieline.coordinator.bundle.Bundle;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.Plan;
import org.tieline.coordinator.bundle.PricesAndFlows;
import org.tieline.coordinator.bundle.Strategy;
import org.tieline.coordinator.bundle.Vertex;
import org.tieline.coordinator.dantzigwolfe.DantzigWolfe;
import org.tieline.coordinator.exact.ExactRounds;
import org.tieline.coordinator.master.Feasibility;
import org.tieline.coordinator.master.WorkingLimit;
import org.tieline.coordinator.nodal.Nodal;
import org.tieline.coordinator.postprocess.Proposal;
import org.tieline.coordinator.settling.Settler;
import org.tieline.coordinator.settling.Settling;
import org.tieline.coordinator.stabilized.Stabilized;
import org.tieline.protocol.Answer;
import org.tieline.protocol.Gap;
import org.tieline.protocol.Signal;
import org.tieline.text.Text;

/** The coordinator's work after one round: the bounds, whether to stop, and the next signals. */
final class RoundStep {
    /** Bounds that cross by more than this share of the costs in play are not the work of the solvers' tolerances. */
    private static final double CONTRADICTION = 1e-6;

    private final Network network;
    private final Options options;
    private final State state;
    private final Bundle bundle;
    private final int revision;
    private final List<@Nullable Double> isolatedCosts;

    /** The network with its working limit, in which the stabilized method and the settling rounds search. */
    private final Network working;

    RoundStep(Network network, Options options, State state, Bundle bundle, int revision) {
        this.network = network;
        this.options = options;
        this.state = state;
        this.bundle = bundle;
        this.revision = revision;
        isolatedCosts = isolatedCosts();
        working = WorkingLimit.on(network, bundle, state.position());
    }

    /** The next state. {@code seconds} tells the time since the run began. */
    State take(DoubleSupplier seconds) {
        Bounds known = state.bounds().with(isolatedPlan());
        Strategy strategy = strategy(known);
        Bounds bounds = strategy.tighten(known);
        Round round = report(bounds, seconds.getAsDouble());
        Optional<Status> limit = limitReached(options, round.round(), round.seconds());
        if (strategy instanceof Settling || strategy instanceof ExactRounds) {
            return settle((Settler) strategy, bounds, round, limit.isPresent());
        }
        Double gap = round.gap();
        boolean proven = gap != null && gap <= options.tolerance();
        if (proven && options.priceTolerance().isPresent() && network.hasOpenBorder()) {
            return settle(strategy instanceof Settler own ? own : settling(bounds), bounds, round, limit.isPresent());
        }
        Strategy.Move move =
                proven || limit.isPresent() ? null : strategy.move(bounds).orElse(null);
        State next = next(strategy, bounds, round, move);
        if (move != null) {
            return next;
        }
        Status status = proven ? Status.CONVERGED : limit.orElse(Status.STALLED);
        if (bounds.plan() == null) {
            throw noPlan(status, round);
        }
        double[][] prices = bounds.proof().prices();
        Proposal proposal = options.priceTolerance().isEmpty()
                ? Proposal.unjudged(prices)
                : proven ? Proposal.settled(prices, null) : Proposal.unsettled(prices, t -> true);
        return next.postProcess(network, options, status, proposal);
    }

    /** The prices are checked when they look ready, and in any case before the run ends. */
    private State settle(Settler settling, Bounds bounds, Round round, boolean atLimit) {
        if (!atLimit && revision >= Answer.REVISION) {
            if (settling instanceof Settling rough && ExactRounds.areDue(rough.checkPolicy())) {
                return beginExactRounds(rough, rough.checkPolicy().takesLowerBoundPrices(), bounds, round);
            }
            if (settling instanceof Nodal nodal && nodal.needsExactRounds()) {
                return beginExactRounds(nodal, false, bounds, round);
            }
        }
        Optional<Settler.Verdict> verdict = settling.verdict();
        if (verdict.isPresent()) {
            return next(settling, bounds, round, null)
                    .with(verdict.get().plan())
                    .postProcess(
                            network, options, Status.CONVERGED, verdict.get().proposal());
        }
        Strategy.Move move = atLimit ? null : settling.move(bounds).orElse(null);
        State next = next(settling, bounds, round, move);
        if (move != null && !settling.isDue()) {
            return next;
        }
        if (next.knowsEverySignal() && settling.mayPass()) {
            return Verification.begin(network, options, next, settling);
        }
        Proposal unchecked = Proposal.unsettled(settling.candidate().prices(), t -> true);
        return next.postProcess(network, options, Status.CONVERGED, unchecked);
    }

    private State beginExactRounds(Settler settling, boolean atLowerBound, Bounds bounds, Round round) {
        PricesAndFlows start = ExactRounds.start(network, settling.candidate());
        Strategy.Move move = ExactRounds.open(
                working,
                start,
                atLowerBound,
                round.round() + 1,
                options.priceTolerance().orElseThrow());
        return next(start, bounds, round, move, null);
    }

    private Strategy strategy(Bounds bounds) {
        if (state.memory() instanceof ExactRounds.Carried carried) {
            return new ExactRounds(
                    working,
                    bundle,
                    bounds,
                    state.signals(),
                    carried,
                    state.position(),
                    options.priceTolerance().orElseThrow());
        }
        if (state.memory() instanceof Stabilized.Carried carried) {
            return new Stabilized(working, bundle, bounds, state.signals(), carried, options.threads());
        }
        if (state.memory() instanceof Nodal.Carried carried) {
            return new Nodal(working, bundle, bounds, state.signals(), carried, state.position(), options);
        }
        if (state.memory() instanceof DantzigWolfe.Carried carried) {
            return new DantzigWolfe(network, bundle, bounds, options.method() == Method.MONO_COLUMN, carried);
        }
        return settling(bounds);
    }

    private Settling settling(Bounds bounds) {
        return new Settling(
                working,
                bundle,
                bounds,
                state.signals(),
                state.memory(),
                state.position(),
                options.priceTolerance().orElseThrow(),
                options.threads());
    }

    /** While there is no plan, each area's signals begin with a need. */
    private State next(Strategy strategy, Bounds bounds, Round round, Strategy.@Nullable Move move) {
        boolean searching = move != null
                && bounds.plan() == null
                && round.round() >= Feasibility.FIRST_ROUND
                && revision >= Answer.REVISION;
        double[][] urgencies =
                searching ? strategy.urgencies().orElseGet(() -> Feasibility.urgencies(working, bundle)) : null;
        return next(strategy.position(), bounds, round, move, urgencies);
    }

    private State next(
            PricesAndFlows position,
            Bounds bounds,
            Round round,
            Strategy.@Nullable Move move,
            double @Nullable [][] urgencies) {
        return new State(
                move == null
                        ? List.of()
                        : network.each(o -> Stream.concat(
                                        Stream.ofNullable(urgencies)
                                                .<Signal>map(all -> new Signal.Need(network.of(o, all))),
                                        move.signals().get(o).stream())
                                .toList()),
                move == null ? state.memory() : move.memory(),
                Stream.concat(state.rounds().stream(), Stream.of(round)).toList(),
                Stream.concat(state.movements().stream(), Stream.of(position.since(state.position(), network)))
                        .toList(),
                position,
                state.answersPerArea() + state.signals().get(0).size(),
                isolatedCosts,
                bounds,
                null,
                null,
                state.inNameOrder(),
                revision,
                urgencies,
                null);
    }

    private List<@Nullable Double> isolatedCosts() {
        List<@Nullable Double> costs = new ArrayList<>(Collections.nCopies(
                network.grid().areas().size(), network.grid().rivers().isEmpty() ? Double.valueOf(0) : null));
        for (int o = 0; o < network.operators(); o++) {
            Vertex first = bundle.vertices().get(o).get(0);
            costs.set(
                    network.area(o),
                    first.origin() == Vertex.Origin.ALONE
                                    && network.grid().rivers().isEmpty()
                            ? first.point().cost() + first.linkCost()
                            : null);
        }
        return costs;
    }

    /** Flows within areas need not suit the corridors, or the load flow, once the areas are joined. */
    private Optional<Plan> isolatedPlan() {
        return Optional.ofNullable(Gap.isolatedTotal(isolatedCosts))
                .filter(cost -> network.topology().isTransport() || network.exchanges() == network.operators())
                .map(cost -> new Plan(
                        network.each(o -> bundle.vertices().get(o).get(0).point()), cost));
    }

    private Round report(Bounds bounds, double seconds) {
        int number = state.rounds().size() + 1;
        if (bounds.plan() == null) {
            return new Round(number, bounds.proof().bound(), null, null, seconds);
        }
        double rounding = bounds.rounding(network);
        if (-bounds.distance() > CONTRADICTION * bounds.costsInPlay(network) + rounding) {
            throw AnswerValidator.contradiction(network, bundle);
        }
        double lower = Gap.lowerBound(bounds.proof().bound(), bounds.upper(), rounding);
        return new Round(number, lower, bounds.upper(), Gap.of(lower, bounds.upper()), seconds);
    }

    static Optional<Status> limitReached(Options options, int rounds, double seconds) {
        if (rounds >= options.maxRounds()) {
            return Optional.of(Status.ROUND_LIMIT);
        }
        return options.timeLimit()
                .filter(limit -> seconds >= limit.toMillis() / 1e3)
                .map(limit -> Status.TIME_LIMIT);
    }

    private NoPlanException noPlan(Status status, Round round) {
        return new NoPlanException(Text.sentences(
                Text.of(
                        "run.noPlan",
                        "status",
                        status,
                        "round",
                        round.round(),
                        "alone",
                        Gap.isolatedTotal(isolatedCosts) != null),
                status == Status.STALLED ? Text.of("run.pricesAtCap") : Text.of("run.allowMore")));
    }
}
