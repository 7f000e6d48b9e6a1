package org.tieline.coordinator;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.protocol.Signal;
import org.tieline.protocol.WarmStart;
import org.tieline.solver.lp.Units;

/**
 * The default method. It keeps the paper's master, and chooses its signals as a proximal bundle method does.
 *
 * <p>Each round takes two steps. A stiff one stays near the imports that areas have answered, so its targets are likely
 * to be cheap: they improve the upper bound. A soft one stays near the prices that they have answered, so its prices
 * are likely to be right: they improve the lower bound.
 */
final class Stabilized implements Strategy {
    /** The steep and the flat curve have this multiple and this fraction of the slope ρ. */
    static final double SLOPE_RATIO = 30;

    /** The stiff and the soft step have this multiple and this fraction of it. */
    private static final double STEP_RATIO = 4;

    private static final double BETA = 0.5;

    /** How many of the newest answers the bounds use, besides their own last combination. The steps use half as many. */
    static final int MEMORY = 64;

    // The work grows with the square of the memory, so above this many area-periods it is shorter.
    static final int VERY_LARGE = 1500;
    private static final int SHORT_BOUND_MEMORY = 32;
    private static final int SHORT_STEP_MEMORY = 9;

    // The slack of the areas' answers and of the steps, as shares of the distance between the bounds.
    private static final double ANSWER_SLACK = 0.005;
    private static final double STEP_SLACK = 0.1;

    /** Progress is slow if the distance fell by less than this share in two rounds. */
    private static final double SLOW = 0.3;

    /** Once in this many rounds the slopes start afresh, unless the distance has halved. */
    private static final int RESTART = 4;

    /** The run has stalled if the distance fell by less than a thousandth in this many rounds. */
    private static final int PATIENCE = 30;

    /**
     * What is carried to the next round.
     *
     * @param mix the master's last combination of each operator's points
     * @param binding the lower bound's last combination of its cuts
     * @param distances between the bounds, after each round
     * @param priced [area][period]: the prices of this round's price signal, if it is to give a bound by itself
     */
    record Carried(
            List<Point> mix,
            List<Cut> binding,
            @Nullable Slopes slopes,
            double penalty,
            List<Double> distances,
            double @Nullable [][] priced)
            implements Memory {
        Carried with(List<Point> newMix, List<Cut> newBinding) {
            return new Carried(newMix, newBinding, slopes, penalty, distances, null);
        }

        Carried with(Slopes newSlopes) {
            return new Carried(mix, binding, newSlopes, penalty, distances, null);
        }
    }

    private final Network network;
    private final Bundle bundle;
    private final List<List<Signal>> sent;
    private final Carried carried;
    private final int threads;
    private final int stepMemory;
    private final Units units;
    private final Master.Choice master;
    private final LowerBound lower;

    static Move open(Network network, List<WarmStart> warmStarts) {
        var survey = new Survey(network);
        return new Move(
                network.each(o -> survey.signals(o, warmStarts)),
                new Carried(List.of(), List.of(), null, Penalty.first(network), List.of(), network.zeroPrices()));
    }

    static Signal fix(Network network, double[] target, double[] prices, double slack) {
        double dearest = Arrays.stream(prices).map(Math::abs).reduce(network.referencePrice(), Math::max);
        return new Signal.Fix(target, 30 * dearest, slack);
    }

    Stabilized(Network network, Bundle bundle, Bounds bounds, List<List<Signal>> sent, Carried carried, int threads) {
        this.network = network;
        this.bundle = bundle;
        this.sent = sent;
        this.carried = carried;
        this.threads = threads;
        boolean veryLarge = network.operators() * network.periods() > VERY_LARGE;
        stepMemory = veryLarge ? SHORT_STEP_MEMORY : MEMORY / 2;
        units = network.units(network.each(bundle::last), bounds.proof().prices());
        var solved = new BundleBounds(network, bundle, sent, carried, units, veryLarge ? SHORT_BOUND_MEMORY : MEMORY)
                .solve(bounds, threads);
        master = solved.first();
        lower = solved.second();
    }

    @Override
    public Bounds tighten(Bounds bounds) {
        Bounds best = bounds.with(lower.proof()).with(master.plan());
        double[][] priced = carried.priced();
        return priced == null ? best : best.with(Proof.of(network, network.each(this::priceCut), priced));
    }

