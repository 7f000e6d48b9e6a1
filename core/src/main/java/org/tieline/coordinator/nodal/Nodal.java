package org.tieline.coordinator.nodal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.api.Options;
import org.tieline.coordinator.bundle.Bounds;
import org.tieline.coordinator.bundle.Bundle;
import org.tieline.coordinator.bundle.MasterColumn;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.OperatorSeries;
import org.tieline.coordinator.bundle.Plan;
import org.tieline.coordinator.bundle.PricesAndFlows;
import org.tieline.coordinator.bundle.ProvenBound;
import org.tieline.coordinator.master.ArcPrices;
import org.tieline.coordinator.postprocess.Proposal;
import org.tieline.coordinator.settling.CheckPolicy;
import org.tieline.coordinator.settling.Give;
import org.tieline.coordinator.settling.Residuals;
import org.tieline.coordinator.settling.Settler;
import org.tieline.coordinator.stabilized.Slopes;
import org.tieline.coordinator.stabilized.Stabilized;
import org.tieline.coordinator.stabilized.Tuning;
import org.tieline.network.Bands;
import org.tieline.protocol.PriceBand;
import org.tieline.protocol.Signal;
import org.tieline.protocol.WarmStart;

/**
 * The default method where operators have many buses. One cost for each answer then tells too little of so many slots, so
 * it learns each slot's {@link SlotResponse} from the imports and the marginal costs, and clears the markets with those.
 *
 * <p>Most buses have only load and thermal plants. Every answer is then a point on the same staircase, which a few rounds
 * find exactly. A bus whose slots are coupled gets a line through its newest answer, which is Douglas-Rachford splitting,
 * with the risers that {@link Probes} find. An answer to the bare prices gives the lower bound, and one to a {@link Repair}
 * gives a plan.
 */
public final class Nodal implements Settler {
    /**
     * What is carried to the next round.
     *
     * @param priced [balance][period]: the prices of this round's price signal
     * @param distances between the bounds, after each round
     * @param residuals the largest after each round
     * @param failedChecks for each check or closing that has failed, how many rounds had gone before
     */
    public record Carried(
            Exchanges exchanges,
            double[][] priced,
            @Nullable RepairTrial trial,
            List<Double> distances,
            List<Double> residuals,
            List<Integer> failedChecks)
            implements Checked {
        @Override
        public Move afterFailedCheck(Network network, List<List<Signal>> signals, boolean[] conflicts) {
            return new Move(
                    signals,
                    new Carried(exchanges, priced, trial, distances, residuals, plus(failedChecks, residuals.size())));
        }
    }

    private final Network network;
    private final Bundle bundle;
    private final Carried carried;
    private final Options options;
    private final Responses responses;

    /** The imports of each operator's last answer. */
    private final OperatorSeries answered;

    private final Optional<Plan> trialPlan;
    private final Bounds bounds;
    private final PricesAndFlows position;
    private final OperatorSeries prices;

    /** The imports that the position's flows bring. */
    private final OperatorSeries targets;

    private final double[] residuals;
    private final List<Double> history;
    private final NodalEnding ending;

    /** Whether the bundle method would have too many slots of one operator to learn. */
    public static boolean suits(Network network) {
        int buses = Collections.max(network.each(o -> network.border(o).powerSlots() / network.periods()));
        int small = network.grid().rivers().isEmpty() ? NodalTuning.SMALL : NodalTuning.SMALL_WITH_RIVERS;
        return buses > (network.slots() > small ? 1 : NodalTuning.FEW_BUSES);
    }

    public static Move open(Network network, List<WarmStart> warmStarts) {
        return new Move(
                Stabilized.open(network, warmStarts).signals(),
                new Carried(Exchanges.unknown(network), network.zeroPrices(), null, List.of(), List.of(), List.of()));
    }

