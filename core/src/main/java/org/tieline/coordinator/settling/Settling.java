package org.tieline.coordinator.settling;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.coordinator.bundle.Bounds;
import org.tieline.coordinator.bundle.Bundle;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.OperatorSeries;
import org.tieline.coordinator.bundle.Plan;
import org.tieline.coordinator.bundle.PricesAndFlows;
import org.tieline.coordinator.bundle.Vertex;
import org.tieline.coordinator.master.FlowProgram;
import org.tieline.coordinator.master.Routing;
import org.tieline.coordinator.stabilized.BundleBounds;
import org.tieline.coordinator.stabilized.MarketSlopes;
import org.tieline.coordinator.stabilized.OpeningSignals;
import org.tieline.coordinator.stabilized.ProximalStep;
import org.tieline.coordinator.stabilized.Slopes;
import org.tieline.coordinator.stabilized.Stabilized;
import org.tieline.coordinator.stabilized.Tuning;
import org.tieline.network.Bands;
import org.tieline.protocol.Border;
import org.tieline.protocol.PriceBand;
import org.tieline.protocol.Signal;
import org.tieline.solver.lp.Units;

/**
 * The rounds after the cost is proven, which go on until the prices pass a {@link PriceCheck}.
 *
 * <p>Each takes one proximal step, and sends three curves through its prices and flows. The cost needs no more fixes, and
 * a large study no longer pays for its bounds, so these rounds are far quicker than those before.
 */
public final class Settling implements Settler {
    /**
     * What is carried to the next round.
     *
     * @param bounding what a small study's bounds carry, and the slopes
     * @param residuals the largest after each of these rounds
     * @param failedChecks for each check that the prices have failed, how many of these rounds had gone before
     */
    public record Carried(Stabilized.Carried bounding, List<Double> residuals, List<Integer> failedChecks)
            implements Checked {
        /** What the first of these rounds starts from, whichever method proved the cost. */
        public static Carried after(Memory memory, Network network) {
            if (memory instanceof Carried settling) {
                return settling;
            }
            return new Carried(
                    memory instanceof Stabilized.Carried stabilized ? stabilized : Stabilized.Carried.first(network),
                    List.of(),
                    List.of());
        }

        /**
         * Where the areas' wishes could not all be met, a price must jump a gap between plants that a sliver of power keeps it
         * from crossing, and steeper curves make it jump.
         */
        @Override
        public Move afterFailedCheck(Network network, List<List<Signal>> signals, boolean[] conflicts) {
            Slopes slopes = Objects.requireNonNull(bounding.slopes());
            IntToDoubleFunction factor = i -> conflicts[i % conflicts.length] ? Tuning.CONFLICT_STEEPENING : 1;
            return new Move(
                    network.each(o -> signals.get(o).stream()
                            .map(Signal.Curve.class::cast)
                            .<Signal>map(curve -> new Signal.Curve(
                                    curve.price(),
                                    curve.target(),
                                    network.border(o).series(i -> factor.applyAsDouble(i) * curve.slope()[i]),
                                    curve.slack()))
                            .toList()),
                    new Carried(
                            bounding.with(slopes.with(network.table(o -> i ->
                                    factor.applyAsDouble(i) * slopes.slope().at(o, i)))),
                            residuals,
                            Stream.concat(failedChecks.stream(), Stream.of(residuals.size()))
                                    .toList()));
        }
    }

    /** What is tried, in turn, while the residuals stand still. */
    private enum Remedy {
        NONE,
        /** Slopes that are too steep make flows crawl towards the optimum. */
        FLATTER,
        /** The market's slopes can make the prices of a light period swing. The areas' own damp that. */
        OWN_SLOPES
    }

    private final Network network;
    private final Bundle bundle;
    private final Carried carried;
    private final Bounds bounds;
    private final Stabilized.Carried bounding;
    private final Slopes slopes;
    private final double leftToGain;
    private final ProximalStep step;
    private final double[] residuals;