    /** The cut from an operator's answer to the first price among this round's signals. */
    private Cut priceCut(int operator) {
        int round = carried.distances().size() + 1;
        return bundle.vertices().get(operator).stream()
                .filter(vertex -> vertex.round() == round && vertex.origin() == Vertex.Origin.PRICE)
                .flatMap(vertex -> Stream.ofNullable(vertex.cut()))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public Position position() {
        return new Position(lower.proof().prices(), master.position().flows());
    }

    @Override
    public Optional<Move> move(Bounds bounds) {
        double penalty = Penalty.next(network, carried.penalty(), master, bounds);
        double distance = bounds.plan() != null
                ? bounds.distance()
                : Math.max(
                        master.artificialCost(),
                        master.cost() + master.artificialCost() - bounds.proof().bound());
        List<Double> distances =
                Stream.concat(carried.distances().stream(), Stream.of(distance)).toList();
        if ((bounds.plan() != null || Penalty.isAtCeiling(network, penalty)) && !fell(distances, PATIENCE, 0.001)) {
            return Optional.empty();
        }
        Slopes slopes = slopes(bounds, distances);
        List<ProximalStep.Model> models = network.each(this::model);
        var steps = SideBySide.run(
                threads,
                () -> step(models, slopes, STEP_RATIO, distance),
                () -> step(models, slopes, 1 / STEP_RATIO, distance));
        // The first steps give the first prices that differ by period, and so better slopes than they had.
        Slopes next = carried.slopes() != null
                ? slopes
                : Slopes.from(
                        network,
                        slopes.reach(),
                        network.table(o -> t ->
                                (steps.first().prices()[o][t] + steps.second().prices()[o][t]) / 2));
        boolean slow = !fell(distances, 2, SLOW);
        // Where links have no limit, mixed cuts bound nothing: only an answer to the very same prices does.
        double[][] priced = network.hasWorkingLimit()
                ? ArcPrices.withoutUnlimitedGain(
                        network, steps.second().position().prices())
                : null;
        return Optional.of(new Move(
                network.each(o -> Stream.concat(
                                Stream.ofNullable(priced).<Signal>map(all -> new Signal.Price(all[network.area(o)])),
                                signals(o, steps.first(), steps.second(), next, distance, slow).stream())
                        .toList()),
                new Carried(master.points(), lower.cuts(), next, penalty, distances, priced)));
    }

    /** At a kink of an area's cost a slope steepens without end, and the steps shrink to nothing. A restart frees them. */
    private Slopes slopes(Bounds bounds, List<Double> distances) {
        List<List<Slopes.Reply>> replies = network.each(o -> bundle.replies(o, sent.get(o)));
        Slopes earlier = carried.slopes();
        if (earlier == null) {
            return new Survey(network)
                    .firstSlopes(replies, network.ofOperators(lower.proof().prices()));
        }
        return distances.size() % RESTART == 0 && !fell(distances, RESTART, 0.5)
                ? Slopes.from(
                        network,
                        earlier.reach(),
                        network.ofOperators(bounds.proof().prices()))
                : earlier.adapt(network, replies);
    }

    /** Whether the distance fell by a share over the last rounds, or there have not been that many. */
    static boolean fell(List<Double> distances, int rounds, double share) {
        int last = distances.size() - 1;
        return last < rounds || distances.get(last) < (1 - share) * distances.get(last - rounds);
    }

    private ProximalStep.Model model(int operator) {
        return new ProximalStep.Model(
                Stream.concat(
                                bundle.newest(operator).limit(stepMemory).map(Vertex::point),
                                Stream.of(master.points().get(operator)))
                        .toList(),
                Stream.concat(
                                bundle.newestCuts(operator).limit(stepMemory),
                                Stream.of(lower.cuts().get(operator)))
                        .toList());
    }

    private ProximalStep step(List<ProximalStep.Model> models, Slopes slopes, double stiffness, double distance) {
        return ProximalStep.solve(network, models, slopes.times(network, stiffness), BETA, units, STEP_SLACK * distance)
                .orElseGet(() -> new ProximalStep(
                        network.table(o -> t -> master.points().get(o).imports()[t]),
                        network.ofOperators(lower.proof().prices()),
                        position()));
    }

    /** After slow rounds a pure price replaces the flat curve: in turn the master's duals and the soft step's. */
    private List<Signal> signals(
            int o, ProximalStep stiff, ProximalStep soft, Slopes slopes, double distance, boolean slow) {
        double slack = ANSWER_SLACK
                * distance
                * slopes.reach()[o]
                / Arrays.stream(slopes.reach()).sum();
        double[] slope = slopes.slope()[o];
        double[] price =
                carried.distances().size() % 2 == 0 ? master.position().prices()[network.area(o)] : soft.prices()[o];
        return List.of(
                fix(network, stiff.targets()[o], stiff.prices()[o], slack),
                new Signal.Curve(
                        stiff.prices()[o], stiff.targets()[o], network.series(t -> SLOPE_RATIO * slope[t]), slack),
                slow
                        ? new Signal.Price(price)
                        : new Signal.Curve(
                                soft.prices()[o],
                                soft.targets()[o],
                                network.series(t -> slope[t] / SLOPE_RATIO),
                                slack),
                new Signal.Curve(
                        network.series(t -> (stiff.prices()[o][t] + soft.prices()[o][t]) / 2),
                        network.series(t -> (stiff.targets()[o][t] + soft.targets()[o][t]) / 2),
                        slope,
                        slack));
    }
}