    /** Takes in a round's answers, and clears the markets. {@code last} is the position of the round before. */
    public Nodal(
            Network network,
            Bundle all,
            Bounds earlier,
            List<List<Signal>> sent,
            Carried carried,
            PricesAndFlows last,
            Options options) {
        this.network = network;
        bundle = Probes.leftOut(all);
        this.carried = carried;
        this.options = options;
        var misses = new Residuals(network, bundle, sent);
        responses = new Responses(
                network,
                bundle,
                carried.exchanges(),
                misses.curves(),
                network.each(o -> Probes.answered(network, all, carried.exchanges(), o, sent.get(o))));
        answered = network.table(o -> i -> bundle.last(o).imports()[i]);
        trialPlan = Optional.ofNullable(carried.trial()).flatMap(trial -> trial.plan(network, bundle, sent));
        bounds = earlier.with(ProvenBound.of(network, network.each(bundle::priceCut), carried.priced()))
                .with(trialPlan);
        // In round 1 only a warm start sends a fix, and curves through likely prices.
        boolean cold = carried.residuals().isEmpty() && sent.get(0).stream().noneMatch(Signal.Fix.class::isInstance);
        position = cold
                ? FirstMarkets.clear(network, responses, Slopes.replies(network, bundle, sent), options.threads())
                : new PeriodMarkets(network, last, typical(misses.prices()), options.threads())
                        .clear(bundle, responses);
        prices = network.ofOperators(position.prices());
        targets = network.imports(position.flows());
        residuals = residuals(misses);
        history = plus(carried.residuals(), Arrays.stream(residuals).max().orElseThrow());
        ending = new NodalEnding(network, responses.exchanges().anyCoupled(), history, carried.failedChecks());
    }

    /**
     * A bus on a riser takes any price, and between two full lines it has no single one. Its price may then wander for ever,
     * which does not count once the other prices stand very still.
     */
    private double[] residuals(Residuals misses) {
        Bands bands = network.bands(options.priceTolerance().orElse(PriceBand.USUAL_SHARE), position.prices());
        OperatorSeries sent = misses.prices();
        double[] all = misses.byPeriod(prices, bands);
        double[] others = misses.byPeriod(
                network.table(o -> i -> responses.isIndifferent(o, i, sent.at(o, i), prices.at(o, i))
                        ? sent.at(o, i)
                        : prices.at(o, i)),
                bands);
        return network.byPeriod(t -> Math.min(all[t], NodalTuning.LEVERAGE * others[t]));
    }

    private static <T> List<T> plus(List<T> earlier, T last) {
        return Stream.concat(earlier.stream(), Stream.of(last)).toList();
    }

    private double typical(OperatorSeries somePrices) {
        return Math.max(network.meanSizeOfPower(somePrices), network.referencePrice() / 1e4);
    }

    @Override
    public Bounds tighten(Bounds earlier) {
        return bounds;
    }

    @Override
    public PricesAndFlows position() {
        return position;
    }

    @Override
    public PricesAndFlows candidate() {
        return position;
    }

    @Override
    public boolean isDue() {
        return ending.isCheckDue();
    }

    @Override
    public boolean mayPass() {
        return ending.mayPassCheck();
    }

    /** Whether a small study with coupled slots is near enough to its optimum to end there. */
    public boolean needsExactRounds() {
        return ending.needsExactRounds();
    }

    /** The closing that the areas were sent in this round. */
    private Optional<Closing> closing() {
        return Optional.ofNullable(carried.trial()).map(RepairTrial::closing);
    }

    @Override
    public Optional<Verdict> verdict() {
        return closing()
                .filter(closing -> !closing.strained() && ending.isClosingDue())
                .flatMap(closing -> trialPlan
                        .filter(this::isProven)
                        .map(plan -> new Verdict(
                                plan,
                                Proposal.settled(
                                        ArcPrices.withExactZeros(network, position.prices()), closing.flows()))));
    }

    private boolean isProven(Plan plan) {
        return bounds.proves(plan, network, options.tolerance());
    }

    @Override
    public Bands spread(Bands bands) {
        return ending.spread(bands);
    }

    @Override
    public double negligibleMw() {
        return CheckPolicy.negligibleMw(network, answered);
    }

    /** Reservoirs in a mesh can carry a price far from its place at a small residual, so there no period is beyond doubt. */
    @Override
    public boolean[] moving() {
        return network.marks(t -> ending.isHardToCheck() || residuals[t] > Tuning.MOVING);
    }

