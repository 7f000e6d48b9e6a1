package org.tieline.coordinator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tieline.lp.Units;
import org.tieline.protocol.Signal;

/** The default method. It keeps the paper's master, and chooses its signals as a proximal bundle method does. */
final class Stabilized implements Strategy {
    private static final int RUNGS = 5;
    private static final double RUNG_RATIO = 6;
    private static final double SLOPE_RATIO = 30;
    private static final int BOUND_MEMORY = 64;
    private static final int STEP_MEMORY = 16;
    private static final int PATIENCE = 30;

    record Carried(
            List<Point> mix, List<Cut> binding, @Nullable Slopes slopes, double penalty, List<Double> distances)
            implements Memory {}

    private final Network network;
    private final Bundle bundle;
    private final List<List<Signal>> sent;
    private final Carried carried;
    private final Units units;
    private final Master master;
    private final LowerBound lower;

    static Move open(Network network) {
        return new Move(
                network.each(o -> {
                    double[] zero = new double[network.periods()];
                    var signals = new ArrayList<Signal>(List.of(new Signal.Alone(), new Signal.Price(zero)));
                    double size = size(network, o);
                    for (int k = 0; k < RUNGS; k++) {
                        double price = network.referencePrice() / Math.pow(RUNG_RATIO, k);
                        signals.add(new Signal.Curve(
                                network.series(t -> price),
                                zero,
                                network.series(t -> 2 * price / size),
                                3e-4
                                        * price
                                        * size
                                        * network.periods()
                                        * network.grid().timeline().meanWeight()));
                    }
                    return signals;
                }),
                new Carried(List.of(), List.of(), null, Penalty.first(network), List.of()));
    }

    private static double size(Network network, int o) {
        double[] in = network.grid().importCapacity(network.area(o));
        double[] out = network.grid().exportCapacity(network.area(o));
        double size = network.mean(t -> in[t] * out[t] > 0 ? Math.min(in[t], out[t]) : in[t] + out[t]);
        return size > 0 ? size : 1;
    }

    Stabilized(Network network, Bundle bundle, Bounds bounds, List<List<Signal>> sent, Carried carried) {
        this.network = network;
        this.bundle = bundle;
        this.sent = sent;
        this.carried = carried;
        List<Point> last = network.each(bundle::last);
        units = network.units(last, bounds.proof().prices());
        List<List<Point>> columns = network.each(o -> Stream.of(
                        bundle.newest(o)
                                .filter(v -> !lasts(v))
                                .limit(BOUND_MEMORY)
                                .map(Vertex::point),
                        bundle.newest(o).filter(Stabilized::lasts).map(Vertex::point),
                        carried.mix().stream().skip(o).limit(1))
                .flatMap(s -> s)
                .toList());
        master = Master.solve(
                network,
                columns,
                new Master.Setup(
                        false,
                        bounds.plan() == null ? OptionalDouble.of(carried.penalty()) : OptionalDouble.empty(),
                        units,
                        null));
        lower = LowerBound.solve(
                network,
                network.each(o -> Stream.concat(
                                bundle.newestCuts(o).limit(BOUND_MEMORY),
                                carried.binding().stream().skip(o).limit(1))
                        .toList()),
                last,
                units);
    }

    private static boolean lasts(Vertex vertex) {
        return vertex.origin() == Vertex.Origin.ALONE || vertex.origin() == Vertex.Origin.PRICE;
    }

    @Override
    public Bounds tighten(Bounds bounds) {
        return bounds.with(lower.proof()).with(master.plan());
    }

    @Override
    public Position position() {
        return new Position(lower.proof().prices(), master.flows());
    }

