package org.tieline.coordinator.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.tieline.coordinator.bundle.Bounds;
import org.tieline.coordinator.bundle.Bundle;
import org.tieline.coordinator.bundle.MasterColumn;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.OperatorSeries;
import org.tieline.coordinator.bundle.PricesAndFlows;
import org.tieline.coordinator.bundle.ProvenBound;
import org.tieline.coordinator.bundle.Vertex;
import org.tieline.coordinator.master.AnchoredMaster;
import org.tieline.coordinator.master.ArcPrices;
import org.tieline.coordinator.master.FlowProgram;
import org.tieline.coordinator.settling.CheckPolicy;
import org.tieline.coordinator.settling.Give;
import org.tieline.coordinator.settling.Settler;
import org.tieline.coordinator.stabilized.Slopes;
import org.tieline.coordinator.stabilized.Tuning;
import org.tieline.network.Bands;
import org.tieline.protocol.Border;
import org.tieline.protocol.PriceBand;
import org.tieline.protocol.Signal;

/**
 * Rounds that end at the central optimum itself, where curves only ever come near it.
 *
 * <p>Each sends a narrow check, which is the test of {@link Optimality}, and a {@link CheckFan}. A master over those answers
 * gives the next prices and flows. Once it has the edges of each area's cost that meet at the optimum, both are exact.
 */
public final class ExactRounds implements Settler {
    /**
     * What is carried to the next round.
     *
     * @param firstRound the number of the first of these rounds
     * @param still in how many of them the prices have hardly moved
     * @param mix the master's last combination of each operator's columns
     * @param mayPass whether the prices and flows under test come from a simplex. Those of a step lie inside its limits,
     *     and send power both ways at margins that are too small for the test to see
     */
    public record Carried(int firstRound, int still, Anchor anchor, List<MasterColumn> mix, boolean mayPass)
            implements Memory {}

    private final Network network;
    private final Bundle bundle;
    private final List<List<Signal>> sent;
    private final Carried carried;
    private final PricesAndFlows asked;
    private final double share;
    private final int round;
    private final Anchor anchor;
    private final Optional<AnchoredMaster> master;

    /**
     * Whether these rounds are to take over from those that settle the prices. Where each area is one bus and power goes
     * wherever a link has room, an ordinary check seldom fails and reveals less, so it comes first.
     */
    public static boolean areDue(CheckPolicy settling) {
        Network network = settling.network();
        List<Double> residuals = settling.residuals();
        if (!CheckPolicy.isTied(network)) {
            return settling.failed().isEmpty()
                    ? network.slots() <= ExactTuning.AT_ONCE_SLOTS && residuals.size() > ExactTuning.SLOW_SETTLING
                    : !FlowProgram.isLarge(network);
        }
        return network.slots() <= ExactTuning.AT_ONCE_SLOTS
                || (network.slots() <= ExactTuning.MOST_SLOTS
                        && (settling.takesLowerBoundPrices()
                                || residuals.get(residuals.size() - 1) <= ExactTuning.NEARLY_RIGHT
                                || residuals.size() >= ExactTuning.LONGEST_WAIT));
    }

    /** The prices and flows to begin with, where a price that can hardly be told from 0 is 0. */
    public static PricesAndFlows start(Network network, PricesAndFlows candidate) {
        return new PricesAndFlows(ArcPrices.withExactZeros(network, candidate.prices()), candidate.flows());
    }

    /**
     * The first of these rounds.
     *
     * @param likely whether the start is likely to pass, so that the areas are spared a fan
     */
    public static Move open(Network network, PricesAndFlows start, boolean likely, int round, double share) {
        OperatorSeries prices = network.ofOperators(start.prices());
        var fan = new CheckFan(
                network,
                network.imports(start.flows()),
                prices,
                prices,
                widths(network, PriceBand.USUAL_SHARE, start.prices()),
                ExactTuning.FIRST_RADIUS);
        OperatorSeries spread = network.ofOperators(new Optimality(network, share, 0).spreads(start.prices()));
        return new Move(
                network.each(o -> signals(fan, o, spread, likely ? List.of() : fan.checks(o, round))),
                new Carried(round, 0, Anchor.first(start.prices()), List.of(), likely));
    }

    /**
     * Solves the master.
     *
     * @param asked the prices and flows that the areas have just tested
     * @param share the price tolerance
     */
    public ExactRounds(
            Network network,
            Bundle bundle,
            Bounds bounds,
            List<List<Signal>> sent,
            Carried carried,
            PricesAndFlows asked,
            double share) {
        this.network = network;
        this.bundle = bundle;
        this.sent = sent;
        this.carried = carried;
        this.asked = asked;
        this.share = share;
        round = bundle.newest(0).findFirst().orElseThrow().round();
        anchor = carried.anchor().after(asked.prices(), dualValue());
        List<MasterColumn> best = Objects.requireNonNull(bounds.plan()).points();
        int most = Math.max(ExactTuning.FEWEST_COLUMNS, ExactTuning.FANS_KEPT * CheckFan.size(network));
        // HiGHS can fail on many columns that nearly repeat each other, and then gets the fewest.
        master = solve(best, most).or(() -> solve(best, sent.get(0).size() + 2));
    }

