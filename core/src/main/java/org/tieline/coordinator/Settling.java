package org.tieline.coordinator;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.protocol.PriceBand;
import org.tieline.protocol.Signal;
import org.tieline.solver.lp.Units;

/**
 * The rounds after the cost is proven, which go on until the prices have settled.
 *
 * <p>Each takes one proximal step, and sends three curves through its prices and flows. The steep one is the test: an area
 * that is all but held to the flows answers with its marginal costs there. The cost no longer needs a fix, and a large
 * study no longer pays for its bounds, so these rounds are far quicker than those before.
 */
final class Settling implements Strategy {
    // The steep and the flat curve have this multiple and this fraction of the slope ρ, and the step this multiple.
    private static final double STEEP = 300;
    private static final double FLAT = 30;
    private static final double STIFFNESS = 3;

    /** The cuts' share in the step's model of an area's cost. The rest is the columns'. */
    private static final double BETA = 0.25;

    /** How many of the newest answers the step uses: fewer above {@link Stabilized#VERY_LARGE} area-periods. */
    private static final int MEMORY = 20;

    private static final int SHORT_MEMORY = 9;

    // The slack of the areas' answers and of the step, as shares of the last answers' residual in currency.
    private static final double ANSWER_SLACK = 0.02;
    private static final double STEP_SLACK = 0.3;

    /** No slack is below this share of what a trace of power is worth across the price's band, in every period. */
    private static final double LEAST_SLACK = 1e-3;

    /** The prices have stalled if their residual has not halved in this many rounds. */
    private static final int PATIENCE = 25;

    /**
     * What is carried to the next round.
     *
     * @param bounding what a small study's bounds carry, and the slopes
     * @param path the prices and imports that the last steps chose, oldest first
     * @param residuals the largest after each round
     */
    record Carried(Stabilized.Carried bounding, List<SettlingSlopes.Centre> path, List<Double> residuals)
            implements Memory {}

    private final Network network;
    private final Bundle bundle;
    private final List<List<Signal>> sent;
    private final Carried carried;
    private final double share;
    private final Bounds bounds;
    private final Stabilized.Carried bounding;
    private final Slopes slopes;
    private final double residualCost;
    private final ProximalStep step;
    private final PriceResiduals residuals;

    /** What the first of these rounds starts from, whichever method proved the cost. */
    static Carried after(Memory memory, Network network) {
        if (memory instanceof Carried settling) {
            return settling;
        }
        return new Carried(
                memory instanceof Stabilized.Carried stabilized
                        ? stabilized
                        : new Stabilized.Carried(List.of(), List.of(), null, Penalty.first(network), List.of(), null),
                List.of(),
                List.of());
    }

    /**
     * Takes the step.
     *
     * @param share the price tolerance
     * @param bounded whether the bounds already hold this round's answers
     */
    Settling(
            Network network,
            Bundle bundle,
            Bounds earlier,
            List<List<Signal>> sent,
            Carried carried,
            double share,
            boolean bounded,
            int threads) {
        this.network = network;
        this.bundle = bundle;
        this.sent = sent;
        this.carried = carried;
        this.share = share;
        double[][] prices = carried.path().isEmpty()
                ? network.ofOperators(earlier.proof().prices())
                : carried.path().get(carried.path().size() - 1).prices();
        Units units = network.unitsAt(network.each(bundle::last), prices);
        Stabilized.Carried before = carried.bounding();
        if (bounded || FlowProgram.isLarge(network)) {
            bounds = earlier;
            bounding = before;
        } else {
            var solved =
                    new BundleBounds(network, bundle, sent, before, units, Stabilized.MEMORY).solve(earlier, threads);
            bounds = earlier.with(solved.second().proof()).with(solved.first().plan());
            bounding = before.with(solved.first().points(), solved.second().cuts());
        }
        Slopes last = before.slopes();
        List<List<Slopes.Reply>> replies = network.each(o -> bundle.replies(o, sent.get(o)));
        PriceBand band = PriceBand.of(share, prices);
        slopes = last == null
                ? Slopes.from(network, new Survey(network).reach(bundle), prices)
                : new SettlingSlopes(network, prices, new PriceBand(PriceBand.USUAL_SHARE, band.floor()))
                        .adapt(last, replies, carried.path());
        residualCost = Math.max(last == null ? bounds.distance() : residualCost(replies), 0);
        double least = IntStream.range(0, network.operators())
                .mapToDouble(o -> traceWorth(o, prices[o], band))
                .sum();
        step = step(units, Math.max(STEP_SLACK * residualCost, LEAST_SLACK * least));
        residuals = last == null
                ? PriceResiduals.unknown(network)
                : PriceResiduals.of(
                        network,
                        bundle,
                        sent,
                        step.prices(),
                        PriceBand.of(share, step.position().prices()),
                        slopes.reach());
    }

