package org.tieline.coordinator;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.tieline.lp.Basis;
import org.tieline.lp.Units;
import org.tieline.protocol.Signal;

/** The paper's method: the master's duals go to the areas as prices, and their answers come back as columns. */
final class DantzigWolfe implements Strategy {
    /**
     * What is carried to the next round.
     *
     * @param prices those last sent, [area][period]
     */
    record Carried(
            double[][] prices, double penalty, @Nullable Basis basis) implements Memory {}

    private final Network network;
    private final Bundle bundle;
    private final boolean mono;
    private final Carried carried;
    private final List<List<Point>> columns;
    private final Units units;
    private final Master master;

    /** Round 1: the isolated answers, and a price of 0 so that even the first round has a lower bound. */
    static Move open(Network network) {
        return new Move(
                network.each(o -> List.of(new Signal.Alone(), new Signal.Price(new double[network.periods()]))),
                new Carried(network.zeroPrices(), Penalty.first(network), null));
    }

    DantzigWolfe(Network network, Bundle bundle, Bounds bounds, boolean mono, Carried carried) {
        this.network = network;
        this.bundle = bundle;
        this.mono = mono;
        this.carried = carried;
        // One weight for all areas needs an answer from each, and an area that cannot run alone has no isolated one.
        boolean allAlone = bundle.vertices().stream().allMatch(own -> own.get(0).origin() == Vertex.Origin.ALONE);
        columns = network.each(
                o -> bundle.points(o, vertex -> !mono || allAlone || vertex.origin() != Vertex.Origin.ALONE));
        units = network.units(network.each(bundle::last), bounds.proof().prices());
        master = Master.solve(
                network, columns, new Master.Setup(mono, OptionalDouble.of(carried.penalty()), units, carried.basis()));
    }

    @Override
    public Bounds tighten(Bounds bounds) {
        return bounds.with(Proof.of(network, network.each(bundle::lastPriceCut), carried.prices()))
                .with(master.plan());
    }

    @Override
    public Optional<Move> move(Bounds bounds) {
        double penalty = Penalty.next(network, carried.penalty(), master, bounds);
        Master priced = penalty == carried.penalty()
                ? master
                : Master.solve(
                        network, columns, new Master.Setup(mono, OptionalDouble.of(penalty), units, master.basis()));
        if (penalty == carried.penalty() && Arrays.deepEquals(priced.prices(), carried.prices())) {
            return Optional.empty();
        }
        return Optional.of(new Move(
                network.each(o -> List.of(new Signal.Price(priced.prices()[network.area(o)]))),
                new Carried(priced.prices(), penalty, priced.basis())));
    }
}