    /** What the areas and the links can make of the tested prices at best. The central prices give the most. */
    private double dualValue() {
        double value = -ProvenBound.linkGain(network, asked.prices());
        for (int o = 0; o < network.operators(); o++) {
            Border border = network.border(o);
            var test = (Signal.Check) sent.get(o).get(0);
            MasterColumn answer = answers(o).get(0);
            value += answer.cost()
                    + border.value(test.prices(), answer.imports())
                    + border.sum(i -> test.spread()[i] * Math.abs(answer.imports()[i] - test.imports()[i]));
        }
        return value;
    }

    private List<MasterColumn> answers(int operator) {
        return bundle.lastAnswers(operator, sent.get(operator).size());
    }

    private Optional<AnchoredMaster> solve(List<MasterColumn> best, int most) {
        OperatorSeries prices = network.ofOperators(anchor.prices());
        return AnchoredMaster.solve(
                network,
                network.each(o -> columns(o, best.get(o), most)),
                prices,
                widths(network, PriceBand.USUAL_SHARE, anchor.prices()).times(anchor.box()),
                network.unitsAt(network.each(o -> answers(o).get(1)), prices));
    }

    private List<MasterColumn> columns(int o, MasterColumn best, int most) {
        Stream<Vertex> older = Stream.concat(
                bundle.newest(o).filter(vertex -> carried.firstRound() <= vertex.round() && vertex.round() < round),
                bundle.newest(o)
                        .filter(vertex -> vertex.round() < carried.firstRound())
                        .limit(ExactTuning.EARLIER_ANSWERS));
        var needed = new ArrayList<>(answers(o));
        needed.add(best);
        carried.mix().stream().skip(o).findFirst().ifPresent(needed::add);
        return new NearbyColumns(network.border(o), answers(o).get(1), network.of(o, asked.prices()))
                .choose(needed.stream(), older.map(Vertex::point), most);
    }

    @Override
    public Bounds tighten(Bounds bounds) {
        return bounds;
    }

    @Override
    public PricesAndFlows position() {
        return master.map(AnchoredMaster::position)
                .map(new Optimality(network, share, carried.still())::withExactZeros)
                .orElse(asked);
    }

    @Override
    public Optional<Move> move(Bounds bounds) {
        return master.filter(solved -> round - carried.firstRound() < ExactTuning.MOST_ROUNDS)
                .map(this::move);
    }

    private Move move(AnchoredMaster solved) {
        double[][] prices = position().prices();
        double moved = moves().all().max().orElseThrow();
        int still = carried.still() + (moved < ExactTuning.STILL ? 1 : 0);
        var fan = new CheckFan(
                network,
                solved.atEdge()
                        ? network.table(o -> i ->
                                network.border(o).clip(solved.points().get(o).imports()[i], i))
                        : network.imports(solved.position().flows()),
                network.ofOperators(prices),
                network.ofOperators(anchor.prices()),
                widths(network, PriceBand.USUAL_SHARE, prices),
                Slopes.clamp(ExactTuning.RADIUS_SHARE * moved, ExactTuning.LEAST_RADIUS, ExactTuning.MOST_RADIUS));
        OperatorSeries spread = network.ofOperators(new Optimality(network, share, still).spreads(prices));
        return new Move(
                network.each(o -> signals(fan, o, spread, fan.checks(o, round + 1))),
                new Carried(carried.firstRound(), still, anchor.trying(solved.atEdge()), solved.points(), true));
    }

    /** How far the master's prices are from the anchor, in bands. */
    private OperatorSeries moves() {
        OperatorSeries from = network.ofOperators(anchor.prices());
        OperatorSeries to = network.ofOperators(position().prices());
        OperatorSeries widths = widths(network, PriceBand.USUAL_SHARE, anchor.prices());
        return network.table(o -> i -> Math.abs(to.at(o, i) - from.at(o, i)) / widths.at(o, i));
    }

    /** First the test, then the check whose answer is the base of the area's columns, then the rest. */
    private static List<Signal> signals(CheckFan fan, int o, OperatorSeries spread, List<Signal> rest) {
        return Stream.concat(Stream.of(fan.check(o, fan.prices().of(o), spread.of(o)), fan.held(o)), rest.stream())
                .toList();
    }

    private static OperatorSeries widths(Network network, double share, double[][] prices) {
        return network.widths(network.bands(share, prices), network.ofOperators(prices));
    }

    // Every round has its own test, so an ordinary check comes only if the rounds must end.

    @Override
    public boolean isDue() {
        return false;
    }

    @Override
    public Bands spread(Bands bands) {
        return bands.times(Tuning.STRICT_SPREAD);
    }

    @Override
    public double negligibleMw() {
        return 0;
    }

    @Override
    public PricesAndFlows candidate() {
        return new PricesAndFlows(anchor.prices(), position().flows());
    }

    @Override
    public boolean[] moving() {
        OperatorSeries moves = moves();
        return network.marks(t -> network.inPeriod(moves, t).anyMatch(bands -> bands > Tuning.MOVING));
    }

    @Override
    public Give give(Bands spread) {
        return Give.unlimited(network, network.table(o -> i -> 1));
    }
}
