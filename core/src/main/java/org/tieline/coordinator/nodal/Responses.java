package org.tieline.coordinator.nodal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.tieline.coordinator.bundle.Bundle;
import org.tieline.coordinator.bundle.MasterColumn;
import org.tieline.coordinator.bundle.Network;
import org.tieline.coordinator.bundle.OperatorSeries;
import org.tieline.coordinator.settling.Give;
import org.tieline.protocol.Signal;

/** Each slot's {@link SlotResponse} after a round, by operator and slot. */
final class Responses {
    /** How much stiffer than an independent slot a coupled one counts in a check. It only passes a change on. */
    private static final double COUPLED_STIFFNESS = 1e6;

    private final Network network;
    private final Bundle bundle;
    private final Samples samples;

    /** By operator, its answer to the last signal. */
    private final List<MasterColumn> last;

    private final Exchanges exchanges;

    /** The markets, the residuals, the signals and a repair all ask for each. The periods are cleared side by side. */
    private final Map<Long, SlotResponse> staircases = new ConcurrentHashMap<>();

    /** By operator, its last signal. */
    private final List<Signal.Curve> curves;

    private final List<Optional<Probes>> probes;

    Responses(
            Network network, Bundle bundle, Exchanges known, List<Signal.Curve> curves, List<Optional<Probes>> probes) {
        this.network = network;
        this.bundle = bundle;
        this.curves = curves;
        this.probes = probes;
        samples = new Samples(network, bundle);
        last = network.each(bundle::last);
        exchanges = known.after(network, samples);
    }

    Exchanges exchanges() {
        return exchanges;
    }

    boolean isCoupled(int o, int i) {
        return exchanges.coupled()[network.exchange(o, i)];
    }

    /** A slot's imports at ordinary prices, and its last. */
    DoubleSummaryStatistics seen(int o, int i) {
        DoubleSummaryStatistics seen = samples.ordinary(o, i);
        seen.accept(last.get(o).imports()[i]);
        return seen;
    }

    boolean anyProbed() {
        return probes.stream().anyMatch(Optional::isPresent);
    }

    Optional<Probes> probes(int o) {
        return probes.get(o);
    }

    /** The last of an operator's signals. */
    Signal.Curve curve(int o) {
        return curves.get(o);
    }

    /** That of the last curve. */
    double slope(int o, int i) {
        return curves.get(o).slope()[i];
    }

    /** The point through which a coupled slot's response goes: its answer if that is on a riser, and else just short of it. */
    SlotResponse.Sample anchor(int o, int i) {
        Signal.Curve curve = curves.get(o);
        double answered = last.get(o).imports()[i];
        double shortBy = riser(o, i).isPresent() ? 0 : 1 - NodalTuning.RELAXATION;
        double mw = answered - shortBy * (answered - curve.target()[i]);
        return new SlotResponse.Sample(mw, curve.priceAt(mw, i));
    }

    private Optional<Probes.Riser> riser(int o, int i) {
        return probes.get(o).flatMap(own -> own.riser(i));
    }

    /** The response after the last answer. */
    SlotResponse latest(int o, int i) {
        SlotResponse.Sample anchor = anchor(o, i);
        SlotResponse response = through(anchor, slope(o, i), o, i);
        return riser(o, i)
                .map(riser -> response.withRiser(anchor, riser.lowest(), riser.highest()))
                .orElse(response);
    }

    /** A coupled slot's line through a sample. An independent one keeps its staircase. */
    SlotResponse through(SlotResponse.Sample sample, double slope, int o, int i) {
        if (!isCoupled(o, i)) {
            return staircase(o, i);
        }
        DoubleSummaryStatistics seen = seen(o, i);
        return SlotResponse.line(sample, slope, seen.getMin(), seen.getMax(), NodalTuning.OUTER_SLOPE * slope);
    }

    SlotResponse staircase(int o, int i) {
        return staircases.computeIfAbsent(
                (long) network.exchange(o, i) * network.periods()
                        + network.border(o).period(i),
                slot -> traced(o, i));
    }

    private SlotResponse traced(int o, int i) {
        double slope = network.referencePrice() / exchanges.reach()[network.exchange(o, i)];
        return SlotResponse.through(
                SlotResponse.agreeing(samples.of(o, i), NodalTuning.SAME_PRICE * network.referencePrice()),
                slope,
                NodalTuning.OUTER_STAIRS * slope);
    }

    /** Whether an independent slot imports the same at two prices. */
    boolean isIndifferent(int o, int i, double one, double other) {
        if (isCoupled(o, i)) {
            return false;
        }
        SlotResponse stairs = staircase(o, i);
        return stairs.at(one) == stairs.at(other);
    }

    /** Where the areas should give way in a check at these prices and spreads. */
    Give give(OperatorSeries prices, OperatorSeries spreads) {
        return new Give(
                network.table(o -> i -> isCoupled(o, i) ? COUPLED_STIFFNESS : 1),
                network.table(o -> i -> furthest(o, i, prices.at(o, i) + spreads.at(o, i), false)),
                network.table(o -> i -> furthest(o, i, prices.at(o, i) - spreads.at(o, i), true)));
    }

    /** A coupled slot that gave the flat curve the same answer as the middle one is at a limit. */
    private double furthest(int o, int i, double price, boolean more) {
        if (!isCoupled(o, i)) {
            return staircase(o, i).at(price);
        }
        MasterColumn flat = bundle.lastAnswers(o, NodalSignals.CURVES.size()).get(0);
        double mw = last.get(o).imports()[i];
        if (Math.abs(flat.imports()[i] - mw) < NodalTuning.NO_MISS_MW) {
            return mw;
        }
        return more ? seen(o, i).getMax() : seen(o, i).getMin();
    }
}