    /** Σ w·(miss in price)·(miss in import) of the answers to the curves of slope ρ: how far the step was from the optimum. */
    private double residualCost(List<List<Slopes.Reply>> replies) {
        return network.totalWeight()
                * network.operators()
                * network.meanOfAll(o -> {
                    var curve = (Signal.Curve) sent.get(o).get(sent.get(o).size() - 1);
                    double[] imports =
                            replies.get(o).get(replies.get(o).size() - 1).imports();
                    return t -> network.border(o).isOpen(t)
                            ? curve.slope()[t] * Math.pow(imports[t] - curve.target()[t], 2)
                            : 0;
                });
    }

    private double traceWorth(int operator, double[] prices, PriceBand band) {
        return network.totalWeight()
                * network.mean(t -> band.around(prices[t]))
                * PriceResiduals.trace(slopes.reach()[operator]);
    }

    private ProximalStep step(Units units, double slack) {
        int memory = network.operators() * network.periods() > Stabilized.VERY_LARGE ? SHORT_MEMORY : MEMORY;
        Plan best = Objects.requireNonNull(bounds.plan());
        // Once there are curves near the optimum, the best plan and cuts add something only where they are kept fresh.
        boolean withBest = carried.bounding().slopes() == null || !FlowProgram.isLarge(network);
        List<ProximalStep.Model> models = network.each(o -> new ProximalStep.Model(
                Stream.concat(
                                withBest ? Stream.of(best.points().get(o)) : Stream.empty(),
                                bundle.newest(o).limit(memory).map(Vertex::point))
                        .toList(),
                Stream.concat(
                                bundle.newestCuts(o).limit(memory),
                                withBest ? bounding.binding().stream().skip(o).limit(1) : Stream.empty())
                        .toList()));
        return ProximalStep.solve(network, models, slopes.times(network, STIFFNESS), BETA, units, slack)
                .orElseGet(() -> ProximalStep.at(
                        network,
                        new Position(
                                bounds.proof().prices(),
                                new Routing(network, best, bounds.proof().prices()).flows())));
    }

    @Override
    public Bounds tighten(Bounds earlier) {
        return bounds;
    }

    @Override
    public Position position() {
        return step.position();
    }

    /** ρ, [operator][period]. */
    double[][] slopes() {
        return slopes.slope();
    }

    /** By period, whether its prices have yet to settle. */
    boolean[] doubtful() {
        return residuals.doubtful();
    }

    /** Empty once the prices have settled, or have stalled. */
    @Override
    public Optional<Move> move(Bounds latest) {
        List<Double> history = Stream.concat(carried.residuals().stream(), Stream.of(residuals.largest()))
                .toList();
        if (residuals.areSettled() || hasStalled(history)) {
            return Optional.empty();
        }
        PriceBand band = PriceBand.of(share, step.position().prices());
        List<SettlingSlopes.Centre> path = Stream.concat(
                        carried.path().stream().skip(Math.max(0, carried.path().size() - 2)),
                        Stream.of(new SettlingSlopes.Centre(step.prices(), step.targets())))
                .toList();
        return Optional.of(
                new Move(network.each(o -> signals(o, band)), new Carried(bounding.with(slopes), path, history)));
    }

    /** The least residual must halve every so often, so the rounds cannot go on without end. */
    static boolean hasStalled(List<Double> residuals) {
        int recent = residuals.size() - PATIENCE;
        return recent > 0
                && !(Collections.min(residuals.subList(recent, residuals.size()))
                        < Collections.min(residuals.subList(0, recent)) / 2);
    }

    private List<Signal> signals(int o, PriceBand band) {
        double[] price = step.prices()[o];
        double[] target = step.targets()[o];
        double[] slope = slopes.slope()[o];
        double trace = PriceResiduals.trace(slopes.reach()[o]);
        double part = slopes.reach()[o] / Arrays.stream(slopes.reach()).sum();
        double slack = Math.max(ANSWER_SLACK * residualCost * part, LEAST_SLACK * traceWorth(o, price, band));
        return Stream.of(
                        network.series(t -> Math.max(STEEP * slope[t], band.around(price[t]) / trace)),
                        network.series(t -> slope[t] / FLAT),
                        slope)
                .<Signal>map(steepness -> new Signal.Curve(price, target, steepness, slack))
                .toList();
    }
}