    /**
     * Takes the step.
     *
     * @param previous the position of the round before
     * @param share the price tolerance
     */
    public Settling(
            Network network,
            Bundle bundle,
            Bounds earlier,
            List<List<Signal>> sent,
            Memory memory,
            PricesAndFlows previous,
            double share,
            int threads) {
        this.network = network;
        this.bundle = bundle;
        carried = Carried.after(memory, network);
        Stabilized.Carried before = carried.bounding();
        Slopes last = before.slopes();
        // Round 1 and the paper's methods send no curves through a step.
        Residuals misses = last == null ? null : new Residuals(network, bundle, sent);
        OperatorSeries prices =
                misses == null ? network.ofOperators(earlier.proof().prices()) : misses.prices();
        Units units = network.unitsAt(network.each(bundle::last), prices);
        // The method that proved the cost has already put this round's answers into the bounds.
        if (memory instanceof Carried && !FlowProgram.isLarge(network)) {
            var solved = new BundleBounds(network, bundle, sent, before, units).solve(earlier, threads);
            bounds = earlier.with(solved.second().proof()).with(solved.first().plan());
            bounding = before.with(solved.first().points(), solved.second().cuts());
        } else {
            bounds = earlier;
            bounding = before;
        }
        Bands usual = network.bands(PriceBand.USUAL_SHARE, prices);
        OperatorSeries widths = network.widths(usual, prices);
        slopes = steepEnough(
                last == null
                        ? Slopes.from(network, new OpeningSignals(network).reach(bundle), prices)
                        : last.adapt(network, Slopes.replies(network, bundle, sent)),
                widths);
        leftToGain = misses == null
                ? Math.max(0, bounds.distance())
                : Math.min(misses.cost(usual), mostLeftToGain(misses, memory));
        double least = IntStream.range(0, network.operators())
                .mapToDouble(o -> leastSlack(o, widths.of(o)))
                .sum();
        step = step(units, Math.max(Tuning.SETTLING_STEP_SLACK * leftToGain, least), misses == null)
                .orElseGet(() -> ProximalStep.at(
                        network,
                        memory instanceof Carried
                                ? previous
                                : bestPlanAt(bounds.proof().prices())));
        residuals = misses == null
                ? network.byPeriod(t -> Float.MAX_VALUE)
                : misses.byPeriod(
                        step.prices(), network.bands(share, step.position().prices()));
    }

    /** An area whose solver fails on one curve answers far from it. That must not make the next step too rough to be of use. */
    private static double mostLeftToGain(Residuals misses, Memory memory) {
        double slack = misses.curves().stream().mapToDouble(Signal.Curve::slack).sum();
        return memory instanceof Carried
                ? Tuning.MOST_SLACK_GROWTH * slack / Tuning.SETTLING_ANSWER_SLACK
                : Double.POSITIVE_INFINITY;
    }

    private Slopes steepEnough(Slopes adapted, OperatorSeries widths) {
        double least = Math.min(
                Tuning.LAST_LEAST_SLOPE,
                Tuning.FIRST_LEAST_SLOPE
                        * Math.pow(
                                Tuning.LEAST_SLOPE_GROWTH, carried.residuals().size()));
        double relief = remedy() == Remedy.FLATTER ? Tuning.FLATTENING : 1;
        return adapted.with(network.table(o -> i -> {
            double unit = slopeUnit(widths.at(o, i), adapted.reach(network, o, i));
            return Slopes.clamp(adapted.slope().at(o, i), least / relief * unit, Tuning.SETTLING_STEEPEST * unit);
        }));
    }

    private Remedy remedy() {
        List<Double> earlier = carried.residuals();
        if (!Residuals.haveStalled(earlier, Tuning.REMEDY_AFTER)) {
            return Remedy.NONE;
        }
        return earlier.size() / Tuning.REMEDY_ROUNDS % 2 == 0 ? Remedy.FLATTER : Remedy.OWN_SLOPES;
    }

    /** The price over the exchange's reach, from the width of its usual band, so with a floor for a price near 0. */
    private static double slopeUnit(double width, double reach) {
        return width / PriceBand.USUAL_SHARE / reach;
    }

    private double leastSlack(int operator, double[] widths) {
        Border border = network.border(operator);
        double lightest = Arrays.stream(border.weights()).min().orElseThrow()
                / network.grid().timeline().meanWeight();
        return Tuning.LEAST_SLACK
                * Slopes.clamp(lightest / Tuning.LIGHT_PERIOD, 1 / Tuning.MOST_TIGHTENING, 1)
                * border.sum(i -> widths[i] * slopes.reach(network, operator, i));
    }