    @Override
    public Optional<Move> move(Bounds bounds) {
        double penalty = Penalty.next(network, carried.penalty(), master, bounds);
        double distance = bounds.plan() == null
                ? Math.abs(
                        master.cost() + master.artificialCost() - bounds.proof().bound())
                : bounds.distance();
        var distances = new ArrayList<>(carried.distances());
        boolean slow = !distances.isEmpty() && distance > 0.9 * distances.get(distances.size() - 1);
        if (bounds.plan() != null
                && distances.size() >= PATIENCE
                && distance > 0.999 * distances.get(distances.size() - PATIENCE)) {
            return Optional.empty();
        }
        distances.add(distance);
        List<List<Slopes.Reply>> replies = network.each(this::replies);
        Slopes earlier = carried.slopes();
        Slopes slopes;
        double[] spread;
        if (earlier == null) {
            double[] reach = IntStream.range(0, network.operators())
                    .mapToDouble(o -> {
                        double size = size(network, o);
                        double rms = Math.sqrt(network.mean(t -> {
                            var range = replies.get(o).stream()
                                    .mapToDouble(reply -> reply.imports()[t])
                                    .summaryStatistics();
                            return Math.pow(range.getMax() - range.getMin(), 2);
                        }));
                        return Math.max(size / 1000, Math.min(size, rms));
                    })
                    .toArray();
            double level = Math.max(
                    network.meanOfAll(o -> t -> Math.abs(lower.proof().prices()[network.area(o)][t])),
                    network.referencePrice() / Math.pow(RUNG_RATIO, RUNGS - 1));
            slopes = Slopes.initial(network, reach, level);
            spread = IntStream.range(0, reach.length)
                    .mapToDouble(o -> 0.3 * reach[o] * Math.sqrt(slopes.first()[o]))
                    .toArray();
        } else {
            spread = IntStream.range(0, network.operators())
                    .mapToDouble(o -> {
                        var curve = (Signal.Curve) sent.get(o).get(sent.get(o).size() - 1);
                        double[] x = bundle.last(o).imports();
                        return Math.sqrt(network.mean(t -> curve.slope()[t] * Math.pow(x[t] - curve.target()[t], 2)));
                    })
                    .toArray();
            slopes = earlier.adapt(network, replies);
        }
        double meanSpread = Arrays.stream(spread).average().orElse(0);
        ProximalStep step = ProximalStep.solve(
                network,
                network.each(o -> new ProximalStep.Model(
                        Stream.concat(
                                        bundle.newest(o)
                                                .filter(v -> !lasts(v))
                                                .limit(STEP_MEMORY)
                                                .map(Vertex::point),
                                        Stream.of(master.points().get(o)))
                                .toList(),
                        Stream.concat(
                                        bundle.newestCuts(o).limit(STEP_MEMORY),
                                        Stream.of(lower.cuts().get(o)))
                                .toList(),
                        slopes.slope()[o],
                        network.series(t -> 0.05
                                * Math.max(
                                        Math.max(spread[o], 0.2 * meanSpread) / Math.sqrt(slopes.slope()[o][t]),
                                        1e-6 * slopes.reach()[o])))),
                units);
        double dearest = Arrays.stream(step.prices())
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElse(0);
        double totalReach = Arrays.stream(slopes.reach()).sum();
        return Optional.of(new Move(
                network.each(o -> {
                    double[] price = step.prices()[network.area(o)];
                    double[] target = step.targets()[o];
                    double slack = 0.01 * distance * slopes.reach()[o] / totalReach;
                    DoubleFunction<Signal> curve = factor ->
                            new Signal.Curve(price, target, network.series(t -> factor * slopes.slope()[o][t]), slack);
                    Signal fix = new Signal.Fix(target, 30 * Math.max(network.referencePrice(), dearest));
                    return slow
                            ? List.of(
                                    new Signal.Price(master.prices()[network.area(o)]),
                                    fix,
                                    curve.apply(1 / SLOPE_RATIO),
                                    curve.apply(1))
                            : List.of(fix, curve.apply(SLOPE_RATIO), curve.apply(1 / SLOPE_RATIO), curve.apply(1));
                }),
                new Carried(master.points(), lower.cuts(), slopes, penalty, distances)));
    }

    private List<Slopes.Reply> replies(int o) {
        List<Signal> signals = sent.get(o);
        List<Vertex> newest = bundle.newest(o).limit(signals.size()).toList();
        var replies = new ArrayList<Slopes.Reply>();
        for (int k = 0; k < signals.size(); k++) {
            if (signals.get(k) instanceof Signal.Curve curve) {
                double[] imports = newest.get(signals.size() - 1 - k).point().imports();
                replies.add(new Slopes.Reply(imports, network.series(t -> curve.priceAt(imports[t], t))));
            }
        }
        return replies;
    }
}