    @Override
    public Give give(Bands spread) {
        return responses.give(prices, network.widths(spread, prices));
    }

    /** Where no plan exists, the prices grow without end in a direction that proves it. A small study has a surer way. */
    @Override
    public Optional<double[][]> urgencies() {
        if (network.slots() <= NodalTuning.SMALL) {
            return Optional.empty();
        }
        double largest = prices.all().map(Math::abs).reduce(network.referencePrice(), Math::max);
        return Optional.of(ArcPrices.withoutUnlimitedGain(
                network.withoutCosts(),
                Arrays.stream(position.prices())
                        .map(own ->
                                Arrays.stream(own).map(price -> price / largest).toArray())
                        .toArray(double[][]::new)));
    }

    @Override
    public Optional<Move> move(Bounds latest) {
        boolean proven =
                Optional.ofNullable(bounds.plan()).filter(this::isProven).isPresent();
        List<Double> distances = plus(carried.distances(), bounds.plan() == null ? Float.MAX_VALUE : bounds.distance());
        if (proven
                ? ending.isOver()
                : !Stabilized.fell(distances, (bounds.plan() == null ? 2 : 1) * Tuning.PATIENCE, Tuning.STALLED)) {
            return Optional.empty();
        }
        double[][] priced = network.hasWorkingLimit()
                ? ArcPrices.withoutUnlimitedGain(network, position.prices())
                : position.prices();
        var schedule = new RepairSchedule(carried.trial(), trialPlan.isPresent());
        boolean due = proven
                ? schedule.isDueAfterProof(history.size())
                : schedule.isDue(bounds, expectedCost(), options.tolerance());
        Closing closing = proven && ending.isClosingDue()
                ? Closing.of(network, responses, steepAnswers(), position, typical(prices))
                : null;
        double[][] repaired = closing != null ? closing.flows() : due ? repair(schedule.generation() > 0) : null;
        RepairTrial trial = repaired == null
                ? null
                : new RepairTrial(network.grid().linkCost(repaired), schedule.generation(), closing);
        boolean handsOver = network.slots() <= NodalTuning.SMALL
                && !(proven && (isDue() || ending.isClosingDue()))
                && history.size() >= (proven ? NodalTuning.SETTLING_ROUNDS_IF_SMALL : NodalTuning.ROUNDS_IF_SMALL);
        return Optional.of(new Move(
                signals(proven).with(priced, repaired),
                handsOver
                        ? Stabilized.Carried.first(network).with(List.of(), List.of())
                        : new Carried(
                                responses.exchanges(),
                                priced,
                                trial,
                                distances,
                                history,
                                closing().isPresent() && ending.isClosingDue()
                                        ? plus(carried.failedChecks(), history.size())
                                        : carried.failedChecks())));
    }

    private NodalSignals signals(boolean proven) {
        double back = proven && responses.exchanges().anyCoupled() ? 1 - NodalTuning.SETTLING_STEP : 0;
        return new NodalSignals(
                network,
                bundle,
                responses,
                network.table(o -> i ->
                        (1 - back) * prices.at(o, i) + back * responses.curve(o).price()[i]),
                network.table(o -> i -> (1 - back) * targets.at(o, i)
                        + back * responses.curve(o).target()[i]),
                residuals,
                typical(prices));
    }

    /** What the flows would cost, if the areas could go from their answers to the targets at the prices. */
    private double expectedCost() {
        return network.grid().linkCost(position.flows())
                + network.each(bundle::last).stream()
                        .mapToDouble(MasterColumn::cost)
                        .sum()
                + network.sumOfAll(o -> i -> prices.at(o, i) * (answered.at(o, i) - targets.at(o, i)));
    }

    /** They are nearest to the flows. */
    private List<MasterColumn> steepAnswers() {
        return network.each(o -> bundle.lastAnswers(o, 2).get(0));
    }

    /** After a repair that the areas could not run, it starts from what they could run instead. */
    private double[][] repair(boolean again) {
        List<MasterColumn> held = again ? RepairTrial.answers(network, bundle) : steepAnswers();
        return Repair.of(network, responses, held, position.flows(), typical(prices), null);
    }
}