    /** Once there are curves near the optimum, the best plan and cuts add something only where they are kept fresh. */
    private Optional<ProximalStep> step(Units units, double slack, boolean noCurves) {
        int memory = Tuning.stepMemory(network);
        Plan best = Objects.requireNonNull(bounds.plan());
        int fromBounds = noCurves || !FlowProgram.isLarge(network) ? 1 : 0;
        List<ProximalStep.Model> models = network.each(o -> new ProximalStep.Model(
                Stream.concat(
                                Stream.of(best.points().get(o)).limit(fromBounds),
                                bundle.newest(o).limit(memory).map(Vertex::point))
                        .toList(),
                Stream.concat(
                                bundle.newestCuts(o).limit(memory),
                                bounding.binding().stream().skip(o).limit(fromBounds))
                        .toList()));
        return ProximalStep.solve(
                network,
                models,
                slopes.slope().times(Tuning.SETTLING_STIFFNESS),
                Tuning.SETTLING_CUT_SHARE,
                units,
                slack);
    }

    private PricesAndFlows bestPlanAt(double[][] prices) {
        return new PricesAndFlows(
                prices, new Routing(network.actual(), Objects.requireNonNull(bounds.plan()), prices).flows());
    }

    @Override
    public Bounds tighten(Bounds earlier) {
        return bounds;
    }

    @Override
    public PricesAndFlows position() {
        return step.position();
    }

    @Override
    public boolean isDue() {
        return checkPolicy().isDue();
    }

    @Override
    public Bands spread(Bands bands) {
        return checkPolicy().spread(bands);
    }

    @Override
    public double negligibleMw() {
        return CheckPolicy.negligibleMw(network, step.targets());
    }

    public CheckPolicy checkPolicy() {
        return new CheckPolicy(network, bounds, history(), carried.failedChecks());
    }

    private List<Double> history() {
        return Stream.concat(
                        carried.residuals().stream(),
                        Stream.of(Arrays.stream(residuals).max().orElseThrow()))
                .toList();
    }

    @Override
    public PricesAndFlows candidate() {
        CheckPolicy policy = checkPolicy();
        if (!policy.takesBestPlan()) {
            return step.position();
        }
        return bestPlanAt(
                policy.takesLowerBoundPrices()
                        ? bounds.proof().prices()
                        : step.position().prices());
    }

    @Override
    public boolean[] moving() {
        return network.marks(t -> residuals[t] > Tuning.MOVING);
    }

    /** How steeply each area's marginal cost has been seen to rise, without the limits that the slopes have. */
    @Override
    public Give give(Bands spread) {
        return Give.unlimited(
                network,
                network.table(o -> i -> Math.sqrt((slopes.priceMoves().at(o, i) + 1e-18)
                        / (slopes.flowMoves().at(o, i) + 1e-12))));
    }

    /** Empty if the prices have stalled. */
    @Override
    public Optional<Move> move(Bounds latest) {
        if (CheckPolicy.hasStalled(history(), carried.failedChecks(), Tuning.SETTLING_PATIENCE)) {
            return Optional.empty();
        }
        OperatorSeries widths = network.widths(
                network.bands(PriceBand.USUAL_SHARE, step.position().prices()), step.prices());
        OperatorSeries market =
                MarketSlopes.of(network, slopes.slope(), step.position().prices());
        return Optional.of(new Move(
                network.each(
                        o -> signals(o, (remedy() == Remedy.OWN_SLOPES ? slopes.slope() : market).of(o), widths.of(o))),
                new Carried(bounding.with(slopes), history(), carried.failedChecks())));
    }

    private List<Signal> signals(int o, double[] market, double[] widths) {
        double[] price = step.prices().of(o);
        double slack =
                Math.max(Tuning.SETTLING_ANSWER_SLACK * leftToGain * slopes.part(network, o), leastSlack(o, widths));
        return Stream.of(Tuning.SETTLING_STEEP, 1 / Tuning.SETTLING_FLAT, 1.0)
                .map(factor -> network.border(o)
                        .series(i -> Math.min(
                                factor * market[i],
                                Tuning.SETTLING_STEEPEST * slopeUnit(widths[i], slopes.reach(network, o, i)))))
                .<Signal>map(slope -> new Signal.Curve(price, step.targets().of(o), slope, slack))
                .toList();
    }
}
